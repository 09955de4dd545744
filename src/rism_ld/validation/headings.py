"""Headings: the label and library by which a finding names its record and who corrects it."""

import sqlite3
import weakref
from dataclasses import replace
from typing import NamedTuple

from rism_ld.rdf.namespaces import RDFS, RISM, RLD
from rism_ld.rdf.terms import Nodes, Term, first_text, iri, text_of
from rism_ld.validation.findings import SIGLUM_SEPARATOR, Finding


class Heading(NamedTuple):
    label: str = ""
    library: str = ""


def heading_of(entity: Term, nodes: Nodes) -> Heading:
    top = nodes.get(entity, {})
    # The record of a holding has its siglum itself.
    holders = [top, *[nodes.get(holding, {}) for holding in top.get(RISM.hasHolding, ())]]
    sigla = {siglum for node in holders for siglum in node.get(RLD.siglum, ())}
    library = SIGLUM_SEPARATOR.join(sorted(map(text_of, sigla)))
    return Heading(first_text(top, RDFS.label), library)


class Headings:
    """Every record's heading, in a temporary database until the rules across records have run."""

    def __init__(self) -> None:
        self._db = sqlite3.connect("", check_same_thread=False)
        weakref.finalize(self, self._db.close)
        self._db.execute("CREATE TABLE headings (entity, label, library)")

    def add(self, entity: Term, heading: Heading) -> None:
        self._db.execute("INSERT INTO headings VALUES (?, ?, ?)", (entity, *heading))

    def completed(self, findings: list[Finding]) -> list[Finding]:
        """The findings with label and library."""
        wanted = {iri(finding.record) for finding in findings}
        found = {r[0]: r[1:] for r in self._db.execute("SELECT * FROM headings") if r[0] in wanted}
        return [
            replace(finding, label=label, library=library)
            for finding in findings
            for label, library in [found.get(iri(finding.record), Heading())]
        ]
