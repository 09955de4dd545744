"""Which sources are parts of which, for the rules that must follow those links."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain
from sys import intern

from rism_ld.rdf.terms import Term

Link = tuple[Term, Term]
"""A part and its whole."""


class Ancestry:
    """Two dictionary entries for each part, with the text of wholes and sigla held once."""

    def __init__(self) -> None:
        self._whole: dict[Term, Term] = {}
        self._further: list[Link] = []
        """For the few parts that name several wholes."""
        self._library: dict[Term, Term] = {}

    def add(self, part: Term, whole: Term) -> None:
        if self._whole.setdefault(part, intern(whole)) != whole:
            self._further.append((part, whole))

    def place(self, source: Term, siglum: Term) -> None:
        self._library[source] = intern(siglum)

    def strays(self) -> Iterator[tuple[Term, Term]]:
        """Each part that lies in another library than its whole, with the whole's siglum."""
        for part, whole in self._whole.items():
            siglum = self._library.get(whole)
            if siglum and self._library.get(part, siglum) != siglum:
                yield part, siglum

    def cycles(self, others: Iterable[Link] = ()) -> Iterator[Link]:
        """The links, of these and the `others`, that lead back to their part at any depth."""
        further = [*self._further, *others]
        wholes = {*self._whole.values(), *(whole for _, whole in further)}
        above: dict[Term, list[Term]] = defaultdict(list)
        for part, whole in chain(self._whole.items(), further):
            if part in wholes:
                above[part].append(whole)
        group = _components(above)
        sizes = Counter(group.values())
        for part, its_wholes in above.items():
            if sizes[group[part]] > 1:
                yield from ((part, w) for w in its_wholes if group.get(w) == group[part])


def _components(above: dict[Term, list[Term]]) -> dict[Term, Term]:
    """Kosaraju's strongly connected components, without recursion, since a chain may be long."""
    finished: list[Term] = []
    seen: set[Term] = set()
    below: dict[Term, list[Term]] = defaultdict(list)
    stack = [(source, False) for source in above]
    while stack:
        source, done = stack.pop()
        if done:
            finished.append(source)
        elif source not in seen and source in above:
            seen.add(source)
            stack.append((source, True))
            for whole in above[source]:
                below[whole].append(source)
                stack.append((whole, False))
    group: dict[Term, Term] = {}
    for leader in reversed(finished):
        waiting = [leader]
        while waiting:
            if (source := waiting.pop()) not in group:
                group[source] = leader
                waiting += below[source]
    return group
