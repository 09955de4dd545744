"""The one line that every command and the Python API run on.

    files ─ split ─▶ batches ─▶ [ parse ▶ map ▶ validate ▶ serialize ] ─▶ blocks, in input order
                                  one worker process per core              │
                                                         link index ▶ stubs, cross-record findings

A record's triples and findings depend on that record alone, so neither the number of workers nor
the size of a batch has any bearing on the result.
"""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from itertools import chain, islice
from typing import BinaryIO, NamedTuple

from rism_ld.errors import InvalidRecordsError, notice
from rism_ld.pipeline.batches import Input, batches, total_bytes
from rism_ld.pipeline.link_graph import THE_INPUT, LinkGraph
from rism_ld.pipeline.link_index import LinkIndex, is_entity
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.parallel import Outcomes, convert_in_parallel
from rism_ld.pipeline.rulebook import rulebook
from rism_ld.pipeline.summary import Summary
from rism_ld.pipeline.worker import Converted, Unreadable, Worker
from rism_ld.rdf import turtle
from rism_ld.rdf.formats import Format
from rism_ld.rdf.terms import Term, iri, text_of
from rism_ld.validation.findings import UNREADABLE_RECORD, Finding
from rism_ld.validation.validator import in_order

# Up to here the work takes less time than starting processes for it.
_BATCHES_WITHOUT_WORKERS = 4


class Block(NamedTuple):
    """A record with the nodes that it owns, or a stub or concept, serialized."""

    subject: Term
    kind: str
    """The record's kind; empty for a stub or concept, which come after all records."""
    data: bytes


class Run:
    """One pass over the input. Iterate over it for blocks, or call `write`."""

    def __init__(
        self,
        inputs: Iterable[Input],
        options: Options,
        output: Format | None,
        *,
        on_finding: Callable[[Finding], None] = lambda finding: None,
        on_progress: Callable[[int], None] = lambda count: None,
    ) -> None:
        """With `output` None nothing is serialized. `on_progress` gets each count of bytes read."""
        self.summary = Summary()
        self.skipped: set[Term] = set()
        """The entities whose records were left out for a violation."""
        self.total_bytes = total_bytes(inputs)
        self._options, self._output, self._on_finding = options, output, on_finding
        rules = rulebook(options)  # finds any mistake in them before a record is read
        self._worker, self._across = Worker(rules, options, output), rules.across_records
        self._batches = batches(inputs, options.batch_size, options.encoding, on_progress)
        self._index, self._links = LinkIndex(), LinkGraph()

    def __iter__(self) -> Iterator[Block]:
        with closing(self._outcomes()) as outcomes:
            for outcome in chain.from_iterable(outcomes):
                if isinstance(outcome, Unreadable):
                    self._report_unreadable(outcome)
                elif self._admit(outcome):
                    yield Block(outcome.entity, outcome.kind, outcome.data)
        self.summary.stubs = sum(is_entity(*stub) for stub in self._index.stubs.items())
        self._check_links()
        linked = [iri(address) in self._index.files for address in self._options.same_as]
        if linked and not any(linked):
            notice("accepted links", "none was added, as none of their persons is in the output")
        violations = self.summary.findings["violation"]
        if violations and self._options.on_invalid == "fail":
            raise InvalidRecordsError(f"failed because of {violations:,} violation(s)")
        yield from self._stubs()

    def write(self, stream: BinaryIO) -> None:
        """Write the blocks as one document."""
        assert self._output
        # The header waits for the first block, so that unusable input writes nothing at all.
        lead = self._output.header.encode()
        separator, started = self._output.separator.encode(), False
        for block in self:
            stream.write((separator if started else lead) + block.data)
            started = True
        stream.write((b"" if started else lead) + self._output.footer.encode())

    def _outcomes(self) -> Generator[Outcomes, None, None]:
        first = list(islice(self._batches, _BATCHES_WITHOUT_WORKERS + 1))
        everything = chain(first, self._batches)
        if self._options.jobs > 1 and len(first) > _BATCHES_WITHOUT_WORKERS:
            yield from convert_in_parallel(everything, self._options, self._output)
        else:
            yield from (self._worker.convert(batch) for batch in everything)

    def _admit(self, record: Converted) -> bool:
        """Count a record, and tell whether it goes into the output."""
        summary = self.summary
        if not record.triples:
            self._index.mention(record.mentions)
            if record.kind:
                summary.uncovered[record.kind] += 1
            return False
        if record.entity in self._index.files:  # the first record with an id is the one kept
            summary.repeated += 1
            self._links.repeat(record.entity)
            return False
        self._report(record.findings)
        summary.unmapped.update([f"{record.kind} {name}" for name in record.unmapped])
        skipping = self._options.on_invalid == "skip"
        if skipping and any(finding.severity == "violation" for finding in record.findings):
            summary.skipped += 1
            self.skipped.add(record.entity)
            return False
        summary.records[record.kind] += 1
        summary.triples += record.triples
        self._index.describe(record.entity, record.file)
        self._index.mention(record.mentions)
        self._links.add(record.entity, record.links)
        return True

    def _report(self, findings: Iterable[Finding]) -> None:
        for finding in findings:
            self.summary.findings[finding.severity] += 1
            self._on_finding(finding)

    def _report_unreadable(self, outcome: Unreadable) -> None:
        self.summary.unreadable += 1
        file, error = outcome
        number, message = error.control_number or "", f"{file}, {error}"
        self._report([Finding(file, "", "", "", number, UNREADABLE_RECORD, "violation", message)])

    def _check_links(self) -> None:
        if self._across is None:
            return
        files = self._index.files
        nodes = self._links.nodes(files, self.summary.stubs)
        findings = []
        for result in self._across.results([turtle.blocks(nodes)]):
            record = "" if result.focus == THE_INPUT else text_of(result.focus)
            findings.append(
                self._across.finding(result, nodes, record, files.get(result.focus, ""))
            )
        self._report(in_order(findings))

    def _stubs(self) -> Iterator[Block]:
        stubs = self._index.stubs
        for subject in sorted(stubs, key=lambda s: (not is_entity(s, stubs[s]), s)):
            self.summary.triples += sum(map(len, stubs[subject].values()))
            text = self._output.serialize({subject: stubs[subject]}) if self._output else ""
            yield Block(subject, "", text.encode())
