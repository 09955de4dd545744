"""The edit distance between a query and the opening of a tune."""

from functools import lru_cache
from typing import NamedTuple

from rism_ld.melody import differences as kinds
from rism_ld.melody.differences import align, in_words, rhythm_agreement, rhythm_in_words
from rism_ld.melody.tunes import FEWEST_NOTES, Tune, outline, transposition

# In changed notes. Another rhythm costs less than any of these where nothing else differs.
_COSTS = {
    kinds.REPEATED: 0.5,
    kinds.OCTAVE: 0.5,
    kinds.UPBEAT: 0.6,
    kinds.ACCIDENTAL: 0.9,
    kinds.ADDED: 0.9,
    kinds.CHANGED: 1.0,
}
_OTHER_OCTAVES = 0.01
_OTHER_RHYTHM = 0.25
_GRACES = 0.3
_ALL_REPEATS = 1.2
_MISSING_NOTE = 0.35


class EditDistance(NamedTuple):
    cost: float
    """For the differences, as a share of the query's intervals."""
    transposed: bool
    edits: list[str]
    remarks: list[str]

    @property
    def score(self) -> int:
        return min(99, round(100 * (1 - self.cost))) if self.cost else 100

    @property
    def reason(self) -> str:
        return ", ".join(in_words(self.edits) + self.remarks) or "the same opening"


def closeness(query: Tune, tune: Tune, any_octave: bool) -> EditDistance:
    table = transposition(0, any_octave)
    asked, pitches = query.pitches.translate(table), tune.pitches.translate(table)
    semitones, edits, runs = align(asked, pitches, any_octave)
    cost, remarks = _cost(edits), []
    if edits and len(pitches) < len(asked):
        shorter = align(pitches, asked, any_octave)
        missing = min(_MISSING_NOTE * (len(asked) - len(pitches)), len(asked) / 8)
        if (less := missing + _cost(shorter.edits)) < cost:
            cost, edits, remarks = less, shorter.edits, [f"ends after {len(pitches)} notes"]
            runs = [(here, there, count) for there, here, count in shorter.runs]
    if (others := _besides_repeats(asked, pitches, cost, any_octave)) is not None:
        cost, edits = _ALL_REPEATS + _cost(others), [kinds.REPEATED, *others]
        remarks, runs = [], []
    if query.rhythm and not all(same := rhythm_agreement(query, tune, runs)):
        # Where the notes leave a doubt, the rhythm helps to settle it.
        cost += same.count(False) / len(same) * (1 if cost else _OTHER_RHYTHM)
        remarks.append(rhythm_in_words(same))
    if any_octave and not cost and align(query.pitches, tune.pitches).edits:
        cost += _OTHER_OCTAVES
        remarks.append("the same note names, with other octaves")
    if query.stripped or tune.stripped:
        cost += _GRACES
        remarks.append("grace notes aside")
    return EditDistance(cost / (len(asked) - 1), semitones % 12 != 0, edits, remarks)


def _cost(edits: list[str]) -> float:
    return sum([_COSTS[edit] for edit in edits])


def _besides_repeats(
    asked: bytes, pitches: bytes, to_beat: float, any_octave: bool
) -> list[str] | None:
    """The other differences, if it is cheaper to count all repeated notes as one."""
    if to_beat <= _ALL_REPEATS:
        return None
    ours, theirs = _outline_of_query(asked), outline(pitches)
    if min(len(ours), len(theirs)) < FEWEST_NOTES:
        return None
    if theirs.startswith(ours.translate(transposition(theirs[0] - ours[0], any_octave))):
        return []
    has_repeats = ours != asked or not pitches.startswith(theirs[: len(ours) + 1])
    if to_beat <= _ALL_REPEATS + 1 or len(ours) < 7 or not has_repeats:
        return None
    edits = align(ours, theirs, any_octave).edits
    return edits if _ALL_REPEATS + _cost(edits) < to_beat else None


_outline_of_query = lru_cache(maxsize=16)(outline)
