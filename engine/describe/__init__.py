"""Text to brief."""
