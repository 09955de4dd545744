"""What a run needs from the file or service that it reconciles against."""

from collections.abc import Iterator, Sequence
from typing import Protocol

from rism_ld.reconcile.decisions.file import Row
from rism_ld.reconcile.matching.entities import Entity
from rism_ld.reconcile.matching.rarity import Census


class Authority(Protocol):
    """A look-up that fails raises `RemoteError`. It never gives an empty answer instead."""

    @property
    def census(self) -> Census | None:
        """Its names, counted; None for a service, of which only the hits are seen."""

    def by_identifier(self, persons: Sequence[Entity]) -> Iterator[tuple[Entity, list[Entity]]]:
        """Each person in turn, with the candidates that share an identifier with them."""

    def by_name(self, person: Entity) -> list[Entity]:
        """The candidates that are worth scoring."""

    def links(self, candidate: Entity) -> Sequence[str]:
        """The keys and IRIs that a candidate can be linked by, if its id is no IRI."""

    def owns(self, row: Row) -> bool:
        """Whether a row of the decision file can have come from this authority."""
