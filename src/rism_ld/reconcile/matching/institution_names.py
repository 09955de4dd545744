"""Comparison of the names of institutions, which have no surname and are often given in part."""

from functools import lru_cache

from rism_ld.reconcile.matching.entities import Profile
from rism_ld.reconcile.matching.name_tokens import one_edit_apart, phonetic_key
from rism_ld.reconcile.matching.term_frequencies import TermFrequencies
from rism_ld.values.folding import fold

_SHORTEST_ABBREVIATION = 4
_NEARLY = 0.85
# Words of the heading that were not asked for, such as a department's, cost little.
_UNASKED = 0.25


@lru_cache(maxsize=1 << 14)
def words_of(text: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(fold(text).split()))


def compare_institution_names(
    asked: str, heading: str, institution: Profile, counts: TermFrequencies
) -> tuple[float, str]:
    """The IDF-weighted overlap of words from 0 to 1, and its wording. The town may be a word."""
    ours, theirs = words_of(asked), words_of(heading)
    if not ours or not theirs:
        return 0, "not alike"
    if ours == theirs:
        return 1, "the same"
    found = _covered(ours, theirs + words_of(" ".join(institution.places)), counts)
    rest = _covered(theirs, ours, counts)
    if not rest:
        return 0, "not alike"
    value = 0.99 * found * (1 - _UNASKED * (1 - rest))
    return value, "similar words" if found < 1 else "the same words" if rest == 1 else "a part"


def _covered(words: tuple[str, ...], others: tuple[str, ...], counts: TermFrequencies) -> float:
    weights = [counts.idf(word) for word in words]
    found = (w * _presence(word, others) for word, w in zip(words, weights, strict=True))
    return sum(found) / sum(weights)


def _presence(word: str, others: tuple[str, ...]) -> float:
    if word in others:
        return 1
    if len(word) < _SHORTEST_ABBREVIATION or word.isdigit():
        return 0
    near = (
        o.startswith(word) or one_edit_apart(phonetic_key(word), phonetic_key(o)) for o in others
    )
    return _NEARLY if any(near) else 0
