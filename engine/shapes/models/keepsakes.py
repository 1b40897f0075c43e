"""What stands on a shelf or by a bed to be looked at."""

import math

from ..kit import BOTH, Kit, about
from .designs import sculpted


@sculpted("photo_frame")
def easel_back(kit: Kit) -> None:
    with kit.at(tilt=-12):
        if kit.low_detail:
            kit.box("picture_frame", about(0.0, 0.15), (0.005, 0.012), (0.0, 0.19))
        else:
            kit.frame("picture_frame", about(0.0, 0.15), (0.0, 0.012), (0.0, 0.19), 0.014, 0.002)
            kit.box("paper", about(0.0, 0.135), (0.005, 0.011), (0.007, 0.183), 0)
        kit.box("photo", about(0.0, 0.1), (0.004, 0.007), (0.025, 0.165), 0)
    kit.extrude("shadow", [(0.034, 0.125), (0.075, -0.002), (0.08, -0.002), (0.038, 0.13)], 0, about(0.0, 0.04))


@sculpted("alarm_clock")
def twin_bells(kit: Kit) -> None:
    with kit.at(z=0.056, tilt=90):
        case = [(0.048, -0.024), (0.048, 0.024), (0.042, 0.024), (0.042, 0.018)]
        kit.lathe("glaze", case[:2] if kit.low_detail else case, sides=16)
        kit.lathe("paper", [(0.043, 0.01), (0.043, 0.025 if kit.low_detail else 0.02)], sides=16)
        with kit.trimmings():
            for turn, length, z in ((55, 0.023, 0.021), (-60, 0.034, 0.0225)):
                with kit.at(turn=turn):
                    kit.box("plastic", about(0.0, 0.004), (-0.004, length), about(z, 0.001), 0)
    with kit.trimmings():
        for side in BOTH:
            with kit.at(z=0.056, roll=side * 32):
                kit.lathe("brass", [(0.022, 0.052), (0.018, 0.063), (0.006, 0.07)], sides=10)
                kit.wire("brass", [(0.0, 0.0, -0.066), (0.0, 0.0, -0.044)], 0.005)
                kit.wire("brass", [(0.0, 0.0, 0.044), (0.0, 0.0, 0.075)], 0.003)


@sculpted("ornament")
def ring_on_a_plinth(kit: Kit) -> None:
    kit.box("shadow", about(0.0, 0.11), about(0.0, 0.09), (0.0, 0.05))
    steps, sides = (6, 3) if kit.low_detail else (16, 10)
    rings = []
    for turn in (step * math.tau / steps for step in range(steps)):
        thickness = 0.019 + 0.011 * math.cos(turn)
        section = [(0.058 + thickness * math.cos(round_), thickness * math.sin(round_))
                   for round_ in (side * math.tau / sides for side in range(sides))]
        rings.append([(r * math.sin(turn), v, 0.134 - r * math.cos(turn)) for r, v in section])
    kit.loft("brass", rings, loop=True)


@sculpted("ornament")
def wading_bird(kit: Kit) -> None:
    kit.box("wood", about(0.0, 0.09), about(0.0, 0.085), (0.0, 0.022))
    kit.wire("metal", [(0.0, 0.0, 0.02), (0.0, 0.0, 0.1)], 0.004)
    with kit.at(z=0.118, roll=70):
        kit.lathe("glaze", [(0.002, -0.085), (0.02, -0.04), (0.034, -0.005), (0.033, 0.02), (0.022, 0.042),
                            (0.006, 0.052)], sides=10)
    kit.wire("glaze", [(0.032, 0.0, 0.13), (0.038, 0.0, 0.19)], 0.011)
    kit.blob("glaze", (0.04, 0.0, 0.192), (0.019, 0.015, 0.016))
    with kit.trimmings(), kit.at(0.05, 0.0, 0.192, roll=105):
        kit.lathe("brass", [(0.006, 0.0), (0.001, 0.04)], sides=6)


@sculpted("ornament")
def bust(kit: Kit) -> None:
    kit.lathe("shadow", [(0.042, 0.0), (0.04, 0.012), (0.022, 0.022), (0.022, 0.045)], sides=12)
    kit.lathe("ceramic", [(0.035, 0.04), (0.07, 0.085), (0.072, 0.105), (0.05, 0.12), (0.02, 0.13)], oval=0.6, sides=12)
    kit.lathe("ceramic", [(0.021, 0.12), (0.018, 0.16)], sides=10)
    kit.blob("ceramic", (0.0, -0.006, 0.182), (0.032, 0.038, 0.043))
    with kit.trimmings():
        kit.extrude("ceramic", [(-0.038, 0.194), (-0.051, 0.172), (-0.036, 0.168)], 0, about(0.0, 0.009))
