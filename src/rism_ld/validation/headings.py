"""Headings: the label and library by which a finding names its record and who corrects it."""

import pickle
import tempfile
import zlib
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from rism_ld.rdf.namespaces import RDFS, RISM, RLD
from rism_ld.rdf.terms import Nodes, Term, first_text, iri, text_of
from rism_ld.validation.findings import SIGLUM_SEPARATOR, Finding

_PACKED_TOGETHER = 2000
_BYTES_IN_MEMORY = 4 << 20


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
    """Every record's heading, packed away on disk until the rules across records have run."""

    def __init__(self) -> None:
        self._recent: list[tuple[Term, str, str]] = []
        self._packs: tempfile.SpooledTemporaryFile[bytes] | None = None
        self._sizes: list[int] = []

    def add(self, entity: Term, heading: Heading) -> None:
        self._recent.append((entity, *heading))
        if len(self._recent) == _PACKED_TOGETHER:
            if self._packs is None:
                self._packs = tempfile.SpooledTemporaryFile(_BYTES_IN_MEMORY)  # noqa: SIM115
            self._sizes.append(self._packs.write(zlib.compress(pickle.dumps(self._recent), 1)))
            self._recent.clear()

    def completed(self, findings: list[Finding]) -> list[Finding]:
        """The findings with label and library. This is the last use of the headings."""
        wanted = {iri(finding.record) for finding in findings if finding.record}
        found = {row[0]: row[1:] for row in (self._all() if wanted else ()) if row[0] in wanted}
        self.close()
        return [
            replace(finding, label=label, library=library)
            for finding in findings
            for label, library in [found.get(iri(finding.record), Heading())]
        ]

    def close(self) -> None:
        if self._packs is not None:
            self._packs.close()

    __del__ = close  # a run that fails or is abandoned never gets to the rules across records

    def _all(self) -> Iterator[tuple[Term, str, str]]:
        if self._packs is not None:
            self._packs.seek(0)
            for size in self._sizes:
                yield from pickle.loads(zlib.decompress(self._packs.read(size)))
        yield from self._recent
