"""Two libraries' own files, whose names have few links, against an independent reading."""

import re
from collections import Counter, defaultdict
from unicodedata import normalize
from urllib.parse import quote

import pytest

import rism_ld
from rism_ld.querying.bundled import bundled_queries
from rism_ld.querying.completion import is_federated
from tests.support import read_marcxml, shared
from tests.web.serving import links, page, section, serving, text


class Source:
    def __init__(self, fields):
        self.fields = fields
        self.number = next(value for tag, value in fields if tag == "001")

    def each(self, *tags):
        return [
            {code: value.strip() for code, value in reversed(subfields) if value.strip()}
            | {"roles": [value for code, value in subfields if code == "4"]}
            for tag, subfields in self.fields
            if tag in tags and isinstance(subfields, list)
        ]

    def named(self, role):
        fields = self.each("100") if role == "cre" else self.each("700", "710")
        return {who(f) for f in fields if role == "cre" or role in f["roles"]}

    @property
    def dates(self):
        return [f["c"] for f in self.each("260") if "c" in f and f["c"] not in UNREADABLE]


UNREADABLE = ("[approximatley 1740]", "1673, 9br [November?] 20th", "[730]", "[ca. 1740-5]")


def words(name):
    return " ".join(re.findall(r"\w+", normalize("NFC", name.casefold())))


def who(field):
    return field.get("0") or words(f"{field['a']} {field.get('d', '')}")


def key(row, column):
    """The number of an entity in an answer, or the words of a heading."""
    linked = row[column].startswith("https://rism.online/")
    assert "/names/" not in row[column]
    return row[column].rpartition("/")[2] if linked else words(row["name"])


def century(statement):
    digits = re.search(r"(1[0-9]|20)[0-9-]{2}", statement.replace("]", ""))
    return None if "before" in statement else int(digits[1]) * 100


class Library:
    def __init__(self, name, store):
        path = shared(f"libraries/{name}.xml.gz")
        self.name, self.store = name, store
        self.sources = {one.number: one for one in map(Source, read_marcxml(path))}
        self.pairs = {(s.number, f["w"]) for s in self.sources.values() for f in s.each("773")}
        self.pairs |= {(f["w"], s.number) for s in self.sources.values() for f in s.each("774")}
        self.wholes = defaultdict(list)
        for item, whole in self.pairs:
            self.wholes[item] += [self.sources[whole]] if whole in self.sources else []
        rism_ld.load(path, store, validate=False, index=True)

    def __iter__(self):
        return iter(self.sources.values())

    def ask(self, query, **params):
        return rism_ld.query(query, store=self.store, params=params)

    def centuries(self, source):
        dates = source.dates or [d for whole in self.wholes[source.number] for d in whole.dates]
        return [found for found in map(century, dates) if found]


@pytest.fixture(scope="module", params=["fitzwilliam", "brno"])
def library(request, tmp_path_factory):
    return Library(request.param, tmp_path_factory.mktemp(request.param) / "store")


def test_every_query_counts_what_the_records_say(library):
    """One test, so that each file is loaded once however the tests are spread over processes."""
    checked = {name: check(library) for name, check in CHECKS.items()}
    for query in bundled_queries():
        if query.name not in checked and not is_federated(query.text):
            assert library.ask(query.name) == [], query.name  # no records of persons or works
    if library.name == "fitzwilliam":
        check_the_site(library)
    else:
        scanned = {s.number for s in library for f in s.each("856") if is_scan(f["z"])}
        found = rism_ld.search("", {"digitized": "yes"}, store=library.store)
        assert {row["iri"].rpartition("/")[2] for row in found} == scanned != set()
        assert rism_ld.search("", {"digitized": "no"}, store=library.store) == []


def is_scan(note):
    return note.startswith("Digitalizovaný dokument") and "titulní" not in note


def composers(library):
    counts = Counter(name for source in library for name in source.named("cre"))
    del counts["anonymus"], counts["30004985"], counts["30009236"]
    rows = library.ask("most-transmitted-composers")
    assert [row["sources"] for row in rows] == [n for _, n in counts.most_common(100)]
    assert all(counts[key(row, "composer")] == row["sources"] for row in rows)


def by(library, surname):
    return [s for s in library if any(f["a"].startswith(f"{surname},") for f in s.each("100"))]


def copyists(library):
    for surname in {"fitzwilliam": ["Handel", "Blow"], "brno": ["Haydn", "Mozart"]}[library.name]:
        counts, inherited = Counter(), Counter()
        for source in by(library, surname):
            above = {hand for whole in library.wholes[source.number] for hand in whole.named("scr")}
            hands = (source.named("scr") or above) - source.named("cre")
            counts.update(hands)
            inherited.update(hands - source.named("scr"))
        rows = library.ask("copyists-of-composer", composer=surname)
        assert len(rows) == len(counts) > 0
        assert {key(row, "copyist"): (row["sources"], row["inherited"]) for row in rows} == {
            hand: (n, inherited[hand]) for hand, n in counts.items()
        }


def sources_of_composer(library):
    rows = library.ask("sources-of-composer", composer="Haydn")
    numbers = sorted(row["source"].rpartition("/")[2] for row in rows)
    assert numbers == sorted(source.number for source in by(library, "Haydn")) != []


def autographs(library):
    count = sum(any(f["a"] == "Autograph manuscript" for f in s.each("593")) for s in library)
    assert [row["autographs"] for row in library.ask("autographs-by-library")] == [count]


def owners(library):
    copies = defaultdict(set)
    for source in library:
        for owner in source.named("fmo"):
            copies[owner].add(next((f["w"] for f in source.each("773")), source.number))
    rows = library.ask("former-owners")
    assert len(rows) == len(copies)
    assert {key(row, "owner"): row["sources"] for row in rows} == {
        owner: len(found) for owner, found in copies.items()
    }


def genres(library):
    spelling = words if library.name == "fitzwilliam" else str  # Brno's genres have numbers
    counts = Counter(
        (min(centuries), genre)
        for source in library
        if (centuries := library.centuries(source))
        for genre in {spelling(f["a"]) for f in source.each("650")}
    )
    rows = library.ask("genres-by-century")
    assert len(rows) == len(counts)
    assert {(row["century"], spelling(row["genre"])): row["sources"] for row in rows} == counts


def dedicatees(library):
    counts = Counter((by, to) for s in library for by in s.named("cre") for to in s.named("dte"))
    rows = library.ask("dedicatees")
    assert sorted(row["sources"] for row in rows) == sorted(counts.values()) != []


def contents(library):
    assert len(library.ask("contents-of-collections")) == len(library.pairs)


def doubts(library):
    doubted = {
        (source.number, who(field))
        for source in library
        for field in source.each("100", "700")
        if "cmp" in field["roles"] or ("j" in field and not field["roles"])
    }
    assert len(library.ask("doubtful-attributions")) == len(doubted) > 0


CHECKS = {
    "most-transmitted-composers": composers,
    "copyists-of-composer": copyists,
    "sources-of-composer": sources_of_composer,
    "autographs-by-library": autographs,
    "former-owners": owners,
    "genres-by-century": genres,
    "dedicatees": dedicatees,
    "contents-of-collections": contents,
    "doubtful-attributions": doubts,
}


def check_the_site(library):
    handel = "Handel, George Frideric (1685-1759)"
    name = words(handel)
    fields = ("100", "700")
    naming = [s for s in library if any(who(f) == name for f in s.each(*fields))]
    composed = [s for s in library if name in s.named("cre")]
    with serving(library.store) as client:
        address = links(page(client, f"/sources/{composed[0].number}"))[handel]
        assert text(section(page(client, address), "Sources")[0]) == f"Sources {len(naming)}"
        rows = client.get(f"/search?kind=source&format=csv&composer={quote(handel)}").text
        assert rows.count("https://rism.online/sources/") == len(composed) == 200
        held = links(page(client, f"/sources/{composed[0].number}"))["GB-Cfm"]
        assert text(section(page(client, held), "Holdings")[0]) == "Holdings 3,790"


@pytest.mark.parametrize("name", ["fitzwilliam", "brno"])
def test_nothing_is_unmapped(name):
    conversion = rism_ld.convert(shared(f"libraries/{name}.xml.gz"), validate=False)
    assert not conversion.summary().unmapped
