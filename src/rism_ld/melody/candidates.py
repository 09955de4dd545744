"""Which tunes may open like a query: an alignment that runs on all of them at once, as bitmaps."""

from collections import defaultdict
from collections.abc import Callable, Iterator

from rism_ld.melody.bitmaps import DIRECTIONS, ENDED, INTERVALS, NOTES, OUTLINE, RHYTHM, BitField
from rism_ld.melody.tunes import FEWEST_NOTES, Tune, outline

Having = Callable[[BitField, int, int, int], int]
"""The tunes with this symbol in the column of a feature, start and span."""

_ALIGNED_NOTES = 12
_SHORTEST_OVERLAP = 6
# Each as notes of the query, notes of the tune, and edits.
_STARTS = (
    (0, 0, 0),
    *((0, 1, 1), (0, 2, 1), (0, 3, 1), (1, 0, 1), (2, 0, 1), (3, 0, 2)),  # an upbeat
    *((1, 1, 1), (2, 2, 2)),  # changed notes
)
_MOVES = (
    (1, 1, 0),
    *((2, 2, 1), (3, 3, 2)),  # over changed notes
    *((1, 2, 1), (2, 1, 1), (1, 3, 2), (3, 1, 2), (4, 1, 2)),  # over added notes
    *((0, 2, 1), (2, 0, 1)),  # away and back, as a mordent goes
)


def candidates(tunes: list[Tune], having: Having, everything: int) -> Iterator[int]:
    """Ever wider sets, the likeliest first, so that a caller can stop when it has enough."""

    def equal(feature: BitField, values: bytes, among: int) -> int:
        for note in range(min(len(values), NOTES) - 1):
            among &= having(feature, note, 1, feature.symbol(values[note + 1] - values[note]))
        return among

    def aligned(feature: BitField, pitches: bytes, edits: int) -> int:
        return _aligned(feature, pitches[:_ALIGNED_NOTES], edits, having, everything)

    for tune in reversed(tunes):
        same = equal(DIRECTIONS, tune.pitches, equal(INTERVALS, tune.pitches, everything))
        yield equal(RHYTHM, tune.rhythm, same)
        yield same
    pitches, rhythm, _ = tunes[0]
    bare = outline(pitches)
    yield aligned(INTERVALS, pitches, 0)
    if len(bare) >= FEWEST_NOTES:
        yield aligned(OUTLINE, bare, 0)
    if len(pitches) >= 5:
        near = aligned(INTERVALS, pitches, 1)
        yield equal(RHYTHM, rhythm[:_ALIGNED_NOTES], near)
        yield near
    if len(bare) >= 7:
        yield aligned(OUTLINE, bare, 1)
    if len(pitches) >= 8:
        yield aligned(INTERVALS, pitches, 2)


def _aligned(feature: BitField, pitches: bytes, most: int, having: Having, everything: int) -> int:
    """The tunes whose opening is at most so many edits away."""
    # For each note of the query: the tunes that have reached it, by their own note and edits.
    reached: list[dict[tuple[int, int], int]] = [defaultdict(int) for _ in pitches]
    for here, there, edits in _STARTS:
        if edits <= most:
            reached[here][there, edits] = everything
    found = 0
    for here, states in enumerate(reached):
        left = len(pitches) - 1 - here
        while states:
            there, edits = state = min(states)
            tunes = states.pop(state)
            if edits + left <= most:
                found |= tunes
                continue
            if edits < most and _SHORTEST_OVERLAP <= there + 1 < NOTES:
                found |= tunes & having(feature, there, 1, ENDED)
            for ours, theirs, cost in _MOVES if edits < most else _MOVES[:1]:
                if edits + cost > most or ours > left or there + theirs >= NOTES:
                    continue
                interval = pitches[here + ours] - pitches[here]
                if theirs:
                    moved = tunes & having(feature, there, theirs, feature.symbol(interval))
                else:
                    moved = 0 if interval else tunes
                if moved:
                    after, state = reached[here + ours], (there + theirs, edits + cost)
                    after[state] = after[state] | moved if state in after else moved
    return found
