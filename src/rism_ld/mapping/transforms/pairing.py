"""Which of a compilation's preferred titles belongs to which of its parts.

A record lists the two apart, and either list may skip or repeat entries, so their order is no
evidence. Only what the entries say is.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple


class TitleEntry(NamedTuple):
    """A part as the resource names it, or a work as its access point does."""

    words: frozenset[str]
    creators: frozenset[str]
    """Empty where the entry names none that the record knows."""


def may_be(part: TitleEntry, work: TitleEntry) -> bool:
    return not part.creators or not work.creators or bool(part.creators & work.creators)


def pair(
    parts: Sequence[TitleEntry], works: Sequence[TitleEntry], *, complete: bool
) -> dict[int, int]:
    """Each part's work, by index. With `complete`, every work is known to be one of the parts."""
    fitting = [
        (p, w) for p, part in enumerate(parts) for w, work in enumerate(works) if may_be(part, work)
    ]

    def where(test: Callable[[TitleEntry, TitleEntry], bool]) -> list[tuple[int, int]]:
        return [(p, w) for p, w in fitting if test(parts[p], works[w])]

    def still_open(pairs: list[tuple[int, int]]) -> list[tuple[int, int]]:
        taken = set(paired.values())
        return [(p, w) for p, w in pairs if p not in paired and w not in taken]

    # One work may be there twice, as in two performances, so several parts may share its title.
    paired = _only_choices(where(_same_title), shared=True)
    paired |= _only_choices(still_open(where(_one_title_holds_the_other)))
    paired |= dict(still_open(list(_only_choices(where(_same_creator)).items())))
    if complete and len(parts) == len(works):
        paired |= _only_choices(still_open(fitting))
    return paired


def _only_choices(pairs: list[tuple[int, int]], *, shared: bool = False) -> dict[int, int]:
    """The pairs whose part has no other work, and whose work has no other part."""
    works: dict[int, list[int]] = {}
    parts: dict[int, list[int]] = {}
    for part, work in pairs:
        works.setdefault(part, []).append(work)
        parts.setdefault(work, []).append(part)
    return {p: w for p, w in pairs if len(works[p]) == 1 and (shared or len(parts[w]) == 1)}


def _same_title(part: TitleEntry, work: TitleEntry) -> bool:
    return bool(part.words) and part.words == work.words


def _one_title_holds_the_other(part: TitleEntry, work: TitleEntry) -> bool:
    return bool(part.words and work.words) and (part.words < work.words or work.words < part.words)


def _same_creator(part: TitleEntry, work: TitleEntry) -> bool:
    return bool(part.creators & work.creators)
