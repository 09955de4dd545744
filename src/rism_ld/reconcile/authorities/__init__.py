"""Who is asked for candidates: a local file, Wikidata or VIAF."""
