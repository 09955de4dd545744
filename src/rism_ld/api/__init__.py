"""What `rism_ld` exports: converting, loading, querying, searching and reconciling."""
