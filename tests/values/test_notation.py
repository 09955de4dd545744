"""Expected values follow the specification of the code and RISM's guidelines for field 031."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rism_ld.values.notation import clef_fault, key_fault, notation_fault, read_notation, time_fault
from rism_ld.values.notation.faults import WORDING
from rism_ld.values.notation.plain import is_plain
from rism_ld.values.notation.reader import MOST_NOTES

MELODIES = [
    ("CDE", "", [60, 62, 64]),
    ("''C'B,A,,G'''C", "", [72, 71, 57, 43, 84]),
    ("4FC''F", "xFC", [66, 61, 78]),
    ("4FCG", "xF[C]", [66, 61, 67]),
    ("4xFF''F/'F", "", [66, 66, 77, 65]),
    ("4nBB/BxxCbbE", "bB", [71, 71, 70, 62, 62]),
    ("2xF+/FF", "", [66, 65]),
    ("4C+'C+/8{CD}", "", [60, 62]),
    ("4''C^'G^E'D^B", "", [72, 71]),
    ("4C^E+C^ED", "", [64, 62]),
    ("=12/4-C-/=/D", "", [60, 62]),
    ("8({3ABCDE};5)", "", [69, 71, 60, 62, 64]),
    ("4x(F)(-)Gt", "", [66, 67]),
    ("(8C(D)E)", "", [60, 62, 64]),
    ("!{'8AB''C}!ffD", "", [69, 71, 72] * 3 + [74]),
    ("'4A''C/i/i/D", "", [69, 72] * 3 + [74]),
    ("4F/$xF F/$nF F", "", [65, 66, 65]),
    ("4C%F-4 ,C/@3/4 D://:E//", "", [60, 48, 50, 52]),
    ("8{Cqq{6DE}r8F}", "", [60, 62, 64, 65]),
]
FAULTS = [
    ("4CDH", "character", 4),
    ("’4CD", "quotation-mark", 1),
    ("4Cx'F", "accidental", 3),
    ("Cb8E", "accidental", 2),
    ("CDx", "accidental", 3),
    ("4C.D", "dot", 3),
    ("4C/:D", "bar-line", 3),
    ("=4C", "bar-rest", 1),
    ("=0/C", "bar-rest", 1),
    ("1B/+B", "tie-without-note", 4),
    ("8{CD}+D", "tie-without-note", 6),
    ("4C+D", "tie-to-other", 3),
    ("4C+''C", "tie-to-other", 3),
    ("4C+-", "tie-to-other", 3),
    ("4-t", "trill", 3),
    ("''C'^G", "chord-without-note", 5),
    ("4C^/E", "chord-unfinished", 3),
    ("q{8CD}", "grace-without-note", 1),
    ("g8CD", "grace-with-value", 1),
    ("qq6CD/E", "graces-open", 1),
    ("q8Cr4D", "graces-not-open", 4),
    ("4C{8AB/C", "beam-open", 3),
    ("{8AB{CD}", "beam-open", 1),
    ("8AB}", "beam-not-open", 4),
    ("(8ABC", "tuplet-open", 1),
    ("8ABC)", "tuplet-not-open", 5),
    ("8ABC;3", "tuplet-count", 5),
    ("{(6ABC})", "crossed", 7),
    ("C(2)A", "empty", 2),
    ("!CD/E!f", "figure", 1),
    ("!CD!E", "figure", 4),
    ("CD/iE/", "repeated-bar", 4),
    ("i/C", "repeated-bar", 1),
    ("%C+3 8{CD}", "mensural", 7),
    ("C%F-4,C", "change", 2),
    ("$xF C$bB D", "second-change", 6),
    ("C%H-2 D", "clef", 2),
    ("C$F D", "key", 2),
    ("C@ D", "time", 2),
]
PIECES = [*"CCDDE-',48.xbngqtr+^{}()/:=i!f 3", "qq", ";3", "%F-4 ", "%C+3 ", "$xF ", "@3/4 "]
WHOLES = [
    "4C",
    "''D",
    "8{CD}",
    "(6CDE)",
    "{(6CDE)}",
    "({6CDE};3)",
    "C+C",
    "C^E",
    "/",
    "/i/",
    "/=2/",
]
WHOLES += ["qq6CDr", "qq{CD}r", "gC", "q8C", "(C)", "C+/", "xC", "-"]
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=400)


@pytest.mark.parametrize(("text", "key", "pitches"), MELODIES)
def test_pitches(text, key, pitches):
    notes, fault = read_notation(text, key)
    assert ([note.pitch for note in notes], fault) == (pitches, None)
    assert notation_fault(text) is None


def test_a_rhythmic_pattern_repeats_until_the_next_value():
    lengths = [note.length for note in read_notation("8.68ABC-EF2..G9A").notes]
    assert lengths == [0.75, 0.25, 0.5, 0.25, 0.5, 3.5, 8]


def test_grace_notes_are_marked():
    notes = read_notation("gC4Dq8E4F{qq6GAr}B").notes
    assert "".join(note.letter for note in notes if note.grace) == "CEGA"


@pytest.mark.parametrize(("text", "kind", "position"), FAULTS)
def test_the_first_fault_is_found(text, kind, position):
    assert notation_fault(text)[:2] == (kind, position)
    assert notation_fault(text + "/Z}")[:2] == (kind, position)


def test_every_kind_of_fault_has_a_case():
    assert {kind for _, kind, _ in FAULTS} == set(WORDING)


def test_a_message_says_where_and_what_to_do():
    fault = notation_fault("4C{8AB/''CDEFG")
    assert fault.message().startswith("at character 3 (“{8AB/''C…”), the beam is not closed; add }")
    assert fault.message("de").startswith("bei Zeichen 3 („{8AB/''C…“): Der Balken")


def test_mensural_notation_has_ligatures_and_no_beams():
    assert notation_fault("1F+G", "C+3") is None
    assert notation_fault("8{FG}", "C+3").kind == "mensural"


def test_a_misplaced_sign_is_read_as_meant_or_as_drawn():
    def pitches(**how):
        return [note.pitch for note in read_notation("Cx'F''C'^G", **how).notes]

    assert pitches() == [60, 66, 72]
    assert pitches(as_drawn=True) == [60, 65, 72, 67]


@pytest.mark.parametrize(
    ("check", "right", "wrong"),
    [
        (clef_fault, ["G-2", "g-2", "C+3", "F-5"], {"G6": 2, "H-2": 1, "G-6": 3, "G-2 F-4": 4}),
        (
            key_fault,
            ["n", "xF", "bBEA", "xFC[G]", "b[B]", "[bB]"],
            {"Fis": 1, "$bBE": 1, "bBEA`": 5, "xFF": 3, "3/2": 1, "x": 1},
        ),
        (
            time_fault,
            ["3/4", "12/16", "c", "c/", "3", "c3", "c3/2", "c.", "o/", "o.", "o/3/1", "3/4 4/4"],
            {"[three]": 1, "C": 1, "3.4": 2, "3/4; 4/4": 4, "3/0": 2},
        ),
    ],
)
def test_signatures(check, right, wrong):
    assert [text for text in right if check(text)] == []
    assert {text: check(text).position for text in wrong} == wrong


@seeded
@given(st.text(max_size=40) | st.lists(st.sampled_from(PIECES), max_size=30).map("".join))
def test_no_text_crashes_the_reader(text):
    notes, fault = read_notation(text, text, text)
    assert all(0 < note.pitch < 128 and note.length > 0 for note in notes)
    assert fault is None or (1 <= fault.position <= len(text) and fault.message("de"))


@seeded
@given(st.lists(st.sampled_from(WHOLES), min_size=1, max_size=5).map("".join), st.integers(0, 30))
def test_the_fast_path_agrees_with_the_reader(text, at):
    """On right lines, and on each that is one sign away."""
    at %= len(text)
    near = [text[:at] + piece + text[at + cut :] for piece in ["", *PIECES] for cut in (0, 1)]
    for line in near:
        assert notation_fault(line) == read_notation(line).fault, line


def test_common_lines_take_the_fast_path():
    assert is_plain("=2/4-8''C'B/{8.A6G}4xF+/F({6GAB})gC4D^,B//:i/qq{6CD}r2(E)://")


@pytest.mark.parametrize("text", ["!CDEF!" + "f" * 5000, "!CD!" + "f" * 400 + "/i" * 5000])
def test_repeats_do_not_expand_without_limit(text):
    assert len(read_notation(text).notes) == MOST_NOTES


@pytest.mark.parametrize("piece", [*PIECES, *WHOLES, "$x[", "C+4"])
def test_a_long_text_is_read_in_one_pass(piece):
    """A pattern that backtracked would not come to the end of these."""
    assert notation_fault(piece * 5000 + "Z") == read_notation(piece * 5000 + "Z").fault
