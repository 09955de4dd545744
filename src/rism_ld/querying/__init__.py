"""Asking a store or an endpoint: the bundled queries, their parameters, and answers."""
