"""Finding music by its incipit: one melody among many, and a catalogue against itself."""
