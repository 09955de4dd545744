"""Pure functions that read catalogue values: dates, identifiers, RISM ids and names."""
