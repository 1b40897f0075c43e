"""Brief to rooms, hallways and openings."""
