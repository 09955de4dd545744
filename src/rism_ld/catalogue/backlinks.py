"""Which records link to what, and in which roles. A record holds only its own side of a link."""

import hashlib
import sqlite3
from array import array
from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from typing import BinaryIO

import numpy as np

from rism_ld.catalogue.arrays import Numbers
from rism_ld.catalogue.captions import caption, doubt_of, role_of
from rism_ld.catalogue.entity_kinds import KINDS, Kind
from rism_ld.catalogue.graph import Graph
from rism_ld.mapping.heading_nodes import heading_of
from rism_ld.rdf.namespaces import DCTERMS, RDF, RISM, RLD, SCHEMA, STARTS
from rism_ld.rdf.terms import Node, Nodes, Term

TABLES = """
-- `members` is an array of pairs, in the order of labels: an entity's id and the id of its roles.
CREATE TABLE links (target INTEGER PRIMARY KEY, members BLOB);
-- The roles of one link, a line for each, and the kind of the entity that it comes from.
CREATE TABLE roles (id INTEGER PRIMARY KEY, kind TEXT, lines TEXT);
"""
KEY_BYTES = 8

# All but the first come with another link, or are followed apart.
_NO_LINKS = {RDF.type, RLD.namesPlaceholder, SCHEMA.item, RLD.hasHeading, RLD.ownHeading}
_TELLING_THE_ROLE = (RISM.hasRole, RDF.type, RISM.hasQualifier)
_TO_TARGET = (DCTERMS.relation, DCTERMS.source)
_SORTED_AT_ONCE = 1_000_000

Roles = dict[int, tuple[Kind, list[str]]]


@lru_cache(20_000)
def key_of(target: str) -> bytes:
    """A number stands for each target, so that links can be sorted as arrays."""
    digest = hashlib.blake2b(target.encode(errors="replace"), digest_size=KEY_BYTES).digest()
    return bytes([digest[0] >> 1]) + digest[1:]


def bearers_of(heading: Term) -> str:
    """The target for the records and stubs whose own heading this is."""
    return f"own {heading}"


def links_of(entity: Term, nodes: Nodes) -> tuple[bytes, list[str]]:
    """The keys of a record's targets, and for each the terms that tell its roles."""
    direct: dict[str, set[str]] = {}
    by_node: dict[str, set[str]] = {}
    for subject, node in nodes.items():
        found = direct if subject == entity else by_node
        for predicate, items in node.items():
            if items and items[0][0] == "<" and predicate not in _NO_LINKS:
                for item in items:
                    if target := _target(item, entity, nodes):
                        through_node = found is by_node and predicate in _TO_TARGET
                        role = _role(node) if through_node else predicate
                        found.setdefault(target, set()).add(role)
    links = direct | by_node  # a direct triple repeats its node, which knows the exact role
    links |= {bearers_of(own): {RLD.ownHeading} for own in nodes[entity].get(RLD.ownHeading, ())}
    return b"".join(map(key_of, links)), ["\n".join(sorted(roles)) for roles in links.values()]


def _target(item: Term, entity: Term, nodes: Nodes) -> str | None:
    node = nodes.get(item)
    if node is None:
        return None if item.startswith(STARTS) else item
    return None if item == entity else heading_of(node)


def _role(node: Node) -> str:
    return "|".join([" ".join(node.get(predicate, ())) for predicate in _TELLING_THE_ROLE])


def _in_words(role: str, graph: Graph) -> str:
    if "|" not in role:
        return caption(role, graph)
    node = dict(zip(_TELLING_THE_ROLE, map(str.split, role.split("|")), strict=True))
    name, doubt = role_of(node, graph), doubt_of(node, graph)
    return f"{name} ({doubt})" if doubt else name


class LinkWriter:
    """Links wait in two files, and are then sorted by target a part at a time."""

    def __init__(self, targets: BinaryIO, members: BinaryIO) -> None:
        self._targets, self._members = targets, members
        self._roles: dict[tuple[str, str], int] = {}
        self._merged = np.empty((0, 2), np.int64)

    def add(self, number: int, kind: str, keys: bytes, roles: list[str]) -> None:
        known, pairs = self._roles, array("I", [number]) * (2 * len(roles))
        pairs[1::2] = array("I", [known.setdefault((kind, role), len(known)) for role in roles])
        self._targets.write(keys)
        self._members.write(pairs)

    def redirect(self, merged: dict[Term, Term]) -> None:
        """Let a link to each of these numbers count for the record that it was merged into."""
        pairs = sorted([int.from_bytes(key_of(term)) for term in pair] for pair in merged.items())
        self._merged = np.array(pairs, np.int64).reshape(-1, 2)

    def finish(self, db: sqlite3.Connection, graph: Graph, keys: Numbers, rank: Numbers) -> Numbers:
        """From each id's key and place by label, find how many records link to it."""
        for (kind, roles), number in self._roles.items():
            lines = "\n".join(sorted({_in_words(role, graph) for role in roles.split("\n")}))
            db.execute("INSERT INTO roles VALUES (?, ?, ?)", [number, kind, lines])
        named = np.zeros(len(keys), np.int64)
        for targets, members in self._parts():
            order = np.lexsort((rank[members[:, 0]], targets))
            # A record may name both a retired number and its successor.
            differs = np.diff(targets[order]) | np.diff(members[order, 0].astype(np.int64))
            order = order[np.append(True, differs != 0)]
            found, starts, sizes = np.unique(targets[order], return_index=True, return_counts=True)
            data, edges = members[order].tobytes(), [*starts.tolist(), len(order)]
            lists = (data[8 * start : 8 * stop] for start, stop in pairwise(edges))
            db.executemany(
                "INSERT INTO links VALUES (?, ?)", zip(found.tolist(), lists, strict=True)
            )
            ours = np.flatnonzero((keys >= found[0]) & (keys <= found[-1]))
            at = np.searchsorted(found, keys[ours])
            named[ours] = np.where(found[at] == keys[ours], sizes[at], 0)
        return named

    def _parts(self) -> Iterable[tuple[Numbers, Numbers]]:
        size = self._targets.tell() // KEY_BYTES
        count = size // _SORTED_AT_ONCE + 1
        self._targets.flush()
        self._members.flush()
        for low, high in pairwise(128 * n // count for n in range(count + 1) if size):
            targets, members = [], []
            for start in range(0, size, _SORTED_AT_ONCE):
                keys = _read(self._targets, ">i8", start, 1).astype(np.int64)
                old = np.isin(keys, self._merged[:, 0])
                keys[old] = self._merged[np.searchsorted(self._merged[:, 0], keys[old]), 1]
                chosen = (keys >> 56 >= low) & (keys >> 56 < high)
                targets.append(keys[chosen])
                members.append(_read(self._members, "=u4", start, 2).reshape(-1, 2)[chosen])
            if any(map(len, targets)):
                yield np.concatenate(targets), np.concatenate(members)


def _read(file: BinaryIO, stored: str, start: int, width: int) -> Numbers:
    return np.fromfile(Path(file.name), stored, _SORTED_AT_ONCE * width, offset=8 * start)


def read_roles(db: sqlite3.Connection) -> Roles:
    rows = db.execute("SELECT id, kind, lines FROM roles")
    return {number: (KINDS[kind], lines.split("\n")) for number, kind, lines in rows}


class Backlinks:
    """The entities whose records link to one target, in the order of their labels."""

    def __init__(self, pairs: Numbers, roles: Roles) -> None:
        self._pairs, self._roles = pairs, roles
        sizes = np.bincount(pairs[:, 1])
        self._present: list[int] = np.flatnonzero(sizes).tolist()
        counts: dict[Kind, dict[str, int]] = {}
        for number in self._present:
            kind, names = roles[number]
            for role in ("", *names):
                of_kind = counts.setdefault(kind, {})
                of_kind[role] = of_kind.get(role, 0) + int(sizes[number])
        self.counts = {
            kind: dict(sorted(counts[kind].items(), key=lambda pair: (-pair[1], pair[0])))
            for kind in KINDS.values()
            if kind in counts
        }
        """How many of each kind link in each role, the most frequent first. The role '' is any."""

    @classmethod
    def read(cls, db: sqlite3.Connection, target: str, roles: Roles) -> "Backlinks":
        key = int.from_bytes(key_of(target))
        row = db.execute("SELECT members FROM links WHERE target = ?", [key]).fetchone()
        return cls(np.frombuffer(row[0] if row else b"", np.uint32).reshape(-1, 2), roles)

    def without(self, ids: list[int]) -> "Backlinks":
        return (
            Backlinks(self._pairs[~np.isin(self._pairs[:, 0], ids)], self._roles) if ids else self
        )

    def members(self, kind: Kind, role: str = "", part: slice = slice(None)) -> dict[int, str]:
        """The id of each, with all its roles."""
        pairs = self._having(kind, [role])[part]
        return {member: "; ".join(self._roles[n][1]) for member, n in pairs.tolist()}

    def ids(self, kind: Kind, roles: Iterable[str]) -> Numbers:
        """Of those with any of the roles."""
        return self._having(kind, roles)[:, 0]

    def _having(self, kind: Kind, roles: Iterable[str]) -> Numbers:
        asked, wanted = set(roles), np.zeros(len(self._roles), np.bool_)
        for number in self._present:
            own_kind, names = self._roles[number]
            wanted[number] = own_kind == kind and not asked.isdisjoint(["", *names])
        if wanted[self._present].all():
            return self._pairs
        return self._pairs.compress(wanted.take(self._pairs[:, 1]), axis=0)
