"""Converting and validating from Python."""

import os
from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import TypedDict, Unpack, cast

import pyoxigraph
import rdflib

from rism_ld.errors import InvalidRecordsError, UsageError, notice
from rism_ld.files import refuse_overwriting, whole_file
from rism_ld.pipeline.batches import Input, total_bytes
from rism_ld.pipeline.options import OnInvalid, Options
from rism_ld.pipeline.run import Run
from rism_ld.pipeline.summary import Summary
from rism_ld.rdf.formats import NTRIPLES, Format, choose_format
from rism_ld.rdf.namespaces import PREFIXES, XSD
from rism_ld.validation.engines import EngineName
from rism_ld.validation.findings import UNREADABLE_RECORD, Finding

Triple = tuple[rdflib.URIRef, rdflib.URIRef, rdflib.URIRef | rdflib.Literal]


class Settings(TypedDict, total=False):
    """The keyword arguments of whatever reads records. `Options` says what each one means."""

    base_iri: str
    kind: str | None
    encoding: str | None
    mappings: Path | None
    shapes: Path | None
    validate: bool
    engine: EngineName
    lang: str
    ignore: tuple[str, ...]
    on_invalid: OnInvalid
    same_as: Mapping[str, Sequence[str]]
    concordant: Mapping[str, Sequence[str]]
    jobs: int
    batch_size: int


class Conversion:
    """Records as linked data. Nothing is read until a method asks, and each one streams."""

    def __init__(self, inputs: Iterable[Input], options: Options) -> None:
        total_bytes(inputs)
        self._inputs, self._options = inputs, options
        self._started = False
        self._last: tuple[Summary, list[Finding]] | None = None

    def triples(self) -> Iterator[Triple]:
        """Every triple as rdflib terms, record by record."""
        run, findings = self._start(NTRIPLES)
        for block in run:
            for quad in pyoxigraph.parse(block.data, pyoxigraph.RdfFormat.N_TRIPLES):
                yield rdflib_triple(quad.triple)
        self._last = run.summary, findings

    def graph(self) -> rdflib.Graph:
        """The whole output in memory, with the prefixes bound."""
        return as_graph(self.triples())

    def write(self, path: str | os.PathLike[str], format: str | None = None) -> Summary:
        """Write a file, whole or not at all, in `format` or the one that its suffix names."""
        refuse_overwriting(named_files(self._inputs), [Path(path)])
        run, findings = self._start(choose_format(format, Path(path)))
        with whole_file(Path(path)) as file:
            run.write(file)
        self._last = run.summary, findings
        return run.summary

    def findings(self) -> Iterator[Finding]:
        """The findings of the last complete pass over the input, or else of a new one."""
        if self._last:
            yield from self._last[1]
            return
        run, findings = self._start(None)
        given = 0
        try:
            for _ in run:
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

    def _start(self, output: Format | None) -> tuple[Run, list[Finding]]:
        if self._started and isinstance(self._inputs, Iterator):
            raise UsageError("an iterator of records can be read only once; pass a list instead")
        self._started = True
        findings: list[Finding] = []
        return Run(self._inputs, self._options, output, on_finding=findings.append), findings


def convert(inputs: Input | Iterable[Input], /, **settings: Unpack[Settings]) -> Conversion:
    """Convert a file, a folder or a `pymarc.Record`, or any number of them."""
    return Conversion(as_inputs(inputs), Options(**settings))


def validate(inputs: Input | Iterable[Input], /, **settings: Unpack[Settings]) -> Iterator[Finding]:
    """The findings alone."""
    return convert(inputs, **settings).findings()


def as_inputs(inputs: Input | Iterable[Input]) -> Iterable[Input]:
    single = isinstance(inputs, str | os.PathLike) or hasattr(inputs, "fields")
    return cast(Iterable[Input], [inputs] if single else inputs)


def named_files(inputs: Iterable[Input]) -> list[Path]:
    """As far as they can be told without using up an iterator."""
    named = inputs if isinstance(inputs, Sequence) else ()
    return [Path(item) for item in named if isinstance(item, str | os.PathLike)]


def reporting_run(inputs: Iterable[Input], options: Options, output: Format = NTRIPLES) -> Run:
    """For a function that returns no findings: a record that is lost is at least a notice."""

    def on_finding(finding: Finding) -> None:
        if finding.rule == UNREADABLE_RECORD:
            notice("left out", finding.message)

    return Run(inputs, options, output, on_finding=on_finding)


def as_graph(triples: Iterable[Triple]) -> rdflib.Graph:
    graph = rdflib.Graph(bind_namespaces="none")
    for prefix, address in PREFIXES.items():
        graph.bind(prefix, address)
    for triple in triples:
        graph.add(triple)
    return graph


def rdflib_triple(triple: pyoxigraph.Triple) -> Triple:
    return cast(Triple, tuple(map(_rdflib_term, triple)))


def _rdflib_term(term: object) -> rdflib.term.Identifier:
    if isinstance(term, pyoxigraph.BlankNode):
        return rdflib.BNode(term.value)
    if not isinstance(term, pyoxigraph.Literal):
        return rdflib.URIRef(str(term)[1:-1])
    plain = term.language or str(term.datatype) == XSD.string
    return rdflib.Literal(term.value, term.language, None if plain else term.datatype.value)
