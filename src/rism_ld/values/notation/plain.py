"""Recognizes the common faultless line several times faster than the reader can read it.

What is not plain may still be right, so this never tells of a fault. A property test holds that
the reader finds none in a plain line. Every repetition is possessive, which keeps the time linear.
"""

import re

from rism_ld.values.notation.signatures import CLEF

_MARKS = r"(?:[',]|[0-9]\.*+)*+"
_ACCIDENTAL = r"(?:xx?|bb?|n)?"
_NOTE = rf"{_ACCIDENTAL}[A-G]"
_SOUND = rf"{_NOTE}(?:(?:\^[',]*+{_NOTE})++|t?\+?)"
_EVENT = rf"{_SOUND}|-|{_ACCIDENTAL}\([A-G]\)|\(-\)|(?:g[',]*+|q{_MARKS}){_NOTE}"


def _some(*choices: str) -> str:
    return rf"{_MARKS}(?:(?:{'|'.join(choices)}){_MARKS})++"


def _beam(*choices: str) -> str:
    return rf"\{{{_some(*choices)}\}}"


def _tuplet(*choices: str) -> str:
    return rf"\((?!{_MARKS}(?:{_SOUND}|-)\)){_some(*choices)}(?:;[0-9]++)?\)"


_GRACES = rf"qq{_some(_NOTE, _beam(_NOTE))}r"
_MUSIC = _some(
    _EVENT,
    _beam(_EVENT, _tuplet(_EVENT)),
    _tuplet(_EVENT, _beam(_EVENT)),
    _GRACES,
    rf"%{CLEF} (?={_MARKS}[-xbnA-G{{(])",
)
_BAR_LINE = r"(?>://:?|//:?|/)(?![:/])"
_BAR = rf"(?:{_MUSIC}|=(?:[1-9][0-9]*+)?)"
_LINE = re.compile(rf"{_BAR}(?:{_BAR_LINE}(?:{_BAR}|i))*+(?:{_BAR_LINE})?")
# An octave sign after a tie may or may not change the octave, which only the reader knows.
_DOUBTFUL_TIE = re.compile(r"([A-G])t?\+(?![/{}0-9.]*+(?:[xbn]?\1|\Z))")


def is_plain(text: str) -> bool:
    return bool(_LINE.fullmatch(text)) and not ("+" in text and _DOUBTFUL_TIE.search(text))
