"""The Reconciliation Service API 0.2, for persons and institutions."""
