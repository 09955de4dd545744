"""The names of institutions, which have no surname and are often given in part."""

from functools import lru_cache

from rism_ld.reconcile.matching.entities import Entity
from rism_ld.reconcile.matching.rarity import Census
from rism_ld.reconcile.matching.words import one_slip_apart, sound
from rism_ld.values.names import fold

_SHORTEST_ABBREVIATION = 4
_NEARLY = 0.85
# Words of the heading that were not asked for, such as a department's, cost little.
_UNASKED = 0.25


@lru_cache(maxsize=1 << 14)
def words_of(text: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(fold(text).split()))


def compare_titles(asked: str, heading: str, body: Entity, census: Census) -> tuple[float, str]:
    """From 0 to 1, and in what way. Rare words count for more, and the town may be among them."""
    ours, theirs = words_of(asked), words_of(heading)
    if not ours or not theirs:
        return 0, "not alike"
    if ours == theirs:
        return 1, "the same"
    found = _covered(ours, theirs + words_of(" ".join(body.places)), census)
    rest = _covered(theirs, ours, census)
    if not rest:
        return 0, "not alike"
    value = 0.99 * found * (1 - _UNASKED * (1 - rest))
    return value, "similar words" if found < 1 else "the same words" if rest == 1 else "a part"


def _covered(words: tuple[str, ...], others: tuple[str, ...], census: Census) -> float:
    weights = [census.word_weight(word) for word in words]
    found = (w * _presence(word, others) for word, w in zip(words, weights, strict=True))
    return sum(found) / sum(weights)


def _presence(word: str, others: tuple[str, ...]) -> float:
    if word in others:
        return 1
    if len(word) < _SHORTEST_ABBREVIATION or word.isdigit():
        return 0
    near = (o.startswith(word) or one_slip_apart(sound(word), sound(o)) for o in others)
    return _NEARLY if any(near) else 0
