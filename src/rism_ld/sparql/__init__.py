"""SPARQL for any server: the client, logins, result tables and the tokenizer."""
