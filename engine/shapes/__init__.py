"""House to meshes, as arrays."""
