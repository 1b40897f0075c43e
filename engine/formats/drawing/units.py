"""Metres and square metres, written in the reader's units."""

import re

from ...errors import HousewrightError

METRIC, IMPERIAL = UNIT_SYSTEMS = "metric", "imperial"
INCH = 0.0254  # Metres.
SQUARE_FOOT = (12 * INCH) ** 2
NUMBER = r"\d{1,6}(?:,\d{3})?(?:\.\d+)?"
JOINT = r" (?:x|\xd7|by|to|and) (?:about |at least |at most )?"
# A quotation, which is the user's own words, or else one or more numbers with a metric unit.
MEASURE = re.compile(rf'"[^"]*"|(?<![\w.,])(-?{NUMBER}(?:{JOINT}{NUMBER}){{0,2}}) (m²|m2|m)\b')


def is_imperial(units: str) -> bool:
    if units not in UNIT_SYSTEMS:
        raise HousewrightError(f"The units must be {' or '.join(UNIT_SYSTEMS)}, not {units!r}.")
    return units == IMPERIAL


def length_text(metres: float, units: str) -> str:
    if not is_imperial(units):
        return f"{metres:.2f} m"
    feet, inches = divmod(round(abs(metres) / INCH), 12)
    return f"{'-' * (metres < 0)}{feet}' {inches}\""


def area_text(square_metres: float, units: str) -> str:
    return f"{square_metres / SQUARE_FOOT:,.0f} sq ft" if is_imperial(units) else f"{square_metres:.1f} m²"


def short_area_text(square_metres: float, units: str) -> str:
    """For a button that is only as wide as a thumbnail."""
    return f"{square_metres / SQUARE_FOOT:.0f} ft²" if is_imperial(units) else f"{square_metres:.0f} m²"


def reworded(message: str, units: str) -> str:
    """A message from the engine, which speaks in metres."""
    def convert(measure: re.Match[str]) -> str:
        if not measure[1]:
            return measure[0]
        spell = length_text if measure[2] == "m" else area_text
        return re.sub(f"-?{NUMBER}", lambda number: spell(float(number[0].replace(",", "")), units), measure[1])

    return MEASURE.sub(convert, message) if is_imperial(units) else message
