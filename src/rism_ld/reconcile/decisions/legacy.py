"""The reader for decision files without link columns, whose evidence holds the identifiers."""

import re

_KNOWN_AS = re.compile(r"\| candidate ([^|]+) is known as ([^|]+)")
_SHARED = re.compile(r"identifier \+[0-9]+: both have ([^|]+)")
_LAST_FEATURE = re.compile(r"(?:^|\| )[a-z -]+ [+-][0-9]+: [^|]+$")


def links_in(evidence: str, candidate: str) -> tuple[str, list[str]] | None:
    """The id of the local candidate that was proposed, and its links; None if they are lost."""
    if known := _KNOWN_AS.search(evidence):
        return known[1], known[2].split()
    # They came after the last feature, so a sentence that ends with a feature never had any.
    return (candidate, []) if _LAST_FEATURE.search(evidence) else None


def shared_in(evidence: str) -> list[str]:
    match = _SHARED.search(evidence)
    return match[1].strip().split(", ") if match else []
