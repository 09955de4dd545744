"""What the site reads: the store, and the index of names, links and counts beside it."""
