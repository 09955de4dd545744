"""Clefs, key signatures and time signatures, in their own subfields or as changes in the line."""

import re
from functools import lru_cache

from rism_ld.values.notation.faults import Fault, fault_at

CLEF = r"[CFGg][-+][1-5]"
KEY = r"(?:[xbn](?:[A-G]|\[[A-G]+\])+|[xb]?\[[xb]?[A-G]+\]|n)"
_NUMBERS = r"[1-9][0-9]{0,2}(?:/[1-9][0-9]{0,2})?"
TIME = rf"(?:[co]\.?/?(?:{_NUMBERS})?|{_NUMBERS})"

_CLEF_SO_FAR = re.compile(r"(?:[CFGg](?:[-+][1-5]?)?)?")
_CLEF_AS_TYPED = re.compile(r"([CFGcfg])([-+]?)([1-5])")
_TIME_AS_TYPED = str.maketrans({"C": "c", "O": "o", "¢": "c/", "|": "/"})
_KEY = re.compile(KEY)
_TIMES = re.compile(rf"{TIME}(?: {TIME})*")
_LEADING_CHANGE = re.compile(rf"[ ',0-9.]*+((?:%{CLEF}|\${KEY}|@{TIME})+)")
_REPEATED_LETTER = re.compile(r"([A-G]).*?\1")


@lru_cache(maxsize=256)
def clef_fault(text: str) -> Fault | None:
    if re.fullmatch(CLEF, text):
        return None
    if typed := _CLEF_AS_TYPED.fullmatch(text.replace(" ", "")):
        letter = typed[1] if typed[1] == "g" else typed[1].upper()  # g sounds an octave lower
        return Fault("clef", 1, text, f"{letter}{typed[2] or '-'}{typed[3]}")
    return fault_at("clef", text, _reach(_CLEF_SO_FAR, text))


@lru_cache(maxsize=256)
def key_fault(text: str) -> Fault | None:
    if " " in text and not key_fault(meant := text.replace(" ", "")):
        return Fault("key", 1, text, meant)
    if not _KEY.fullmatch(text):
        return fault_at("key", text, _reach(_KEY, text))
    twice = _REPEATED_LETTER.search(text)
    return fault_at("key", text, twice.end() - 1) if twice else None


@lru_cache(maxsize=256)
def time_fault(text: str) -> Fault | None:
    if _TIMES.fullmatch(text):
        return None
    if _TIMES.fullmatch(meant := text.translate(_TIME_AS_TYPED)):
        return Fault("time", 1, text, meant)
    return fault_at("time", text, _reach(_TIMES, text))


@lru_cache(maxsize=256)
def alterations(key: str) -> dict[str, int]:
    """The semitones that a key signature adds to each note name. A faulty one is read as meant."""
    found = _KEY.search(key)
    sign = 0 if not found else ("x" in found[0]) - ("b" in found[0])
    return {letter: sign for letter in "CDEFGAB" if found and letter in found[0]}


def leading_change(line: str) -> str:
    """The changes of clef, key or time with which a line opens, or the empty string."""
    found = _LEADING_CHANGE.match(line)
    return found[1] if found else ""


def _reach(pattern: re.Pattern[str], text: str) -> int:
    found = pattern.match(text)
    return found.end() if found else 0
