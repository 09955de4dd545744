"""The catalogue: one index of the records, for the site, melodies, OpenRefine and the Python API.

config.py      its search fields, facets, sections and captions, from `mappings/catalogue/`
entries.py     what a worker makes of each record, for `builder.py` to write
index_file.py  the SQLite file: when it is made, and from what
catalogue.py   reading it; `searcher.py` and `pieces.py` search it
"""
