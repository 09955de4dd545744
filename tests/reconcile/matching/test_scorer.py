import random
from dataclasses import replace

import pyoxigraph
import pytest

from rism_ld.pipeline.run import Run
from rism_ld.rdf.formats import NTRIPLES
from rism_ld.rdf.readers import collect
from rism_ld.reconcile.matching.blocking import BlockingIndex
from rism_ld.reconcile.matching.dates import dates_in_note, read_dates
from rism_ld.reconcile.matching.entities import from_name, from_nodes
from rism_ld.reconcile.matching.name_parsing import search_words
from rism_ld.reconcile.matching.scorer import rank
from rism_ld.values.lifetimes import Date, LifeDates
from tests.reconcile.support import OPTIONS, persons
from tests.support import person, record


def ranked(wanted, *candidates):
    """Through the index, so that each test also shows that it finds the candidate."""
    wanted, *candidates = (from_name(e) if isinstance(e, str) else e for e in (wanted, *candidates))
    index = BlockingIndex(replace(found, id=str(number)) for number, found in enumerate(candidates))
    return rank(wanted, index.candidates(wanted))


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Dvořák, Antonín", "DVORAK, ANTONIN"),
        ("Dvořák, Antonín", "Dvor?a?k, Antoni?n"),
        ("Bach, Johann Sebastian", "Johann Sebastian Bach"),
        ("Kodály, Zoltán", "Kodály Zoltán"),
        ("Beethoven, Ludwig van", "Van Beethoven, Ludwig"),
        ("Beethoven, Ludwig van", "Beethoven, Ludwig : van <compositore>"),
        ("La Rue, Pierre de", "Larue, Pierre de"),
        ("Indy, Vincent d'", "Vincent d’Indy"),
        ("Müller, Wenzel", "Mueller, Václav"),
        ("Stamitz, Johann", "Stamic, Jan"),
        ("Mayr, Johann Simon", "Mayr, Giovanni Simone"),
        ("Martini, Giovanni Battista", "Martini, Giambattista"),
        ("Haydn, Joseph", "Haydn, Franz Joseph"),
        ("Telemann, Georg Philipp", "Telemann, G. P."),
        ("Mendelssohn Bartholdy, Felix", "Mendelssohn, Felix"),
        ("Vaughan Williams, Ralph", "Ralph Vaughan Williams"),
        ("Hildegard, von Bingen", "Hildegard von Bingen"),
        ("Чайковский, Пётр", "Петр Чайковский"),
        ("Šostakovič, Dmitrij Dmitrievič", "Dmitri Shostakovich"),
        ("Prokof'ev, Sergej", "Serge Prokofieff"),
        ("Musorgskij, Modest Petrovič", "Модест Петрович Мусоргский"),
        ("Gounod, Charles", "Шарль Гуно"),
        ("Heine, Heinrich", "Генрих Гейне"),
        ("Joyce, James", "Джойс, Джеймс"),
        ("Lysenko, Mykola", "Микола Віталійович Лисенко"),
        ("Mokranjac, Stevan", "Стеван Мокрањац"),
        ("Skalkottas, Nikos", "Νίκος Σκαλκώτας"),
        ("Mitropoulos, Dimitri", "Δημήτρης Μητρόπουλος"),
        ("Baltsa, Agnes", "Αγνή Μπάλτσα"),
        ("Graf, Friedrich Hartmann", "Friedrich Hartmann Graf"),
        ("Ritter, August", "August Ritter"),
        ("Baron, Michel", "Michel Baron"),
        ("Elder, Ruth", "Dame Ruth Elder"),
        ("Fils, Anton", "Johann Anton Fils"),
        ("Le Prince, Louis", "Louis Le Prince"),
        ("Byron, Don", "Don Byron"),
        ("Gluck, Christoph Willibald", "Christoph Willibald Ritter von Gluck"),
        ("Dumas, Alexandre, fils", "Alexandre Dumas fils"),
    ],
)
def test_forms_of_one_name_match_given_the_same_years(one, other):
    for a, b in (one, other), (other, one):
        (found,) = ranked(from_name(a, "1700-1760"), from_name(b, "1700-1760"))
        assert found.automatic, found.evidence


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Bach, Johann Christian", "Bach, Johann Christoph"),
        ("Bach, Johann Ambrosius", "Bach, Johann Christoph"),
        ("Caccini, Francesca", "Caccini, Francesco"),
        ("Rossi, Clementina", "Rossi, Clementino"),
        ("Rossi, Maria", "Rossi, Mario"),
        ("Haydn, Joseph", "Haydn, Michael"),
        ("Haydn, J.", "Haydn, M."),
        ("Haydn, Joseph", "Haydn"),
        ("Strauss, Johann, sen.", "Strauss, Johann (jun.)"),
        ("Johann Bach", "Johann Hasse"),
        ("Bach, Anton", "Buch, Anton"),
        ("Graf, Peter", "Peter Ritter"),
        ("Dumas, Alexandre, père", "Alexandre Dumas fils"),
        ("Caccini, Francesco", "Франческа Каччини"),
    ],
)
def test_different_names_do_not_match_even_with_the_same_years(one, other):
    found = ranked(from_name(one, "1700-1760"), from_name(other, "1700-1760"))
    assert not any(scored.automatic for scored in found)


def test_closer_names_score_higher():
    forms = ["Bach, Johann Christian", "Bach, John Christian", "Bach, J. C.", "Bach", "Bach, Anna"]
    found = [rank(from_name(forms[0], "1735-1782"), [from_name(f, "1735-1782")]) for f in forms]
    values = [scored.points("name") for (scored,) in found]
    assert values == sorted(set(values), reverse=True)


@pytest.mark.parametrize(
    ("one", "other", "automatic"),
    [
        ("1700-1760", "1700-1760", True),
        ("1700c-1760", "ca. 1705-1760", True),
        ("1700-1760", "1701-1760", True),
        ("1700-1760", "1700-03-02 – 1760-11-30", True),
        ("1700-1760", "", False),
        ("", "", False),
        ("18.sc", "18.sc", False),
        ("fl. 1730-1740", "fl. 1730-1740", False),
        ("1700-1760", "1700*", False),
        ("1700-1760", "1701-1761", False),
        ("1700-1760", "1700-1770", False),
        ("1700c-1760c", "1703c-1757c", False),
        ("1720a-1750p", "1700-1760", False),
        ("02.03.1700-04.05.1760", "02.09.1700-04.11.1760", False),
    ],
)
def test_what_dates_must_add_to_a_name(one, other, automatic):
    (found,) = ranked(from_name("Rossi, Luigi", one), from_name("Rossi, Luigi", other))
    assert found.automatic == automatic


@pytest.mark.parametrize("dates", ["1730-1790", "1800*", "1650+", "sec. 19.", "fl. 1770"])
def test_contradicting_dates_rank_below_no_dates(dates):
    found = ranked("Rossi, Luigi (1700-1760)", from_name("Rossi, Luigi", dates), "Rossi, Luigi")
    assert found[0].candidate.dates == ""
    assert all("contradict" in scored.evidence for scored in found[1:])


def test_place_and_profession_complete_one_year_but_never_a_name():
    facts = {"places": ["Köln"], "professions": ["Composer"]}
    candidate = from_name("Rossi, Luigi (1700-)", places=["Koln"], professions=["Komponist"])
    (found,) = ranked(from_name("Rossi, Luigi", "1700-1760", **facts), candidate)
    assert found.automatic
    assert [feature.name for feature in found.features] == ["name", "birth", "place", "profession"]
    assert not ranked(from_name("Rossi, Luigi", **facts), candidate)[0].automatic


def test_a_close_runner_up_costs_points_and_the_match():
    (alone,) = ranked("Rossi, Luigi (1700-1760)", "Rossi, Luigi (1700-1760)")
    first, second = ranked(*["Rossi, Luigi (1700-1760)"] * 2, "Rossi, Louis (1700-1760)")
    assert alone.score > first.score > second.score
    assert (first.status, second.status) == ("review", "review")
    assert "another candidate is close" in first.evidence


@pytest.mark.parametrize(
    "line", ["042 $aundifferentiated", "500 $aOther$02$iconfused with", "100 $aAnonymus$d1700-1760"]
)
def test_some_records_never_match_on_either_side(line):
    lines = ["024 $aQ1$2WKP", line] + ["100 $aRossi, Luigi$d1700-1760"] * (line[:3] != "100")
    (marked,) = persons(person(*lines))
    for one, other in [
        (marked, replace(marked, caution="")),
        (replace(marked, caution=""), marked),
    ]:
        assert ranked(one, other)[0].status == "review"
        assert ranked(replace(one, identifiers=()), other)[0].status == "review"


def test_both_persons_are_confused_when_one_record_says_so():
    found = persons(person("500 $aOther$02$iconfused with"), person("001 2"), person("001 3"))
    assert [bool(each.caution) for each in found] == [True, True, False]


@pytest.mark.parametrize(
    ("name", "identifiers", "status"),
    [
        ("Rossi, L.", ["VIAF:11"], "match"),
        ("Rossi, Luigi (1700-1760)", ["VIAF:11", "WKP:Q2"], "conflict"),
        ("Rossi, Luigi (1700-1760)", ["WKP:Q2"], "conflict"),
        ("Rossi, Luigi (1800-1860)", ["VIAF:11"], "review"),
        ("Verdi, Giuseppe", ["VIAF:11"], "review"),
    ],
)
def test_identifiers(name, identifiers, status):
    wanted = from_name("Rossi, Luigi (1700-1760)", identifiers=["VIAF:11", "WKP:Q1"])
    assert ranked(wanted, from_name(name, identifiers=identifiers))[0].status == status


def test_a_record_gives_all_that_is_compared():
    (found,) = persons(
        person(
            *("100 $aRossi, Luigi$d1700c-1760", "678 $a1700c-04.05.1760", "400 $aRubeus, Aloysius"),
            *("551 $aRoma$igo", "551 $aParis$07$iwo", "550 $aSinger", "024 $a12304462$2VIAF"),
        )
    )
    assert found.life == LifeDates(Date(1700, "circa"), Date(1760, "exact", 5, 4))
    assert (found.names, found.dates) == (("Rossi, Luigi", "Rubeus, Aloysius"), "1700c-1760")
    assert (found.places, found.professions) == (("Roma", "Paris"), ("Singer",))
    assert found.identifiers == ("RISM:people/1", "VIAF:12304462")


def test_a_stub_gives_its_label():
    label = {"<http://www.w3.org/2000/01/rdf-schema#label>": ['"Rossi, Luigi (1700-1760)"']}
    found = from_nodes("<urn:x:1>", {"<urn:x:1>": label})
    assert found == from_name("Rossi, Luigi", "1700-1760", id="urn:x:1")


@pytest.mark.parametrize(
    ("note", "life"),
    [
        ("1700-1760 // Compositore", LifeDates(Date(1700), Date(1760))),
        ("ca. 1700-1760. Organista", LifeDates(Date(1700, "circa"), Date(1760))),
        ("1731-1735; Kantor", LifeDates(active=(1731, 1735))),
        ("Son of Mario, 1700-1760", LifeDates()),
        ("1700-1760 his father's firm", LifeDates()),
    ],
)
def test_dates_that_open_a_note(note, life):
    assert dates_in_note(note)[1] == life
    assert persons(person(f"680 $a{note}"))[0].life == life


@pytest.mark.parametrize("text", ["(1670/71–1736)", "1670/1671-1736", "1670 or 1671 to 1736"])
def test_alternative_years_are_a_range(text):
    assert read_dates(text) == LifeDates(Date(1670, "between", last=1671), Date(1736))


def test_an_institution_needs_its_place_or_siglum():
    def body(name, **facts):
        return from_name(name, kind="institution", **facts)

    known = [
        body("Stadtbibliothek", places=["Trier"], identifiers=["siglum:D-TRs"]),
        body("Stadtbibliothek", places=["Mainz"]),
        from_name("Stadtbibliothek"),
    ]
    assert [s.automatic for s in ranked(body("Stadtbibliothek"), *known)] == [False, False]
    for wanted in body("stadtbibliothek", places=["Trier"]), body("", identifiers=["siglum:D-TRs"]):
        best = ranked(wanted, *known)[0]
        assert (best.candidate.places, best.automatic) == (("Trier",), True)


@pytest.mark.parametrize("asked", ["Landesbibliothek Talheim", "Landesbibl. zu Talheim", "LBT"])
def test_an_institution_with_a_long_heading_leads_those_with_short_ones(asked):
    headings = {
        "Landesbibliothek zu Talheim - Stiftung Kulturbesitz (LBT), Musikabteilung": "Talheim",
        "Stadtbibliothek Talheim": "Talheim",
        "Landesbibliothek": "Eschborn",
    }
    known = [from_name(name, kind="institution", places=[town]) for name, town in headings.items()]
    assert ranked(from_name(asked, kind="institution"), *known)[0].candidate.id == "0"


def test_an_institutions_record_gives_its_place_and_siglum():
    run = Run([record("001 ks1", "110 $aStadtbibliothek$cTrier$gD-TRs")], OPTIONS)
    (block, *_) = run.blocks(NTRIPLES.encode)
    nodes = collect(pyoxigraph.parse(block.data, pyoxigraph.RdfFormat.N_TRIPLES))
    found = from_nodes(block.subject, nodes)
    assert (found.kind, found.name) == ("institution", "Stadtbibliothek")
    assert (found.places, found.identifiers) == (("Trier",), ("siglum:D-TRs",))


def test_the_index_passes_over_other_surnames_and_initials():
    names = ["Rossi, Luigi", "Rosso, L.", "Rossi", "Rossi, Mario", "Verdi, Luigi", "Luigi Verdi"]
    found = BlockingIndex(map(from_name, names)).candidates(from_name("Rossi, Luigi"))
    assert [entity.name for entity in found] == ["Rossi, Luigi", "Rossi"]


@pytest.mark.parametrize("name", ["", ",", "?", "von", "1750", "(", "A. B.", "x " * 500])
def test_odd_names_match_nothing(name):
    assert not any(scored.automatic for scored in ranked(name, name, "Rossi, Luigi"))


def test_search_words_are_in_spoken_order():
    assert search_words("Indy, Vincent d' (1851-1931)") == ["Vincent", "d'Indy"]
    assert search_words('Saint-Saëns, "Camille"') == ["Camille", "Saint-Saëns"]


def test_any_heading_can_be_compared_with_any_other():
    chance = random.Random(1)
    parts = [
        "Bach",
        "Johann",
        "J.",
        "von",
        "Ritter",
        "jr",
        "V",
        "the",
        "Elder",
        "d'",
        "Бах",
        "ь",
        "Ё",
    ]
    parts += [
        "Μπαχ",
        "武満",
        "徹",
        "באך",
        "İ",
        "ß",
        "²",
        "(",
        "«",
        "-",
        ",",
        ",",
        "or",
        "1750",
        "\u0301",
    ]
    dates = [
        "",
        "1700-1760",
        "1700-1760",
        "17..-176.",
        "1760a",
        "fl. 1730",
        "-1760",
        "18.sc",
        "9/9/9",
    ]
    entities = [
        from_name(" ".join(chance.choices(parts, k=chance.randint(0, 5))), chance.choice(dates))
        for _ in range(150)
    ]
    index = BlockingIndex(entities)
    for wanted in entities:
        found = rank(wanted, {*index.candidates(wanted), *chance.sample(entities, 10)})
        assert all(0 <= scored.score <= 100 and scored.evidence for scored in found)
        assert not any(scored.automatic for scored in found[1:])
