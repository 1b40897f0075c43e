"""The only code that creates or reads Blender data.

One house    build, remove, replace, restyle, refurnish; cutaway, with low_walls and slicing; placing, site
Its data     meshes, materials, names, units; tags finds it again; parenting and outliner say where it is
The session  session and furniture are what the sidebar does, stored is how a scene keeps it, display what is shown
Edits        edits reads them, with poses, datum, copies and guests; selection, findings; library and measuring
Own assets   asset_*: from a slot's source, by its survey and sizes, to the models that items instance
Others       plan/ is drawn by the user; large, street and walk/; sketch and curves; animate/; step_*
Pictures     cameras, viewpoint, daylight, rendering; framing and reveal move 3D views; thumbnails, icons
Files        blend_file, export/, text_block; console keeps Blender quiet
Properties   settings, with choices, furnishing, look and *_settings; status is what is not stored
"""
