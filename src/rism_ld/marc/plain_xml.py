"""A short cut for MARCXML as programs write it, which needs no tree of elements.

The grammar here admits only well-formed XML, and gives up on anything unusual: a comment, CDATA,
other quotes, markup in a value. The XML parser then decides.
"""

import re
from functools import lru_cache

from rism_ld.marc.record import CONTROL, Field, Record, clean, clean_leader

_START = re.compile(
    r'<((?:[a-z][a-z0-9]*:)?)record(?: type="[A-Za-z]*")?(?: xmlns(?::marc)?="[a-zA-Z0-9:/.]+")?>'
)
_ENTITIES = {"lt": "<", "gt": ">", "quot": '"', "apos": "'", "amp": "&"}
_REFERENCE = re.compile(rf"&({'|'.join(_ENTITIES)}|#[0-9]{{1,5}}|#x[0-9A-Fa-f]{{1,5}});")
_FORBIDDEN = r"\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff"
_NOT_IN_XML = re.compile(f"[{_FORBIDDEN}]")


# Most fields recur from record to record: the agency, the library, the type of source.
_CACHED_FIELDS = 4096
_LONGEST_CACHED = 600


class _Grammar:
    """For one prefix of the elements' names."""

    def __init__(self, prefix: str) -> None:
        space = r"[ \t\n]*+"
        characters = f"[^<>&{_FORBIDDEN}]*+"
        text = rf"{characters}(?:(?:{_uncaptured(_REFERENCE.pattern)}|(?<!\]\])>){characters})*+"
        tag, indicators = r'tag="([0-9]{3})"', r'ind1="([ #0-9a-z])" ind2="([ #0-9a-z])"'
        subfield = rf'<{prefix}subfield code="[0-9a-z]"(?:>{text}</{prefix}subfield>|/>)'
        control = rf"{space}<{prefix}controlfield {tag}>({text})</{prefix}controlfield>"
        self.leader = re.compile(rf"(?:{space}<{prefix}leader>([ #0-9a-z]*)</{prefix}leader>)?")
        self.control_field = re.compile(control)
        self.end_of_field, self.end_of_record = f"</{prefix}datafield>", f"</{prefix}record>"
        self._data_field = re.compile(
            rf"{space}<{prefix}datafield (?:{tag} {indicators}|{indicators} {tag})>"
            rf"(?:{space}{subfield})*+{space}"
        )
        self._subfield = re.compile(rf'<{prefix}subfield code="(.)">([^<]+)')
        self.cache: dict[str, Field] = {}

    def data_field(self, text: str) -> Field:
        """From all but its end tag."""
        if not (match := self._data_field.fullmatch(text)):
            raise _UnusualError
        tag, ind1, ind2, ind1_first, ind2_first, tag_last = match.groups("")
        subfields = self._subfield.findall(text)
        if "&" in text:
            subfields = [(code, _unescaped(value)) for code, value in subfields]
        values = [(code, value) for code, raw in subfields if (value := clean(raw))]
        field = Field(tag or tag_last, ind1 + ind2 or ind1_first + ind2_first, values)
        if len(text) <= _LONGEST_CACHED:
            if len(self.cache) >= _CACHED_FIELDS:
                self.cache.clear()
            self.cache[text] = field
        return field


class _UnusualError(Exception):
    pass


_grammar = lru_cache(maxsize=8)(_Grammar)


def _uncaptured(pattern: str) -> str:
    return re.sub(r"\((?!\?)", "(?:", pattern)


def parse_plain(text: str) -> Record | None:
    """The record, or None if it is not written in the plain way."""
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    if not (start := _START.match(text)):
        return None
    grammar = _grammar(start[1])
    head = grammar.leader.match(text, start.end())
    assert head
    fields, at = [], head.end()
    try:
        while control := grammar.control_field.match(text, at):
            value, at = clean(_unescaped(control[2])), control.end()
            fields.append(Field(control[1], "", [(CONTROL, value)] if value else []))
        *pieces, end = text[at:].split(grammar.end_of_field)
        known, read = grammar.cache.get, grammar.data_field
        fields += [known(piece) or read(piece) for piece in pieces]
    except _UnusualError:
        return None
    if not fields or end.lstrip(" \t\n") != grammar.end_of_record:
        return None
    return Record(clean_leader(head[1] or ""), [field for field in fields if field[2]])


def _unescaped(value: str) -> str:
    if "&" in value and _NOT_IN_XML.search(value := _REFERENCE.sub(_character, value)):
        raise _UnusualError
    return value


def _character(reference: re.Match[str]) -> str:
    name = reference[1]
    return _ENTITIES.get(name) or chr(int(name[2:], 16) if name[1] == "x" else int(name[1:]))
