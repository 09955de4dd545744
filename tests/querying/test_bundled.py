"""The bundled queries. The expected rows are read off the MARC of examples/."""

import functools

import pytest

from rism_ld.publish.load import store_in_memory
from rism_ld.publish.push import Destination, push
from rism_ld.querying.answers import ask_endpoint, ask_store
from rism_ld.querying.bundled import Query, bundled_queries, find_query
from rism_ld.rdf.terms import text_of
from rism_ld.sparql.client import SparqlClient
from tests import servers
from tests.publish.support import PEOPLE, SOURCES, run_of
from tests.support import EXAMPLES, ROOT, case, shared

BACH = "Bach, Johann Sebastian (1685-1750)"
EMANUEL = "Bach, Carl Philipp Emanuel (1714-1788)"
FRIEDRICH = "Bach, Johann Christoph Friedrich (1732-1795)"
ANNA = "Bach, Anna Magdalena (1701-1760)"
MARIA = "Bach, Maria Barbara (1684-1720)"
BEETHOVEN = "Beethoven, Ludwig van (1770-1827)"
HILDEGARD = "Hildegard von Bingen, OSB (1098-1179)"
ISAAC = "Isaac, Heinrich (ca. 1450-1517)"
CLARA = "Schumann, Clara (1819-1896)"
ROBERT = "Schumann, Robert (1810-1856)"
TELEMANN = "Telemann, Georg Philipp (1681-1767)"
LIBRARY, ABBEY = "Example Library (XX-Lib)", "Example Abbey (XX-Abb)"
PRELUDE = "Bach, Johann Sebastian: Preludes; C major; BWV 846/1; XX-Lib Mus. 1"
MINUET = "Anonymus: Minuets; G major; Menuet; XX-Lib Mus. 1"
SONATA = "Bach, Carl Philipp Emanuel: Sonatas; Arr; G minor; XX-Abb M 3"

# Each row without its IRIs.
ANSWERS = {
    "active-in-city": [(BACH,), (ROBERT,), (TELEMANN,)],
    "autographs-by-library": [(LIBRARY, "2")],
    "born-and-died-elsewhere": [
        (ANNA, "Zeitz", "Leipzig"),
        (EMANUEL, "Weimar", "Hamburg"),
        (FRIEDRICH, "Leipzig", "Bückeburg"),
        (BACH, "Eisenach", "Leipzig"),
        (MARIA, "Gehren", "Köthen"),
        (BEETHOVEN, "Bonn", "Wien"),
        (CLARA, "Leipzig", "Frankfurt am Main"),
        (ROBERT, "Zwickau", "Endenich"),
        (TELEMANN, "Magdeburg", "Hamburg"),
    ],
    "contents-of-collections": [
        ("2 Keyboard pieces; XX-Lib Mus. 1", PRELUDE),
        ("2 Keyboard pieces; XX-Lib Mus. 1", MINUET),
    ],
    "copyists-of-composer": [(ANNA, "1", "0"), ("Kittel, Johann Christian (1732-1809)", "1", "0")],
    "dedicatees": [(CLARA, ROBERT, "1")],
    "doubtful-attributions": [
        (SONATA, EMANUEL, "Alleged"),
        (MINUET, BACH, "Misattributed"),
        ("Isaac, Heinrich: Masses; Fragments; XX-Abb M 2", ISAAC, "Doubtful"),
    ],
    "former-owners": [
        (EMANUEL, LIBRARY, "2"),
        ("Example Abbey (XX-Abb)", ABBEY, "1"),
        (CLARA, LIBRARY, "1"),
        ("Schumann, Felix (1854-1879)", LIBRARY, "1"),
    ],
    "genres-by-century": [
        ("1500", "Masses", "1", "0"),
        ("1600", "Masses", "1", "0"),
        ("1700", "Keyboard pieces", "3", "2"),  # two items of the collection of 1725-1730
        ("1700", "Cantatas", "1", "0"),
        ("1700", "Songs", "1", "0"),
        ("1800", "Keyboard pieces", "1", "0"),
        ("1800", "Songs", "1", "0"),
    ],
    "identifier-coverage": [
        ("DNB", "6"),
        ("WKP", "5"),
        *[(agency, "1") for agency in ("BNF", "ISNI", "LC", "VIAF")],
    ],
    "most-transmitted-composers": [
        (name, "1") for name in (EMANUEL, BACH, ISAAC, CLARA, ROBERT, TELEMANN)
    ],
    "musical-dynasties": [(BACH, "2"), (ANNA, "1"), (MARIA, "1"), (CLARA, "1"), (ROBERT, "1")],
    "persons-without-links": [
        (ANNA, "2"),
        (ISAAC, "1"),
        (TELEMANN, "1"),
        *[(name, "0") for name in (FRIEDRICH, MARIA, HILDEGARD, "Pindar (518c-438c a.C.)")],
    ],
    "relatives": [
        (EMANUEL, "Father of"),
        (FRIEDRICH, "Father of"),
        (ANNA, "Married to"),
        (MARIA, "Married to"),
    ],
    "sources-of-composer": [
        (SONATA, "XX-Abb", "M 3"),
        (PRELUDE, "XX-Lib", "Mus. 1"),
    ],
    "women-composers-by-century": [("1000", "1", HILDEGARD), ("1800", "1", CLARA)],
}

OF_OTHER_RECORDS = [
    "contents-of-inventories",
    "most-transmitted-works",
    "successors-of-institutions",
    "works-of-composer",
]
"""Their answers are in test_engines.py."""


@functools.cache
def store_of(*files):
    return store_in_memory(run_of(files))


def texts(table):
    return [tuple(text_of(t) for t in row if t and t[0] != "<") for row in table.rows]


def rows(name, files=(PEOPLE, SOURCES), **given):
    query = find_query(name)
    return texts(ask_store(store_of(*files), query.given(given) if given else query))


def test_each_query_has_a_title_a_test_and_a_line_in_the_guide():
    queries = bundled_queries()
    assert {query.name for query in queries} == {
        *ANSWERS,
        *OF_OTHER_RECORDS,
        "parts-of-compilations",
        "wikidata-portraits",
    }
    guide = (ROOT / "docs" / "querying.md").read_text(encoding="utf-8")
    for query in queries:
        assert query.title.endswith("?")
        assert f"| `{query.name}` | {query.title} |" in guide


@pytest.mark.parametrize("name", ANSWERS)
def test_the_answer_on_the_examples(name):
    assert rows(name) == ANSWERS[name]


def test_the_answers_at_an_endpoint(endpoint, graph):
    push(run_of([PEOPLE, SOURCES]), Destination(endpoint=endpoint, graph=graph))
    with SparqlClient(endpoint, attempts=1) as client:
        found = {name: texts(ask_endpoint(client, find_query(name), graph)) for name in ANSWERS}
    assert found == ANSWERS


def test_parameters_change_the_answer():
    assert rows("active-in-city", city="Hamburg", **{"from": "1770"}) == [(EMANUEL,)]
    assert rows("active-in-city", until="1682") == [(TELEMANN,)]
    assert rows("copyists-of-composer", composer="Schumann") == []
    assert rows("relatives", person="people/131206")[-1] == (CLARA, "Married to")


def test_the_cases():
    def answer(name, file):
        return rows(name, (case(f"records/{file}.mrk"),))

    assert answer("relatives", "relatives") == [("Bach, Johann Christian (1735-1782)", "Parent of")]
    assert [(row[0], row[2]) for row in answer("former-owners", "child-holding")] == [
        ("Owner, A.", "1")
    ]
    assert answer("autographs-by-library", "siglum-only") == [("E-SUe", "2")]
    for file, doubt in (("cross-reference", "Alleged"), ("cross-reference-old", "Cross-reference")):
        assert [row[1:] for row in answer("doubtful-attributions", file)] == [
            ("Haydn, Joseph (1732-1809)", doubt)
        ]


def test_parts_of_compilations():
    found = rows("parts-of-compilations", (EXAMPLES,))
    assert [row[1:4] for row in found if "Klaviermusik aus Leipzig" in row[0]] == [
        ("1", "Italienisches Konzert", "Italienisches Konzert"),
        ("2", "Kinderszenen", "Kinderszenen"),
        ("3", "Drei Romanzen", "Romanzen, Klavier, op. 11"),
    ]
    assert not [row for row in found if "Album für die Jugend" in row[0]]


def test_the_federated_query_with_a_stand_in_for_wikidata(tmp_path):
    (items := tmp_path / "items.ttl").write_text(
        """@prefix wd: <http://www.wikidata.org/entity/> .
        @prefix wdt: <http://www.wikidata.org/prop/direct/> .
        wd:Q1339 wdt:P5504 "people/2539" ; wdt:P18 <urn:portrait:bach> .
        wd:Q255 wdt:P5504 "people/1" .
        wd:Q1 wdt:P5504 "people/2" ; wdt:P18 <urn:portrait:other> ."""
    )
    with servers.oxigraph(items) as stand_in:
        text = find_query("wikidata-portraits").text
        text = text.replace("https://query.wikidata.org/sparql", stand_in)
        assert text.count("SERVICE") == text.count(f"SERVICE <{stand_in}>")
        found = list(ask_store(store_of(PEOPLE, SOURCES), Query("", "", text)).rows)
    assert found == [("<https://rism.online/people/2539>", f'"{BACH}"', "<urn:portrait:bach>")]


def test_the_real_records_give_rows():
    files = shared("rism/people-2022.xml.gz"), shared("rism/sources-2022.xml.gz")
    # J. S. Bach, the default, has no record among them.
    given = {"relatives": {"person": "people/30008351"}}
    assert [name for name in ANSWERS if not rows(name, files, **given.get(name, {}))] == []
    store_of.cache_clear()
