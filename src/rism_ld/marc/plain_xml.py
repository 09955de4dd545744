"""A short cut for MARCXML as programs write it, which needs no tree of elements.

The grammar here admits only well-formed XML, and gives up on anything unusual: a comment, CDATA,
other quotes, markup in a value. The XML parser then decides.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from rism_ld.marc.record import CONTROL, RawField, Record, make_record

_START = re.compile(
    r'<((?:[a-z][a-z0-9]*:)?)record(?: type="[A-Za-z]*")?(?: xmlns(?::marc)?="[a-zA-Z0-9:/.]+")?>'
)
_ENTITIES = {"lt": "<", "gt": ">", "quot": '"', "apos": "'", "amp": "&"}
_REFERENCE = re.compile(rf"&({'|'.join(_ENTITIES)}|#[0-9]{{1,5}}|#x[0-9A-Fa-f]{{1,5}});")
_FORBIDDEN = r"\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff"
_NOT_IN_XML = re.compile(f"[{_FORBIDDEN}]")


class _Grammar(NamedTuple):
    leader: re.Pattern[str]
    field: re.Pattern[str]
    subfield: re.Pattern[str]


@lru_cache(maxsize=8)
def _grammar(prefix: str) -> _Grammar:
    space = r"[ \t\n]*+"
    characters = f"[^<>&{_FORBIDDEN}]*+"
    text = rf"{characters}(?:(?:{_uncaptured(_REFERENCE.pattern)}|(?<!\]\])>){characters})*+"
    tag, indicators = r'tag="([0-9]{3})"', r'ind1="([ #0-9a-z])" ind2="([ #0-9a-z])"'
    subfield = rf'<{prefix}subfield code="([0-9a-z])"(?:>({text})</{prefix}subfield>|/>)'
    field = (
        rf"<{prefix}datafield (?:{tag} {indicators}|{indicators} {tag})>"
        rf"((?:{space}{_uncaptured(subfield)})*+){space}</{prefix}datafield>"
        rf"|<{prefix}controlfield {tag}>({text})</{prefix}controlfield>"
    )
    leader = rf"<{prefix}leader>([ #0-9a-z]*)</{prefix}leader>"
    return _Grammar(
        re.compile(rf"{space}(?:{leader})?"),
        # The last group takes the rest, from the first thing that is not a field.
        re.compile(rf"{space}(?:{field}|(.+))", re.DOTALL),
        re.compile(rf'<{prefix}subfield code="(.)">([^<]+)'),
    )


def _uncaptured(pattern: str) -> str:
    return re.sub(r"\((?!\?)", "(?:", pattern)


def parse_plain(text: str) -> Record | None:
    """The record, or None if it is not written in the plain way."""
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    if not (start := _START.match(text)):
        return None
    grammar, end = _grammar(start[1]), f"</{start[1]}record>"
    head = grammar.leader.match(text, start.end())
    assert head
    found = grammar.field.findall(text, head.end())
    if len(found) < 2 or found.pop()[-1] != end:
        return None
    fields: list[RawField] = []
    for tag, ind1, ind2, ind1_first, ind2_first, tag_last, body, control_tag, value, _ in found:
        subfields = grammar.subfield.findall(body) if body else [(CONTROL, value)]
        if "&" in (body or value):
            subfields = [(code, _REFERENCE.sub(_character, value)) for code, value in subfields]
            if any(_NOT_IN_XML.search(value) for _, value in subfields):
                return None
        indicators = ind1 + ind2 or ind1_first + ind2_first
        fields.append((tag or tag_last or control_tag, indicators, subfields))
    return make_record(head[1] or "", fields)


def _character(reference: re.Match[str]) -> str:
    name = reference[1]
    return _ENTITIES.get(name) or chr(int(name[2:], 16) if name[1] == "x" else int(name[1:]))
