"""The catalogue on the web: pages, a SPARQL endpoint and a reconciliation service.

server.py      listens, and runs the routes of app.py
catalogue.py   reads the store, and the index that indexing.py builds beside it
pages.py       entities, lists and search; layout.py arranges what a page says
endpoint.py    the SPARQL protocol and the query page
openrefine/    the Reconciliation Service API
workers/       child processes for what may hang or crash: queries and engraving
"""
