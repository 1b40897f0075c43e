"""Everything that needs no Blender: numpy and the standard library only."""
