import pytest

from rism_ld.marc.kinds import identify
from rism_ld.marc.marcmaker import parse_text

RISM = "https://rism.online/"
AUTHORITY = "LDR  00000nz  a2200000n  4500"
BOOK = "LDR  00000nam a2200000 a 4500"
SOURCE = ("245  10$aMissa", "593  ##$aPrint", "852  ##$aD-B")


def identity(*lines, **settings):
    return identify(parse_text("\n".join(f"={line}" for line in lines)), **settings)


@pytest.mark.parametrize(
    ("lines", "kind", "path"),
    [
        (("100  1#$aName",), "person", "people/7"),
        (("040  ##$aPL-Wnifc", "100  1#$aName"), "person", "people/7"),
        (("003  DE-633", "035  ##$a(DE-588)118540238", "100  1#$aName"), "person", "people/7"),
        (("042  ##$adifferentiated",), "person", "people/7"),
        (("110  2#$aLibrary",), "institution", "institutions/7"),
        (("003  DE-633", "368  ##$aK"), "institution", "institutions/7"),
        (("151  ##$aWien",), "place", "places/7"),
        (("100  1#$aName$tMasses",), "work", "works/7"),
        (("100  1#$aName", "130  ##$aMasses"), "work", "works/7"),
        (
            (AUTHORITY, "020  ##$a123", "100  1#$aName", "210  ##$aMGG"),
            "publication",
            "publications/7",
        ),
        (("150  ##$aMasses",), "subject", "subjects/7"),
        (("040  ##$aD-Mbs", *SOURCE), "source", "sources/7"),
        ((BOOK, "040  ##$aDLC", *SOURCE), "source", "sources/7"),
        (
            ("LDR  00000ndm a2200000 u 4500", "040  ##$aCH-E", "245  10$aMissa"),
            "source",
            "sources/7",
        ),
        (("100  1#$aName", "245  10$aMissa"), "source", "sources/7"),
    ],
)
def test_records_of_rism(lines, kind, path):
    assert identity("001  007", *lines)[:4] == (kind, RISM + path, path, False)


@pytest.mark.parametrize(
    "lines",
    [
        (BOOK, "100  1#$aName", "245  10$aTitle"),
        (BOOK, "245  10$aTitle", "852  ##$aDLC$hQA76"),
        ("LDR  00000nam  2200000   4500", "245  10$aTitle"),
        ("LDR  00000ncm a2200000 c 4500", "040  ##$aDE-12", "245  10$aA score"),
        ("020  ##$a123", "245  10$aTitle"),
        ("040  ##$aDLC", "245  10$aTitle"),
        ("245  10$aTitle", "505  00$tOne$tTwo"),
        ("003  DE-101", "245  10$aTitle"),
    ],
)
@pytest.mark.parametrize("base_iri", [RISM, "https://example.org/"])
def test_an_ordinary_book_is_not_a_source(lines, base_iri):
    if base_iri != RISM and lines[0].startswith("003"):
        lines = (BOOK, *lines)
    found = identity("001  7", *lines, base_iri=base_iri)
    assert (found.kind, found.foreign) == ("marc-title", True)
    assert "rism.online" not in found.iri


@pytest.mark.parametrize(
    ("lines", "kind", "iri"),
    [
        (
            ("001  118540238", "003  DE-101", "100  1#$aGoethe"),
            "gnd-person",
            "d-nb.info/gnd/118540238",
        ),
        (
            (
                "001  123456789",
                "003  DE-603",
                "035  ##$a(DE-588)118540238",
                "075  ##$bp$2gndgen",
                "100  1#$aG",
            ),
            "gnd-person",
            "d-nb.info/gnd/118540238",
        ),
        (
            (
                "001  040992020",
                "003  DE-101",
                "035  ##$a(DE-588)4099202-0",
                "100  1#$aGoethe$tWerther",
            ),
            "gnd-work",
            "d-nb.info/gnd/4099202-0",
        ),
        (
            ("001  118540238", "003  DE-101", "100  3#$aBach"),
            "gnd-family",
            "d-nb.info/gnd/118540238",
        ),
        (
            ("001  n  79021425 ", "003  DLC", "100  1#$aBach"),
            "lc-person",
            "id.loc.gov/rwo/agents/n79021425",
        ),
        (
            ("001  oca1", "003  OCoLC", "010  ##$an  79021425 //r85", "100  1#$aBach"),
            "lc-person",
            "id.loc.gov/rwo/agents/n79021425",
        ),
        (
            ("010  ##$an  79021425", "151  ##$aLeipzig"),
            "lc-place",
            "id.loc.gov/authorities/names/n79021425",
        ),
        (
            ("010  ##$ash 85120833", "100  1#$aShakespeare$xCharacters"),
            "lc-subject",
            "id.loc.gov/authorities/subjects/sh85120833",
        ),
    ],
)
@pytest.mark.parametrize("base_iri", [RISM, "https://example.org/"])
def test_authorities_keep_their_own_iris(lines, kind, iri, base_iri):
    found = identity(AUTHORITY, *lines, base_iri=base_iri)
    assert (found.kind, found.iri.partition("://")[2]) == (kind, iri)


@pytest.mark.parametrize(
    ("lines", "kind"),
    [
        (
            ("100  ##$a19961119d1996    ||||0itac50      ba", "200  1#$aTitolo", "210  ##$aRoma"),
            "unimarc-record",
        ),
        (("003  CZ-PrNK", "100  1#$aDvořák, Antonín"), "person of CZ-PrNK"),
        (("040  ##$aABA001", "100  1#$aDvořák, Antonín"), "person of ABA001"),
        (("003  CH-BeSRO", *SOURCE), "source of CH-BeSRO"),
        (("LDR  00000ny  a2200000   4500", "004  5", "852  ##$aDLC"), "holdings-record"),
        (("500  ##$aA note",), "unknown"),
    ],
)
def test_what_no_mapping_covers_has_a_name_and_no_iri_of_rism(lines, kind):
    found = identity("001  7", *lines)
    assert found.kind == kind
    assert found.iri.startswith("urn:rism-ld:record:")


def test_another_muscat_installation_needs_its_base_iri():
    found = identity("001  7", "003  CH-BeSRO", *SOURCE, base_iri="https://example.org/")
    assert found[:2] == ("source", "https://example.org/sources/7")


def test_a_dictated_kind_does_not_make_a_foreign_number_risms():
    found = identity("001  118540238", "003  DE-101", "100  1#$aGoethe", kind="person")
    assert found.kind == "person"
    assert found.iri.startswith("urn:rism-ld:record:")


def test_titles_of_two_libraries_with_one_number_stay_two():
    one, other = (identity(BOOK, "001  a/7 b", f"003  {code}", "245  10$aT") for code in "AB")
    assert (one.iri, other.iri) == (
        "urn:rism-ld:titles/A:a%2F7%20b",
        "urn:rism-ld:titles/B:a%2F7%20b",
    )


def test_mab_is_told_without_its_leader():
    found = identity("001  HT1", "100  ##$pName", "331  ##$aTitel", base_iri="https://example.org/")
    assert found[:2] == ("mab-title", "https://example.org/titles/HT1")
