"""What goes in a room, and where."""
