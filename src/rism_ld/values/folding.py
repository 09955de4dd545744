"""Folding: the one rule for when two spellings of a word or name count as the same."""

import re
import unicodedata
from functools import lru_cache

SIGNS = "ʹʺʻʼʽʾʿ′″‘’'`´·"
"""The apostrophe, and the soft and hard signs, alif and ayn of library romanization.

A keyboard has only the first, and people leave that out. So each parts two words, or is nothing.
"""
TRANSCRIBED = {"ä": "ae", "ö": "oe", "ü": "ue"}

_SIGN = re.compile(f"[{SIGNS}]")
_TRANSCRIPTION = str.maketrans(TRANSCRIBED)
# Letters that Unicode does not take apart into a base letter and an accent.
_PLAIN_LETTERS = str.maketrans(
    {"ł": "l", "ø": "o", "đ": "d", "ð": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"}
)
_WORD = re.compile(r"[^\W_]+")


def fold(text: str) -> str:
    """The words in lower case, without accents and punctuation."""
    if text.isascii():
        return " ".join(_WORD.findall(text.lower()))
    letters = unicodedata.normalize("NFKD", _SIGN.sub(" ", text)).casefold()
    bare = (c for c in letters.translate(_PLAIN_LETTERS) if not unicodedata.combining(c))
    return " ".join(_WORD.findall("".join(bare)))


@lru_cache(50_000)
def spellings(word: str) -> str:
    """Prokofʹev is `prokof ev` and `prokofev`; Müller is `muller` and `mueller`."""
    lower = word.lower()
    forms = lower, _SIGN.sub("", lower), lower.translate(_TRANSCRIPTION)
    return " ".join(map(fold, dict.fromkeys(forms)))
