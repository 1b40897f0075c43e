"""Any scene as boxes and the relations between them (Donikian and Hégron).

reading      text -> a `Problem`, by way of `phrases`, `names`, `predicates`, `relations` and `repetition`
solving      a problem -> a `Sketch`, by way of `choosing`, `settling` and `reconsidering`
deforming    a sketch's boxes along a circle or any other path
"""
