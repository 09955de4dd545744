from xml.sax.saxutils import escape

import pytest

from rism_ld.errors import InputError
from rism_ld.marc import marcxml
from tests.marc.writers import SECRET, Outcome
from tests.support import read_marcxml, shared


def record(number, name=None):
    return (
        f'<record>\n<controlfield tag="001">{number}</controlfield>\n'
        f'<datafield tag="100" ind1="1" ind2=" "><subfield code="a">{name or number}</subfield>'
        "</datafield>\n</record>\n"
    )


def between(middle):
    """The middle begins on line 6."""
    return f"<collection>\n{record('A')}{middle}{record('C')}</collection>\n"


def sru(*contents):
    slots = "".join(
        f"<s:record><s:recordData>{data}</s:recordData></s:record>" for data in contents
    )
    return f'<s:response xmlns:s="urn:s"><s:records>{slots}</s:records></s:response>'


def oai(*contents):
    deleted = '<record><header status="deleted"><identifier>1</identifier></header></record>'
    slots = [f"<record><header/><metadata>{data}</metadata></record>" for data in contents]
    return f"<OAI-PMH><ListRecords>{deleted.join(slots)}</ListRecords></OAI-PMH>"


B = record("B")


@pytest.mark.parametrize(
    "content",
    [
        between(B),
        between(B.replace("<", "<m.21:").replace("<m.21:/", "</m.21:")),
        between(B.replace('"', "'").replace("<record>", '<record\n xsi:type="a" id="b">')),
        between(B.replace('code="a"', 'code="A"')),
        between(f"<!-- {record('gone')} -->{B}"),
        between(record("B", "B<!-- </record><record> -->")),
        between(record("B", "<![CDATA[B]]>")),
        between(record("B", "<i>&#66;</i>")),
        '<!DOCTYPE collection SYSTEM "missing.dtd" [<!ENTITY x "<record>">]>\n' + between(B),
        '\n\n<?xml version="1.0" encoding="UTF-16"?>' + between(B),
        record("A") + B + record("C"),
        sru(record("A"), f"<collection>{B}</collection>", "", record("C")),
        sru(escape(record("A")), f'<![CDATA[<?xml version="1.0"?>{B}]]>', record("C")),
        oai(record("A"), B, record("C")),
    ],
)
def test_the_shapes_that_xml_comes_in(read, content):
    assert read(content).whole() == ["A", "B", "C"]


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("<![CDATA[a </record> <record> &amp; <!-- b]]>", "a </record> <record> &amp; <!-- b"),
        ("Missa <i>in</i> C<br/>", "Missa in C"),
        ("&amp;lt; &lt;record&gt; record>", "&lt; <record> record>"),
        ("two\r\nlines", "two\nlines"),
    ],
)
def test_text_that_looks_like_markup(read, written, meant):
    assert read(between(record("B", written))).whole() == ["A", meant, "C"]


@pytest.mark.parametrize(
    ("middle", "error"),
    [
        (B.replace("</record>", ""), "line 6, record B: the record lacks its end tag"),
        (B.replace("</record>", "</record"), "line 6, record B: the record lacks its end tag"),
        (B.replace("<record>", ""), "line 7, record B: the record lacks its start tag"),
        (B[:70], "line 6, record B: the record lacks its end tag"),
        (B.replace("</subfield>", ""), "line 8, record B: not well-formed XML: a start tag"),
        (record("B", f"a & {SECRET}"), "line 8, record B: not well-formed XML: a bare &"),
        (record("B", f"&{SECRET};"), "line 8, record B: not well-formed XML: an entity"),
        (record("B", f"<{SECRET}>"), "line 8, record B: not well-formed XML"),
        (record("B", "\0" * 512), "line 8, record B: not well-formed XML"),
        (record("B", f"<![CDATA[{SECRET}"), "line 9, record B: not well-formed XML"),
        (record("B", f"<!-- {SECRET}"), "line 9, record B: not well-formed XML"),
        (record("B", "<i>" * 300 + "</i>" * 300), "line 8, record B: not well-formed XML: elem"),
        (record("B", '<datafield tag="667"/>'), "line 8, record B: a datafield is out of place"),
        (B.replace(' tag="100"', ""), "line 8, record B: a field has no tag"),
        ("<record/>", "line 6: the record has no MARC fields"),
        ("<record>\n</record>", "line 6: the record has no MARC fields"),
        ("<record><leader>0</leader></record>", "line 6: the record has no MARC fields"),
        ("<!-- never closed", "line 6: a comment is not closed"),
    ],
)
def test_a_malformed_record_costs_only_itself(read, middle, error):
    found = read(between(middle))
    assert found.names == ["A", "C"]
    assert [text[: len(error)] for text in found.errors] == [error]


@pytest.mark.parametrize("wrap", [sru, oai, lambda *records: "".join(records)])
@pytest.mark.parametrize("tag", ["<record>", "</record>"])
@pytest.mark.parametrize("broken", range(3))
def test_a_missing_tag_in_an_envelope(read, wrap, tag, broken):
    names = ["A", "B", "C"]
    records = [record(name) for name in names]
    records[broken] = records[broken].replace(tag, "")
    found = read(wrap(*records))
    (error,) = found.errors
    assert f"record {names.pop(broken)}: " in error
    assert found.names == names


@pytest.mark.parametrize("wrap", [sru, oai])
def test_an_envelope_that_is_cut_between_records(read, wrap):
    content = wrap(record("A"), B)
    for size in range(content.index("</record>", content.index(">B<")) + 9, len(content)):
        found = read(content[:size])
        assert (found.names, len(found.errors)) == (["A", "B"], 1)


def test_what_an_envelope_lacks_is_told(read, caplog):
    assert read(oai(B, B, B)).deleted == ["1", "1"]
    read(sru("", B))
    assert [message.split(": ")[1] for message in caplog.messages] == [
        "passed over 1 SRU record(s) without data",
    ]
    found = read(sru("<diagnostic><uri>info:srw/diagnostic/1/64</uri></diagnostic>", B))
    assert found.errors == ["line 1: the server sent an error in place of a record"]


def test_entities_are_neither_expanded_nor_fetched(read, tmp_path):
    (tmp_path / "outside").write_text("outside")
    entities = f'<!ENTITY a "inside"><!ENTITY b SYSTEM "{(tmp_path / "outside").as_uri()}">'
    found = read(f"<!DOCTYPE c [{entities}]>" + between(record("1", "&a;") + record("2", "&b;")))
    assert found.names == ["A", "C"]
    assert ["entities are not expanded" in error for error in found.errors] == [True, True]


@pytest.mark.parametrize(
    ("declared", "saved", "name"),
    [
        ("ISO-8859-2", "iso-8859-2", "Dvořák"),
        ("windows-1251", "cp1251", "Глинка"),
        ("Shift_JIS", "shift_jis", "武満徹"),
        ("ISO-8859-1", "cp1252", "Müller – Œuvre"),
        ("ISO-8859-1", "utf-8", "Müller"),
    ],
)
def test_a_declared_encoding(read, declared, saved, name):
    content = f'\n<?xml version="1.0" encoding="{declared}"?>' + record("1", name)
    assert read(content.encode(saved)).whole() == [name]


def test_a_declaration_that_is_wrong_or_unknown(read):
    for declared in ("UTF-8", "ISO-8859-1", "ANSI"):
        content = f'<?xml version="1.0" encoding="{declared}"?>{record("1", "Dvořák")}'
        assert read(content.encode("cp1250"), "cp1250").whole() == ["Dvořák"]
    with pytest.raises(InputError, match=r"unknown encoding 'ANSI'.*--encoding"):
        read(content.encode("cp1250"))


def test_aleph_keeps_its_tags_indicators_and_codes():
    (made,) = Outcome(shared("other/aleph/HT018848736.xml")).records
    assert made.leader == "------M2.01200024------h"
    assert made.fields[:3] == [
        ("FMT", "", [("", "MH")]),
        ("001", "-1", [("a", "HT018848736")]),
        ("002", "a1", [("a", "20160105")]),
    ]
    everything = Outcome(shared("other/aleph")).records
    assert sum(code == "A" for r in everything for f in r.fields for code, _ in f.subfields) == 4


@pytest.mark.parametrize("name", ["people-2022", "sru-response"])
def test_the_short_cut_and_the_xml_parser_agree_on_real_records(name, monkeypatch):
    path = shared(f"rism/{name}.xml.gz")
    quickly = Outcome(path).records
    monkeypatch.setattr(marcxml, "parse_plain", lambda text: None)
    assert quickly == Outcome(path).records
    assert len(quickly) == len(read_marcxml(path))


@pytest.mark.parametrize(
    "control", ["\x0b", "\0", "\x1f", "\ufffe", "&#11;", "&#0;", "&#x1B;", "&#x001f;", "&#65535;"]
)
@pytest.mark.parametrize("form", ["Bl{}ow", "<i>Bl{}ow</i>"], ids=["plain", "with markup"])
def test_a_control_character_is_dropped_with_a_notice(read, caplog, control, form):
    assert read(between(record("B", form.format(control)))).whole() == ["A", "Blow", "C"]
    (message,) = caplog.messages
    assert message.endswith("input, line 6, record B: dropped an illegal control character")


@pytest.mark.parametrize("pack", [escape, "<![CDATA[{}]]>".format])
def test_a_control_character_in_a_packed_record(read, pack):
    assert read(sru(pack(record("B", "Bl&#11;o\x01w")))).whole() == ["Blow"]


@pytest.mark.parametrize(
    ("written", "meant"),
    [("<![CDATA[a&#11;b]]>", "a&#11;b"), ("a&amp;#11;b", "a&#11;b"), ("a&#9;&#110;", "a\tn")],
)
def test_what_only_looks_like_a_control_character_stays(read, caplog, written, meant):
    assert read(record("B", written)).whole() == [meant]
    assert not caplog.messages


def test_many_records_with_control_characters_are_counted(read, caplog):
    assert read(between(record("B", "B\x01") * 50)).whole() == ["A", *"B" * 50, "C"]
    assert len(caplog.messages) == 21
    assert caplog.messages[-1].endswith("from 30 more record(s)")
