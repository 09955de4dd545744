"""Concordances: incipits in different sources that are the same music."""
