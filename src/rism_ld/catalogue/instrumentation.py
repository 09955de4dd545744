"""The voices and instruments in a statement of scoring, such as `Coro S, cl in B|b (2), org`."""

import re
from functools import lru_cache

from rism_ld.resources import data_beside

NAMES: dict[str, str] = data_beside(__file__)
_SPELLINGS = {name.casefold(): term for term, name in NAMES.items()} | {"fl picc": "fl.picc"}
_SPELLINGS |= {term.casefold(): term for term in NAMES if len(term) > 1}
_SEPARATOR = re.compile(r"[,;:/()\[\]=+&]| (?:and|or|e) ")
_TUNING = re.compile(r"\bin [A-H](\|[bx])?( and [A-H](\|[bx])?)*")
_CHOIR = re.compile(r"\bcoro\b", re.IGNORECASE)
# How many play, and how.
_MANNER = re.compile(
    r"[0-9]+ ?(hands|x|parts)?|\?|\b(X|I+|[iV]Sol|[Ss]ol[oi]|rip|obl|conc|princ|unisono|ad lib"
    r"|maschile|femminile|misto|no (further )?indications?)\b\.?|\.fig\b"
)
_VOICES = re.compile("[SATB]{2,}")


@lru_cache(20_000)
def terms_of(statement: str) -> frozenset[str]:
    found = {"Coro"} if _CHOIR.search(statement) else set()
    bare = _MANNER.sub(" ", _CHOIR.sub(" ", _TUNING.sub(" ", statement)))
    for part in _SEPARATOR.split(bare):
        term = " ".join(part.split()).strip(" .-")
        if _VOICES.fullmatch(term):
            found.update(term)
        elif term:
            found.add(term_named(term))
    return frozenset(found)


def term_named(text: str) -> str:
    """`ob` for `Oboe` or `Ob`. Case counts in one letter: B is a voice, and b an instrument."""
    return _SPELLINGS.get(text.casefold(), text)
