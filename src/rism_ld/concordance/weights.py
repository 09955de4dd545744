"""Whether two tunes are the same music: what agrees between them, less what does not."""

from functools import lru_cache
from typing import NamedTuple

from rism_ld.concordance.information import pitch_bits, rhythm_bits
from rism_ld.melody import differences as kinds
from rism_ld.melody.differences import align, in_words, rhythm_agreement
from rism_ld.melody.tunes import Tune

# In bits, like the notes that agree.
_AGAINST = {
    kinds.OCTAVE: 1.0,
    kinds.REPEATED: 2.0,
    kinds.ACCIDENTAL: 2.5,
    kinds.UPBEAT: 3.0,
    kinds.ADDED: 4.0,
    kinds.CHANGED: 5.0,
}
_OTHER_VALUE = 1.5
_SAME_KEY = 3.0
_SAME_VALUES = 1.5
_NO_DIFFERENCE = 2.5
_TELLING = 14.0
"""Scales and repeated notes stay below this, and are often alike in key and values by chance."""


class MatchWeight(NamedTuple):
    bits: float
    reason: str


def weigh(one: Tune, other: Tune) -> MatchWeight:
    """Over the length of the shorter one, as cataloguers stop where they like."""
    ours, theirs = (one, other) if (len(one[0]), one) <= (len(other[0]), other) else (other, one)
    semitones, edits, runs = align(ours.pitches, theirs.pitches)
    for_pitch, for_value = _worth(ours)
    same_value = rhythm_agreement(ours, theirs, runs)
    places = [here + n for here, _, count in runs for n in range(count)]
    melody = sum([for_pitch[place] for place in places])
    rhythm = sum(
        [
            for_value[n] if same else -_OTHER_VALUE
            for n, same in zip(places, same_value, strict=True)
        ]
    )
    written_alike = sum(ours.rhythm[here] == theirs.rhythm[there] for here, there, _ in runs)
    copied = (
        _SAME_KEY * (semitones % 12 == 0)
        + _SAME_VALUES * (written_alike == len(runs))
        + _NO_DIFFERENCE * (not edits and all(same_value))
    )
    bits = (
        melody + rhythm + copied * min(melody / _TELLING, 1) - sum(map(_AGAINST.__getitem__, edits))
    )
    count = len(ours.pitches)
    words = [
        f"{len(places)} of {count} notes agree" if len(places) < count else f"{count} notes agree"
    ]
    words += [*in_words(edits), kinds.rhythm_in_words(same_value) or "the same rhythm"]
    words += ["in another key"] * (semitones % 12 != 0)
    return MatchWeight(bits, ", ".join(words))


@lru_cache(maxsize=4096)
def _worth(tune: Tune) -> tuple[list[float], list[float]]:
    return pitch_bits(tune.pitches), rhythm_bits(tune.rhythm)
