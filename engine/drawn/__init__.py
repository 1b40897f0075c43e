"""A plan that the user draws: from loose rooms and openings to a house, with all that is wrong with it."""
