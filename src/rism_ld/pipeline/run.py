"""The one line that every command and the Python API run on.

    files ─ split ─▶ batches ─▶ [ parse ▶ map ▶ validate ▶ views ] ─▶ consumers, in input order
                                  one worker process per core          │
                                                     link index ▶ stubs, cross-record findings

A record's triples and findings depend on that record alone, so neither the number of workers nor
the size of a batch has any bearing on the result.
"""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from functools import partial
from itertools import chain
from typing import Any

from rism_ld.errors import InvalidRecordsError, notice
from rism_ld.mapping.heading_nodes import is_heading
from rism_ld.mapping.stubs import StubVotes
from rism_ld.pipeline.batches import Input, batches, total_bytes
from rism_ld.pipeline.consumers import Block, Consumer, Data, View, nothing
from rism_ld.pipeline.left_out import tell_uncovered, tell_unidentified
from rism_ld.pipeline.link_graph import THE_INPUT, LinkGraph
from rism_ld.pipeline.link_index import LinkIndex, is_entity
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.parallel import in_parallel
from rism_ld.pipeline.rulebook import rulebook
from rism_ld.pipeline.summary import Summary
from rism_ld.pipeline.versions import Versions
from rism_ld.pipeline.worker import Converted, Deleted, Unreadable, Worker, converter
from rism_ld.rdf.namespaces import RDFS
from rism_ld.rdf.terms import Term, count_triples, iri, owners, text_of
from rism_ld.validation.findings import UNREADABLE_RECORD, Finding
from rism_ld.validation.headings import Headings
from rism_ld.validation.validator import in_order

_NO_NUMBER = "<urn:rism-ld:record:"


class Run:
    """One pass over the input. Attach any number of consumers, then call `blocks` or `finish`."""

    def __init__(
        self,
        inputs: Iterable[Input],
        options: Options,
        *,
        on_finding: Callable[[Finding], None] = lambda finding: None,
        on_progress: Callable[[int], None] = lambda count: None,
        messages: bool = True,
    ) -> None:
        """`on_finding` consumes the findings. `on_progress` gets each count of bytes read.

        Without `messages`, findings are only counted, and `on_finding` hears of unreadable records
        alone.
        """
        self.summary = Summary()
        self.skipped: set[Term] = set()
        """The entities whose records were left out for a violation."""
        self.deleted: set[Term] = set()
        """The entities whose records the input marks as deleted."""
        self.doubts: list[str] = []
        """Signs that the input is not whole, each with its file."""
        self.damaged_files: dict[str, None] = {}
        """Those with a record that cannot be read, in their order."""
        self.total_bytes = total_bytes(inputs)
        self.options, self._on_finding, self._messages = options, on_finding, messages
        self._rules = rulebook(options)  # finds any mistake in them before a record is read
        for file, lost in self._rules.mappings.notices:
            notice(file, lost)
        self._consumers: list[Consumer[Any]] = []
        self._started = False
        self.inputs = inputs
        self._batches = batches(
            inputs, options.batch_size, options.encoding, on_progress, self.doubts.append
        )
        self._index, self._links = LinkIndex(), LinkGraph()
        self._repeats: list[Term] = []
        self._headings = Headings()

    def attach(self, consumer: Consumer[Data]) -> None:
        assert not self._started
        self._consumers.append(consumer)

    def blocks(self, view: View[Data]) -> Iterator[Block[Data]]:
        """Read the input, for a consumer that sets the pace. Those attached are fed meanwhile."""
        assert not self._started
        self._started = True
        views = list(dict.fromkeys([view, *(consumer.view for consumer in self._consumers)]))
        attached = [(add, views.index(own)) for own, add in self._consumers]
        for subject, kind, data in self._read(views):
            for add, place in attached:
                add(Block(subject, kind, data[place]))
            yield Block(subject, kind, data[0])

    def finish(self) -> None:
        """Read the input for the attached consumers, unless it has been read."""
        if not self._started:
            deque(self.blocks(nothing), maxlen=0)

    def ballot(self, subject: Term) -> StubVotes | None:
        """What the input's links call an entity that has no record in it."""
        return self._index.ballots.get(subject)

    def _read(self, views: list[View[Any]]) -> Iterator[tuple[Term, str, list[Any]]]:
        versions, unidentified = Versions(self.inputs, self.options), []
        work = self.options, views, self._messages
        prepare, here = partial(converter, *work), Worker(self._rules, *work).convert
        outcomes = in_parallel(prepare, self._batches, self.options.jobs, here, versions.read_ahead)
        with closing(outcomes):
            for place, outcome in enumerate(chain.from_iterable(outcomes)):
                if isinstance(outcome, Unreadable):
                    self._report_unreadable(outcome)
                elif isinstance(outcome, Converted) and not outcome.triples:
                    self._pass_over(outcome)
                elif isinstance(outcome, Deleted) and outcome.entity.startswith(_NO_NUMBER):
                    unidentified.append(outcome.file)
                elif not self._counts(outcome, place, versions):
                    self._count_repeat(outcome)
                elif isinstance(outcome, Deleted):
                    self._delete(outcome)
                elif self._admit(outcome):
                    yield outcome.entity, outcome.kind, outcome.views
        versions.tell()
        tell_unidentified(unidentified)
        tell_uncovered(self.summary)
        stubs = self._index.stubs()
        named = sum(is_entity(s, n) and RDFS.label in n for s, n in stubs.items())
        self.summary.headings = sum(map(is_heading, stubs))
        self.summary.stubs = named - self.summary.headings
        self._check_links()
        linked = [iri(address) in self._index.files for address in self.options.same_as]
        if linked and not any(linked):
            notice("accepted links", "none was added, as none of their persons is in the output")
        sources = (owner for name in self.options.concordant for owner in owners(iri(name)))
        if self.options.concordant and not any(name in self._index.files for name in sources):
            notice("concordances", "none was added, as none of their sources is in the output")
        violations = self.summary.findings["violation"]
        if violations and self.options.on_invalid == "fail":
            raise InvalidRecordsError(f"failed because of {violations:,} violation(s)")
        self.summary.triples += count_triples(stubs)
        for subject in sorted(stubs, key=lambda s: (not is_entity(s, stubs[s]), s)):
            yield subject, "", [view({subject: stubs[subject]}) for view in views]

    def _pass_over(self, record: Converted) -> None:
        """A record that no mapping covers, or a stub in RDF."""
        self._index.mention(record.mentions)
        if record.kind:
            self.summary.uncovered[record.kind] += 1

    def _counts(self, record: Converted | Deleted, place: int, versions: Versions) -> bool:
        """Whether this is the version of its record that the output goes by."""
        entity = record.entity
        if versions.is_outdated(place, entity):
            return False
        if entity in self._index.files or entity in self.deleted:
            versions.pass_over(place, entity, record.version)
            return False
        versions.keep(entity, record.version)
        return True

    def _count_repeat(self, record: Converted | Deleted) -> None:
        self.summary.repeated += 1
        if isinstance(record, Converted):
            self._repeats.append(record.entity)

    def _delete(self, record: Deleted) -> None:
        self.summary.deleted += 1
        self.deleted.add(record.entity)
        self.skipped.discard(record.entity)
        self._index.replace(record.entity, record.successors)
        self._index.mention(record.mentions)

    def _admit(self, record: Converted) -> bool:
        """Count a record, and tell whether it goes into the output."""
        summary = self.summary
        summary.by_file[record.file] += 1
        for severity in record.severities:
            summary.findings[severity] += 1
        for finding in record.findings:
            self._on_finding(finding)
        for name in record.unmapped:
            summary.unmapped[f"{record.kind} {name}"] += 1
        if self.options.on_invalid == "skip" and "violation" in record.severities:
            summary.skipped += 1
            self.skipped.add(record.entity)
            return False
        summary.records[record.kind] += 1
        summary.triples += record.triples
        self._index.describe(record.entity, record.file)
        self._index.mention(record.mentions)
        self._links.add(record.entity, record.links)
        if record.heading:
            self._headings.add(record.entity, record.heading)
        return True

    def _report_unreadable(self, outcome: Unreadable) -> None:
        self.summary.unreadable += 1
        file, error = outcome
        self.damaged_files[file] = None
        number, message = error.control_number or "", f"{file}, {error}"
        self.summary.findings["violation"] += 1
        self._on_finding(Finding(file, "", "", "", number, UNREADABLE_RECORD, "violation", message))

    def _check_links(self) -> None:
        if (across := self._rules.across_records) is None:
            return
        files = self._index.files
        for entity in filter(files.__contains__, self._repeats):
            self._links.repeat(entity)
        nodes = self._links.nodes(files, self.summary.stubs)
        findings = []
        for result in across.results([nodes])[0]:
            record = "" if result.focus == THE_INPUT else text_of(result.focus)
            findings.append(across.finding(result, nodes, record, files.get(result.focus, "")))
        findings = in_order(findings)
        self.summary.findings.update(finding.severity for finding in findings)
        for finding in self._headings.completed(findings) if self._messages else ():
            self._on_finding(finding)
