"""Furniture that a description states, with its places: hard constraints, met before the room is filled."""
