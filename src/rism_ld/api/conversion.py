"""Converting and validating from Python."""

import os
from collections import deque
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Unpack

import pyoxigraph
import rdflib

from rism_ld.api.arguments import Settings, as_inputs
from rism_ld.api.rdflib_graphs import Triple, as_graph, rdflib_triple
from rism_ld.errors import InvalidRecordsError, UsageError
from rism_ld.files import refuse_overwriting
from rism_ld.pipeline.batches import Input, named_files, total_bytes
from rism_ld.pipeline.consumers import nothing
from rism_ld.pipeline.documents import rdf_files
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.run import Run
from rism_ld.pipeline.summary import Summary
from rism_ld.rdf.formats import NTRIPLES
from rism_ld.validation.findings import Finding


class Conversion:
    """Records as linked data. Nothing is read until a method asks, and each one streams."""

    def __init__(self, inputs: Iterable[Input], options: Options) -> None:
        total_bytes(inputs)
        self._inputs, self._options = inputs, options
        self._started = False
        self._last: tuple[Summary, list[Finding]] | None = None

    def triples(self) -> Iterator[Triple]:
        """Every triple as rdflib terms, record by record."""
        run, findings = self._start()
        for block in run.blocks(NTRIPLES.encode):
            for quad in pyoxigraph.parse(block.data, pyoxigraph.RdfFormat.N_TRIPLES):
                yield rdflib_triple(quad.triple)
        self._last = run.summary, findings

    def graph(self) -> rdflib.Graph:
        """The whole output in memory, with the prefixes bound."""
        return as_graph(self.triples())

    def write(self, path: str | os.PathLike[str], format: str | None = None) -> Summary:
        """Write a file, whole or not at all, in `format` or the one that its suffix names."""
        refuse_overwriting(named_files(self._inputs), [Path(path)])
        run, findings = self._start()
        with rdf_files(run, [Path(path)], format):
            run.finish()
        self._last = run.summary, findings
        return run.summary

    def findings(self) -> Iterator[Finding]:
        """The findings of the last complete pass over the input, or else of a new one."""
        if self._last:
            yield from self._last[1]
            return
        run, findings = self._start()
        given = 0
        try:
            for _ in run.blocks(nothing):
                yield from findings[given:]
                given = len(findings)
        except InvalidRecordsError:
            pass  # the findings are what explains that failure
        yield from findings[given:]
        self._last = run.summary, findings

    def summary(self) -> Summary:
        """The figures of the last complete pass over the input, or else of a new one."""
        deque(self.findings(), maxlen=0)
        assert self._last
        return self._last[0]

    def _start(self) -> tuple[Run, list[Finding]]:
        if self._started and isinstance(self._inputs, Iterator):
            raise UsageError("an iterator of records can be read only once; pass a list instead")
        self._started = True
        findings: list[Finding] = []
        return Run(self._inputs, self._options, on_finding=findings.append), findings


def convert(inputs: Input | Iterable[Input], /, **settings: Unpack[Settings]) -> Conversion:
    """Convert a file, a folder or a `pymarc.Record`, or any number of them."""
    return Conversion(as_inputs(inputs), Options(**settings))


def validate(inputs: Input | Iterable[Input], /, **settings: Unpack[Settings]) -> Iterator[Finding]:
    """The findings alone."""
    return convert(inputs, **settings).findings()
