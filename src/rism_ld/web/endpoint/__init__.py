"""The SPARQL endpoint and the query page, with their guards."""
