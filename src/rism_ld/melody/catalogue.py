"""The incipits of a run's sources, with what a reader needs to know of each source."""

import json
import sqlite3
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from rism_ld.melody.incipit import Incipit, incipit_of
from rism_ld.melody.tunes import pack
from rism_ld.pipeline.run import Run
from rism_ld.rdf.namespaces import DCTERMS, RDF, RDFS, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import Node, Nodes, Term, first_text, text_of

_NUMBERS = RLD.workNumber, RLD.movementNumber, RLD.incipitNumber


@dataclass(frozen=True)
class Piece:
    """An incipit, and its source."""

    source: str
    """The source's IRI."""
    composer: str
    title: str
    """With the source's key, catalogue number and shelfmark."""
    number: str
    """The incipit's, such as 1.1.1."""
    incipit: str
    """The incipit's IRI."""
    code: Incipit


def _number(incipit: Node) -> str:
    return ".".join(first_text(incipit, name) or "?" for name in _NUMBERS)


def _piece(
    source: Term, label: str, name: str, doubt: str, incipit: Term, number: str, *code: str
) -> Piece:
    heading, _, title = label.partition(": ")
    title = title if title and name.startswith(heading) else label
    composer = f"{name} [{doubt}]" if doubt else name
    return Piece(text_of(source), composer, title, number, text_of(incipit), Incipit(*code))


def piece_in(nodes: Nodes, incipit: Term, label: Callable[[Term], str | None]) -> Piece:
    """From a source's nodes. `label` gives the heading of a person."""
    source, top = next(iter(nodes.items()))
    person, name, doubt = _composer(top, nodes)
    name = name or (person and label(person)) or ""
    about = source, first_text(top, RDFS.label), name, doubt
    return _piece(*about, incipit, _number(nodes[incipit]), *(incipit_of(nodes[incipit]) or [""]))


def _serialize(nodes: Nodes) -> str:
    """Runs in the workers, so the reading of the notation is spread over them."""
    subject, top = next(iter(nodes.items()))
    if SCHEMA.Person in top.get(RDF.type, ()):
        return json.dumps({"name": first_text(top, RDFS.label)})
    if first_text(top, RLD.recordKind) != "source":
        return ""
    parts = [*top.get(DCTERMS.hasPart, ()), *top.get(RLD.containsCopyOf, ())]
    facts: dict[str, Any] = {"within": [(part, subject) for part in parts]}
    facts["within"] += [(subject, whole) for whole in top.get(DCTERMS.isPartOf, ())]
    facts["incipits"] = [
        (iri, _number(nodes[iri]), *code, packed.hex())
        for iri in top.get(RISM.hasIncipit, ())
        if (code := incipit_of(nodes.get(iri, {}))) and (packed := pack(code))
    ]
    if facts["incipits"]:
        facts["source"] = subject, first_text(top, RDFS.label), *_composer(top, nodes)
    return json.dumps(facts) if facts["within"] or facts["incipits"] else ""


def _composer(top: Node, nodes: Nodes) -> tuple[Term, str, str]:
    """The person, their name if this record has it, and any doubt about the attribution."""
    for relationship in (nodes.get(iri, {}) for iri in top.get(RISM.hasRelationship, ())):
        if RLD.Attribution in relationship.get(RDF.type, ()):
            if stand_in := first_text(relationship, RLD.namesPlaceholder):
                return "", stand_in, ""
            for person in relationship.get(DCTERMS.relation, ()):
                qualifier = first_text(relationship, RISM.hasQualifier).rpartition("#")[2].lower()
                doubt = "" if qualifier in ("ascertained", "verified") else qualifier
                return person, first_text(nodes.get(person, {}), RDFS.label), doubt
    return "", "", ""


class Catalogue:
    """Keeps its texts in a temporary file. Sources and incipits are numbered as they come."""

    def __init__(self) -> None:
        self.db = sqlite3.connect("", check_same_thread=False)
        self.db.executescript(
            """
            CREATE TABLE sources (id INTEGER PRIMARY KEY, iri, label, person, name, doubt);
            CREATE TABLE incipits
                (id INTEGER PRIMARY KEY, source, iri, number, data, clef, key, time, packed);
            CREATE INDEX incipits_by_source ON incipits (source);
            CREATE TABLE names (person PRIMARY KEY, name) WITHOUT ROWID;
            CREATE TABLE within (part, whole, PRIMARY KEY (part, whole)) WITHOUT ROWID;
            CREATE VIEW named AS SELECT id, iri, label, person, doubt,
                iif(sources.name = '', coalesce(names.name, ''), sources.name) AS name
                FROM sources LEFT JOIN names USING (person);
            """
        )
        self.sources = 0

    def close(self) -> None:
        self.db.close()

    def read(self, run: Run) -> int:
        """Add the sources that have a melody, and tell how many there were."""
        db, before = self.db, self.sources
        for block in run.blocks(_serialize):
            if not block.data:
                continue
            facts = json.loads(block.data)
            if "name" in facts:
                db.execute("REPLACE INTO names VALUES (?, ?)", [block.subject, facts["name"]])
                continue
            db.executemany("REPLACE INTO within VALUES (?, ?)", facts["within"])
            if source := facts.get("source"):
                db.execute("INSERT INTO sources VALUES (?, ?, ?, ?, ?, ?)", [self.sources, *source])
                db.executemany(
                    "INSERT INTO incipits VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)",
                    [
                        (self.sources, *row[:-1], bytes.fromhex(row[-1]))
                        for row in facts["incipits"]
                    ],
                )
                self.sources += 1
        return self.sources - before

    def melodies(self) -> Iterator[tuple[int, int, Term, bytes]]:
        """Each incipit's number, its source's, its IRI and its packed tunes."""
        return self.db.execute("SELECT id, source, iri, packed FROM incipits ORDER BY id")

    def composers(self) -> Iterator[tuple[Term, str]]:
        """Each source in order, with its composer's name."""
        return self.db.execute("SELECT iri, name FROM named ORDER BY id")

    def wholes(self, source: Term) -> list[Term]:
        """The source, and every collection that it lies in, at any depth."""
        found = self.db.execute(
            "WITH RECURSIVE above (iri) AS (SELECT ? UNION"
            " SELECT whole FROM within, above WHERE part = above.iri) SELECT iri FROM above",
            [source],
        )
        return [iri for (iri,) in found]

    def number_of(self, source: int, incipit: Term) -> int:
        query = "SELECT id FROM incipits WHERE source = ? AND iri = ?"
        return int(self.db.execute(query, [source, incipit]).fetchone()[0])

    def piece(self, incipit: int) -> Piece:
        row = self.db.execute(
            "SELECT named.iri, label, name, doubt, incipits.iri, number, data, clef, key, time"
            " FROM incipits JOIN named ON named.id = source WHERE incipits.id = ?",
            [incipit],
        ).fetchone()
        return _piece(*row)
