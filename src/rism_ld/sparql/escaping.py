"""The escaping that makes terms safe to stand in a query or an update."""

import re

_BACKSLASH_BEFORE_U = re.compile(r"\\\\([uU])")


def for_sparql(terms: str) -> str:
    r"""Some stores expand `\u0022` before they parse, even after an escaped backslash."""
    return _BACKSLASH_BEFORE_U.sub(lambda match: rf"\\\u{ord(match[1]):04X}", terms)
