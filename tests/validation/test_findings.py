import pytest

import rism_ld
from rism_ld.melody.tunes import melodies_of
from rism_ld.rdf.readers import read_turtle
from rism_ld.validation.findings import short_name
from tests.mapping.records import institution
from tests.support import case, graph_of, person, says, source


@pytest.mark.parametrize(
    ("address", "shown"),
    [
        ("https://rism.online/people/12", "people/12"),
        ("https://rism.online/inventory_items/3", "inventory_items/3"),
        ("https://d-nb.info/gnd/11850553X", "gnd/11850553X"),
        ("https://example.org/music/01448", "https://example.org/music/01448"),
    ],
)
def test_only_a_record_is_shortened_to_its_number(address, shown):
    assert short_name(address) == shown


def test_years_of_activity_that_the_release_accepted_are_no_violation():
    record = person("100 $aName, Given$dfl. 175?-1700p")
    assert {f.severity for f in rism_ld.validate(record)} == {"warning"}
    assert not [p for _, p, _ in rism_ld.convert(record).triples() if "active" in p]


@pytest.mark.parametrize(
    ("address", "is_link"),
    [
        ("http://example.org/a b", False),
        ("http://example.org/a\N{NO-BREAK SPACE}[scan]", False),
        ("http://example.org/1;https://example.org/2", False),
        ("http://example.org/1http://example.org/1", False),
        ("http://example.org/1,www.example.org/2", False),
        ("http://example.org/view?mets=https://example.org/1.xml", True),
        ("http://example.org/view?mets%3Dhttps://example.org/1.xml", True),
        ("http://example.org/Bach_(family)", True),
    ],
)
def test_only_an_address_alone_is_published_as_a_link(address, is_link):
    record = source(f"691 $01$u{address}", f"031 $a1$b1$c1$u{address}")
    assert says(graph_of(record), "?node schema:url|schema:encoding ?link") == is_link
    found = [(f.field, f.severity) for f in rism_ld.validate(record) if f.value == address]
    assert found == ([] if is_link else [("031 $u", "warning"), ("691 $u", "warning")])


@pytest.mark.parametrize(("system", "is_read"), [("pe", True), ("pe2", False)])
def test_version_2_of_the_code_is_published_but_gives_no_melody(tmp_path, system, is_read):
    made = source(f"031 $a1$b1$c1$gG-2$oc$p'4CDEF/GABG/$2{system}")
    rism_ld.convert(made).write(converted := tmp_path / "record.ttl")
    assert bool(melodies_of(read_turtle(converted, rism_ld.RismLdError))) == is_read
    assert says(graph_of(made), "?incipit rism:hasPAEData ?code")


def test_an_incipit_may_not_open_with_a_change_of_clef_key_or_time():
    found = rism_ld.validate(case("open/records/leading-change.mrk"))
    named = [short_name(f.record) for f in found if f.tag == "031"]
    assert named == ["sources/1", "sources/2", "sources/3"]


@pytest.mark.parametrize(
    ("record", "expected"),
    [
        (source("040 $bcze", "240 $aMass$01$mV$rC dur"), {"040 $b": "cze", "240 $r": "C dur"}),
        (source("040 $bqq", "240 $aMass$01$mV$rqq"), {"040 $b": "qq", "240 $r": "qq"}),
        (source("005 x", "240 $aMass$0y$mV"), {"005": "x", "240 $0": "y"}),
        (source("041 $ax$ex$hz$hz"), {"041 $a": "x", "041 $h": "z"}),
        (source("240", "130 $aMass$mV$kPart"), {"130 $0": "Mass", "130 $k": "Part"}),
        (institution("110 $aLibrary", "094 $adb", "040 $bx"), {"094 $a": "db", "040 $b": "x"}),
        (
            institution("110 $aLibrary$gdb", "024 $aD-B$2rism"),
            {"110 $g": "db", "094 $a": "D-B, db"},
        ),
    ],
)
def test_each_of_two_faults_is_found_in_its_own_field(tmp_path, record, expected):
    rism_ld.convert(record).write(converted := tmp_path / "record.nt")
    for given in (record, converted):
        assert {f.field: f.value for f in rism_ld.validate(given) if f.record} == expected
