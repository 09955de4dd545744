"""Keeping a store or an endpoint in step with the records."""
