import re

import pytest
import rdflib

import rism_ld
from rism_ld import resources
from rism_ld.rdf.namespaces import PREFIXES
from tests.mapping.records import institution, marc
from tests.support import EXAMPLES, ROOT, graph_of, person, says, source

VOCABULARY = rdflib.Graph().parse(resources.VOCABULARY)
DEFINED = {
    str(subject).removeprefix(PREFIXES["rld"])
    for subject in VOCABULARY.subjects(rdflib.RDFS.comment)
    if (subject, rdflib.RDFS.label, None) in VOCABULARY
}


def test_every_term_in_the_output_is_defined():
    terms = {str(item) for triple in graph_of(EXAMPLES) for item in triple}
    ours = {
        item.removeprefix(PREFIXES["rld"]) for item in terms if item.startswith(PREFIXES["rld"])
    }
    assert ours
    assert ours <= DEFINED


def test_the_vocabulary_is_exactly_what_the_project_uses():
    files = [
        path
        for folder in ("mappings", "shapes", "queries", "src")
        for path in (ROOT / folder).rglob("*")
        if path.suffix in (".yaml", ".ttl", ".rq", ".py")
    ]
    used = {
        name
        for path in files
        for name in re.findall(r"\b(?:rld:|RLD\.)([A-Za-z]+)", path.read_text(encoding="utf-8"))
    }
    general = {str(item).removeprefix(PREFIXES["rld"]) for item in VOCABULARY.objects()}
    assert used - {"address"} <= DEFINED
    retired = VOCABULARY.subjects(rdflib.OWL.deprecated)
    assert DEFINED - general - {str(item).removeprefix(PREFIXES["rld"]) for item in retired} <= used


def test_a_shape_may_target_whatever_a_transform_writes(tmp_path, caplog):
    text = "".join(
        path.read_text(encoding="utf-8")
        for path in (ROOT / "src/rism_ld/mapping/transforms").glob("*.py")
    )
    names = set(re.findall(r"\b(BF|DCTERMS|OWL|RDFS?|RISM|RLD|SCHEMA)\.(\w+)", text))
    assert ("SCHEMA", "ListItem") in names
    targets = ", ".join(f"<{PREFIXES[prefix.lower()]}{name}>" for prefix, name in sorted(names))
    (tmp_path / "ours.ttl").write_text(
        "@prefix sh: <http://www.w3.org/ns/shacl#> .\n"
        f"<urn:ours> sh:targetObjectsOf {targets} ; sh:path <urn:never> ; sh:maxCount 0 ."
    )
    assert list(rism_ld.validate(person(), shapes=tmp_path)) == []
    assert not caplog.messages


@pytest.mark.parametrize(
    ("record", "right", "wrong"),
    [
        (
            institution("510 $aBach family$irdaa:P50435$07"),
            "institutions:1 rld:associatedInstitution institutions:7",
            "institutions:1 rdaa:P50435 ?family",
        ),
        (marc("245 $aLieder$beine Auswahl"), '?t rdau:P60493 "eine Auswahl"', "?t bf:subtitle ?s"),
        (source("710 $aSociety$07$4otm"), "sources:1 relators:orm ?body", "?s ?p relators:otm"),
    ],
)
def test_outside_terms_are_used_as_their_owners_define_them(record, right, wrong):
    graph = graph_of(record)
    assert says(graph, right)
    assert not says(graph, wrong)
