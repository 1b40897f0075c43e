"""The objects of a plan that the user draws, and how they are read."""
