"""The catalogue on the web: pages, a SPARQL endpoint and a reconciliation service.

server.py      listens, and runs the routes of app.py
catalogue.py   reads the store, and the index that indexing.py builds beside it
entities.py    an entity as RDF or as a page, which layout.py arranges
    pages.py       the start page, the search, the vocabulary and VoID
endpoint.py    the SPARQL protocol and the query page
openrefine/    the Reconciliation Service API
workers/       child processes for what may hang or crash: queries and engraving
"""
