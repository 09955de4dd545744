"""Searching the melodies of records that were just read, without a site."""

from dataclasses import dataclass

from rism_ld.melody.catalogue import Catalogue, Piece
from rism_ld.melody.index import MelodyIndex, MelodyWriter
from rism_ld.melody.melody_query import Query

ALSO_RANKED = 200
"""More hits are ranked than shown, as the index knows only roughly which are the closest."""


@dataclass(frozen=True)
class MelodyHit:
    piece: Piece
    score: int
    """100 for the same opening."""
    reason: str


class Searcher:
    def __init__(self, catalogue: Catalogue) -> None:
        writer = MelodyWriter(catalogue.db)
        for _, source, iri, packed in catalogue.melodies():
            writer.add(source, [(iri, packed)])
        writer.finish()
        self._catalogue, self._index = catalogue, MelodyIndex(catalogue.db)

    def search(self, query: Query, limit: int) -> list[MelodyHit]:
        """The closest incipit of each source, best first."""
        catalogue, hits = self._catalogue, self._index.search(query, None, limit + ALSO_RANKED)
        return [
            MelodyHit(catalogue.piece(catalogue.number_of(source, incipit)), score, reason)
            for source, incipit, score, reason in hits[:limit]
        ]
