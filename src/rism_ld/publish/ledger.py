"""What the graph holds and what the input brings, side by side in a temporary database.

A whole catalogue does not fit in memory, and nothing may be written before the input has been read
to its end, because only then is it known whether the run fails.
"""

import re
import sqlite3
import zlib
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from typing import Literal

from rism_ld.errors import OutputError
from rism_ld.pipeline.consumers import Block
from rism_ld.rdf.namespaces import RDFS, RLD
from rism_ld.rdf.terms import Term, owners

State = Literal["absent", "pruned", "new", "changed", "unchanged"]
"""An absent record is in the graph and not in the input, and stays there unless it is pruned:
by `--prune`, or because the input marks it as deleted."""

_SCHEMA = """
PRAGMA journal_mode = OFF;
PRAGMA cache_size = -65536;
CREATE TABLE records (entity PRIMARY KEY, digest, state, label) WITHOUT ROWID;
CREATE TABLE waiting (subject, kind, state, data);
CREATE TABLE stubs (subject PRIMARY KEY) WITHOUT ROWID;
"""
_SUBJECT = re.compile(rb"^\S+", re.MULTILINE)


def digest_line(block: Block[bytes]) -> bytes:
    """The triple that holds a record's digest; nothing for a stub."""
    return _line(block, RLD.digest) if block.kind else b""


def label_of(block: Block[bytes]) -> Term:
    line = _line(block, RDFS.label)
    return line.decode().split(" ", 2)[2].removesuffix(" .\n") if line else '""'


def subjects_of(block: Block[bytes]) -> list[Term]:
    return [subject.decode() for subject in dict.fromkeys(_SUBJECT.findall(block.data))]


def _line(block: Block[bytes], predicate: Term) -> bytes:
    # No literal holds a line break, so this cannot be a cataloguer's text.
    start = (b"\n" + block.data).find(f"\n{block.subject} {predicate} ".encode())
    return block.data[start : block.data.index(b"\n", start) + 1] if start >= 0 else b""


def _digest(block: Block[bytes]) -> Term:
    return digest_line(block).split()[2].decode()


class Ledger:
    def __init__(self, database: sqlite3.Connection, keep_unchanged: bool) -> None:
        self._database, self._keep_unchanged = database, keep_unchanged
        self.held = 0
        """The number of records in the graph before the run."""
        self.damaged = 0
        """The number of records whose triples in the graph are not what their digest says."""
        database.executescript(_SCHEMA)

    def enter_records(self, rows: Iterable[tuple[Term, ...]]) -> None:
        """Take note of the graph's records, each as entity and digest."""
        # Two digests for one record come of loading two conversions into one graph by hand.
        self._database.executemany(
            "INSERT INTO records VALUES (?, ?, 'absent', NULL) "
            "ON CONFLICT (entity) DO UPDATE SET digest = ''",
            rows,
        )
        self.held = self.count("absent")

    def state_by_digest(self, block: Block[bytes]) -> State:
        """Of a record that has not been entered yet."""
        known = self._database.execute(
            "SELECT digest FROM records WHERE entity = ?", [block.subject]
        )
        held = known.fetchone()
        return "new" if held is None else "unchanged" if held[0] == _digest(block) else "changed"

    def enter_block(self, block: Block[bytes], *, damaged: bool = False) -> None:
        """Compare a block of the input with the graph, and keep it unless it is there already."""
        execute, state = self._database.execute, "stub"
        if block.kind:
            state = "changed" if damaged else self.state_by_digest(block)
            self.damaged += damaged
            label = None if state == "unchanged" else label_of(block)
            execute("REPLACE INTO records VALUES (?, NULL, ?, ?)", [block.subject, state, label])
        if state != "unchanged" or self._keep_unchanged:
            packed = zlib.compress(block.data, 1)
            execute(
                "INSERT INTO waiting VALUES (?, ?, ?, ?)",
                [block.subject, block.kind, state, packed],
            )

    def prune(self, entities: Iterable[Term]) -> None:
        marking = "UPDATE records SET state = 'pruned' WHERE entity = ? AND state = 'absent'"
        self._database.executemany(marking, ([entity] for entity in entities))

    def mark_damaged(self, entities: Iterable[Term]) -> int:
        """Count records as changed that need not be written again. Tells how many were not yet."""
        marking = "UPDATE records SET state = 'changed' WHERE entity = ? AND state = 'unchanged'"
        marked = max(self._database.executemany(marking, ([e] for e in entities)).rowcount, 0)
        self.damaged += marked
        return marked

    def count(self, state: State) -> int:
        found = self._database.execute("SELECT count(*) FROM records WHERE state = ?", [state])
        return int(found.fetchone()[0])

    def entities(self, state: State) -> Iterator[Term]:
        found = self._database.execute("SELECT entity FROM records WHERE state = ?", [state])
        return (entity for (entity,) in found)

    def labels(self, state: State) -> Iterator[tuple[Term, Term | None]]:
        """The entities, each with its label if that came with the input."""
        return self._database.execute("SELECT entity, label FROM records WHERE state = ?", [state])

    def waiting(
        self, state: Literal["new", "changed", "stub"] | None = None
    ) -> Iterator[Block[bytes]]:
        """The blocks that were kept, in the order of the input; by default all."""
        query = "SELECT * FROM waiting WHERE state = coalesce(?, state) ORDER BY rowid"
        for subject, kind, _, packed in self._database.execute(query, [state]):
            yield Block(subject, kind, zlib.decompress(packed))

    def owner(self, subject: Term) -> tuple[Term, State] | None:
        """The record that describes or owns a subject, if there is one, and its state."""
        for owner in owners(subject):
            found = self._database.execute("SELECT state FROM records WHERE entity = ?", [owner])
            if row := found.fetchone():
                return owner, row[0]
        return None

    def state_of_owner(self, subject: Term) -> State | None:
        return owner[1] if (owner := self.owner(subject)) else None

    def enter_stubs(self, subjects: Iterable[Term]) -> None:
        """Take note of the graph's stubs and concepts."""
        self._database.executemany("REPLACE INTO stubs VALUES (?)", ([s] for s in subjects))

    def claim_stub(self, subject: Term) -> bool:
        """Strike a stub off the list, and tell whether the graph has it."""
        struck = self._database.execute("DELETE FROM stubs WHERE subject = ?", [subject])
        return struck.rowcount > 0

    def unclaimed_stubs(self) -> Iterator[Term]:
        return (subject for (subject,) in self._database.execute("SELECT subject FROM stubs"))


@contextmanager
def open_ledger(*, keep_unchanged: bool = False) -> Iterator[Ledger]:
    try:
        # SQLite unlinks a nameless database at once, so not even a killed run leaves it behind.
        with closing(sqlite3.connect("")) as database:
            yield Ledger(database, keep_unchanged)
    except sqlite3.OperationalError as error:
        raise OutputError(
            f"a temporary file cannot be written: {error}; set TMPDIR to a disk with room"
        ) from error
