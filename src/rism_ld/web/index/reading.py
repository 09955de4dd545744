"""Reads the index: counts, lists and the name search."""

import json
import sqlite3
import zlib
from array import array
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from rism_ld.rdf.terms import Nodes, Term
from rism_ld.values.names import fold
from rism_ld.web.index.building import ID_BITS, SHORT_WORD
from rism_ld.web.index.kinds import KINDS, Kind

MOST_HITS = 1000
_MOST_WORDS = 12
_MOST_COMPLETIONS = 40
_PAIR = 2 * array("I").itemsize


class Entity(NamedTuple):
    id: int
    iri: Term
    kind: Kind
    label: str
    described: bool
    detail: str


class Extent(NamedTuple):
    """The entities of a kind."""

    ids: range
    described: int


def connect(path: Path) -> sqlite3.Connection:
    """The file is replaced and never changed, so reading it needs no lock."""
    address = f"{path.resolve().as_uri()}?mode=ro&immutable=1"
    return sqlite3.connect(address, uri=True, check_same_thread=False)


class Index:
    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db
        found = {
            kind: Extent(range(first, first + size), described)
            for kind, first, size, described in db.execute("SELECT * FROM kinds")
        }
        self.extents = {kind: found[name] for name, kind in KINDS.items() if name in found}
        self.bases: list[str] = [
            base for (base,) in db.execute("SELECT iri FROM bases ORDER BY size DESC, iri")
        ]
        self._roles: dict[int, str] = dict(db.execute("SELECT id, text FROM roles"))
        self._most_linked = {kind: self._rank(kind) for kind in self.extents}

    def __contains__(self, iri: object) -> bool:
        return isinstance(iri, str) and self.find(iri) is not None

    def find(self, iri: Term) -> Entity | None:
        return self._entity("iri", iri)

    def entities(self, ids: Iterable[int]) -> list[Entity]:
        return [entity for number in ids if (entity := self._entity("id", number))]

    def record(self, iri: Term) -> Nodes | None:
        """An entity's nodes, if the index has a copy of them."""
        query = "SELECT nodes FROM records JOIN entities USING (id) WHERE iri = ?"
        row = self._db.execute(query, [iri]).fetchone()
        return json.loads(zlib.decompress(row[0])) if row else None

    def most_linked(self, kind: Kind) -> list[tuple[Entity, int]]:
        return self._most_linked.get(kind, [])

    def search(self, text: str, kind: Kind) -> list[int]:
        """Up to `MOST_HITS` ids: whole words before beginnings, then the most linked first."""
        table, hits = f"names_{kind.name}", dict[int, None]()
        for expression in self._expressions(text):
            if len(hits) < MOST_HITS:
                rows = self._db.execute(
                    f"SELECT rowid % {1 << ID_BITS} FROM {table} WHERE {table} MATCH ?"
                    f" ORDER BY rowid LIMIT {MOST_HITS}",
                    [expression],
                )
                hits |= {number: None for (number,) in rows}
        return list(hits)[:MOST_HITS]

    def _expressions(self, text: str) -> list[str]:
        words = list(dict.fromkeys(fold(text).split()))[:_MOST_WORDS]
        whole = " AND ".join(f'("{word}")' for word in words)
        begun = " AND ".join(f"({self._completions(word)})" for word in words)
        return list(dict.fromkeys(filter(None, [whole, begun])))

    def _completions(self, word: str) -> str:
        """Spelled out where they are few, as SQLite reads all matches of a long prefix at once."""
        if len(word) > SHORT_WORD:
            found = self._db.execute(
                f"SELECT word FROM words WHERE word > ? AND word < ? LIMIT {_MOST_COMPLETIONS}",
                [word, f"{word}\U0010ffff"],
            ).fetchall()
            if len(found) < _MOST_COMPLETIONS:
                return " OR ".join(f'"{completion}"' for (completion,) in [(word,), *found])
        return f'"{word}"*'

    def link_counts(self, target: Entity) -> dict[Kind, dict[str, int]]:
        """How many entities of each kind link to `target` in each role; the role '' is any."""
        counts: dict[str, dict[str, int]] = {}
        for kind, role, size in self._db.execute(
            "SELECT kind, role, size FROM lists WHERE target = ? ORDER BY size DESC, role",
            [target.id],
        ):
            counts.setdefault(kind, {})[role] = size
        return {kind: counts[name] for name, kind in KINDS.items() if name in counts}

    def linking(
        self, target: Entity, kind: Kind, role: str, part: range
    ) -> list[tuple[Entity, str]]:
        """A part of one of those lists, each entity with its roles."""
        (row,) = self._db.execute(
            "SELECT rowid FROM lists WHERE target = ? AND kind = ? AND role = ?",
            [target.id, kind.name, role],
        ).fetchone()
        with self._db.blobopen("lists", "members", row, readonly=True) as members:
            members.seek(part.start * _PAIR)
            pairs = array("I", members.read(len(part) * _PAIR))
        return list(
            zip(self.entities(pairs[::2]), map(self._roles.__getitem__, pairs[1::2]), strict=True)
        )

    def _entity(self, column: str, key: object) -> Entity | None:
        row = self._db.execute(f"SELECT * FROM entities WHERE {column} = ?", [key]).fetchone()
        return Entity(row[0], row[1], KINDS[row[2]], row[3], bool(row[4]), row[5]) if row else None

    def _rank(self, kind: Kind) -> list[tuple[Entity, int]]:
        ids = self.extents[kind].ids
        links = dict(
            self._db.execute(
                "SELECT id, links FROM ranks WHERE id >= ? AND id < ? ORDER BY links DESC LIMIT 8",
                [ids.start, ids.stop],
            )
        )
        return list(zip(self.entities(links), links.values(), strict=True))
