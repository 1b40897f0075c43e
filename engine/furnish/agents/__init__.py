"""Furniture that finds its own place (Germer and Schwarz): it seeks a parent, takes one of its sides, and rests."""
