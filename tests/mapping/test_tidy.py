import pytest

from rism_ld.mapping.tidy import punctuation, split_field
from rism_ld.marc.record import Field, Record


def tidied(value, leader="", code="a"):
    return punctuation(Record(leader, [Field("245", "10", [(code, value)])])).value("245", code)


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        ("Carnaval /", "Carnaval"),
        ("Carnaval. --", "Carnaval"),
        ("Schumann, Robert,", "Schumann, Robert"),
        ("1810-1856.", "1810-1856"),
        ("1951-", "1951-"),
        ("Lovecraft, H. P.", "Lovecraft, H. P."),
        ("Lovecraft, H. P.,", "Lovecraft, H. P."),
        ("King, Martin Luther, Jr.", "King, Martin Luther, Jr."),
        ("Wer hat dies Liedlein erdacht?", "Wer hat dies Liedlein erdacht?"),
        ("Und dann ...", "Und dann ..."),
        (":", None),
    ],
)
def test_punctuation(value, expected):
    assert tidied(value) == expected


def test_addresses_and_records_without_punctuation_stay_as_they_are():
    assert tidied("https://example.org/", code="u") == "https://example.org/"
    assert tidied("Ende.", leader="00000nam a2200000 c 4500") == "Ende."


def test_what_precedes_the_first_entry_stays_with_it():
    field = Field("505", "00", [("g", "1"), ("t", "A"), ("r", "X"), ("t", "B")])
    assert [one.subfields for one in split_field(field, ("t",))] == [
        field.subfields[:3],
        [("t", "B")],
    ]
