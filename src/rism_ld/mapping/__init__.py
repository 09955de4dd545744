"""The mapping language: load the YAML files, check and compile them, and apply them."""
