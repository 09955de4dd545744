import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rism_ld.melody.incipit import Incipit
from rism_ld.melody.melody_query import MelodyError, like, read_query


def pitches(text, key=""):
    return list(read_query(text, key).tunes[0].pitches)


@pytest.mark.parametrize(
    ("text", "key", "expected"),
    [
        ("C D E F# G", "", [60, 62, 64, 66, 67]),
        ("c, d, eb, f♯, B♭", "", [60, 62, 63, 66, 70]),
        ("G A B C D", "", [67, 69, 71, 72, 74]),
        ("b bb a g", "", [71, 70, 69, 67]),
        ("C G C G", "", [60, 55, 60, 55]),
        ("C7 F B E A", "", [96, 101, 107, 100, 105]),
        ("C4 G4 C5 E", "", [60, 67, 72, 76]),
        ("C F# G F", "", [60, 66, 67, 65]),
        ("D E F Fn", "xF", [62, 64, 66, 65]),
        ("$xF D E F G", "", [62, 64, 66, 67]),
        ("CDEFG", "", [60, 62, 64, 65, 67]),
        ("4'GAB''C", "", [67, 69, 71, 72]),
        ("4’GAB”C", "", [67, 69, 71, 72]),
        ("4C D E F", "", [60, 62, 64, 65]),
        ("C xF G bB", "", [60, 66, 67, 70]),
        ("DEFG", "xF", [62, 64, 66, 67]),
        ("%F-4 $bB @3/4 ,4GAB/'C", "", [55, 57, 58, 60]),
        ("%G-2$xF@c DEFG", "bB", [62, 64, 66, 67]),
    ],
)
def test_what_is_asked(text, key, expected):
    assert pitches(text, key) == expected


def test_note_names_are_engraved_as_they_were_read():
    assert read_query("G F# F Bb C").incipit == Incipit("'4GxFnFbB''C", "G-2")


def test_only_values_give_a_rhythm():
    asked = "C D E F", "@3/4 =2/CDEF", "C4 D4 E4 F4", "4CD8EF"
    assert [bool(read_query(text).tunes[0].rhythm) for text in asked] == [False] * 3 + [True]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "too short: it has 0 notes"),
        ("C D E", "too short: it has 3 notes, and a search needs at least 4"),
        ("CD" * 60, "too long: it has more than 100 notes"),
        ("!CD!" + "f" * 900, "too long: it has more than 100 notes"),
        ("C " * 600, "too long: it has 1,200 characters"),
        ("C D H C", "at character 5, 'H' is no note.*German H is B"),
        ("C D X E F", "at character 5, 'X' is no note"),
        ("4C{8DEF/G", "at character 3 .* the beam is not closed"),
        ("$xF 4C{8DEF/G", "at character 7 .* the beam is not closed"),
        ("CDEF#G", "at character 5 .* names of notes need spaces"),
        ("$Fis CDEF", "the key signature cannot be read"),
    ],
)
def test_a_refusal_says_where_and_why(text, message):
    with pytest.raises(MelodyError, match=message):
        read_query(text)


@pytest.mark.parametrize(
    ("incipit", "expected"),
    [
        (Incipit("4DEFG", "G-2", "xF", "c"), [62, 64, 66, 67]),
        (Incipit("4D{EFG/", "", "$xF", "C"), [62, 64, 66, 67]),
        (Incipit("G A B C"), [67, 69, 71, 60]),
        (Incipit("1F+G+AB", "C+3", "bB"), [65, 67, 69, 70]),
        (Incipit("CD" * 80), [60, 62] * 16),
    ],
)
def test_any_incipit_can_be_asked_for(incipit, expected):
    assert pitches(like(incipit)) == expected


def test_a_short_incipit_has_no_like():
    assert like(Incipit("4CDE")) is None


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(st.text("CDEFGABb#xn 48',/%$@-+!fq{}é\n", max_size=24))
def test_any_text_is_read_or_refused(text):
    try:
        assert len(pitches(text)) >= 4
    except MelodyError as error:
        assert "\n" not in str(error)
    assert (again := like(Incipit(text))) is None or len(pitches(again)) >= 4
