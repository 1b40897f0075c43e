"""People in the rooms: what they do (Fu, section 6), the ways that they take, and a camera's tour."""
