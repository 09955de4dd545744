"""A deleted record describes nothing, and a merged one leads to its successor."""

import pytest

from rism_ld.mapping.engine import describe
from rism_ld.mapping.loader import load_mappings
from rism_ld.marc.marcmaker import parse_text
from rism_ld.rdf.namespaces import DCTERMS, RLD

MAPPINGS = load_mappings()
GND, LC = "https://d-nb.info/gnd/", "http://id.loc.gov/rwo/agents/"
IN_GND = ("001  118540238", "003  DE-101", "100  1\\$aGoethe")


def read(status, *lines):
    text = "\n".join(f"={line}" for line in (f"LDR  00000{status}  a2200000n  4500", *lines))
    return describe(parse_text(text), MAPPINGS)


@pytest.mark.parametrize(
    ("status", "lines", "successors"),
    [
        ("xz", (*IN_GND, "682  \\\\$0(DE-101)1$0(DE-588)118607626"), [f"{GND}118607626"]),
        ("cz", (*IN_GND, "682  \\\\$iUmlenkung$0(DE-588)118607626"), [f"{GND}118607626"]),
        (
            "sz",
            ("001  n79021164", "003  DLC", "682  \\\\$0(DLC)n 79000001$0(DLC)n 79000002"),
            [f"{LC}n79000001", f"{LC}n79000002"],
        ),
        (
            "dz",
            ("001  n79021164", "003  DLC", "682  \\\\$iCovered by$aTwain (DLC)n 79000001"),
            [f"{LC}n79000001"],
        ),
        ("xz", ("001  pe1", "682  \\\\$0pe2"), ["https://rism.online/people/2"]),
    ],
)
def test_a_merged_record_has_only_the_way_to_its_successors(status, lines, successors):
    found = read(status, *lines)
    targets = [f"<{address}>" for address in successors]
    assert found.deleted
    assert found.nodes == {
        found.entity: {RLD.recordKind: [f'"{found.kind}"'], DCTERMS.isReplacedBy: targets}
    }
    assert list(found.mentions) == targets


@pytest.mark.parametrize(
    ("status", "lines", "kind", "entity"),
    [
        ("dz", ("001  people/2",), "person", "https://rism.online/people/2"),
        ("dd", ("001  2",), "source", "https://rism.online/sources/2"),
        ("dz", IN_GND[:2], "gnd-person", f"{GND}118540238"),
        ("xz", ("001  pe2", "682  \\\\$0pe2"), "person", "https://rism.online/people/2"),
    ],
)
def test_a_deletion_names_its_entity_and_says_nothing(status, lines, kind, entity):
    found = read(status, *lines)
    assert (found.deleted, found.kind, found.entity) == (True, kind, f"<{entity}>")
    assert found.nodes == found.mentions == {}


def test_only_an_authority_record_is_split_or_replaced():
    assert not read("sd", "001  sources/1", "245  10$aMissa").deleted
