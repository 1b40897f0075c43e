"""The half of an export that needs no Blender: its options, and collision shapes for a mesh."""
