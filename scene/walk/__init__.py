"""A large building in a scene. Its shell always stands, and its rooms are furnished as the viewer comes near.

building   the collection, with the plan and the user's edits stored in it
rooms      one room's objects: built in small steps, read for edits, and freed
walker     which rooms to build and to free, within a time budget
mode       the timer and the handlers, which exist only while the mode is on
viewer     where the viewport or the camera is
excerpts   the part of a storey that a figure or a tour goes through
"""
