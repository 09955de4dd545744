"""Cuts a date statement into tokens. What the words mean is in date_words.yaml."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from rism_ld.resources import data_beside
from rism_ld.values.centuries import PART_PATTERN, century_years


class Token(NamedTuple):
    """The kind is one sign, so that a form of date is a regular expression over kinds.

    Beside those of `_HEADINGS`: Y a year, P a period that is complete in itself, n a small number,
    r a small Roman numeral, m a month, # any other number, ? anything unknown, and
    punctuation as itself.
    """

    kind: str
    value: int = 0
    last: int = 0
    """A period's last year; for a small number, how many digits it has."""


Tokens = tuple[Token, ...]
Meanings = tuple[Tokens, ...]
"""All that one word may stand for. A word that changes nothing stands for no token."""

BEGINNING, MIDDLE, END = (Token("p", place) for place in range(3))
CENTURY, CIRCA = Token("C"), Token("~")

_HEADINGS: dict[str, Tokens] = {
    "century": (CENTURY,),
    "decade": (Token("D"),),
    "half": (Token("f", 2),),
    "third": (Token("f", 3),),
    "quarter": (Token("f", 4),),
    "tenth": (Token("f", 10),),
    "last": (Token("l"),),
    "beginning": (BEGINNING,),
    "middle": (MIDDLE,),
    "end": (END,),
    "turn": (Token("T"),),
    "between": (Token("W"),),
    "and": (Token("&"),),
    "or": (Token("|"),),
    "to": (Token("t"),),
    "before": (Token("b"),),
    "after": (Token("a"),),
    "not before": (Token("A"),),
    "not after": (Token("B"),),
    "or earlier": (Token("<"),),
    "or later": (Token(">"),),
    "corrected": (Token("="),),
    "undated": (Token("U"),),
    "doubt": (Token("!"),),
    "circa": (CIRCA,),
    **dict.fromkeys(("copyright", "days", "fillers"), ()),
}
_SIGNS = {"!": "!", "&": "&", "+": "&", "=": "=", **{sign: sign for sign in "-/,;()"}}
_SUFFIXES: dict[str, Tokens] = {"a": (Token("<"),), "p": (Token(">"),), "c": (CIRCA,)}
_PLAIN = str.maketrans({"ł": "l", "æ": "ae", "ß": "ss"} | dict.fromkeys("‐‑‒–—−", "-"))
_YEAR = "(?:1[0-9]{3}|20[0-9]{2}|[89][0-9]{2})"
_UNKNOWN_DIGIT = "[-.?_*xu]"
_PIECE = re.compile(
    rf"""
    (?P<iso>{_YEAR})-(?:0?[1-9]|1[0-2]|00|xx|\?\?)-(?:[0-2]?[0-9]|3[01]|xx|\?\?)(?![0-9])
  | (?P<compact>1[0-9]{{3}}|20[0-9]{{2}})(?:0[0-9]|1[0-2]|--)(?:[0-3][0-9]|--)?(?![0-9])
  | (?P<decade>1[0-9]{{2}}|20[0-9]){_UNKNOWN_DIGIT}(?![0-9a-z])
  | (?P<hundreds>1[0-9]|20)(?:{_UNKNOWN_DIGIT}{{2}}(?![0-9a-z])|-$)
  | (?P<century>9|1[0-9]|2[01])\.(?P<part>{PART_PATTERN})(?![a-z])
  | ['’](?P<italian>[2-9])00(?![0-9])
  | (?<=[ivx0-9][ .])(?P<ineunte>in)(?![a-z ])
  | (?P<year>{_YEAR})(?![0-9])
  | (?P<roman>m[. ]*[dc][mdclxvij. ]*(?<![. ]))(?![a-z])
  | (?P<word>[0-9]*[^\W\d_]+|[0-9]+)
  | (?P<dots>\.\.+)
  | (?P<sign>[^\s.?¿~©℗'’"°:])
    """,
    re.VERBOSE,
)
_NUMBER = re.compile(r"([0-9]{1,2})([a-z]*)")
_ROMAN = re.compile(r"(m{0,2})(cm|cd|d?c{0,4})(xc|xl|l?x{0,4})(ix|iv|v?i{0,4})")
_ROMAN_DIGITS = {"i": 1, "v": 5, "x": 10, "l": 50, "c": 100, "d": 500, "m": 1000}
_UNKNOWN: Meanings = ((Token("?"),),)


class _Lexicon(NamedTuple):
    phrases: dict[tuple[str, ...], list[Tokens]]
    endings: set[str]
    longest: int


def meanings(text: str) -> list[Meanings]:
    """For each word, phrase, number or sign of a statement, the tokens that it may stand for."""
    found: list[Meanings] = []
    words: list[str] = []
    after_number = -1
    for piece in _PIECE.finditer(_folded(text)):
        word = piece["word"]
        if word in _SUFFIXES and piece.start() == after_number:  # RISM's 1811a, 1811p and 1816c
            found.append((_SUFFIXES[word],))
        elif word or (piece["sign"] == "-" and words and _joins_words(piece, words[-1])):
            words += filter(None, [word])
        else:
            found += [*_phrases(words), _figure(piece)]
            words.clear()
            after_number = piece.end() if piece[0][-1].isdigit() else -1
    return [*found, *_phrases(words)]


def _joins_words(hyphen: re.Match[str], word: str) -> bool:
    """As in "mid-18th", "post-1800" and "18th-century", where no range is meant."""
    following = hyphen.string[hyphen.end() :]
    if (word, re.split("[^a-z]", following)[0]) in _lexicon().phrases:  # "dix-huitième"
        return True
    kinds = {tokens[0].kind for tokens in _word(word) if tokens}
    if kinds & set("pab") and not kinds & set("tC"):
        return following[:1].isdigit() or following.startswith("x")
    return (CENTURY,) in _word(following.strip(" ."))


def _folded(text: str) -> str:
    text = text.lower()
    if text.isascii():
        return text
    text = unicodedata.normalize("NFKD", text.translate(_PLAIN))
    return "".join(sign for sign in text if unicodedata.category(sign) not in ("Mn", "Cf"))


def _figure(piece: re.Match[str]) -> Meanings:
    if year := piece["year"]:
        token = Token("Y", int(year))
    elif year := piece["iso"] or piece["compact"]:
        token = Token("P", int(year), int(year))
    elif digits := piece["decade"] or piece["hundreds"]:
        token = Token("P", int(digits.ljust(4, "0")), int(digits.ljust(4, "9")))
    elif piece["century"]:
        token = Token("P", *century_years(int(piece["century"]), piece["part"]))
    elif piece["italian"]:  # '700 is the Settecento
        return ((Token("n", int(piece["italian"]) + 11), CENTURY),)
    elif piece["ineunte"]:  # "saec. XVIII in."; anywhere else the word is a preposition
        token = BEGINNING
    elif piece["roman"]:
        number = _roman(re.sub("[. ]", "", piece["roman"]))
        token = Token("Y", number) if number > 1100 else Token("?")
    else:
        token = Token("-" if piece["dots"] else _SIGNS.get(piece["sign"], "?"))
    return ((token,),)


def _phrases(words: list[str]) -> Iterator[Meanings]:
    at = 0
    while at < len(words):
        phrases, _, longest = _lexicon()
        sizes = range(min(longest, len(words) - at), 1, -1)
        size = next((n for n in sizes if tuple(words[at : at + n]) in phrases), 1)
        yield tuple(phrases[tuple(words[at : at + size])]) if size > 1 else _word(words[at])
        at += size


def _word(word: str) -> Meanings:
    if len(word) > 2 and word.isdigit():
        return ((Token("#"),),)
    phrases, endings, _ = _lexicon()
    found = list(phrases.get((word,), ()))
    if number := _NUMBER.fullmatch(word):
        count = Token("n", int(number[1]), len(number[1]))
        if not number[2] or number[2] in endings:
            return ((count,),)
        found += [(count, *tokens) for tokens in phrases.get((number[2],), ())]  # "18jh"
    numeral = word[: len(word) - len(word.lstrip("ivx"))]
    if (numeral == word or word[len(numeral) :] in endings) and (value := _roman(numeral)):
        found.append((Token("r", value),))
    return tuple(found) or _UNKNOWN


def _roman(numeral: str) -> int:
    """0 if it is none. Printers wrote IIII for IV, and J for a last I."""
    numeral = numeral.replace("j", "i")
    if not _ROMAN.fullmatch(numeral):
        return 0
    digits = [_ROMAN_DIGITS[letter] for letter in numeral]
    return sum(-d if d < after else d for d, after in zip(digits, [*digits[1:], 0], strict=False))


@cache
def _lexicon() -> _Lexicon:
    phrases: dict[tuple[str, ...], list[Tokens]] = {}
    endings: set[str] = set()
    for language in data_beside(__file__).values():
        endings.update(_folded(language.pop("endings", "")).replace(",", " ").split())
        for phrase, tokens in _entries(language):
            known = phrases.setdefault(tuple(re.findall("[^ .-]+", _folded(phrase))), [])
            if tokens not in known:
                known.append(tokens)
    return _Lexicon(phrases, endings, max(map(len, phrases)))


def _entries(language: dict[str, Any]) -> Iterator[tuple[str, Tokens]]:
    for heading, entries in language.items():
        if heading == "months":
            for month, names in enumerate(entries, 1):
                yield from ((name, (Token("m", month),)) for name in names.split())
        elif heading in ("numbers", "centuries"):
            unit = (CENTURY,) if heading == "centuries" else ()
            for number, names in entries.items():
                yield from ((name, (Token("n", int(number)), *unit)) for name in names.split())
        else:
            yield from ((phrase, _HEADINGS[heading]) for phrase in entries.split(","))
