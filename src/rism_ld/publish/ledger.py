"""What the graph holds and what the input brings, side by side in a temporary database.

A whole catalogue does not fit in memory, and nothing may be written before the input has been read
to its end, because only then is it known whether the run fails.
"""

import sqlite3
import zlib
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from typing import Literal

from rism_ld.errors import OutputError
from rism_ld.pipeline.run import Block
from rism_ld.rdf.namespaces import RLD
from rism_ld.rdf.terms import Term, owners

State = Literal["absent", "pruned", "new", "changed", "unchanged"]
"""An absent record is in the graph and not in the input, and stays there unless it is pruned."""

_SCHEMA = """
PRAGMA journal_mode = OFF;
PRAGMA cache_size = -65536;
CREATE TABLE records (entity PRIMARY KEY, digest, state) WITHOUT ROWID;
CREATE TABLE waiting (subject, kind, state, data);
CREATE TABLE stubs (subject PRIMARY KEY) WITHOUT ROWID;
"""


def digest_line(block: Block) -> bytes:
    """The triple that holds a record's digest; nothing for a stub."""
    if not block.kind:
        return b""
    # No literal holds a line break, so this cannot be a cataloguer's text.
    start = (b"\n" + block.data).index(f"\n{block.subject} {RLD.digest} ".encode())
    return block.data[start : block.data.index(b"\n", start) + 1]


class Ledger:
    def __init__(self, database: sqlite3.Connection, keep_unchanged: bool) -> None:
        self._database, self._keep_unchanged = database, keep_unchanged
        database.executescript(_SCHEMA)

    def enter_records(self, rows: Iterable[tuple[Term, ...]]) -> None:
        """Take note of the graph's records, each as entity and digest."""
        # Two digests for one record come of loading two conversions into one graph by hand.
        self._database.executemany(
            "INSERT INTO records VALUES (?, ?, 'absent') "
            "ON CONFLICT (entity) DO UPDATE SET digest = ''",
            rows,
        )

    def enter_block(self, block: Block) -> None:
        """Compare a block of the input with the graph, and keep it unless it is there already."""
        execute, state = self._database.execute, "stub"
        if block.kind:
            digest = digest_line(block).split()[2].decode()
            known = execute("SELECT digest FROM records WHERE entity = ?", [block.subject])
            held = known.fetchone()
            state = "new" if held is None else "unchanged" if held[0] == digest else "changed"
            execute("REPLACE INTO records VALUES (?, ?, ?)", [block.subject, digest, state])
        if state != "unchanged" or self._keep_unchanged:
            packed = zlib.compress(block.data, 1)
            execute(
                "INSERT INTO waiting VALUES (?, ?, ?, ?)",
                [block.subject, block.kind, state, packed],
            )

    def prune(self, entities: Iterable[Term]) -> None:
        marking = "UPDATE records SET state = 'pruned' WHERE entity = ?"
        self._database.executemany(marking, ([entity] for entity in entities))

    def count(self, state: State) -> int:
        found = self._database.execute("SELECT count(*) FROM records WHERE state = ?", [state])
        return int(found.fetchone()[0])

    def entities(self, state: State) -> Iterator[Term]:
        found = self._database.execute("SELECT entity FROM records WHERE state = ?", [state])
        return (entity for (entity,) in found)

    def waiting(self, state: Literal["new", "changed", "stub"] | None = None) -> Iterator[Block]:
        """The blocks that were kept, in the order of the input; by default all."""
        query = "SELECT * FROM waiting WHERE state = coalesce(?, state) ORDER BY rowid"
        for subject, kind, _, packed in self._database.execute(query, [state]):
            yield Block(subject, kind, zlib.decompress(packed))

    def state_of_owner(self, subject: Term) -> State | None:
        """The state of the record that describes or owns a subject, if there is one."""
        for owner in owners(subject):
            found = self._database.execute("SELECT state FROM records WHERE entity = ?", [owner])
            if row := found.fetchone():
                state: State = row[0]
                return state
        return None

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
