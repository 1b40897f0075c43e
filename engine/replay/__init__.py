"""How a variant was made, as steps that can be drawn."""
