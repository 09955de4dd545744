import re

import pytest

from benchmarks.verovio_readings import Notation, readings
from rism_ld.melody import svg_batch as engraving
from rism_ld.melody.incipit import Incipit
from rism_ld.melody.svg_batch import drawings
from rism_ld.melody.verovio_input import engravable

NOTES = "2'CDE/FGA"
# The glyphs of SMuFL: digits, common and cut time, and the mensural circle, half circle and stroke.
TIMES = {
    ("G-2", "3/4"): ["E083", "E084"],
    ("G-2", "c"): ["E08A"],
    ("G-2", "c/"): ["E08B"],
    ("G-2", "3"): ["E083"],
    ("C+3", "c3"): ["E915", "E083"],
    ("C+3", "o/"): ["E911", "E925"],
    **{("G-2", time): [] for time in ("c3", "c3/2", "o/", "o.", "3/4 4/4", "C")},
}


def test_a_time_signature_is_drawn_as_entered_or_said_to_be_left_out():
    incipits = [Incipit(NOTES, clef, "", time) for clef, time in TIMES]
    drawn = drawings(incipits)
    for incipit, glyphs in zip(incipits, TIMES.values(), strict=True):
        assert re.findall(r'href="#(E08.|E91.|E92.)', drawn[incipit]) == glyphs, incipit
        said = f"The time signature {incipit.time} is left out, as it cannot be engraved."
        assert engravable(incipit)[1] == ([] if glyphs else [said])


@pytest.mark.parametrize(
    ("incipit", "shown", "remark"),
    [
        (Incipit("C/@c3 D", "G-2"), Incipit("C/D", "G-2"), "time signature c3 is left out"),
        (Incipit("CD", "G-2", "bF"), Incipit("CD", "G-2"), "key signature bF is left out"),
        (Incipit("CD"), Incipit("CD", "G-2"), "No clef is entered"),
        (Incipit("CD", "X"), Incipit("CD", "G-2"), "clef X cannot be engraved"),
        (Incipit("Cx'D", "G-2"), Incipit("Cx'D", "G-2"), "has a fault: at character 2"),
    ],
)
def test_every_difference_is_told(incipit, shown, remark):
    drawn, (said,) = engravable(incipit)
    assert (drawn, remark in said) == (shown, True)


def test_a_repeat_is_drawn_in_the_octave_of_its_first_time():
    codes = "C''D/i/", "''C/D'B/i/", "''C!D'B!f"
    asked = [Notation("", "G-2", "", "", engravable(Incipit(code))[0].data) for code in codes]
    assert [reading.intervals for reading in readings(asked)] == [
        [14, -14, 14],
        [2, -3, 3, -3],
        [2, -3, 3, -3],
    ]


def test_a_crash_costs_only_its_own_drawing(monkeypatch):
    def crashing(incipits):
        codes = [incipit.data for incipit in incipits]
        return [b"", *(b'"<svg/>"' for _ in codes[: [*codes, "bad"].index("bad")])]

    monkeypatch.setattr(engraving, "_engraved", crashing)
    assert [i.data for i in drawings(map(Incipit, ["C", "bad", "D"]))] == ["C", "D"]
