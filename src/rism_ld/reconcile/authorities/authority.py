"""The interface of the file or service that persons are reconciled against."""

from collections.abc import Iterator, Sequence
from typing import Protocol

from rism_ld.reconcile.decisions.file import LinkRow
from rism_ld.reconcile.matching.entities import Profile
from rism_ld.reconcile.matching.term_frequencies import TermFrequencies


class Authority(Protocol):
    """A source of candidates. A failed look-up raises `RemoteError`, and is never just empty."""

    @property
    def frequencies(self) -> TermFrequencies | None:
        """Those of its names; None for a service, of which only the hits are seen."""

    def by_identifier(self, persons: Sequence[Profile]) -> Iterator[tuple[Profile, list[Profile]]]:
        """Each person in turn, with the candidates that share an identifier with them."""

    def by_name(self, person: Profile) -> list[Profile]:
        """The candidates that are worth scoring."""

    def has_withdrawn(self, key: str) -> bool:
        """Whether an identifier that finds nobody is thereby known to be out of use."""

    def owns(self, row: LinkRow) -> bool:
        """Whether a row of the decision file can have come from this authority."""
