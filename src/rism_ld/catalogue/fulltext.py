"""Finds words with SQLite's full-text index, which has a table for each kind and field.

SQLite hands out its matches one by one, too slowly for a word that half the catalogue has. So the
matches of each common word, and of each common beginning, are kept ready as a bitmap.
"""

import sqlite3
from collections.abc import Iterator
from functools import lru_cache, reduce
from operator import and_

import numpy as np
from pyroaring import BitMap

from rism_ld.catalogue.analyzer import MARKS, NAMES, NOTES, TITLES, as_one_word
from rism_ld.catalogue.entity_kinds import Kind

TABLE = """
CREATE TABLE bitmaps (id INTEGER PRIMARY KEY, matches BLOB);
CREATE TABLE common (
    name TEXT, expression TEXT, bitmap INTEGER, PRIMARY KEY (name, expression)
) WITHOUT ROWID;
"""
CATALOGUES = "catalogues"
"""A field of its own for "BWV 232", since the names of catalogues are known only at the end."""

_ALL_FIELDS = (NAMES, MARKS, CATALOGUES, TITLES, NOTES)
_SHORTEST_BEGINNING = {NAMES: 1, TITLES: 4, NOTES: 4}
_COMMON = 1000
_WORDS_CACHED = 2000
_LAST = "\U0010ffff"


def table_of(kind: Kind, field: str) -> str:
    return f"{field}_of_{kind.name.replace('-', '_')}"


def create_tables(db: sqlite3.Connection, kind: Kind) -> None:
    for table in (table_of(kind, field) for field in _ALL_FIELDS):
        db.execute(
            f"CREATE VIRTUAL TABLE {table} USING fts5(words, content='', columnsize=0,"
            " detail=none, tokenize=ascii)"
        )
        # Fewer and larger pieces to merge, as the table is written once.
        db.execute(f"INSERT INTO {table} ({table}, rank) VALUES ('hashsize', {8 << 20})")
        db.execute(f"INSERT INTO {table} ({table}, rank) VALUES ('automerge', 0)")


def finish_tables(db: sqlite3.Connection, kind: Kind) -> None:
    for field in _ALL_FIELDS:
        table = table_of(kind, field)
        db.execute(f"INSERT INTO {table} ({table}) VALUES ('optimize')")
        db.execute(f"CREATE VIRTUAL TABLE temp.terms USING fts5vocab(main, {table}, row)")
        db.execute("CREATE TABLE scratch.sizes (word TEXT PRIMARY KEY, size) WITHOUT ROWID")
        db.execute("INSERT INTO sizes SELECT term, doc FROM terms")
        found = db.execute("SELECT word, word, word FROM sizes WHERE size >= ?", [_COMMON])
        common = [(f'"{word}"', first, last) for word, first, last in found]
        if field in _SHORTEST_BEGINNING:
            common += _common_beginnings(db, "a", _LAST, _SHORTEST_BEGINNING[field])
        bitmaps: dict[tuple[str, str], int | None] = {}
        for expression, first, last in common:
            if (first, last) not in bitmaps:  # "anon" and "anonym" stand for the same words
                matches = _ask(db, table, expression)
                matches.run_optimize()
                kept = db.execute("INSERT INTO bitmaps VALUES (NULL, ?)", [matches.serialize()])
                bitmaps[first, last] = kept.lastrowid
            row = table, expression, bitmaps[first, last]
            db.execute("INSERT INTO common VALUES (?, ?, ?)", row)
        db.execute("DROP TABLE sizes")
        db.execute("DROP TABLE terms")


def _common_beginnings(
    db: sqlite3.Connection, start: str, stop: str, length: int
) -> Iterator[tuple[str, str, str]]:
    """Each as an expression, with the first and the last word that begins so."""
    for beginning, first, last in db.execute(
        "SELECT substr(word, 1, :length), min(word), max(word) FROM sizes"
        " WHERE word >= :start AND word < :stop AND length(word) >= :length"
        " GROUP BY 1 HAVING sum(size) >= :common",
        {"start": start, "stop": stop, "length": length, "common": _COMMON},
    ).fetchall():
        yield f'"{beginning}"*', first, last
        yield from _common_beginnings(db, beginning, beginning + _LAST, length + 1)


def _ask(db: sqlite3.Connection, table: str, expression: str) -> BitMap:
    query = f"SELECT group_concat(rowid) FROM {table} WHERE {table} MATCH ?"
    (found,) = db.execute(query, [expression]).fetchone()
    matches = BitMap()
    if found:
        matches.update(np.fromstring(found, np.uint32, sep=",").data)
    return matches


def may_begin(word: str, field: str) -> bool:
    """Whether a word also finds longer ones. A number never does: op. 2 is not op. 28."""
    return field in _SHORTEST_BEGINNING and len(word) >= _SHORTEST_BEGINNING[field] and word >= "a"


class FullText:
    def __init__(self, db: sqlite3.Connection, kind: Kind) -> None:
        self._db, self._kind = db, kind
        self._matches = lru_cache(_WORDS_CACHED)(self._read_matches)

    def tiers(self, words: list[str]) -> list[BitMap]:
        """The positions of the entities that have all the words: the best matches first, and in
        each later set worse ones, perhaps with some of the earlier."""
        if not words:
            return []
        exact = BitMap()
        if len(words) > 1:
            for field in (MARKS, CATALOGUES):
                exact |= self._matches(field, as_one_word(words))
        # What has all the words so far: in one field, and in any.
        sets: list[BitMap] = []
        for word in sorted(set(words), key=len, reverse=True):  # the longest is likeliest to fail
            found = [self._matches(field, word, may_begin(word, field)) for field in _ALL_FIELDS]
            found.append(BitMap.union(*found))
            sets = list(map(and_, sets, found)) if sets else found
            if not sets[-1]:
                return [exact]
        return [exact, reduce(and_, (self._matches(NAMES, word) for word in words)), *sets]

    def _read_matches(self, field: str, word: str, as_beginning: bool = False) -> BitMap:
        table, expression = table_of(self._kind, field), f'"{word}"{"*" * as_beginning}'
        kept = self._db.execute(
            "SELECT matches FROM common JOIN bitmaps ON id = bitmap"
            " WHERE name = ? AND expression = ?",
            [table, expression],
        ).fetchone()
        return BitMap.deserialize(kept[0]) if kept else _ask(self._db, table, expression)
