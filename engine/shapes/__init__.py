"""House to meshes, as arrays.

`assembly.assemble` is the way in. It gathers the `shell` and the items' `models`, which are made with the `kit`.
Faces carry roles such as "wood", and `styles` turns each role into a material, which may have one of the
`textures`.
"""
