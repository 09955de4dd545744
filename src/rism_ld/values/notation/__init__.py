"""Plaine & Easie code, version 1: what is wrong with an incipit, and which notes it has."""

from rism_ld.values.notation.faults import Fault
from rism_ld.values.notation.plain import is_plain
from rism_ld.values.notation.reader import Note, Reading, read_notation
from rism_ld.values.notation.signatures import clef_fault, key_fault, time_fault

__all__ = [
    "Fault",
    "Note",
    "Reading",
    "clef_fault",
    "key_fault",
    "notation_fault",
    "read_notation",
    "time_fault",
]


def notation_fault(text: str, clef: str = "") -> Fault | None:
    """The first fault. The clef tells mensural notation, which has ligatures and no beams."""
    if "+" not in clef and is_plain(text):
        return None
    return read_notation(text, clef=clef, to_first_fault=True).fault
