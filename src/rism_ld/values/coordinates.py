"""Latitudes and longitudes, in the forms that MARC's 034 allows."""

import re
from decimal import Decimal

_DECIMAL = re.compile(r"([-+A-Z]?) ?([0-9]{1,3}(?:[.,][0-9]{1,20})?)°?")
_SEXAGESIMAL = re.compile(r"([-+A-Z]?)([0-9]{3})([0-5][0-9])([0-5][0-9](?:\.[0-9]{1,6})?)")


def parse_degrees(text: str, hemispheres: str, limit: int) -> str | None:
    """Decimal degrees. `hemispheres` has the letter of the positive one, then the other's."""
    if match := _DECIMAL.fullmatch(text):
        degrees = Decimal(match[2].replace(",", "."))
    elif match := _SEXAGESIMAL.fullmatch(text):
        degrees = round(int(match[2]) + (int(match[3]) * 60 + Decimal(match[4])) / 3600, 6)
    else:
        return None
    if degrees > limit or match[1] not in ("", "+", "-", *hemispheres):
        return None
    sign = "-" if degrees and match[1] in ("-", hemispheres[1]) else ""
    return f"{sign}{degrees.normalize():f}"
