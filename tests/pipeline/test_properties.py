"""Properties that hold for any record and any text. The examples are the same in each run."""

import gzip
import unicodedata
from contextlib import suppress
from xml.sax.saxutils import escape

import pymarc
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import rism_ld
from rism_ld.errors import InputError
from rism_ld.mapping.engine import describe
from rism_ld.mapping.loader import load_mappings
from rism_ld.marc import marcxml
from rism_ld.marc.plain_xml import parse_plain
from rism_ld.marc.record import from_pymarc
from rism_ld.rdf.formats import FORMATS, NTRIPLES
from rism_ld.rdf.terms import is_iri, triples
from rism_ld.values.identifiers import AGENCIES, parse_identifier
from rism_ld.values.ids import parse_id
from rism_ld.values.life_dates import parse_life_dates
from rism_ld.values.source_dates import parse_source_date
from tests.marc import writers
from tests.rdf.parsers import by_oxigraph, by_rdflib, document

MAPPINGS = load_mappings(None)


def seeded(examples):
    return settings(
        max_examples=examples,
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )


def texts(pieces, characters, most=6):
    """Pieces that mean something to a parser, mixed with any characters."""
    piece = st.sampled_from(pieces) | st.text(characters, max_size=4)
    return st.lists(piece, min_size=1, max_size=most).map("".join)


SYNTAX = [
    *"\"'\\<>&{}[]$%#?/ ^@=",
    *[
        "]]>",
        "<!--",
        "</record>",
        "&amp;",
        "{dollar}",
        '"""',
        "\\u0041",
        "^^",
        '{"leader":',
        "/../",
    ],
    *["http://example.org/", "https://é.example/", "pe12", "sources/3", "Q5", "VIAF", "01", "scr"],
    *["1685", "-", "1750", "20200101120000.0", "ger", "e\u0301", "\u2028", "𝄞"],
]
DATES = [
    *["0", "00", "1", "17", "31", "1685", "1750", "9999", "18520230", "9" * 5000, "١٧٥٠", "²"],
    *["sc", "a.C.", "ca.", "fl.", "after", "before", "sec.", "me", "ex", "in", "bap.", "s.d."],
    *"-–/.,;?*+†[]() acpd",
]
IDENTIFIERS = [
    *["ark:/12148/", "cb", "11898689", "0000 ", "118523813", "IT\\ICCU\\", "CFIV", "(DE-588)"],
    *["https://viaf.org/viaf/", "https://rism.online/", "people/", "pe", "9" * 5000, "١٢", "²"],
    *"0123456789XQnq-/ ",
]
# What every format can carry: the line formats have no line breaks, and XML no control characters.
PORTABLE = texts(SYNTAX, st.characters(exclude_categories=("Cc", "Cs", "Cn")))
ANY = texts([*SYNTAX, *"\n\r\t\0\x1b\x85\ud800\uffff"], st.characters())


@st.composite
def records(draw, text):
    """A kind, and a record made of the fields and subfields that its mapping knows."""
    mapping = MAPPINGS.by_kind[draw(st.sampled_from(sorted(MAPPINGS.by_kind)))]
    rules = [(tag, rule) for tag, found in mapping.rules_by_tag.items() for rule in found]
    rules = [(tag, rule) for tag, rule in rules if tag.isdigit() and tag > "009" and rule.steps]
    made = pymarc.Record()
    made.add_field(pymarc.Field("001", data=draw(st.sampled_from(["1", "007", "x y"]))))
    for tag, rule in draw(st.lists(st.sampled_from(rules), min_size=1, max_size=8)):
        codes = st.sampled_from(sorted({*filter(None, rule.steps), *"038"}))
        subfields = draw(st.lists(st.builds(pymarc.Subfield, codes, text), min_size=1, max_size=5))
        indicators = pymarc.Indicators(*draw(st.text(" 017", min_size=2, max_size=2)))
        made.add_field(pymarc.Field(tag, indicators, subfields))
    return mapping.kind, made


def graph(record, kind):
    found = describe(record, MAPPINGS, kind=kind)
    return found.mentions | found.nodes


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("properties") / "input"


def can_hold(write, made):
    """Aleph cannot write its own delimiter, and Muscat's text has no escape for a brace."""
    values = [value for field in made.fields[1:] for _, value in field.subfields]
    unwritable = {writers.aleph: "$$", writers.muscat: "{dollar}"}.get(write)
    return not (unwritable and any(unwritable in value or value == "$" for value in values))


@seeded(80)
@given(records(PORTABLE))
def test_any_record_gives_one_graph_from_every_input_format(path, drawn):
    kind, made = drawn
    expected = graph(from_pymarc(made), kind)
    for write in writers.FORMATS:
        if can_hold(write, made):
            path.write_bytes(writers.as_bytes(write([made, made])))
            found = writers.Outcome(path)
            assert [graph(record, kind) for record in found.records] == [expected] * 2, write
            assert found.records[0].fields == from_pymarc(made).fields, write


@seeded(100)
@given(records(ANY))
def test_any_text_gives_valid_rdf_and_one_graph_in_every_output_format(drawn):
    kind, made = drawn
    nodes = graph(from_pymarc(made), kind)
    expected = by_oxigraph(document(NTRIPLES, nodes), NTRIPLES)
    assert len(expected) == len(set(triples(nodes)))
    second_opinion = by_rdflib(document(NTRIPLES, nodes), NTRIPLES)
    for syntax in FORMATS:
        assert by_oxigraph(document(syntax, nodes), syntax) == expected, syntax.name
        assert by_rdflib(document(syntax, nodes), syntax) == second_opinion, syntax.name


@seeded(60)
@given(PORTABLE.filter(lambda text: text.isprintable() and text.strip()))
def test_a_name_comes_out_as_it_went_in(text):
    made = writers.person()
    made["100"]["a"] = text
    objects = {str(item) for _, _, item in rism_ld.convert(made, validate=False).triples()}
    assert unicodedata.normalize("NFC", text).strip() in objects


@seeded(600)
@given(texts(DATES, st.characters(), most=8))
def test_the_date_parsers_never_raise(text):
    parse_life_dates(text)
    if (years := parse_source_date(text)) and None not in years:
        assert years[0] <= years[1]


@seeded(300)
@given(texts(IDENTIFIERS, st.characters(), most=8))
def test_the_identifier_parsers_never_raise(text):
    assert (found := parse_id(text)) is None or is_iri(f"urn:{found.number}")
    for agency in AGENCIES:
        parse_identifier(agency, text)


REFERENCES = ["&#39;", "&#x1D11E;", "&#0;", "&#xD800;", "&#13;", "&#10;", "&#X41;", "&lt;", "\r"]


@seeded(200)
@given(texts([*REFERENCES, *SYNTAX], st.characters(codec="utf-8")), st.booleans())
def test_the_short_cut_for_xml_never_differs_from_the_parser(text, escaped):
    field = f'<subfield code="a">{escape(text) if escaped else text}</subfield>'
    xml = f'<record><datafield tag="100" ind1="1" ind2=" ">{field}</datafield></record>'
    if found := parse_plain(xml):
        # A comment is enough to turn the short cut down.
        assert found == marcxml.parse(xml.replace("><", "><!----><", 1).encode(), 1)


PACKINGS = [
    writers.as_bytes,
    lambda data: writers.tarred({"a": data}),
    lambda data: writers.zipped({"a": data}),
    lambda data: gzip.compress(writers.as_bytes(data), mtime=0),
]


@seeded(500)
@given(st.sampled_from(writers.FORMATS), st.sampled_from(PACKINGS), st.data())
def test_damage_anywhere_is_an_error_and_never_a_crash(path, write, pack, data):
    content = pack(write(writers.people("Müller", "B", "C"))).rstrip(b"\0")
    start = data.draw(st.integers(0, len(content)))
    end = start + data.draw(st.integers(0, 12))
    path.write_bytes(content[:start] + data.draw(st.binary(max_size=3)) + content[end:])
    with suppress(InputError):
        found = writers.Outcome(path)
        assert found.errors or len(found.records) >= 2
