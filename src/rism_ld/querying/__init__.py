"""Queries on a store or an endpoint: the bundled ones, their parameters, and answers."""
