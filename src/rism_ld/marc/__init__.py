"""From bytes to records: formats, encodings and the kind of a record."""
