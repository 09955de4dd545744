"""All that the site reads, in one SQLite file: each record's triples, words, facts and links.

`entries.py` prepares each record in a worker, `building.py` writes the file, `reading.py` reads it.
"""
