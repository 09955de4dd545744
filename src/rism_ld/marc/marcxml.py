"""One record of MARCXML, or of Aleph's MAB-XML, which has the same elements."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from copy import deepcopy

from lxml import etree

from rism_ld.marc.encodings import decode, found_in
from rism_ld.marc.plain_xml import parse_plain
from rism_ld.marc.record import CONTROL, RawField, Record, UnreadableRecordError, make_record

CONTROL_NUMBER = re.compile(
    rb"""tag\s*=\s*["']001["'][^<>]*>\s*(?:<[^<>/]*>\s*)?([\w/.:-]{1,80})\s*<"""
)

_PARSER = etree.XMLParser(
    resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
)
_PREFIX = re.compile(r"[<\s]([A-Za-z_][\w.-]*+):[A-Za-z_]", re.ASCII)
_DECLARATION = re.compile(r"\s*<\?xml[^>]*>")
_MARC_ELEMENTS = ("{*}leader", "{*}controlfield", "{*}datafield", "{*}subfield")
# The parser's own messages quote the text, which may be an internal note.
_PROBLEMS = {
    "UNDECLARED_ENTITY": "an entity is used, and entities are not expanded",
    "ENTITYREF": "a bare & must be written as &amp;",
    "NAME_REQUIRED": "a bare & or < must be written as &amp; or &lt;",
    "TAG_NAME_MISMATCH": "a start tag and its end tag do not match",
    "INVALID_CHAR": "a control character is not allowed",
    "RESOURCE_LIMIT": "elements are nested too deeply",
}


class _MalformedError(Exception):
    def __init__(self, reason: str, line: int | None) -> None:
        self.reason, self.line = reason, line or 1


def parse(data: bytes, line: int) -> Record:
    """Read a `record` element that begins on `line`."""
    text = decode(data, line, CONTROL_NUMBER)
    with _located(data, line):
        return parse_plain(text) or _record(_unpacked(_tree(text)))


def without_namespaces(data: bytes, line: int) -> str:
    """The `record` element within some XML, to be put in a collection that names the namespace."""
    with _located(data, line):
        record = _unpacked(_tree(decode(data, line, CONTROL_NUMBER))).find(".//{*}record")
        if record is None or not _record(record).fields:
            raise _MalformedError("the record has no MARC fields", 1)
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


def _tree(text: str) -> etree._Element:
    # The prefixes were declared outside the record, and what they stand for does not matter.
    prefixes = set(_PREFIX.findall(text)) - {"xml", "xmlns"}
    declarations = "".join(f' xmlns:{prefix}="urn:{prefix}"' for prefix in prefixes)
    try:
        return etree.fromstring(f"<r{declarations}>{text}</r>", _PARSER)
    except etree.XMLSyntaxError as error:
        first = _PARSER.error_log.filter_from_errors()[0] if _PARSER.error_log else None
        kind = first.type_name if first else ""
        problem = next((f": {text}" for name, text in _PROBLEMS.items() if name in kind), "")
        raise _MalformedError(f"not well-formed XML{problem}", error.lineno) from None


def _unpacked(tree: etree._Element) -> etree._Element:
    """SRU can pack a record as a string."""
    packed = tree.find(".//{*}recordData")
    if packed is None or len(packed):
        return tree
    return _tree(_DECLARATION.sub("", packed.text or "", count=1))


def _record(tree: etree._Element) -> Record:
    leader = ""
    fields: list[RawField] = []
    for element in tree.iter(*_MARC_ELEMENTS):
        name, tag = _name(element), element.get("tag", "").strip()
        parent = element.getparent()
        if (name == "subfield") != (parent is not None and _name(parent) == "datafield"):
            raise _MalformedError(f"a {name} is out of place", element.sourceline)
        if name == "leader" or tag == "LDR":
            leader = leader or _text(element)
        elif name != "subfield":
            if not tag and "".join(element.itertext()).strip():
                raise _MalformedError("a field has no tag", element.sourceline)
            fields.append(_field(element, tag) if name == "datafield" else _control(element, tag))
    if not fields:
        raise _MalformedError("the record has no MARC fields", 1)
    return make_record(leader, fields)


def _control(element: etree._Element, tag: str) -> RawField:
    return tag, "", [(CONTROL, _text(element))]


def _field(element: etree._Element, tag: str) -> RawField:
    """Text that has no code is kept without one, and so is counted as unmapped."""
    indicators = "".join(element.get(name, "")[:1] or " " for name in ("ind1", "ind2"))
    subfields = [(CONTROL, element.text)]
    for child in element:
        subfields += (child.get("code", "").strip(), _text(child)), (CONTROL, child.tail)
    return tag, indicators, subfields


def _text(element: etree._Element) -> str:
    """Markup within a value, such as <i>, goes and its text stays."""
    if not len(element):
        return element.text or ""
    if (inner := next(element.iterdescendants(*_MARC_ELEMENTS), None)) is not None:
        raise _MalformedError(f"a {_name(inner)} is out of place", inner.sourceline)
    return "".join(element.itertext())


def _name(element: etree._Element) -> str:
    return str(element.tag).rpartition("}")[2]
