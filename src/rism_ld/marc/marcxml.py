"""One record of MARCXML, or of Aleph's MAB-XML, which has the same elements."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from copy import deepcopy

from lxml import etree

from rism_ld.marc.encodings import decode, found_in
from rism_ld.marc.plain_xml import parse_plain
from rism_ld.marc.record import CONTROL, RawField, Record, UnreadableRecordError, make_record

PREFIX = rb"(?:[\w.-]++:)?"
CONTROL_NUMBER = re.compile(
    rb"""tag\s*=\s*["']001["'][^<>]{0,200}>\s*+(?:<[^<>/]*>\s*)?([\w/.:-]{1,80})\s*<"""
)

_PARSER = etree.XMLParser(
    resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
)
_USED_PREFIX = re.compile(r"[<\s]([A-Za-z_][\w.-]*+):[A-Za-z_]", re.ASCII)
_USUAL_PREFIXES = ("marc", "xsi")
_NO_FIELDS = "the record has no MARC fields"
_DECLARATION = re.compile(r"\s*<\?xml[^>]*>")
_MARC_ELEMENTS = ("{*}leader", "{*}controlfield", "{*}datafield", "{*}subfield")
_BARE_SIGN = "a bare & or < must be written as &amp; or &lt;"
# The parser's own messages quote the text, which may be an internal note.
_PROBLEMS: dict[int, str] = {
    etree.ErrorTypes.ERR_UNDECLARED_ENTITY: "an entity is used, and entities are not expanded",
    etree.ErrorTypes.ERR_ENTITYREF_SEMICOL_MISSING: _BARE_SIGN,
    etree.ErrorTypes.ERR_NAME_REQUIRED: _BARE_SIGN,
    etree.ErrorTypes.ERR_TAG_NAME_MISMATCH: "a start tag and its end tag do not match",
    etree.ErrorTypes.ERR_INVALID_CHAR: "a control character is not allowed",
}


class _MalformedError(Exception):
    def __init__(self, reason: str, line: int | None) -> None:
        self.reason, self.line = reason, line or 1


def parse(data: bytes, line: int) -> Record:
    """Read a `record` element that begins on `line`."""
    text = decode(data, line, CONTROL_NUMBER)
    if plain := parse_plain(text):
        return plain
    with _located(data, line):
        return _record(_element(text))


def without_namespaces(data: bytes, line: int) -> str:
    """The `record` element within some XML, to be put in a collection that names the namespace."""
    with _located(data, line):
        record = _element(decode(data, line, CONTROL_NUMBER))
        _record(record)
    for element in record.iter():
        element.tag = _name(element)
    etree.strip_attributes(record, "{*}schemaLocation")
    record = deepcopy(record)
    etree.cleanup_namespaces(record)
    return etree.tostring(record, encoding="unicode", with_tail=False)


@contextmanager
def _located(data: bytes, line: int) -> Iterator[None]:
    try:
        yield
    except _MalformedError as error:
        place = f"line {line + error.line - 1}"
        raise UnreadableRecordError(place, error.reason, found_in(data, CONTROL_NUMBER)) from None


def _element(text: str) -> etree._Element:
    """The `record` element in this XML. SRU can pack it as a string."""
    tree = _tree(text)
    packed = next(tree.iter("{*}recordData"), None)
    if packed is not None and not len(packed):
        tree = _tree(_DECLARATION.sub("", packed.text or "", count=1))
    if (record := next(tree.iter("{*}record"), None)) is None:
        raise _MalformedError(_NO_FIELDS, 1)
    return record


def _tree(text: str) -> etree._Element:
    with suppress(etree.XMLSyntaxError):
        return _declaring(_USUAL_PREFIXES, text)
    try:
        return _declaring(set(_USED_PREFIX.findall(text)) - {"xml", "xmlns"}, text)
    except etree.XMLSyntaxError as error:
        too_deep = "Excessive depth" in error.msg and "elements are nested too deeply"
        problem = too_deep or _PROBLEMS.get(error.code)
        reason = "not well-formed XML" + (f": {problem}" if problem else "")
        raise _MalformedError(reason, error.lineno) from None


def _declaring(prefixes: Iterable[str], text: str) -> etree._Element:
    """Prefixes are declared outside the record, and what they stand for does not matter."""
    declarations = "".join(f' xmlns:{prefix}="urn:{prefix}"' for prefix in prefixes)
    return etree.fromstring(f"<r{declarations}>{text}</r>", _PARSER)


def _record(record: etree._Element) -> Record:
    leader = ""
    fields: list[RawField] = []
    for element in record:
        name, tag = _name(element), element.get("tag", "").strip()
        if name == "leader" or tag == "LDR":
            leader = leader or _text(element)
        elif name not in ("datafield", "controlfield"):
            _refuse_marc_within(element)
        elif not tag:
            if "".join(element.itertext()).strip():
                raise _MalformedError("a field has no tag", element.sourceline)
        elif name == "datafield":
            fields.append(_field(element, tag))
        else:
            fields.append((tag, "", [(CONTROL, _text(element))]))
    if not fields:
        raise _MalformedError(_NO_FIELDS, 1)
    return make_record(leader, fields)


def _field(element: etree._Element, tag: str) -> RawField:
    """Text that has no code is kept without one, and so is counted as unmapped."""
    indicators = (element.get("ind1") or " ")[0] + (element.get("ind2") or " ")[0]
    subfields = [(CONTROL, element.text)]
    for child in element:
        if (code := child.get("code")) is None and _name(child) != "subfield":
            _refuse_marc_within(child)
        subfields.append(((code or CONTROL).strip(), _text(child)))
        if (tail := child.tail) and not tail.isspace():
            subfields.append((CONTROL, tail))
    return tag, indicators, subfields


def _text(element: etree._Element) -> str:
    """Markup within a value, such as <i>, goes and its text stays."""
    if not len(element):
        return element.text or ""
    for child in element:
        _refuse_marc_within(child)
    return "".join(element.itertext())


def _refuse_marc_within(element: etree._Element) -> None:
    """Or else an internal note could end up in the text of another field."""
    if (found := next(element.iter(*_MARC_ELEMENTS), None)) is not None:
        raise _MalformedError(f"a {_name(found)} is out of place", found.sourceline)


def _name(element: etree._Element) -> str:
    return str(element.tag).rpartition("}")[2]
