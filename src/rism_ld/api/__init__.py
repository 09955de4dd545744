"""What `rism_ld` exports: converting, loading, querying and reconciling, as functions."""
