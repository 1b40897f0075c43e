"""Files: house documents, plan drawings, and plans from Sweet Home 3D."""
