"""An open index: its entities, what links to them, and the search for words."""

import sqlite3
from collections.abc import Iterable
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple, SupportsInt

from pyroaring import BitMap

from rism_ld.catalogue.analyzer import typed_words
from rism_ld.catalogue.backlinks import Backlinks, bearers_of, read_roles
from rism_ld.catalogue.entity_kinds import KINDS, Kind
from rism_ld.catalogue.graph import Graph
from rism_ld.catalogue.kind_index import KindIndex, as_bitmap
from rism_ld.mapping.heading_nodes import is_heading
from rism_ld.melody.index import MelodyIndex
from rism_ld.rdf.dataset import Statistics
from rism_ld.rdf.namespaces import RISM
from rism_ld.rdf.terms import Term, iri, text_of
from rism_ld.values.ids import FOLDERS, RISM_ONLINE, parse_id

_MOST_WORDS = 24
_LISTS_CACHED = 64


class Entity(NamedTuple):
    id: int
    iri: Term
    kind: Kind
    label: str
    described: bool
    detail: str


class Catalogue:
    def __init__(self, db: sqlite3.Connection, file: Path) -> None:
        self._db, self.file = db, file
        self.graph = Graph(db)
        self.config = self.graph.config
        self.statistics = Statistics.unpacked(*db.execute("SELECT * FROM statistics").fetchone())
        described = dict(db.execute("SELECT kind, described FROM kinds").fetchall())
        self.indexes = {
            kind: KindIndex(db, kind, described[name])
            for name, kind in KINDS.items()
            if name in described
        }
        self.bases: list[str] = [
            base for (base,) in db.execute("SELECT iri FROM bases ORDER BY size DESC, iri")
        ]
        self._roles = read_roles(db)
        self.backlinks = lru_cache(_LISTS_CACHED)(self._backlinks)

    def __contains__(self, iri: object) -> bool:
        return isinstance(iri, str) and self.graph.kind(iri) is not None

    @cached_property
    def ids(self) -> range:
        """Every id, also those of stubs and concepts."""
        return range(*self._db.execute("SELECT coalesce(max(id) + 1, 0) FROM entities").fetchone())

    @cached_property
    def melodies(self) -> MelodyIndex:
        return MelodyIndex(self._db)

    def iris(self, ids: range) -> list[Term]:
        """The entities among these that have a record."""
        query = "SELECT iri FROM entities WHERE id >= ? AND id < ? AND described AND kind != ''"
        return [found for (found,) in self._db.execute(query, [ids.start, ids.stop])]

    def find(self, iri: Term) -> Entity | None:
        return self._entity("iri", iri)

    def entities(self, ids: Iterable[SupportsInt]) -> list[Entity]:
        return [entity for number in ids if (entity := self._entity("id", int(number)))]

    def naming(self, predicate: Term, target: Term, kind: Kind) -> list[Entity]:
        """The entities that have this property with this value. It reads each linking record."""
        linking = self.entities(self.backlinks(target).members(kind))
        return [found for found in linking if target in self.graph.objects(found.iri, predicate)]

    def bearers(self, heading: Term, kind: Kind) -> list[Entity]:
        """The records and stubs whose own heading this is."""
        return self.entities(self.backlinks(bearers_of(heading)).members(kind))

    def most_linked(self, kind: Kind) -> list[tuple[Entity, int]]:
        links = self.indexes[kind].most_linked(8) if kind in self.indexes else {}
        return list(zip(self.entities(links), links.values(), strict=True))

    def identified(self, text: str) -> list[Entity]:
        """The entities with this id, in any spelling. A retired number gives its successors."""
        addresses = [] if " " in text else [text, *(base + text for base in self.bases)]
        for base in self.bases or [RISM_ONLINE]:
            if found := parse_id(text, base):
                folders = [FOLDERS[found.kind]] if found.kind else FOLDERS.values()
                addresses += [f"{base}{folder}/{found.number}" for folder in folders]
        terms = [now for a in addresses for now in self.graph.successors(iri(a)) or [iri(a)]]
        return [
            entity for term in dict.fromkeys(terms) if term in self and (entity := self.find(term))
        ]

    def tiers(self, text: str, kind: Kind) -> list[BitMap]:
        """The positions that a text finds, from the best matches to the worst."""
        index = self.indexes[kind]
        own = [e.id for e in self.identified(text) if e.kind == kind and not is_heading(e.iri)]
        tiers = [as_bitmap(index.positions(own))]
        for reading in self.readings(text):
            tiers += index.fulltext.tiers(reading)
        return tiers

    def readings(self, text: str) -> list[list[str]]:
        """The words of a text; and if it begins with a former siglum, those with today's."""
        first, _, rest = text.partition(" ")
        library = self.graph.with_siglum(first, former=True) if "-" in first else None
        sigla = self.graph.texts(library, RISM.hasSiglum) if library else []
        return [typed_words(t)[:_MOST_WORDS] for t in (text, *(f"{s} {rest}" for s in sigla))]

    def _backlinks(self, target: str) -> Backlinks:
        return Backlinks.read(self._db, target, self._roles)

    def _entity(self, column: str, key: object) -> Entity | None:
        query = f"SELECT * FROM entities WHERE {column} = ? AND kind != ''"
        if row := self._db.execute(query, [key]).fetchone():
            number, term, kind, label, described, detail = row
            label = label or text_of(term)
            return Entity(number, term, KINDS[kind], label, bool(described), detail)
        return None
