"""The one line from files to blocks of RDF. `run.py` shows how its parts fit together."""
