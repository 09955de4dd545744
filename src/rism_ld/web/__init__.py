"""The catalogue on the web. `server.py` listens, and runs the routes of `app.py`.

`renewal.py` replaces the site, of which `site.py` holds the parts, when a new catalogue is loaded.

pages/       entities, lists and the start page, as HTML or RDF
endpoint/    the SPARQL protocol and the query page
openrefine/  the Reconciliation Service API
http/        reading requests, and choosing the form of an answer
workers/     child processes for what may hang or crash
"""
