"""How two tunes differ, note by note, once they are in the same key."""

from collections import Counter
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from rism_ld.melody.tunes import Tune, transposition

# Pairs of notes that may correspond, whatever happened to the first.
_ANCHORS = (0, 0), (1, 1), (2, 2), (0, 1), (1, 0), (0, 2), (2, 0), (0, 3), (3, 0)
_SLACK = 4

UPBEAT, REPEATED, OCTAVE = "upbeat", "repeated", "octave"
ADDED, ACCIDENTAL, CHANGED = "added", "accidental", "changed"
_WORDS = {
    UPBEAT: ("another upbeat", "another upbeat"),
    REPEATED: ("other repeated notes", "other repeated notes"),
    OCTAVE: ("1 note in another octave", "{} notes in another octave"),
    ADDED: ("1 note more or less", "{} notes more or less"),
    ACCIDENTAL: ("1 note a semitone off", "{} notes a semitone off"),
    CHANGED: ("1 note changed", "{} notes changed"),
}


class Alignment(NamedTuple):
    semitones: int
    """How much higher the second tune is."""
    edits: list[str]
    runs: list[tuple[int, int, int]]
    """The stretches that agree: where each starts in the two tunes, and its length."""


def align(ours: bytes, theirs: bytes, any_octave: bool = False) -> Alignment:
    """All of `ours` against the opening of `theirs` that fits it best.

    Each has at least four notes, and with `any_octave` has them all in the lowest octave.
    """
    distance, count = Levenshtein.distance, len(ours)
    opening, best = theirs[: count + 1], len(theirs) + count
    for tried in dict.fromkeys([theirs[there] - ours[here] for here, there in _ANCHORS]):
        transposed = ours.translate(transposition(tried, any_octave))
        if (far := distance(transposed, opening)) < best:
            best, semitones, moved = far, tried, transposed
            if far <= 1:
                break
    opening = theirs[:count]
    if opening == moved:
        return Alignment(semitones, [], [(0, 0, count)])
    best = distance(moved, opening)
    # An opening that is longer or shorter by n notes is at least n edits away.
    slack = min(best - 1, _SLACK)
    for length in range(max(count - slack, 1), min(count + slack, len(theirs)) + 1):
        if (far := distance(moved, theirs[:length])) < best:
            best, opening = far, theirs[:length]
    edits, runs = [], []
    for tag, here, end, there, their_end in Levenshtein.opcodes(moved, opening).as_list():
        if tag == "equal":
            runs.append((here, there, end - here))
        elif tag == "replace":
            for one, other in zip(moved[here:end], opening[there:their_end], strict=True):
                gap = abs(one - other) % 12
                edits.append(OCTAVE if gap == 0 else ACCIDENTAL if gap in (1, 11) else CHANGED)
        else:
            notes, span = (
                (moved, range(here, end)) if end > here else (theirs, range(there, their_end))
            )
            for at in span:
                if notes[at] in notes[max(at - 1, 0) : at] + notes[at + 1 : at + 2]:
                    edits.append(REPEATED)
                else:
                    edits.append(ADDED if here or there else UPBEAT)
    return Alignment(semitones, edits, runs)


def rhythm_agreement(ours: Tune, theirs: Tune, runs: list[tuple[int, int, int]]) -> list[bool]:
    """For each note that agrees, whether its value does. All values may be doubled or halved."""
    ratios = [
        one - other
        for here, there, count in runs
        for one, other in zip(ours.rhythm[here : here + count], theirs.rhythm[there:], strict=False)
    ]
    usual = max(set(ratios), key=ratios.count, default=0)
    return [ratio == usual for ratio in ratios]


def rhythm_in_words(agreement: list[bool]) -> str:
    if all(agreement):
        return ""
    return "nearly the same rhythm" if sum(agreement) >= 0.7 * len(agreement) else "another rhythm"


def in_words(edits: list[str]) -> list[str]:
    counts = Counter(edits)
    return [_WORDS[kind][count > 1].format(count) for kind, count in counts.items()]
