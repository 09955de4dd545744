"""A library's mappings, code lists, shapes and queries, however an editor saved them."""

import unicodedata

import pytest

import rism_ld
from rism_ld.errors import InputError, MappingError
from rism_ld.files import decode_text
from rism_ld.mapping.loader import load_mappings
from rism_ld.rdf.readers import read_turtle
from rism_ld.validation.shapes import shape_files
from tests.support import graph_of, person, says

TEXT = "# Flöte\nfields:\n  - a\xa0b\n"
MAPPING = """kind: person
fields:
  - tag: 950
    when: {2: Zürich}
    subfields: {a: {property: skos:related, codes: ours}}
"""
CODES = """@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
<urn:ours> a skos:ConceptScheme .
<urn:flute> a skos:Concept ; skos:notation "Flöte" .
"""


def decomposed(text):
    return unicodedata.normalize("NFD", text).encode()


@pytest.mark.parametrize(
    "content",
    [
        *(TEXT.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-32")),
        *(TEXT.replace("\n", end).encode() for end in ("\r\n", "\r", "\r\r\n")),
        decomposed(TEXT),
        TEXT.encode() + b"\x1a",
        ("\ufeff\ufeff" + TEXT.replace("fields", "\ufefffields")).encode(),
        TEXT.replace("  -", "\xa0 -").encode(),
    ],
)
def test_text_however_it_was_saved(content):
    assert decode_text(content, "file", InputError) == TEXT


@pytest.mark.parametrize("end", ["\n", "\r"])
def test_a_code_page_is_refused_with_its_line(end):
    with pytest.raises(InputError, match="file, line 2: not UTF-8"):
        decode_text(f"a{end}Flöte".encode("cp1252"), "file", InputError)


def test_decomposed_accents_in_a_query_find_the_record(tmp_path):
    (tmp_path / "ours.rq").write_bytes(decomposed('ASK { ?s schema:name "Dvořák, Antonín" }'))
    assert rism_ld.query(tmp_path / "ours.rq", data=person("100 1#$aDvořák, Antonín")) is True


def test_an_invisible_mistake_in_turtle_is_named(tmp_path):
    (tmp_path / "ours.ttl").write_bytes(CODES.replace("> a", ">\xa0a").encode())
    with pytest.raises(MappingError, match=r"line 2: 'U\+00A0 no-break space'"):
        read_turtle(tmp_path / "ours.ttl", MappingError)


@pytest.mark.parametrize(("save", "case"), [(decomposed, str.lower), (str.encode, str.upper)])
def test_a_mapping_and_its_code_list(tmp_path, save, case):
    (tmp_path / "vocabularies").mkdir()
    (tmp_path / f"person.{case('yaml')}").write_bytes(save(MAPPING))
    (tmp_path / "vocabularies" / f"ours.{case('ttl')}").write_bytes(save(CODES))
    (tmp_path / "vocabularies" / "._ours.ttl").write_bytes(b"\0\5\x16\7\xff")
    graph = graph_of(person("950 $aFlöte$2Zürich"), mappings=tmp_path)
    assert says(graph, "people:1 skos:related <urn:flute>")


def test_shapes_with_a_suffix_in_capitals(tmp_path):
    for name in ("a.ttl", "b.TTL", "._a.ttl"):
        (tmp_path / name).touch()
    assert [path.name for path in shape_files(tmp_path)[-2:]] == ["a.ttl", "b.TTL"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"kind: person\nfields:\n\t- tag: 950\n", "line 3 is indented with a tab"),
        ("format:\xa01\nkind: person\n".encode(), "line 1 has a no-break space"),
        ("kind: person\n# Flöte\n".encode("cp1252"), "line 2: not UTF-8"),
        (b"kind: person\n\0\0", r"line 2: .* control character U\+0000"),
        (b"kind: person\n---\n", "expected a single document"),
    ],
)
def test_what_yaml_forbids_is_named(tmp_path, content, message):
    (tmp_path / "local.yaml").write_bytes(content)
    with pytest.raises(MappingError, match=message):
        load_mappings(tmp_path)


def test_an_accent_does_not_join_an_escape():
    assert decode_text('"\\n\u0303 n\u0303"'.encode(), "file", InputError) == '"\\n\u0303 ñ"'
