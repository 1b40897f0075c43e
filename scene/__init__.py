"""The only code that creates or reads Blender data.

build.build_house        a House as a collection of objects
remove.remove_house      takes that away again, and nothing of the user's
cutaway.set_cutaway      hides or shows what is overhead; `is_cutaway` reads it back
tags.house_root          the empty that parents a house; `houses` lists a scene's houses
meshes, materials        arrays and styles as Blender data
session, thumbnails      the variants kept in the scene, and their pictures
settings                 the sidebar's properties
replace, reveal, framing one house in the place of another, and a view that shows it
blend_file               a house as a `.blend`
"""
