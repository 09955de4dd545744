"""What `rism_ld` exports: converting, loading, querying, reconciling and finding melodies."""
