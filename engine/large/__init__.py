"""Hotels, office buildings, blocks of flats and streets. A building's rooms are furnished one by one, on demand."""
