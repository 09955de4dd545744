"""The index builder. It makes one pass over the entries, so that no request has to scan much."""

import json
import sqlite3
from array import array
from collections import Counter
from functools import partial
from itertools import groupby
from pathlib import Path

import numpy as np

from rism_ld.catalogue import analyzer, arrays, backlinks, facet_values, fulltext
from rism_ld.catalogue.arrays import Numbers
from rism_ld.catalogue.columns import ColumnWriter
from rism_ld.catalogue.compression import common_text
from rism_ld.catalogue.config import ROLE, YEARS, Config
from rism_ld.catalogue.entity_kinds import KINDS, SOURCE, Kind
from rism_ld.catalogue.entries import Entry
from rism_ld.catalogue.graph import Graph
from rism_ld.mapping.heading_nodes import is_heading
from rism_ld.melody.index import MelodyWriter
from rism_ld.rdf.dataset import Statistics
from rism_ld.rdf.terms import Term
from rism_ld.values.ids import FOLDERS

_TABLES = """
PRAGMA page_size = 8192;
PRAGMA journal_mode = OFF; PRAGMA scratch.journal_mode = OFF;
PRAGMA synchronous = OFF; PRAGMA scratch.synchronous = OFF;
PRAGMA cache_size = -32000;
-- Ids follow the input. The kind is '' for a concept or a retired number.
CREATE TABLE entities (id INTEGER PRIMARY KEY, iri, kind, label, described, detail);
CREATE TABLE records (id INTEGER PRIMARY KEY, nodes BLOB);
CREATE TABLE common_text (data BLOB);
CREATE TABLE config (json TEXT);
CREATE TABLE statistics (data BLOB);
CREATE TABLE kinds (kind TEXT, described INTEGER);
CREATE TABLE bases (iri TEXT, size INTEGER);
CREATE TABLE sigla (siglum TEXT COLLATE NOCASE, former INTEGER, id INTEGER);
CREATE TABLE scratch.sorting (kind, position, name, no_composer, year, shelfmark, iri);
CREATE TABLE scratch.containment (item, whole);
CREATE TABLE scratch.catalogued (kind, position, catalogue, number);
"""
_UNDATED_ITEMS = """
SELECT item.position, whole.position FROM containment
JOIN sorting item ON item.iri = containment.item JOIN sorting whole ON whole.iri = containment.whole
WHERE item.kind = :kind AND whole.kind = :kind AND item.year IS NULL
"""
_FOLDERS = frozenset(FOLDERS.values())


class IndexBuilder:
    """`add` each entry, then `finish`. `scratch` is a folder for what is needed meanwhile."""

    def __init__(
        self, db: sqlite3.Connection, config: Config, scratch: Path, links: backlinks.LinkWriter
    ) -> None:
        db.execute("ATTACH ? AS scratch", [str(scratch / "scratch.sqlite")])
        db.executescript(
            _TABLES + arrays.TABLE + facet_values.TABLE + fulltext.TABLE + backlinks.TABLES
        )
        db.execute("INSERT INTO common_text VALUES (?)", [common_text()])
        db.execute("INSERT INTO config VALUES (?)", [json.dumps(config)])
        self._db, self._config, self._links = db, config, links
        self._kinds: dict[str, _KindIndexWriter] = {}
        self._melodies = MelodyWriter(db)
        self._retired: list[Term] = []
        self._headings: list[Entry] = []
        self._borne: set[bytes] = set()
        self._keys = bytearray()
        self._bases = Counter[str]()
        self._statistics = Statistics()

    def add(self, entry: Entry) -> None:
        self._borne.update(map(backlinks.key_of, entry.own_headings))
        if is_heading(entry.subject):
            self._headings.append(entry)
        else:
            self._write(entry)

    def _write(self, entry: Entry, *, listed: bool = True) -> None:
        db, number = self._db, len(self._keys) // backlinks.KEY_BYTES
        self._keys += backlinks.key_of(entry.subject)
        db.execute("INSERT INTO entities VALUES (?, ?, ?, ?, ?, ?)", (number, *entry[:5]))
        db.execute("INSERT INTO records VALUES (?, ?)", (number, entry.packed))
        self._statistics.add(entry.counts)
        if entry.retired:
            self._retired.append(entry.subject)
        for siglum, former in entry.sigla:
            db.execute("INSERT INTO sigla VALUES (?, ?, ?)", (siglum, former, number))
        if not (entry.kind and listed):
            return
        if entry.kind not in self._kinds:
            self._kinds[entry.kind] = _KindIndexWriter(db, KINDS[entry.kind], self._config)
        self._kinds[entry.kind].add(number, entry)
        self._links.add(number, entry.kind, *entry.links)
        self._melodies.add(number, entry.melodies)
        if base := _base(entry.subject):
            self._bases[base] += 1

    def finish(self) -> None:
        db = self._db
        # Where a record or stub has the heading, a search finds that, and its page leads on.
        for entry in self._headings:
            self._write(entry, listed=backlinks.key_of(entry.subject) not in self._borne)
        self._melodies.finish()
        db.execute("CREATE INDEX entities_by_iri ON entities (iri)")
        db.execute("CREATE INDEX sigla_by_name ON sigla (siglum)")
        db.execute("INSERT INTO statistics VALUES (?)", [self._statistics.packed()])
        db.executemany("INSERT INTO bases VALUES (?, ?)", self._bases.items())
        graph, keys = Graph(db), np.frombuffer(self._keys, ">i8").astype(np.int64)
        rank = np.zeros(len(keys), np.int32)
        for index in self._kinds.values():
            rank[index.ids] = index.sort()
        self._links.redirect({old: graph.current(old) for old in self._retired})
        named = self._links.finish(db, graph, keys, rank)
        for index in self._kinds.values():
            index.finish(graph, named[index.ids], rank[index.ids])


def _base(entity: Term) -> str | None:
    """What precedes `people/1`, which tells the base IRI that the records were converted with."""
    base, folder, number = ["", "", *entity[1:-1].rsplit("/", 2)][-3:]
    return f"{base}/" if folder in _FOLDERS and number.isdigit() else None


class _KindIndexWriter:
    """The entities of one kind. Their words and facets go by their position among them."""

    def __init__(self, db: sqlite3.Connection, kind: Kind, config: Config) -> None:
        self._db, self._kind, self._roles = db, kind, config.facets_of(kind).get(ROLE)
        self.ids = array("I")
        self._described = 0
        self._columns = [(facet, ColumnWriter()) for facet in config.indexed(kind)]
        self._inserts = [_insert(kind, field) for field in analyzer.FIELDS]
        fulltext.create_tables(db, kind)

    def add(self, number: int, entry: Entry) -> None:
        db, position = self._db, len(self.ids)
        self.ids.append(number)
        self._described += entry.described
        row = entry.kind, position, *entry.order, entry.subject
        db.execute("INSERT INTO sorting VALUES (?, ?, ?, ?, ?, ?, ?)", row)
        for insert, text in zip(self._inserts, entry.texts, strict=False):
            if text:
                db.execute(insert, (position, text))
        db.executemany("INSERT INTO containment VALUES (?, ?)", entry.containment)
        for found in entry.catalogue_entries:
            db.execute("INSERT INTO catalogued VALUES (?, ?, ?, ?)", (entry.kind, position, *found))
        for (_, column), values in zip(self._columns, entry.facets, strict=False):
            column.add(values)

    def sort(self) -> Numbers:
        """Returns each entity's place by label."""
        by_name = self._ordered("name, iri")
        self._save("order name", by_name)
        return arrays.inverse(by_name)

    def finish(self, graph: Graph, named: Numbers, rank: Numbers) -> None:
        db, name = self._db, self._kind.name
        db.execute("INSERT INTO kinds VALUES (?, ?)", [name, self._described])
        self._save("ids", np.asarray(self.ids))
        self._save("named", named)
        self._save("order relevance", np.lexsort((rank, -named)))
        # A label begins with the composer.
        self._save("order composer", np.lexsort((rank, self._each("no_composer"))))
        self._save("order date", np.lexsort((rank, self._each("coalesce(year, 99999)"))))
        self._save("order shelfmark", self._ordered("shelfmark = '', shelfmark, name, iri"))
        self._add_catalogue_entries(graph)
        fulltext.finish_tables(db, self._kind)
        while self._columns:
            facet, writer = self._columns.pop()
            if facet.name == YEARS and self._kind == SOURCE:
                writer.inherit(db.execute(_UNDATED_ITEMS, {"kind": name}))
            column, numbering = (
                f"{name} {facet.name}",
                partial(facet_values.write_values, db, graph),
            )
            of_roles = partial(numbering, f"{column} role", self._roles or facet)
            writer.finish(db, column, partial(numbering, column, facet), of_roles)

    def _add_catalogue_entries(self, graph: Graph) -> None:
        query = "SELECT position, catalogue, number FROM catalogued WHERE kind = ? ORDER BY rowid"
        insert = _insert(self._kind, fulltext.CATALOGUES)
        for position, rows in groupby(self._db.execute(query, [self._kind.name]), lambda r: r[0]):
            marks = [f"{graph.name(c)} {number}" for _, c, number in rows]
            marks += [analyzer.as_one_word(analyzer.typed_words(mark)) for mark in marks]
            self._db.execute(insert, (position, analyzer.indexed(" ".join(marks))))

    def _ordered(self, order: str) -> Numbers:
        return self._each("position", order)

    def _each(self, value: str, order: str = "rowid") -> Numbers:
        query = f"SELECT {value} FROM sorting WHERE kind = ? ORDER BY {order}"
        rows = self._db.execute(query, [self._kind.name])
        return np.fromiter((row[0] for row in rows), np.int32, len(self.ids))

    def _save(self, name: str, numbers: Numbers) -> None:
        arrays.save(self._db, f"{self._kind.name} {name}", numbers)


def _insert(kind: Kind, field: str) -> str:
    return f"INSERT INTO {fulltext.table_of(kind, field)} (rowid, words) VALUES (?, ?)"
