"""SHACL validation, and its results as findings that a cataloguer can act on."""
