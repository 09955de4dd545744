"""Records as Muscat writes them today, and as other catalogues punctuate theirs."""

import pytest

import rism_ld
from tests.mapping.records import institution, mab, marc, publication, work
from tests.support import case, graph_of, person, record, says, source

PRINT = ("LDR cc", "593 $aPrint")
QUELL = "<http://id.loc.gov/rwo/agents/n79021164>"
SIGLUM_ONLY = ("LDR am", "001 5", "240 $aMasses", "245 $aMissa")

# The records, what their graph says, and what it does not say.
READINGS = {
    "cross-reference": ([source("700 $02$4att")], "sources:1 relators:att people:2", ""),
    "its former code": (
        [source("700 $02$4cmp"), work("500 $02$4cmp")],
        "sources:1 relators:att people:2 . works:1 relators:att people:2",
        "?s ?p relators:cmp",
    ),
    "a firm's composer": (
        [institution("700 $02$4cmp")],
        "institutions:1 relators:cmp people:2",
        "",
    ),
    "co-composer": ([source("700 $02$4ctb")], 'relators:ctb rdfs:label "Co-composer"', ""),
    "periodical": (
        [source("490 $aMercure$v3$07")],
        'sources:1 rld:hasSerialEntry [ rdfs:label "Mercure" ; rld:number "3" ]',
        "?s rld:series ?o",
    ),
    "775": (
        [source("775 $w2")],
        "sources:1 rld:initialEntry sources:2",
        "?s rld:firstEditionEntry ?o",
    ),
    "parent's label": (
        [source("773 $aHaydn, Joseph$t3 Trios$w2")],
        'sources:2 rdfs:label "Haydn, Joseph: 3 Trios"',
        "",
    ),
    "MEI file": (
        [source("031 $a1$b1$c1$u/system/1.mei", "031 $a1$b1$c2$u30488705")],
        "?s schema:encoding <https://muscat.rism.info/system/1.mei>",
        '?s ?p "30488705"',
    ),
    "one printed piece": ([source(*PRINT)], "sources:1 a rism:Source", "?s a rld:Compilation"),
    "printed collection": ([source(*PRINT, "774 $w2")], "sources:1 a rld:Compilation", ""),
    "item's copy": (
        [source("852 $aD-B$xks1$35"), source("001 2", "773 $w1", "852 $aD-B$xks1$3holdings/5")],
        "sources:1 rism:hasHolding ?copy . sources:2 rism:hasHolding/rld:parentHolding ?copy",
        "sources:1 rism:hasHolding/rld:parentHolding ?copy",
    ),
    "item of two parents": (
        [source("773 $w2", "773 $w3")],
        "?s a rism:Holding",
        "?s rld:parentHolding ?o",
    ),
    "line break": ([source("500 $aOne{{brk}}two")], r'sources:1 skos:note "One\ntwo"', ""),
    "work node": (
        [source("930 $aMasses$0work_nodes/4", "930 $aSongs$05")],
        "sources:1 rld:workNode work_nodes:4",
        "?s ?p work_nodes:5",
    ),
    "parent body": (
        [institution("510 $aUniversity$wt", "510 $aOld name$wa", "510 $aBranch$wh")],
        'institutions:1 schema:parentOrganization/rdfs:label "University" ;'
        ' schema:subOrganization/rdfs:label "Branch" ; schema:alternateName "Old name"',
        '?s schema:alternateName "University"',
    ),
    "former siglum": (
        [institution("024 $aD-B$zD-Bds$2rism")],
        'institutions:1 rld:formerSiglum "D-Bds"',
        "?s rld:formerNumber ?o",
    ),
    "other agencies' codes": (
        [person("024 $aXX1058529$2datoses"), institution("024 $aDLC$2MOC")],
        'people:1 rld:identifierKey "BNE:XX1058529" . institutions:1 rld:identifierKey "MOC:DLC"',
        "?s rld:unlistedScheme ?o",
    ),
    "work's period": (
        [work("046 $k172X$l1731~")],
        "works:1 rism:hasDates [ rism:earliestDate 1720 ; rism:latestDate 1731 ]",
        "?s rism:latestDate 1729",
    ),
    "work's end alone": (
        [work("046 $l1731")],
        "works:1 rism:hasDates/rism:latestDate 1731",
        "?s rism:earliestDate ?o",
    ),
    "misattributed text": (
        [work("500 $02$4lyr$jMisattributed")],
        "?link rism:hasQualifier rism:Misattributed ; dcterms:relation people:2",
        "works:1 ?p people:2",
    ),
    "related work": (
        [work("530 $02$irdau:P60305", "530 $03$iParody")],
        'works:1 rdau:P60305 works:2 ; dcterms:relation works:2, works:3 . ?s skos:note "Parody"',
        '?s skos:note "rdau:P60305"',
    ),
    "work with an arrangement": (
        [work("530 $02$irdau:P60274")],
        'works:1 rdau:P60274 works:2 . rdau:P60274 rdfs:label "Arranged as"',
        "works:1 rdau:P60242 works:2",
    ),
    "inventory": (
        [
            record(
                "001 inventory_items/1",
                "245 $aTrio",
                "773 $w1$gNo. 3",
                "932 $w2$4Possibly identified",
            )
        ],
        'inventory_items:1 rld:inInventory sources:1 ; rld:locator "No. 3"',
        "?s a rld:DescribedSource } UNION { ?s rld:identifiedAs ?o",
    ),
    "lone holding": (
        [record("001 5", "852 $aD-B$c1$x1"), person()],
        "people:1 a rism:Person",
        "sources:5 ?p ?o",
    ),
    "siglum alone": ([record(*SIGLUM_ONLY, "852 $aE-SUe")], "sources:5 a rld:DescribedSource", ""),
    "ISIL alone": ([record(*SIGLUM_ONLY, "852 $aDE-12")], "?s a bf:Instance", "sources:5 ?p ?o"),
    "two addresses": (
        [marc("245 $aT", "700 $aN$0(DLC)n79021164$1http://www.wikidata.org/entity/Q7245")],
        f"?s dcterms:relation {QUELL} ; rld:otherAddress <http://www.wikidata.org/entity/Q7245>",
        "",
    ),
    "punctuation and prefixes": (
        [
            marc(
                "245 $aT",
                "700 $aN$0(uri) http://id.loc.gov/authorities/names/n79021164.$4edt.$earranger,",
            )
        ],
        f"?s relators:edt {QUELL} ; relators:arr {QUELL}",
        "?s rld:unreadableValue ?o",
    ),
    "parts listed twice": (
        [mab("331 $aOne", "362 $aTwo", "521 $tOne", "521 $tTwo$rby N")],
        '?part schema:position 2 ; bf:responsibilityStatement "by N"',
        "?part schema:position 3",
    ),
}


@pytest.mark.parametrize("name", READINGS)
def test_reading(name):
    records, right, wrong = READINGS[name]
    graph = graph_of(*records)
    assert says(graph, right)
    assert not (wrong and says(graph, f"{{ {wrong} }}"))


@pytest.mark.parametrize(
    "made",
    [
        source("490 $aMercure$0?", "596 $aA/I$c?", "675 $aMGG$w?", "031 $a1$b1$c1$u?"),
        person("651 $aWien$0?", "710 $aChapel$0?", "678 $u?", "024 $aQ1$2WKP$0?"),
        institution("510 $aFirm$i?$0?", "024 $a040743357$2DNB"),
        work("370 $gWien$0?", "377 $a?", "500 $02$j?", "510 $0?$g?", "547 $0?", "046 $l?"),
        publication("100 $01$j?$4?", "041 $d?$e?", "780 $w?"),
        record(*SIGLUM_ONLY, "852 $aE-SUe"),
    ],
)
def test_what_was_once_passed_over_gives_no_violation(made):
    assert {finding.severity for finding in rism_ld.validate(made)} - {"info"} == {"warning"}


def test_a_foreign_003_is_left_out_until_the_kind_is_given(caplog):
    records = [source(f"001 {n}", f"003 https://example.org/ark:/1/{n}") for n in (1, 2)]
    summary = rism_ld.convert([*records, person()], validate=False).summary()
    assert list(summary.uncovered.values()) == [2]
    assert "--kind source" in caplog.text
    assert says(graph_of(*records, kind="source"), "sources:2 a rld:DescribedSource")


@pytest.mark.parametrize(
    ("name", "pattern"),
    [
        ("cross-reference", "sources:1 relators:att people:55803"),
        ("cross-reference-old", "sources:1 relators:att people:55803"),
        ("source-today", "?s dcterms:relation sources:990003000 . sources:1 rdau:P60242 works:7"),
        ("work-today", '?s rism:earliestDate 1713 ; rism:latestDate 1714 . ?e ?p "Appendix"'),
        ("work-range", "?s rism:earliestDate 1830 ; rism:latestDate 1844"),
        ("institution-today", "institutions:1 schema:parentOrganization ?o"),
        ("former-siglum", '?a rld:formerSiglum "I-Rvat" . ?b rld:formerSiglum "D-Xold"'),
        ("institution-namesakes", '?a rdfs:label "Duomo, Udine" . ?b rdfs:label "Duomo, Milano"'),
        ("child-holding", "sources:2 rism:hasHolding/rld:parentHolding/^rism:hasHolding sources:1"),
        (
            "siglum-only",
            "sources:100031620 a rld:Compilation ; dcterms:hasPart/a rld:DescribedSource",
        ),
        ("inventory-item", 'inventory_items:30 rld:locator "Nr. 3, p. 12"'),
        ("parent-label", 'sources:1 rdfs:label "Muster, Anna: 6 Sonatas"'),
        ("line-break", r'?s skos:note "First line\nsecond line" . ?i schema:encoding ?file'),
        ("other-codes", 'people:1 rld:identifierKey "BNE:XX992838", "BNF:ark:/12148/cb118897907"'),
        ("rwo", "?s ?p <http://www.wikidata.org/entity/Q999000222>"),
        (
            "gnd-redirect",
            "?old dcterms:isReplacedBy/a rld:GndPerson FILTER NOT EXISTS { ?old a ?c }",
        ),
    ],
)
def test_reported_case(name, pattern):
    assert says(graph_of(case(f"records/{name}.mrk")), pattern)


def test_every_subfield_of_muscat_is_accounted_for():
    summary = rism_ld.convert(case("records/every-subfield.mrk"), validate=False).summary()
    assert sum(summary.records.values()) == 9
    assert summary.unmapped == {}


def test_a_fault_in_the_notation_moves_no_incipit():
    """The IRIs are those that the first release gave these nodes."""
    twins = source("031 $a1$b1$c1$p8{CD", "031 $a1$b1$c1$p4E", "852 $aD-B$c1")
    assert {str(node).rpartition("sources/1/")[2] for node in graph_of(twins).subjects()} >= {
        "holdings/2c62e89d",
        "incipits/1.1.1-dbea24a3",
    }
