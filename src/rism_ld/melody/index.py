"""The index of melodies, as tables in an SQLite file: writing it, and searching it."""

import json
import sqlite3
from array import array
from collections.abc import Container, Iterable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from rism_ld.melody.bitmaps import PLANES, BitField, column_name, members, planes, row
from rism_ld.melody.candidates import candidates
from rism_ld.melody.edit_distance import EditDistance, closeness
from rism_ld.melody.melody_query import MelodyQuery
from rism_ld.melody.tunes import Tune, unpack
from rism_ld.rdf.terms import Term

LOWEST_SCORE = 60

_TABLES = (
    "CREATE TABLE melody_tunes (id INTEGER PRIMARY KEY, incipit, pitches, rhythm, stripped)",
    # Both are written in parts, each for the next tunes.
    "CREATE TABLE melody_records (part INTEGER PRIMARY KEY, records BLOB)",
    "CREATE TABLE melody_planes (name TEXT, plane INTEGER, part INTEGER, bits BLOB)",
    "CREATE INDEX melody_planes_by_name ON melody_planes (name, plane, part)",
)
_TUNES_PER_PART = 1 << 16
_CACHED_BITS = 8 * 64 << 20
_TUNES_PER_HIT = 4


class Hit(NamedTuple):
    record: int
    incipit: Term
    score: int
    """100 for the same opening."""
    reason: str


class MelodyWriter:
    """Holds one part of the index at a time, whatever the size of the catalogue."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self._db, self._written = db, 0
        self._part: list[tuple[int, Term, Tune]] = []
        for statement in _TABLES:
            db.execute(statement)

    def add(self, record: int, melodies: Iterable[tuple[Term, bytes]]) -> None:
        """`melodies` are what `melodies_of` gave for the record."""
        for incipit, packed in melodies:
            for tune in unpack(packed):
                self._part.append((record, incipit, tune))
                if len(self._part) == _TUNES_PER_PART:
                    self.finish()

    def finish(self) -> None:
        db, part, first = self._db, self._part, self._written
        if not part:
            return
        db.executemany(
            "INSERT INTO melody_tunes VALUES (?, ?, ?, ?, ?)",
            ((number, incipit, *tune) for number, (_, incipit, tune) in enumerate(part, first)),
        )
        records = array("I", [record for record, _, _ in part])
        db.execute("INSERT INTO melody_records VALUES (?, ?)", [first, records.tobytes()])
        db.executemany(
            f"INSERT INTO melody_planes (part, name, plane, bits) VALUES ({first}, ?, ?, ?)",
            planes(b"".join([row(tune) for _, _, tune in part])),
        )
        self._part, self._written = [], first + len(part)


class MelodyIndex:
    """Keeps the bitmaps that it has read, so make one and ask it often."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self._db, self._records = db, array("I")
        for (records,) in db.execute("SELECT records FROM melody_records ORDER BY part"):
            self._records.frombytes(records)
        self._everything = (1 << len(self._records)) - 1
        self._plane = cache(self._read_plane)
        self._having = lru_cache(_CACHED_BITS // (len(self._records) + 1))(self._select)

    def search(
        self, query: MelodyQuery, allowed: Container[int] | None = None, limit: int = 100
    ) -> list[Hit]:
        """The closest incipit of each record, best first."""
        best: dict[int, tuple[EditDistance, Term]] = {}
        for number, incipit, tune in self._tunes(self._candidates(query, allowed, limit)):
            close = min([closeness(asked, tune, query.any_octave) for asked in query.tunes])
            record = self._records[number]
            if close.score >= LOWEST_SCORE and (record not in best or close < best[record][0]):
                best[record] = close, incipit
        ranked = sorted(best.items(), key=lambda item: (item[1][0][:2], item[0]))
        return [Hit(n, incipit, close.score, close.reason) for n, (close, incipit) in ranked]

    def incipits(self) -> Iterator[tuple[int, Term, Tune]]:
        """Each incipit in order, after its record, with the first of its tunes."""
        last = None
        query = "SELECT id, incipit, pitches, rhythm FROM melody_tunes ORDER BY id"
        for number, incipit, pitches, rhythm in self._db.execute(query):
            if incipit != last:
                yield self._records[number], (last := incipit), Tune(pitches, rhythm)

    def _candidates(
        self, query: MelodyQuery, allowed: Container[int] | None, limit: int
    ) -> list[int]:
        """The likeliest tunes of up to `limit` records."""
        found: list[int] = []
        tunes_by_record: dict[int, int] = {}
        seen = 0
        for tunes in candidates(query.tunes, self._having, self._everything):
            for number in members((tunes | seen) ^ seen):
                record = self._records[number]
                if allowed is not None and record not in allowed:
                    continue
                if record not in tunes_by_record and len(tunes_by_record) >= limit:
                    return found
                tunes_by_record[record] = tunes_by_record.get(record, 0) + 1
                if tunes_by_record[record] <= _TUNES_PER_HIT:
                    found.append(number)
            seen |= tunes
        return found

    def _tunes(self, numbers: list[int]) -> list[tuple[int, Term, Tune]]:
        # As one row, because after each row a thread must wait for its turn behind all others.
        (rows,) = self._db.execute(
            "SELECT json_group_array(json_array(id, incipit, hex(pitches), hex(rhythm), stripped))"
            " FROM melody_tunes WHERE id IN (SELECT value FROM json_each(?))",
            [json.dumps(numbers)],
        ).fetchone()
        return [
            (number, incipit, Tune(bytes.fromhex(pitches), bytes.fromhex(rhythm), stripped))
            for number, incipit, pitches, rhythm, stripped in json.loads(rows)
        ]

    def _select(self, feature: BitField, start: int, span: int, symbol: int) -> int:
        tunes = self._everything
        for plane in range(PLANES):
            having = tunes & self._plane(column_name(feature, start, span), plane)
            tunes = having if symbol >> plane & 1 else tunes ^ having
        return tunes

    def _read_plane(self, name: str, plane: int) -> int:
        parts = self._db.execute(
            "SELECT bits FROM melody_planes WHERE name = ? AND plane = ? ORDER BY part",
            [name, plane],
        ).fetchall()
        return int.from_bytes(b"".join([bits for (bits,) in parts]), "little")
