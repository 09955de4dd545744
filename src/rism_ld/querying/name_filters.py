"""Name filters, which let a parameter be a name as a person would type it.

SPARQL cannot disregard accents or the order of words at a bearable cost unless the name is known
when the query is written. So a query has a plain filter, which runs anywhere, below one of these
comments, and that filter is replaced by a wider one for the value in hand:

    # ?composer names ?creator by ?heading
    # ?city spells ?label
"""

import re
from collections import defaultdict
from collections.abc import Mapping
from functools import cache

from rism_ld.errors import UsageError
from rism_ld.mapping.heading_nodes import is_heading
from rism_ld.rdf.namespaces import RLD
from rism_ld.rdf.terms import Term, iri, is_iri, literal, text_of
from rism_ld.sparql.escaping import for_sparql
from rism_ld.values.folding import SIGNS, TRANSCRIBED, fold

_MARKED = re.compile(
    r"^(?P<start>[ \t]*# \?(?P<parameter>\w+) (?:names \?(?P<entity>\w+) by|spells)"
    r" \?(?P<name>\w+)[ \t]*\r?\n[ \t]*FILTER )[^\r\n]*",
    re.MULTILINE,
)
_PERSON_ID = re.compile(r"(?:people/|pe)?0*([0-9]+)")
# Some stores match bytes, so these lists are ASCII and other characters are alternatives.
_GAP = r"([ -/:-@_`]|\[|\]|†|–|„|“|”)"
# Each of these becomes an apostrophe, which may stand between any two letters. Romanization ties
# two letters with the last three, which folding drops as it does accents.
_SIGN = literal("|".join(SIGNS + "\u0361\ufe20\ufe21"))
_PERHAPS_A_SIGN = "[^ -&(-_a-~]{0,6}"
_PAIRS = ("ae", "oe", "ue", "ss", "th")  # each may be written as one letter
_LETTERS = (*range(0xC0, 0x250), *range(0x370, 0x500), *range(0x1E00, 0x1F00))
_MOST_LETTERS = 120
_PIECES_TRIED_FIRST = 6


def takes_names(text: str, parameter: str) -> bool:
    return any(marked["parameter"] == parameter for marked in _MARKED.finditer(text))


def match_names(text: str, values: Mapping[str, Term]) -> str:
    """The query with each marked filter written for its parameter's value."""

    def widened(marked: re.Match[str]) -> str:
        if (value := values.get(marked["parameter"])) is None:
            return marked[0]
        name, given = f"?{marked['name']}", text_of(value).strip()
        if not marked["entity"]:
            whole = "^" + f"{_GAP}+".join(map(_word, _words(given))) + f"{_GAP}*$"
            test = f"{_may_have(name, given)} && {_regex(name, whole)}"
        elif is_iri(given) and is_heading(iri(given)):
            test = f"EXISTS {{ ?{marked['entity']} {RLD.hasHeading} {iri(given)} }}"
        elif given.startswith(("http://", "https://", "urn:")):
            test = f"STRENDS(STR(?{marked['entity']}), {literal(given)})"  # `=` trips Virtuoso
        elif number := _PERSON_ID.fullmatch(given):
            test = f'STRENDS(STR(?{marked["entity"]}), "/people/{number[1]}")'
        else:
            test = f"STRSTARTS({name}, {literal(given)}) || {_has_words(name, given)}"
            test = f"{_may_have(name, given)} && ({test})"
        return f"{marked['start']}({for_sparql(test)})"

    return _MARKED.sub(widened, text)


def _has_words(name: str, given: str) -> str:
    """Whole words in any order. An initial, or a word with a full stop, is a beginning."""
    shortened = {word for part in re.findall(r"\w+\.", given) for word in fold(part).split()}
    tests = []
    for word in sorted(_words(given), key=len, reverse=True):
        end = "" if len(word) == 1 or word in shortened else f"({_GAP}|$)"
        tests.append(_regex(name, f"(^|{_GAP}){_word(word)}{end}"))
    return " && ".join(tests)


def _may_have(name: str, given: str) -> str:
    """A quick first test, as Virtuoso's time for each name grows with the pattern's length."""
    pieces = _pieces(max(_words(given), key=len))[:_PIECES_TRIED_FIRST]
    plain = (piece if piece.isascii() else "" for piece in pieces)
    # Of two letters either may have an accent, so only single ones are held to their place.
    pattern = _PERHAPS_A_SIGN.join(f"({p}|[^ -~]+)" if len(p) == 1 else ".{1,6}" for p in plain)
    return f'REGEX({name}, "{pattern}", "i")'


def _words(given: str) -> list[str]:
    if not 0 < len(folded := fold(given)) <= _MOST_LETTERS:
        raise UsageError(f"a name must have from 1 to {_MOST_LETTERS} letters, unlike '{given}'")
    return folded.split()


def _regex(name: str, pattern: str) -> str:
    return f"""REGEX(REPLACE(LCASE({name}), {_SIGN}, "'"), {literal(pattern)})"""


def _word(word: str) -> str:
    """A pattern for each way of writing a folded word, in which `ss` may be `ß` and `ae` `ä`."""
    spellings, parts = _spellings(), []
    for piece in _pieces(word):
        letters = "'*".join(
            f"({'|'.join(dict.fromkeys([c, *spellings.get(c, ())]))})" for c in piece
        )
        parts.append(f"({'|'.join([letters, *spellings[piece]])})" if piece[1:] else letters)
    return "'*".join(parts)


def _pieces(word: str) -> list[str]:
    return re.findall("|".join([*_PAIRS, "."]), word)


@cache
def _spellings() -> dict[str, list[str]]:
    """The small letters with accents and the ligatures, by what they fold to."""
    found = defaultdict(list)
    for letter in filter(str.islower, map(chr, _LETTERS)):
        if (plain := fold(letter)) in _PAIRS or len(plain) == 1:
            found[plain].append(letter)
        if transcribed := TRANSCRIBED.get(letter):
            found[transcribed].append(letter)
    return dict(found)
