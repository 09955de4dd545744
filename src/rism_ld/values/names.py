"""Personal names: comparing their spelling, and telling placeholders from people."""

import re
import unicodedata

from rism_ld.values.ids import RISM_ONLINE

_PLACEHOLDER_IRIS = {
    f"{RISM_ONLINE}people/30004985": "Anonymus",
    f"{RISM_ONLINE}people/30009236": "Compilations",
}
_PLACEHOLDER_NAMES = {name.casefold(): name for name in _PLACEHOLDER_IRIS.values()}

# Letters that Unicode does not take apart into a base letter and an accent.
_PLAIN_LETTERS = str.maketrans(
    {"ł": "l", "ø": "o", "đ": "d", "ð": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"}
)
_WORD = re.compile(r"[^\W_]+")


def fold(name: str) -> str:
    """The name's words in lower case, without accents and punctuation."""
    if name.isascii():
        return " ".join(_WORD.findall(name.lower()))
    letters = unicodedata.normalize("NFKD", name).casefold().translate(_PLAIN_LETTERS)
    return " ".join(_WORD.findall("".join(c for c in letters if not unicodedata.combining(c))))


def placeholder(iri: str, name: str) -> str | None:
    """`Anonymus` or `Compilations` if this heading stands in for a person and is none."""
    return _PLACEHOLDER_IRIS.get(iri) or _PLACEHOLDER_NAMES.get(name.casefold())
