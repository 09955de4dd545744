"""Records that say that their number is no longer in use, and what took its place."""

import re

from rism_ld.marc.record import Record

# The GND leaves the leader of a merged record as that of a corrected one.
_GND_RETIRED = re.compile(r"Umlenkung|L(?:oe|ö)schung|Aufspaltung.mit.Umlenkung", re.IGNORECASE)
# The Library of Congress may give the number within the sentence.
_CITED_LCCN = re.compile(r"\(DLC\) ?[a-z]{1,3} *[0-9]{8,10}")


def is_deleted(record: Record) -> bool:
    """Leader/05 is `d`, or in an authority record `s` (split) or `x` (replaced)."""
    status, record_type = record.leader[5:6], record.leader[6:7]
    if status == "d":
        return True
    if record_type != "z":
        return False
    return status in ("s", "x") or any(map(_GND_RETIRED.fullmatch, record.values("682", "i")))


def successors(record: Record) -> list[tuple[list[str], str | None]]:
    """For each record that 682 names as taking this one's place: its numbers and its heading."""
    found: list[tuple[list[str], str | None]] = []
    for field in record.fields:
        if field.tag != "682":
            continue
        numbers = [value for code, value in field.subfields if code == "0"]
        headings = [value for code, value in field.subfields if code == "a"]
        words = " ".join(value for code, value in field.subfields if code in "ai")
        numbers = numbers or _CITED_LCCN.findall(words)
        # One record may be cited in several files. Numbers of one file are different records.
        files = {number.partition(")")[0] if number[0] == "(" else "" for number in numbers}
        if len(files) == len(numbers) or any(number.startswith("http") for number in numbers):
            found.append((numbers, headings[0] if len(headings) == 1 else None))
        else:
            found += [([number], None) for number in numbers]
    return found
