"""Centuries and RISM's abbreviations for their parts, as years."""

# Years into the century. The first three follow the ranges that cataloguers write beside them,
# as in "1840-1860 (19.me)"; d, t and q count halves, thirds and quarters.
PARTS = {
    "sc": (0, 99),
    "in": (0, 10),
    "me": (40, 60),
    "ex": (90, 99),
    "1d": (0, 49),
    "2d": (50, 99),
    "1t": (0, 32),
    "2t": (33, 65),
    "3t": (66, 99),
    "1q": (0, 24),
    "2q": (25, 49),
    "3q": (50, 74),
    "4q": (75, 99),
}
PART_PATTERN = "|".join(PARTS)


def century_years(century: int, part: str = "sc", *, bce: bool = False) -> tuple[int, int]:
    """First and last astronomical year: the 18th century is 1700 to 1799."""
    start = 1 - century * 100 if bce else (century - 1) * 100
    first, last = PARTS[part]
    return start + first, start + last
