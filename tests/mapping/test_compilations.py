"""The four cases of RDA's table and its exception, each in Aleph's form and in MARC 21's."""

import pytest

import rism_ld
from tests.mapping.records import mab, marc
from tests.support import ALL_PREFIXES, graph_of, says, shared, source

STORM, KELLER = "https://d-nb.info/gnd/118618725", "https://d-nb.info/gnd/11856109X"
STORM_ID, KELLER_ID = "(DE-588)118618725", "(DE-588)11856109X"
P_STORM, P_KELLER = "$pStorm, Theodor$d1817-1888", "$pKeller, Gottfried$d1819-1890"
A_STORM, A_KELLER = "$aStorm, Theodor,$d1817-1888.", "$aKeller, Gottfried,$d1819-1890."

PARTS = """
SELECT ?position ?title ?statement ?preferred ?creator {
    ?compilation a rld:Compilation ; dcterms:hasPart ?part .
    OPTIONAL { ?part schema:position ?position }
    OPTIONAL { ?part dcterms:title ?title }
    OPTIONAL { ?part bf:responsibilityStatement ?statement }
    OPTIONAL { ?part schema:exampleOfWork/dcterms:title ?preferred }
    OPTIONAL {
        ?part schema:exampleOfWork/dcterms:creator ?agent . ?agent rdfs:label ?name
        BIND (IF(STRSTARTS(STR(?agent), "urn:"), ?name, STR(?agent)) AS ?creator)
    }
} ORDER BY (!BOUND(?position)) ?position
"""


def parts(graph):
    rows = graph.query(PARTS, initNs=ALL_PREFIXES)
    return [tuple(None if value is None else value.toPython() for value in row) for row in rows]


def rules(made):
    return [f.rule for f in rism_ld.validate(made) if f.rule != "links-outside-input"]


CASES = {
    "one creator, collective title": (
        (
            f"100 {P_STORM}$4aut$9{STORM_ID}",
            f"303 {P_STORM}$tNovellen",
            f"303 t{P_STORM}$t<<Der>> Schimmelreiter",
            "331 $aSämtliche Novellen",
            "359 $aTheodor Storm",
            "521 $tImmensee",
            "521 $t<<Der>> Schimmelreiter$rillustriert",
        ),
        (
            f"100 1{A_STORM}$0{STORM_ID}$4aut",
            "240 10$aNovellen",
            "245 10$aSämtliche Novellen /$cTheodor Storm.",
            "505 00$tImmensee --$tDer Schimmelreiter /$rillustriert.",
            f"700 12{A_STORM}$t<<Der>> Schimmelreiter.",
        ),
        [
            (1, "Immensee", None, None, STORM),
            (2, "Der Schimmelreiter", "illustriert", "Der Schimmelreiter", STORM),
        ],
        f"""rld:hasOneCreator true ; rld:hasCollectiveTitle true ; dcterms:creator <{STORM}> ;
            dcterms:title "Sämtliche Novellen" ; bf:responsibilityStatement "Theodor Storm" ;
            schema:exampleOfWork [
                rld:formalTitle code:collectedNovellas ; dcterms:creator <{STORM}> ]""",
    ),
    "several creators, collective title": (
        (
            f"100 b{P_STORM}$4aut$9{STORM_ID}",
            "303 $tDeutsche Meisternovellen",
            f"303 t{P_KELLER}$tKleider machen Leute",
            f"303 t{P_STORM}$tImmensee",
            "331 $aMeisternovellen",
            "521 $tImmensee$rTheodor Storm",
            "521 $t<<Die>> Judenbuche$rAnnette von Droste-Hülshoff",
            "521 $tKleider machen Leute$rGottfried Keller",
        ),
        (
            "130 0$aDeutsche Meisternovellen.",
            "245 10$aMeisternovellen.",
            "505 80$tImmensee$rTheodor Storm",
            "505 80$tDie Judenbuche$rAnnette von Droste-Hülshoff"
            "$tKleider machen Leute$rGottfried Keller",
            f"700 1{A_STORM}$0{STORM_ID}$4aut",
            f"700 12$iContainer of (work):{A_KELLER}$tKleider machen Leute.",
            f"700 12{A_STORM}$tImmensee.",
        ),
        [
            (1, "Immensee", "Theodor Storm", "Immensee", STORM),
            (2, "Die Judenbuche", "Annette von Droste-Hülshoff", None, None),
            (
                3,
                "Kleider machen Leute",
                "Gottfried Keller",
                "Kleider machen Leute",
                "Keller, Gottfried (1819-1890)",
            ),
        ],
        """rld:hasOneCreator false ; rld:hasCollectiveTitle true ; dcterms:title "Meisternovellen" ;
            schema:exampleOfWork [ dcterms:title "Deutsche Meisternovellen" ]""",
    ),
    "one creator, no collective title": (
        (
            f"100 {P_STORM}$9{STORM_ID}",
            f"303 t{P_STORM}$t<<Der>> Schimmelreiter",
            f"303 t{P_STORM}$tImmensee",
            "331 $a<<The>> rider on the white horse",
            "362 $aImmensee$vtranslated anew",
            "365 $atwo novellas",
            "369 $aTheodor Storm",
        ),
        (
            f"100 1{A_STORM}$0{STORM_ID}",
            "245 14$aThe rider on the white horse",
            "249 $aImmensee$vtranslated anew$btwo novellas$cTheodor Storm",
            f"700 12{A_STORM}$tDer Schimmelreiter",
            f"700 12{A_STORM}$tImmensee",
        ),
        [
            (1, "The rider on the white horse", None, "Der Schimmelreiter", STORM),
            (2, "Immensee", "translated anew", "Immensee", STORM),
        ],
        """rld:hasOneCreator true ; rld:hasCollectiveTitle false ;
            rdfs:label "The rider on the white horse ; Immensee" ;
            rld:commonSubtitle "two novellas" ; rld:commonResponsibility "Theodor Storm" .
            FILTER NOT EXISTS { ?whole dcterms:title ?title }""",
    ),
    "several creators, no collective title": (
        (
            f"100 b{P_STORM}$4aut$9{STORM_ID}",
            f"104 b{P_KELLER}$4aut$9{KELLER_ID}",
            "303 t$tNibelungenlied",
            f"303 t{P_KELLER}$tKleider machen Leute",
            f"303 t{P_STORM}$tImmensee",
            "331 $aImmensee",
            "359 $aTheodor Storm",
            "362 $aClothes make the man$vGottfried Keller",
            "362 $aNibelungenlied",
        ),
        (
            "245 00$aImmensee$cTheodor Storm",
            "249 $aClothes make the man$vGottfried Keller$aNibelungenlied",
            f"700 1{A_STORM}$0{STORM_ID}$4aut",
            f"700 1{A_KELLER}$0{KELLER_ID}$4aut",
            f"700 12{A_KELLER}$tKleider machen Leute",
            f"700 12{A_STORM}$tImmensee",
            "730 02$aNibelungenlied",
        ),
        [
            (1, "Immensee", "Theodor Storm", "Immensee", STORM),
            (2, "Clothes make the man", "Gottfried Keller", "Kleider machen Leute", KELLER),
            (3, "Nibelungenlied", None, "Nibelungenlied", None),
        ],
        """rld:hasOneCreator false ; rld:hasCollectiveTitle false .
            FILTER NOT EXISTS { ?whole dcterms:creator|bf:responsibilityStatement ?any }""",
    ),
    "main work with a supplement": (
        (
            f"100 {P_STORM}$9{STORM_ID}",
            "331 $aImmensee",
            "787 $iErweitert durch$aMann, Thomas, 1875-1955$tNachwort$sTheodor Storm",
        ),
        (
            f"100 1{A_STORM}$0{STORM_ID}",
            "245 10$aImmensee.",
            "787 08$iAugmented by (work):$aMann, Thomas, 1875-1955.$tNachwort$sTheodor Storm",
        ),
        [],
        """dcterms:title "Immensee" ; rld:hasSupplement [
                dcterms:title "Nachwort" ; rld:standardizedTitle "Theodor Storm" ;
                dcterms:creator/rdfs:label "Mann, Thomas, 1875-1955" ] .
            FILTER NOT EXISTS { ?any a rld:Compilation }""",
    ),
}


def sequential(path, lines):
    rows = ["FMT   L MH", "LDR   L ------M2.01200024------h", "001   L $$aHT1"]
    for line in lines:
        indicator, _, subfields = line[4:].partition("$")
        rows.append(f"{line[:3]}{indicator:2} L $${subfields.replace('$', '$$')}")
    path.write_text("".join(f"000000001 {row}\n" for row in rows), encoding="utf-8")
    return path


@pytest.mark.parametrize("form", ["mab", "aleph sequential", "marc"])
@pytest.mark.parametrize("case", CASES)
def test_the_table(case, form, tmp_path):
    in_mab, in_marc, expected, about_the_whole = CASES[case]
    made = {
        "mab": mab(*in_mab),
        "aleph sequential": sequential(tmp_path / "titles.seq", in_mab),
        "marc": marc(*in_marc),
    }[form]
    conversion = rism_ld.convert(made)
    graph = conversion.graph()
    assert parts(graph) == expected
    assert says(graph, f"?whole rld:recordKind ?kind ; {about_the_whole}")
    assert {finding.rule for finding in conversion.findings()} <= {"links-outside-input"}
    assert conversion.summary().unmapped == {}


def test_equal_numbers_of_titles_and_access_points_are_no_reason_to_pair_them():
    lines = [f"303 t{P_STORM}$tImmensee", f"303 t{P_STORM}$tCarsten Curator", "331 $aNovellen"]
    graph = graph_of(mab(*lines, "521 $tImmensee", "521 $tPole Poppenspäler"))
    assert [row[3] for row in parts(graph)] == ["Immensee", None]
    assert says(graph, '?whole rld:containsWork/dcterms:title "Carsten Curator"')


def test_one_title_by_two_composers():
    graph = graph_of(
        mab(
            "303 t$pBach, Johann Sebastian$tMagnificat",
            "303 t$pBach, Carl Philipp Emanuel$tMagnificat",
            "331 $aVater und Sohn",
            "521 $tMagnificat$rCarl Philipp Emanuel Bach",
            "521 $tMagnificat$rJohann Sebastian Bach",
        )
    )
    assert [row[4] for row in parts(graph)] == [
        "Bach, Carl Philipp Emanuel",
        "Bach, Johann Sebastian",
    ]


def test_a_namesake_with_other_dates_is_another_person():
    graph = graph_of(
        mab(f"100 b{P_STORM}$9{STORM_ID}", "303 t$pStorm, Theodor$d1900-$tLyrik", "331 $aT")
    )
    assert parts(graph) == [(1, None, None, "Lyrik", "Storm, Theodor (1900-)")]


def test_the_creators_number_in_an_access_point_is_not_the_works():
    made = marc(f"100 1{A_STORM}$0{STORM_ID}", "245 $aT", f"700 12{A_STORM}$tImmensee$0{STORM_ID}")
    assert not says(graph_of(made), "?work owl:sameAs ?any")


def test_a_volume_does_not_have_the_parts_of_its_parent():
    graph = graph_of(mab("331 -1$aBand 1", "331 -2$aWerke", "521 -2$tImmensee"))
    assert says(graph, '?volume dcterms:title "Band 1" ; bf:seriesStatement "Werke"')
    assert parts(graph) == []


def test_inserting_a_part_changes_no_other_iri():
    def iris(*lines):
        return set(graph_of(mab(f"100 {P_STORM}", "331 $aT", *lines)).subjects())

    assert iris("521 $tB") < iris("521 $tA", "521 $tB")


def test_a_local_number_in_a_book_is_not_risms():
    graph = graph_of(marc("100 1$aName$02539", "245 $aTitle", "700 1$aBach$0(DE-633)pe2561"))
    assert not says(graph, "?s ?p people:2539")
    assert says(
        graph,
        '?book dcterms:contributor people:2561 ; rism:hasRelationship [ rld:localNumber "2539" ]',
    )


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (("245 $aImmensee", "249 $aUndine"), ["access-point-missing"] * 2),
        (
            (
                "100 $aStorm, T.",
                "245 $aImmensee",
                "249 $aUndine$vFouqué",
                "700 $aFouqué, F.$eauthor.",
            ),
            ["main-creator-of-some-parts", *["access-point-missing"] * 2],
        ),
        (("130 $aBriefe", "245 $aEin Briefwechsel"), ["formal-title-for-several-creators"]),
        (("130 $aBriefe aus Italien", "245 $aBriefe", "505 $tRom$tNeapel"), []),
        (("245 $aT", "700 12$tImmensee$aStorm, Theodor$d1817-1888"), ["access-point-order"]),
        (("005 never", "040 $bxx", "041 $adeutsch", "100 $aAnonymus", "245 $aT"), []),
    ],
)
def test_the_rules_hold_in_marc_21_too(lines, expected):
    assert rules(marc(*lines)) == expected


def test_local_rules_may_use_the_properties_of_the_model(tmp_path):
    (tmp_path / "local.yaml").write_text(
        "kind: mab-title\nfields:\n  - tag: 950\n    subfields:\n"
        "      a: [dcterms:hasPart, dcterms:creator, rld:containsWork, schema:exampleOfWork]\n"
    )
    graph = graph_of(mab("331 $aTitel", "521 $tImmensee", "950 $aText"), mappings=tmp_path)
    assert says(graph, '?whole dcterms:hasPart "Text", [ schema:position 1 ]')


def test_risms_collections_join_the_model():
    whole = source("LDR dc", "774 $w3", "774 $w2")
    item = source("001 2", "LDR da", "245 $aKyrie", "773 $w1")
    graph = graph_of(whole, item)
    assert says(
        graph,
        """sources:1 a rld:Compilation ; dcterms:hasPart sources:2, sources:3 ;
               schema:itemListElement [ schema:position 2 ; schema:item sources:2 ] .
           sources:2 dcterms:isPartOf sources:1 ; dcterms:title "Kyrie" """,
    )
    assert not says(graph, "sources:2 a rld:Compilation")


@pytest.mark.parametrize("line", ["100 $aCompilations$030009236", "100 $aCompilations", "LDR dc"])
def test_a_source_is_a_compilation_without_listing_items(line):
    assert says(graph_of(source(line)), "sources:1 a rld:Compilation")


def test_a_real_compilation_with_fewer_access_points_than_parts():
    found = parts(graph_of(shared("other/aleph/HT018848736.xml")))
    older, younger = "https://d-nb.info/gnd/120192691", "https://d-nb.info/gnd/1080816232"
    # The first part's preferred title is in a 303 without the t, so it is that of the whole.
    assert [(row[0], row[3], row[4]) for row in found] == [
        (1, None, None),
        (2, "Dravya-guṇa-paryāyarāsano ṭabo", older),
        (3, "Dravyānuyogaparāmarśa", younger),
        (4, "Adhyātma anuyoga", younger),
    ]


def test_a_real_compilation_with_repeated_and_missing_access_points():
    graph = graph_of(shared("other/aleph/HT018857620.xml"))
    found = parts(graph)
    assert [row[0] for row in found] == [*range(1, 10), None]
    assert {row[0]: row[3] for row in found if row[3]} == {
        3: "La damnation de Faust. Marche hongroise",
        4: "Sinfonien, D 759, h-Moll",
        6: "Der Ring des Nibelungen. Erster Tag: Die Walküre. Winterstürme wichen dem Wonnemond",
        7: "Götterdämmerung. Siegfrieds Rheinfahrt",
        None: "La damnation de Faust. Invocation à la nature, Singstimme, Orchester",
    }
    numbers = graph.query("SELECT ?n { ?c rld:containsWork/owl:sameAs ?n }", initNs=ALL_PREFIXES)
    assert len(numbers) == len(set(numbers)) == 9
    assert not any("<<" in item for item in graph.objects())


@pytest.mark.parametrize("number", ["HT005944358", "HT019996406"])
def test_a_521_that_is_a_note_gives_no_part(number):
    graph = graph_of(shared(f"other/aleph/{number}.xml"))
    assert says(graph, f'<urn:rism-ld:titles/{number}> rld:recordKind "mab-title"')
    assert not says(graph, "{ ?s dcterms:hasPart ?part } UNION { ?s a rld:Compilation }")
