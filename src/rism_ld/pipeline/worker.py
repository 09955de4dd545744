"""What happens to one batch of records: parse, map, validate, and take each view."""

from collections.abc import Callable
from typing import Any, NamedTuple, cast

from rism_ld.mapping.engine import Description, describe
from rism_ld.mapping.loader import Mappings
from rism_ld.mapping.stubs import VERBATIM
from rism_ld.marc.record import Record, UnreadableRecordError
from rism_ld.pipeline.batches import Item
from rism_ld.pipeline.consumers import View
from rism_ld.pipeline.decided_links import apply_decisions
from rism_ld.pipeline.link_graph import LinkFacts, link_facts
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.rulebook import Rulebook, rulebook
from rism_ld.pipeline.versions import Version, stored_version, version_of
from rism_ld.rdf.namespaces import DCTERMS, RLD
from rism_ld.rdf.stored import StoredRecord
from rism_ld.rdf.terms import Nodes, Term, count_triples, digest, literal
from rism_ld.validation.findings import Finding, Severity
from rism_ld.validation.headings import Heading, heading_of
from rism_ld.values.ids import RISM_ONLINE


class Converted(NamedTuple):
    """One record, as it travels back to the parent process."""

    file: str
    kind: str
    entity: Term
    views: list[Any]
    triples: int
    """None at all if no mapping covers the kind."""
    severities: list[Severity]
    """One for each finding."""
    findings: list[Finding]
    """Empty where they are only counted."""
    mentions: Nodes
    links: LinkFacts
    heading: Heading | None
    unmapped: list[str]
    version: Version


class Deleted(NamedTuple):
    """A record that withdraws its entity."""

    file: str
    entity: Term
    successors: list[Term]
    mentions: Nodes
    version: Version


class Unreadable(NamedTuple):
    file: str
    error: UnreadableRecordError


Outcome = Converted | Deleted | Unreadable


class _Read(NamedTuple):
    file: str
    description: Description
    version: Version


def read_item(
    item: Item, mappings: Mappings, base_iri: str = RISM_ONLINE, kind: str | None = None
) -> tuple[Record | None, Description]:
    """The MARC record, if the item is one, and what it says. Raises `UnreadableRecordError`."""
    if isinstance(item, StoredRecord):
        return None, _as_stored(item)
    record = item.parse()
    return record, describe(record, mappings, base_iri, kind)


def _as_stored(item: StoredRecord) -> Description:
    """In what `convert` wrote, a stub that leads to a successor is all that a deletion has left."""
    stub = item.mentions.get(item.entity, {})
    mentions: Nodes
    if DCTERMS.isReplacedBy not in stub:
        mentions = {subject: node | {VERBATIM: []} for subject, node in item.mentions.items()}
        return Description(item.kind, item.entity, item.nodes, mentions, [])
    pointer = {item.entity: {DCTERMS.isReplacedBy: stub[DCTERMS.isReplacedBy]}}
    rest = {p: items for p, items in stub.items() if p != DCTERMS.isReplacedBy}
    mentions = {item.entity: rest | {VERBATIM: []}} if rest else {}
    return Description("", item.entity, pointer, mentions, [], deleted=True)


class Worker:
    def __init__(
        self, rules: Rulebook, options: Options, views: list[View[Any]], messages: bool
    ) -> None:
        self._options, self._views = options, views
        self._messages = messages and options.validate
        self._mappings, self._validator = rules.mappings, rules.within_records

    def convert(self, batch: list[Item]) -> list[Outcome]:
        read = [self._describe(raw) for raw in batch]
        converted = iter(self._finish([found for found in read if isinstance(found, _Read)]))
        return [next(converted) if isinstance(found, _Read) else found for found in read]

    def _describe(self, item: Item) -> _Read | Deleted | Unreadable:
        options = self._options
        try:
            record, found = read_item(item, self._mappings, options.base_iri, options.kind)
        except UnreadableRecordError as error:
            return Unreadable(item.file, error)
        version = version_of(record) if record else stored_version(cast(StoredRecord, item))
        if found.deleted:
            successors = found.nodes.get(found.entity, {}).get(DCTERMS.isReplacedBy, [])
            return Deleted(item.file, found.entity, successors, found.mentions, version)
        if found.nodes:
            apply_decisions(found, options, self._mappings)
            found.nodes[found.entity][RLD.digest] = [literal(digest(found.nodes))]
        return _Read(item.file, found, version)

    def _finish(self, read: list[_Read]) -> list[Converted]:
        return [
            Converted(
                file,
                found.kind,
                found.entity,
                [view(found.nodes) for view in self._views] if found.nodes else [],
                count_triples(found.nodes),
                severities,
                findings,
                found.mentions,
                link_facts(found.entity, found.nodes) if self._validator else (),
                heading_of(found.entity, found.nodes) if self._messages else None,
                found.unmapped,
                version,
            )
            for (file, found, version), (severities, findings) in zip(
                read, self._check(read), strict=True
            )
        ]

    def _check(self, read: list[_Read]) -> list[tuple[list[Severity], list[Finding]]]:
        descriptions = [one.description for one in read]
        if not self._validator:
            return [([], [])] * len(read)
        if not self._messages:
            return [(severities, []) for severities in self._validator.severities(descriptions)]
        by_record = self._validator.findings(descriptions, [one.file for one in read])
        return [([finding.severity for finding in findings], findings) for findings in by_record]


def converter(
    options: Options, views: list[View[Any]], messages: bool
) -> Callable[[list[Item]], list[Outcome]]:
    """For a worker process, which compiles the rules for itself."""
    return Worker(rulebook(options, across=False), options, views, messages).convert
