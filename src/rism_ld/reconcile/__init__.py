"""Record linkage: finding the same person in another authority file, and keeping decisions."""
