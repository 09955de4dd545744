"""Which tunes are worth comparing, found by sorting and never by trying every pair.

Each tune is filed under its intervals from each of its first notes on, so that an upbeat or a wrong
note spoils only some of its entries. Then it meets the few entries that follow each of its own.
That happens twice: with its rhythm, and without rhythm and repeated notes.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from rism_ld.melody.tunes import Tune, outline

_FILED = 12
_WINDOW = 8
# Seconds, thirds and so on, whatever their accidentals and octaves.
_SIZES = 0, 1, 1, 2, 2, 3, 3, 4, 5, 5, 6, 6
_RATIOS = 31


class _BlockingRule(NamedTuple):
    starts: int
    shared: int
    """The symbols that two entries must begin with."""
    most_unlike: float
    """The share of all their symbols that may differ."""
    bits: float
    """About what one more symbol in common tells."""


_WITH_RHYTHM = _BlockingRule(starts=6, shared=4, most_unlike=0.4, bits=2)
_WITHOUT = _BlockingRule(starts=3, shared=7, most_unlike=0.2, bits=1.5)


def neighbours(tunes: Sequence[Tune], chance: float = 0) -> Iterator[tuple[int, int]]:
    """Pairs of places in `tunes`, each once. For `chance` bits they must have more in common, so
    that a tune meets about as many strangers in a large catalogue as in a small one."""
    count, found = len(tunes), set[int]()
    for rule, symbols in ((_WITH_RHYTHM, _with_rhythm), (_WITHOUT, _without_rhythm)):
        shared = min(rule.shared + round(chance / rule.bits), _FILED)
        pairs = _pairs([symbols(tune) for tune in tunes], rule._replace(shared=shared))
        found.update(one * count + other for one, other in pairs)
    return (divmod(pair, count) for pair in sorted(found))


def _sizes(pitches: bytes) -> bytes:
    return bytes([_SIZES[(after - before) % 12] for before, after in pairwise(pitches)])


def _with_rhythm(tune: Tune) -> bytes:
    steps = zip(_sizes(tune.pitches), pairwise(tune.rhythm), strict=True)
    return bytes([size * _RATIOS + (after - before) % _RATIOS for size, (before, after) in steps])


def _without_rhythm(tune: Tune) -> bytes:
    return _sizes(outline(tune.pitches))


def _pairs(shapes: list[bytes], rule: _BlockingRule) -> Iterator[tuple[int, int]]:
    entries = sorted(
        shape[start : start + _FILED].ljust(_FILED) + number.to_bytes(4)
        for number, shape in enumerate(shapes)
        for start in range(min(rule.starts, len(shape) - rule.shared + 1))
    )
    for place, entry in enumerate(entries, 1):
        one, shared = int.from_bytes(entry[_FILED:]), entry[: rule.shared]
        ours = shapes[one]
        for later in entries[place : place + _WINDOW]:
            if not later.startswith(shared):
                break
            theirs = shapes[other := int.from_bytes(later[_FILED:])]
            count = min(len(ours), len(theirs))
            unlike = Levenshtein.distance(ours[:count], theirs[:count])
            if one != other and unlike <= rule.most_unlike * count:
                yield (one, other) if one < other else (other, one)
