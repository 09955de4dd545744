"""Speaking SPARQL to any server: the client, logins, and the tables that come back."""
