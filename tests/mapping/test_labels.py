"""Labels tell namesakes apart."""

from collections import Counter

import pytest
import rdflib

import rism_ld
from tests.mapping.records import institution
from tests.support import graph_of, person, shared, source, term

MASSES = "Name, Given: Masses"


@pytest.mark.parametrize(
    ("lines", "details"),
    [
        ((), "D-B Mus. 1"),
        (("240 $aMasses$kExcerpts$rb", "690 $aBWV$n232"), "Excerpts; B minor; BWV 232; D-B Mus. 1"),
        (("383 $bop. 86", "852"), "op. 86"),
        (("773 $w2", "590 $bf. 4v-5r"), "D-B Mus. 1, f. 4v"),
        (("773 $w2", "245 $a[caption title:] Missa | in C"), "Missa in C; D-B Mus. 1"),
        (("852 $aD-B", "852 $aF-Pn", "260 $bArtaria$c1790"), "Artaria, 1790"),
    ],
)
def test_a_source(lines, details):
    label = graph_of(source(*lines)).value(term("sources:1"), rdflib.RDFS.label)
    assert str(label) == f"{MASSES}; {details}"


@pytest.mark.parametrize(
    ("record", "entity", "label"),
    [
        (person("100 $aBach, J.$cder Ältere$d1700+"), "people:1", "Bach, J., der Ältere (1700+)"),
        (institution("110 $aDom$cTrier"), "institutions:1", "Dom, Trier"),
        (institution("110 $aDom$cTrier$gD-TRb"), "institutions:1", "Dom, Trier (D-TRb)"),
        (institution("110 $aDom zu Trier$cTrier"), "institutions:1", "Dom zu Trier"),
    ],
)
def test_a_heading(record, entity, label):
    assert str(graph_of(record).value(term(entity), rdflib.RDFS.label)) == label


def test_a_label_of_ones_own_gets_no_details(tmp_path):
    (tmp_path / "own.yaml").write_text('kind: source\nlabel: "{245a}"')
    graph = graph_of(source(), mappings=tmp_path)
    assert str(graph.value(term("sources:1"), rdflib.RDFS.label)) == "Missa"


def test_few_real_sources_share_a_label(tmp_path):
    rism_ld.convert(shared("rism/sources-2022.xml.gz"), validate=False).write(tmp_path / "o.nt")
    with (tmp_path / "o.nt").open(encoding="utf-8") as lines:
        triples = [line.split(" ", 2) for line in lines if "#label>" in line or "Kind>" in line]
    records = {subject for subject, predicate, _ in triples if "Kind" in predicate}
    labels = Counter(o for s, p, o in triples if s in records and "label" in p)
    assert labels.total() == 3696
    assert sum(count for count in labels.values() if count > 1) < 370
