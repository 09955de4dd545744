"""Seven ordinary research tasks, done on real records by clicking and typing, without JavaScript.

What to expect is read from the MARC, with none of the project's code.
"""

import csv
import re
from collections import Counter

import pytest
from playwright.sync_api import expect

from tests.browser import chromium_page
from tests.support import read_marcxml, shared
from tests.web.pages.storeless import site_without_store

FILES = "rism/people-2022.xml.gz", "rism/sources-2022.xml.gz"


def values(record, tags, code):
    fields = [field for tag, field in record if tag in tags.split()]
    return [text.strip() for field in fields for own, text in field if own == code]


def fields(record, tag):
    return [dict(field) for own, field in record if own == tag]


def number(record):
    return re.sub("[^0-9]", "", dict(record)["001"])


@pytest.fixture(scope="module")
def persons():
    return read_marcxml(shared(FILES[0]))


@pytest.fixture(scope="module")
def sources():
    return read_marcxml(shared(FILES[1]))


@pytest.fixture(scope="module")
def tab(tmp_path_factory):
    inputs = [shared(name) for name in FILES]
    with (
        site_without_store(tmp_path_factory.mktemp("real"), inputs) as client,
        chromium_page(java_script_enabled=False, base_url=str(client.base_url)) as page,
    ):
        yield page


@pytest.fixture
def page(tab):
    tab.goto("/")
    return tab


def choose(page, title, option):
    group = page.get_by_role("group", name=title, exact=True)
    link = group.get_by_role("link", name=option)
    if not link.count():
        group.get_by_role("link", name="More").click()
    link.first.click()


def enter(page, label, text):
    page.get_by_label(label, exact=True).fill(text)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def expect_total(page, count):
    assert count > 0
    expect(page.locator("#total")).to_have_text(f"{count:,}")


def masses_in_d_before_1850(page, sources):
    page.get_by_role("link", name="filter the sources").click()
    choose(page, "Genre", re.compile("^Masses$"))
    choose(page, "Key", "D major")
    enter(page, "Until year", "1849")

    def is_early(date):
        year = re.search("[0-9]{4}", date)
        return int(year[0]) < 1850 if year else "18th century" in date

    return [
        source
        for source in sources
        if "Masses" in values(source, "650", "a")
        and "D" in values(source, "130 240", "r")
        and any(map(is_early, values(source, "260", "c")))
    ]


def test_1_the_masses_in_one_key_before_1850(page, sources):
    expect_total(page, len(masses_in_d_before_1850(page, sources)))


def test_2_a_composers_autographs_and_their_libraries(page, sources):
    page.get_by_role("link", name="filter the sources").click()
    enter(page, "Type a composer", "stanislaw moniuszko")
    choose(page, "Source type", re.compile("^Autograph manuscript$"))
    autographs = [
        source
        for source in sources
        if values(source, "100", "a") == ["Moniuszko, Stanisław"]
        and "Misattributed" not in values(source, "100", "j")
        and "Autograph manuscript" in values(source, "593", "a")
    ]
    expect_total(page, len(autographs))
    shown = page.get_by_role("group", name="Library").get_by_role("listitem").all_text_contents()
    held = Counter(siglum for source in autographs for siglum in set(values(source, "852", "a")))
    assert dict(re.search(r"\((\S+)\) ([0-9]+)$", line).groups() for line in shown) == {
        siglum: str(count) for siglum, count in held.items()
    }


def test_3_the_sources_that_need_an_oboe_in_one_library(page, sources):
    page.get_by_role("link", name="filter the sources").click()
    choose(page, "Voice or instrument", "Oboe (ob)")
    choose(page, "Library", "(PL-CZ)")

    def needs_oboe(source):
        scoring = values(source, "594", "a") + values(source, "594", "b")
        stated = (scoring or values(source, "590", "a")) + values(source, "130 240", "m")
        return any(re.search(r"\bob\b(?! d[a'])", text) for text in stated)

    expect_total(page, sum(needs_oboe(s) and "PL-CZ" in values(s, "852", "a") for s in sources))


@pytest.mark.parametrize(
    ("tag", "code", "words"),
    [("245", "a", "pastorella tympanis czaikowski"), ("031", "t", "komu ślubny splatasz")],
)
def test_4_a_piece_from_a_few_words(page, sources, tag, code, words):
    enter(page, "Search", words.replace("ś", "s"))
    pieces = [
        f"/sources/{number(source)}"
        for source in sources
        if all(word in " ".join(values(source, tag, code)).lower() for word in words.split())
    ]
    hits = page.locator("#source-list li a")
    assert pieces
    assert sorted(hit.get_attribute("href") for hit in hits.all()) == sorted(pieces)
    expect(page.locator("#source-list li").first.locator("mark").first).to_be_visible()
    hits.first.click()
    expect(page.locator("#citation")).to_contain_text("RISM ID no.")


def test_5_who_worked_in_warszawa_between_1800_and_1830(page, persons):
    page.get_by_role("link", name="Persons").click()
    choose(page, "Place", "Warszawa")
    choose(page, "Role of the place", "Place active")
    page.get_by_label("From year").fill("1800")
    enter(page, "Until year", "1830")

    def lived_then(dates):
        years = [int(year) for year in re.findall("[0-9]{4}", dates)]
        return min(years) <= 1830 and max(years) >= 1800 if years else "19" in dates

    workers = [
        values(person, "100", "a")[0]
        for person in persons
        if any(f["a"] == "Warszawa" and f.get("i") == "wo" for f in fields(person, "551"))
        and lived_then("".join(values(person, "100", "d")))
    ]
    expect_total(page, len(workers))
    names = page.locator("#person-list li a").all_text_contents()
    assert sorted(name.partition(" (")[0] for name in names) == sorted(workers)


def test_6_a_persons_relatives_and_what_a_former_owner_had(page, persons, sources):
    enter(page, "Search", "carl maria weber")
    page.get_by_role("link", name="Weber, Carl Maria von (1786").click()
    (weber,) = (p for p in persons if values(p, "100", "a") == ["Weber, Carl Maria von"])
    family = {f["0"] for f in fields(weber, "500") if f["i"] != "other"}
    family |= {number(p) for p in persons if number(weber) in values(p, "500", "0")}
    drawn = page.get_by_role("group", name="Family tree").get_by_role("link")
    assert {link.get_attribute("href") for link in drawn.all()} == {f"/people/{n}" for n in family}
    page.get_by_role("link", name="Parent: Weber, Franz Anton").click()
    expect(page.get_by_role("link", name="Child: Weber, Carl Maria von")).to_be_visible()

    enter(page, "Search", "ellen ballon")
    page.get_by_role("link", name="Ballon, Ellen").click()
    choose(page, "Function", "Former owner")
    owner = {"a": "Ballon, Ellen", "4": "fmo"}.items()
    expect_total(page, sum(any(owner <= f.items() for f in fields(s, "700")) for s in sources))


def test_7_a_list_saved_as_a_spreadsheet(page, sources):
    masses = masses_in_d_before_1850(page, sources)
    with page.expect_download() as download:
        page.get_by_role("link", name="Save as CSV").click()
    with download.value.path().open(encoding="utf-8-sig", newline="") as file:
        rows = {row["iri"]: row["shelfmark"] for row in csv.DictReader(file)}
    assert len(rows) > 20  # more than a page
    assert rows == {
        f"https://rism.online/sources/{number(mass)}": " ".join(
            values(mass, "852", "a") + values(mass, "852", "c")
        )
        for mass in masses
    }
