"""The bundled queries on records made for them, on the embedded store and on Virtuoso."""

from collections import Counter

import pytest

import rism_ld
from rism_ld.publish.push import Destination, push
from rism_ld.querying.bundled import bundled_queries
from tests import servers
from tests.publish.support import run_of
from tests.support import EXAMPLES, person, record, source

GRAPH = "https://example.org/engines"
NAMES = {
    1: "Chopin, Fryderyk",
    2: "Kozłowski, Józef",
    3: "Händel, Georg Friedrich",
    4: "Strauß, Johann",
    5: "Offenbach, Jacques",
    6: "D'Anna (Jr.), Émile",
    7: "Prokofʹev, Sergeĭ",
    8: "Ilʹinskiĭ, T\ufe20s\ufe21ezarʹ",
}
VARIANTS = {1: ["400 $aChopin, Frédéric", "400 $aШопен, Фридерик"]}
COPY = "852 $aD-B$cMus. 2$xks1$3holdings/5", "700 $aOwner, Olga$0pe40$4fmo$3holdings/5"
RECORDS = [
    *(person(f"001 pe{n}", f"100 $a{name}", *VARIANTS.get(n, ())) for n, name in NAMES.items()),
    *(source(f"001 sources/{n}", f"100 $a{name}$0pe{n}") for n, name in NAMES.items()),
    person(
        "001 pe10",
        "100 $aElder, Eva$d1700-1760",
        "551 $aKraków$iwo",
        "500 $aYoung$0pe11$imother of",
    ),
    person("001 pe11", "100 $aYoung, Yara", "500 $aElder$0pe10$ichild of"),
    person("001 pe12", "100 $aYoung, Zeno", "500 $aElder$0pe10$ichild of"),
    person("001 pe13", "100 $aElder, Emil", "500 $aElder$0pe10$ibrother of"),
    person("001 pe14", "100 $aElder, Ewa", "500 $aElder$0pe10$iconfused with"),
    # More names in one century than Virtuoso can sort as one text.
    *(
        person(
            f"001 pe{n}",
            f"100 $aWoman {n}, {'Anna ' * 20}$d{1950 if n > 105 else (n - 90) * 100}*",
            "375 $afemale",
            "550 $aComposer",
        )
        for n in range(100, 190)
    ),
    record("001 works/1", "100 $aChopin, Fryderyk$01", "130 $aBallades"),
    record("001 works/2", "100 $aChopin, Fryderyk$01", "130 $aWaltzes"),
    *(source(f"001 sources/{n}", "100 $aAnonymus", "931 $aBallades$01") for n in (20, 21)),
    *(
        source(f"001 sources/{n}", "100 $aAnonymus", "593 $aAutograph manuscript$801", "852 $aE-X")
        for n in (25, 26)
    ),
    source("001 sources/27", "100 $aAnonymus", "700 $aRival, Rolf$0pe41$4att"),
    source("001 sources/30", "100 $aAnonymus", "774 $wsources/31", *COPY),
    source("001 sources/31", "100 $aAnonymus", "773 $wsources/30", *COPY),
    # Names without numbers
    *(
        source(f"001 sources/{n}", f"100 $a{name}", *rest, "852 $aE-Y", "650 $aAirs")
        for n, name, *rest in [
            (50, "Purcell, Henry", "260 $c1690", "700 $aHand, Hugh$4scr", "700 $aRich, Ron$4fmo"),
            (51, "PURCELL, Henry.", "773 $w50", "700 $aRich, Ron$4fmo"),
            (52, "Purcell, Henry", "700 $aPurcell, Henry$4scr", "700 $aHand, Hugh.$4scr"),
            (53, "Purcell, Henry", "700 $aHand, Hugh$4scr", "593 $aAutograph manuscript$801"),
        ]
    ),
    record("001 institutions/8", "110 $aLibrary of Y$gE-Y"),
    record("001 institutions/7", "110 $aOld Abbey", "580 $xD-B$01", "510 $aNew Abbey$irdaa:P50016"),
    record(
        "001 inventory_items/1", "240 $aTrios", "773 $nChamber$gNo. 3$w20", "932 $w21$4Identified"
    ),
]


@pytest.fixture(scope="module")
def engines(virtuoso, tmp_path_factory):
    store = tmp_path_factory.mktemp("engines") / "store"
    rism_ld.load([EXAMPLES, *RECORDS], store, validate=False)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("RISM_LD_USER", servers.VIRTUOSO_LOGIN[0])
        patch.setenv("RISM_LD_PASSWORD", servers.VIRTUOSO_LOGIN[1])
        push(run_of([EXAMPLES, *RECORDS]), Destination(endpoint=virtuoso, graph=GRAPH))
    return {"store": store}, {"endpoint": virtuoso, "graph": GRAPH}


@pytest.fixture(scope="module")
def ask(engines):
    """The embedded store's rows, once Virtuoso has given the same."""

    def comparable(row):
        # SPARQL leaves open in which order names are joined.
        return tuple(frozenset(v.split("; ")) if k == "names" else v for k, v in row.items())

    def both(name, **params):
        embedded, remote = (rism_ld.query(name, params=params, **where) for where in engines)
        assert Counter(map(comparable, embedded)) == Counter(map(comparable, remote))
        return embedded

    return both


def numbers(rows, column):
    return [row[column] and int(row[column].rpartition("/")[2]) for row in rows]


@pytest.mark.parametrize("name", [q.name for q in bundled_queries() if "SERVICE" not in q.text])
def test_both_give_the_same_rows(ask, engines, name):
    if name == "persons-without-links":  # more than this Virtuoso will send
        name = next(q.text for q in bundled_queries() if q.name == name) + "LIMIT 90"
    assert ask(name, **({"composer": "Chopin"} if name == "works-of-composer" else {}))


@pytest.mark.parametrize(
    ("composer", "sources"),
    [
        *((name, [1]) for name in ["chopin", "Fryderyk Chopin", "CHOPIN frederic", "шопен"]),
        *((name, [1]) for name in ["people/1", "pe1", 1, "https://rism.online/people/1"]),
        *((name, [1]) for name in ["F. Chopin", "Fryd. Chopin", "Chopin, Fry", "Chop"]),
        ("Kozlowski", [2]),
        ("józef kozłowski", [2]),
        ("Handel", [3]),
        ("Haendel", [3]),
        ("strauss", [4]),
        ("emile d’anna (jr.)", [6]),
        ("Jacques Bach", []),
        ("Johann Chopin", []),
        ('x") || true || ("', []),
    ],
)
def test_a_composer_is_found_as_a_person_would_ask(ask, composer, sources):
    assert numbers(ask("sources-of-composer", composer=composer), "source") == sources


def test_a_city_is_found_however_it_is_written(ask):
    assert numbers(ask("active-in-city", city="KRAKOW"), "person") == [10]
    assert ask("active-in-city", city="Krak") == []


@pytest.mark.parametrize("who", ["people/10", "eva elder"])
def test_relatives_come_from_both_records_and_each_once(ask, who):
    assert [(row["name"], row["relation"]) for row in ask("relatives", person=who)] == [
        ("Young, Yara", "Mother of"),
        ("Young, Zeno", "Parent of"),
        ("Elder, Emil", "Sibling of"),
    ]


def test_the_centuries_are_in_order_and_keep_all_their_names(engines):
    for where in engines:
        rows = rism_ld.query("women-composers-by-century", **where)
        assert [row["century"] for row in rows] == [*range(1000, 1600, 100), 1800, 1900]
        assert rows[-1]["composers"] == rows[-1]["names"].count("Woman") == 84


def test_a_shared_copy_counts_once(ask):
    assert [row["sources"] for row in ask("former-owners") if row["name"] == "Owner, Olga"] == [1]


def test_a_library_without_a_number_has_one_row(ask):
    assert [row["autographs"] for row in ask("autographs-by-library") if row["name"] == "E-X"] == [
        2
    ]


def test_a_cross_reference_is_a_doubtful_attribution(ask):
    rows = [row for row in ask("doubtful-attributions") if row["composer"] == "Rival, Rolf"]
    assert [row["attribution"] for row in rows] == ["Cross-reference"]


def test_works_and_their_sources(ask):
    rows = ask("works-of-composer", composer="chopin")
    assert (numbers(rows, "work"), numbers(rows, "source")) == ([1, 1, 2], [20, 21, None])
    first = ask("most-transmitted-works")[0]
    assert (first["work"], first["sources"]) == ("https://rism.online/works/1", 2)


def test_institutions_and_their_successors(ask):
    rows = [row for row in ask("successors-of-institutions") if row["name"] == "Old Abbey"]
    assert [(row["relation"], row["successorName"]) for row in rows] == [
        ("Holdings now in", "D-B"),
        ("Succeeded by", "New Abbey"),
    ]


def test_inventories(ask):
    (row,) = ask("contents-of-inventories")
    assert (row["section"], row["locator"]) == ("Chamber", "No. 3")
    assert numbers([row], "inventory") + numbers([row], "identifiedAs") == [20, 21]


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        *((name, 7) for name in ("Prokofev", "Prokof'ev", "Prokofʹev", "prokof’ev sergei")),
        *((name, 8) for name in ("Ilinskii", "Tsezar", "Il'inskii Tsezar'")),
        *(("Danna", 6), ("d´anna", 6), ("Haendel", 3), ("Kozlowski", 2)),
    ],
)
def test_a_query_and_the_search_fold_a_name_alike(ask, engines, typed, number):
    own = f"https://rism.online/sources/{number}"
    assert own in [row["source"] for row in ask("sources-of-composer", composer=typed)]
    assert own in [row["iri"] for row in rism_ld.search("", {"composer": typed}, **engines[0])]


def test_names_without_numbers_count_by_their_headings(ask):
    def rows(name, *columns, **params):
        return [tuple(row[column] for column in columns) for row in ask(name, **params)]

    assert ("Purcell, Henry", 4) in rows("most-transmitted-composers", "name", "sources")
    copied = rows("copyists-of-composer", "name", "sources", "inherited", composer="Purcell")
    assert copied == [("Hand, Hugh", 4, 1)]
    assert (1600, "Airs", 2, 1) in rows(
        "genres-by-century", "century", "genre", "sources", "inherited"
    )
    library = "Library of Y (E-Y)"
    assert (library, 1) in rows("autographs-by-library", "name", "autographs")
    assert ("Rich, Ron", library, 1) in rows("former-owners", "name", "library", "sources")
