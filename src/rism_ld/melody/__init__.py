"""Melodies: reading a query, the index of intervals, and engraving."""
