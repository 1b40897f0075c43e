"""The only code that creates or reads Blender data.

build.build_house        a House as a collection of objects
remove.remove_house      takes that away again, and nothing of the user's
cutaway.set_cutaway      hides or shows what is overhead; `is_cutaway` reads it back
low_walls, slicing       short copies of the walls for the cutaway, and how a mesh is cut and capped
tags.house_root          the empty that parents a house; `houses` lists a scene's houses
parenting                keeps chairs in place when their table is deleted
meshes, materials        arrays and styles as Blender data
session, stored          what the sidebar does with a session, and how a scene keeps it
display, placing         the shown variant or a round side by side, and where each stands
selection                the variant, room and item of the active object
furniture, refurnish     changes to the shown variant's furniture, and how its objects are exchanged
thumbnails               the variants' pictures
settings                 the sidebar's properties, with `choices` and `furnishing`
replace, reveal, framing one house in the place of another, and a view that shows it
look, restyle            the chosen style and detail, and a built house changed to them
daylight, cameras        a sun and sky; a camera for the cutaway, or at a room's best `viewpoint`
rendering                render settings, and pictures from the command line
blend_file, export       a house as a `.blend`, or as a file for other programs
"""
