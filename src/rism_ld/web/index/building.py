"""Builds the index in one pass over the store, so that no request has to count, sort or scan."""

import json
import re
import sqlite3
import zlib
from array import array
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache, partial

from rism_ld.rdf.namespaces import DCTERMS, RDF, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import Term, text_of
from rism_ld.values.ids import FOLDERS
from rism_ld.values.names import fold
from rism_ld.web.index.graph import Graph, owner_of
from rism_ld.web.index.kinds import KINDS, OTHER, PERSON, SOURCE
from rism_ld.web.wording import caption, doubt_of, role_of

ID_BITS = 32
"""The row of a name is its entity's id, and above these bits how rarely that is linked to."""
SHORT_WORD = 3
"""The beginnings of words are indexed up to this length."""

_TABLES = """
-- Ids run by kind and then alphabetically, so sorting ids sorts by label.
CREATE TABLE entities (id INTEGER PRIMARY KEY, iri, kind, label, described, detail);
CREATE TABLE kinds (kind TEXT, first INTEGER, size INTEGER, described INTEGER);
CREATE TABLE bases (iri TEXT, size INTEGER);
-- The entities of one kind that link to a target in one role, or in any where role is ''.
-- `members` is an array of pairs: the entity's id and the id of its roles.
CREATE TABLE lists (target INTEGER, kind TEXT, role TEXT, size INTEGER, members BLOB);
CREATE TABLE roles (id INTEGER PRIMARY KEY, text TEXT);
CREATE TABLE ranks (id INTEGER PRIMARY KEY, links INTEGER);
-- A person's record is many small nodes, each a seek in the store. Here it is one, as zipped JSON.
CREATE TABLE records (id INTEGER PRIMARY KEY, nodes BLOB);
CREATE TABLE words (word TEXT PRIMARY KEY) WITHOUT ROWID;
CREATE TEMP TABLE found (iri, kind, label, described, detail, sort_key, words);
"""
_REPEATING = {RLD.namesPlaceholder, SCHEMA.item}  # each only comes with another link
# A relationship is named after what it says, so one of a composer's thousands stands for its like.
_CHECKSUM = re.compile("/relationships/[0-9a-f]{8}>")
_MOST_LINKS = 1 << 30
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def build_index(graph: Graph, db: sqlite3.Connection) -> None:
    db.executescript(_TABLES)
    db.executemany("INSERT INTO found VALUES (?, ?, ?, ?, ?, ?, ?)", _entities(graph))
    db.executescript(
        """
        CREATE TEMP TABLE sorted AS SELECT * FROM found ORDER BY kind, sort_key, label, iri;
        DROP TABLE found;
        INSERT INTO entities SELECT rowid, iri, kind, label, described, detail FROM sorted;
        CREATE UNIQUE INDEX entities_by_iri ON entities (iri);
        INSERT INTO kinds SELECT kind, min(id), count(*), sum(described) FROM entities GROUP BY 1;
        """
    )
    ids: dict[Term, int] = dict(db.execute("SELECT iri, id FROM entities ORDER BY id"))
    db.executemany(
        "INSERT INTO bases VALUES (?, ?)", Counter(filter(None, map(_base, ids))).items()
    )
    _add_lists(graph, db, ids)
    persons = db.execute("SELECT id, iri FROM entities WHERE kind = ?", [PERSON.name]).fetchall()
    db.executemany(
        "INSERT INTO records VALUES (?, ?)",
        ((n, zlib.compress(json.dumps(graph.record(iri, iri)).encode(), 1)) for n, iri in persons),
    )
    for kind in KINDS:
        db.execute(
            f"CREATE VIRTUAL TABLE names_{kind} USING fts5(words, content='', columnsize=0,"
            " detail=none, tokenize=ascii, prefix='1 2 3')"
        )
        db.execute(
            f"INSERT INTO names_{kind} (rowid, words)"
            f" SELECT (({_MOST_LINKS} - coalesce(links, 0)) << {ID_BITS}) + sorted.rowid, words"
            " FROM sorted LEFT JOIN ranks ON id = sorted.rowid WHERE sorted.kind = ? ORDER BY 1",
            [kind],
        )
        db.execute(f"INSERT INTO names_{kind} (names_{kind}) VALUES ('optimize')")
        db.execute(f"CREATE VIRTUAL TABLE temp.in_{kind} USING fts5vocab(main, names_{kind}, row)")
        db.execute(f"INSERT OR IGNORE INTO words SELECT term FROM in_{kind}")
    db.execute("DROP TABLE sorted")


def _entities(graph: Graph) -> Iterator[tuple[Term, str, str, bool, str, str, str]]:
    described = set(graph.subjects(RLD.recordKind))
    kinds = dict.fromkeys(described, OTHER.name)
    for kind in reversed(KINDS.values()):
        for rdf_class in kind.classes:
            for subject in graph.subjects(RDF.type, rdf_class):
                if owner_of(subject, described) in (subject, None):
                    kinds[subject] = kind.name
    for entity, name in kinds.items():
        label = graph.label(entity) or text_of(entity)
        variants = [] if name == SOURCE.name else graph.texts(entity, SCHEMA.alternateName)
        detail = _whereabouts(graph, entity) if name == SOURCE.name else ""
        sort_key = fold(label)
        words = [sort_key, *map(fold, variants), fold(entity.rpartition("/")[2])]
        if (spelled_out := label.lower().translate(_UMLAUTS)) != label.lower():
            words.append(fold(spelled_out))
        yield entity, name, label, entity in described, detail, sort_key, " ".join(words)


def _whereabouts(graph: Graph, source: Term) -> str:
    """What tells apart the many sources with one title: a number, and where they are kept."""
    holdings = graph.objects(source, RISM.hasHolding)
    kept = f"{len(holdings)} copies" if holdings else ""
    if len(holdings) == 1:
        kept = " ".join(
            graph.texts(holdings[0], RLD.siglum) + graph.texts(holdings[0], RLD.shelfmark)
        )
    return " · ".join(filter(None, [*graph.texts(source, RLD.catalogueNumber)[:1], kept]))


def _base(entity: Term) -> str | None:
    """What precedes `people/1`, which tells the base IRI that a store was loaded with."""
    base, folder, number = ["", "", *entity[1:-1].rsplit("/", 2)][-3:]
    return f"{base}/" if folder in FOLDERS.values() and number.isdigit() else None


def _add_lists(graph: Graph, db: sqlite3.Connection, ids: dict[Term, int]) -> None:
    kinds = [""]
    for kind, size in db.execute("SELECT kind, size FROM kinds ORDER BY first"):
        kinds += [kind] * size
    role_ids: dict[str, int] = {}
    linkers = _Linkers(graph, ids, kinds)
    for target, number in ids.items():
        lists: dict[tuple[str, str], array[int]] = defaultdict(lambda: array("I"))
        found = linkers.of(target)
        for member, roles in sorted(found.items()):
            pair = member, role_ids.setdefault("; ".join(sorted(roles)), len(role_ids))
            for role in ("", *roles):
                lists[kinds[member], role].extend(pair)
        if found:
            db.execute("INSERT INTO ranks VALUES (?, ?)", [number, len(found)])
            db.executemany(
                "INSERT INTO lists VALUES (?, ?, ?, ?, ?)",
                [(number, *key, len(pairs) // 2, pairs.tobytes()) for key, pairs in lists.items()],
            )
    db.executemany("INSERT INTO roles (text, id) VALUES (?, ?)", role_ids.items())
    db.execute("CREATE UNIQUE INDEX lists_by_target ON lists (target, kind, role, size)")


class _Linkers:
    """Finds the entities whose records link to a target, and in which roles."""

    def __init__(self, graph: Graph, ids: dict[Term, int], kinds: list[str]) -> None:
        self._graph, self._ids, self._kinds = graph, ids, kinds
        self._caption = cache(partial(caption, graph=graph))

    def of(self, target: Term) -> dict[int, set[str]]:
        graph, kind = self._graph, self._kinds[self._ids[target]]
        direct: dict[int, set[str]] = defaultdict(set)
        by_node: dict[int, set[str]] = defaultdict(set)
        roles: dict[str, str] = {}
        for subject, predicate in graph.links_to(target):
            owner = owner_of(subject, self._ids)
            if owner is None or owner == target or predicate in _REPEATING:
                continue
            member = self._ids[owner]
            if self._kinds[member] == kind and graph.links(target, owner):
                continue  # the target's own record already names this relative or part
            if subject == owner:
                direct[member].add(self._caption(predicate))
            elif predicate in (DCTERMS.relation, DCTERMS.source):
                key = checksum[0] if (checksum := _CHECKSUM.search(subject)) else subject
                if key not in roles:
                    node = graph.node(subject)
                    role, doubt = role_of(node, graph), doubt_of(node, graph)
                    roles[key] = f"{role} ({doubt})" if doubt else role
                by_node[member].add(roles[key])
            else:
                by_node[member].add(self._caption(predicate))
        # A direct triple repeats its relationship node, which knows the exact role.
        return direct | by_node
