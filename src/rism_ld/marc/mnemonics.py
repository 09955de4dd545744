"""MARCMaker's names for characters, such as `{dollar}`, `{eacute}` and `{uml}u`."""

import re
from html.entities import html5

from rism_ld.marc.marc8 import with_references

_SIGNS = {
    "dollar": "$", "bsol": "\\", "lcub": "{", "rcub": "}", "flat": "♭", "sharp": "♯",
    "copy": "©", "phono": "℗", "reg": "®", "deg": "°", "pound": "£", "euro": "€", "plusmn": "±",
    "middot": "·", "iexcl": "¡", "iquest": "¿", "softsign": "ʹ", "hardsign": "ʺ", "mlrhring": "ʼ",
    "mllhring": "ʻ", "alif": "ʼ", "ayn": "ʻ", "scriptl": "ℓ", "inodot": "ı", "Ostrok": "Ø",
    "ostrok": "ø", "Ohorn": "Ơ", "ohorn": "ơ", "Uhorn": "Ư", "uhorn": "ư", "THORN": "Þ",
    "thorn": "þ", "eth": "ð",
}  # fmt: skip
# As in MARC-8, an accent comes before its letter.
_ACCENTS = {
    "grave": "\u0300", "acute": "\u0301", "circ": "\u0302", "tilde": "\u0303", "macr": "\u0304",
    "breve": "\u0306", "dot": "\u0307", "uml": "\u0308", "diaer": "\u0308", "hooka": "\u0309",
    "ring": "\u030a", "dblac": "\u030b", "caron": "\u030c", "candra": "\u0310", "commaa": "\u0313",
    "rcommaa": "\u0315", "rcedil": "\u031c", "dotb": "\u0323", "dbldotb": "\u0324",
    "ringb": "\u0325", "commab": "\u0326", "cedil": "\u0327", "ogon": "\u0328", "breveb": "\u032e",
    "under": "\u0332", "dblunder": "\u0333", "llig": "\ufe20", "rlig": "\ufe21",
    "ldbltil": "\ufe22", "rdbltil": "\ufe23",
}  # fmt: skip
# Only letters are taken from HTML's names, because `{DD}` in an incipit is two beamed notes.
_LETTER = re.compile(rf"[A-Za-z](?:{'|'.join(_ACCENTS)}|slash|strok);|(?i:ae|oe|sz)lig;")
_CHARACTERS = {name[:-1]: sign for name, sign in html5.items() if _LETTER.fullmatch(name)} | _SIGNS
_NAME = re.compile(r"\{(\w+)\}")
_MNEMONIC = re.compile(rf"((?:\{{(?:{'|'.join(_ACCENTS)})\}}){{0,8}}+)(\{{\w+\}}|(?<=\}}).)")


def expand(text: str) -> str:
    """Braces around anything else stay as they are."""
    if "{" in text:
        text = _MNEMONIC.sub(_character, text)
    return with_references(text).replace("_DOLLAR_", "$")  # Muscat's way to write it


def _character(match: re.Match[str]) -> str:
    accents = "".join(_ACCENTS[name] for name in _NAME.findall(match[1]))
    return _CHARACTERS.get(match[2][1:-1], match[2]) + accents
