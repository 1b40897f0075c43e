"""Ratings to the next round."""
