"""What happens to one batch of records: parse, map, validate, serialize."""

from typing import NamedTuple

from rism_ld.mapping.engine import Description, describe
from rism_ld.mapping.loader import Mappings
from rism_ld.marc.record import RawRecord, Record, UnreadableRecordError
from rism_ld.pipeline.link_graph import LinkFacts, link_facts
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.rulebook import Rulebook
from rism_ld.rdf import turtle
from rism_ld.rdf.formats import Format
from rism_ld.rdf.namespaces import CODE, OWL, RDFS, RLD
from rism_ld.rdf.stored import StoredRecord
from rism_ld.rdf.terms import Nodes, Term, digest, iri, literal, text_of
from rism_ld.validation.findings import Finding
from rism_ld.values.ids import RISM_ONLINE

Item = RawRecord | StoredRecord


class Converted(NamedTuple):
    """One record, as it travels back to the parent process."""

    file: str
    kind: str
    entity: Term
    data: bytes
    triples: int
    """None at all if no mapping covers the kind."""
    findings: list[Finding]
    mentions: Nodes
    links: LinkFacts
    unmapped: list[str]


class Unreadable(NamedTuple):
    file: str
    error: UnreadableRecordError


def read_item(
    item: Item, mappings: Mappings, base_iri: str = RISM_ONLINE, kind: str | None = None
) -> tuple[Record | None, Description]:
    """The MARC record, if the item is one, and what it says. Raises `UnreadableRecordError`."""
    if isinstance(item, StoredRecord):
        return None, Description(item.kind, item.entity, item.nodes, item.mentions, [])
    record = item.parse()
    return record, describe(record, mappings, base_iri, kind)


class Worker:
    def __init__(self, rules: Rulebook, options: Options, output: Format | None) -> None:
        self._options, self._output = options, output
        self._mappings, self._validator = rules.mappings, rules.within_records

    def convert(self, batch: list[Item]) -> list[Converted | Unreadable]:
        read = [self._describe(raw) for raw in batch]
        files = [raw.file for raw, d in zip(batch, read, strict=True) if isinstance(d, Description)]
        descriptions = [found for found in read if isinstance(found, Description)]
        converted = iter(self._finish(descriptions, files))
        return [next(converted) if isinstance(found, Description) else found for found in read]

    def _describe(self, item: Item) -> Description | Unreadable:
        options = self._options
        try:
            _, found = read_item(item, self._mappings, options.base_iri, options.kind)
        except UnreadableRecordError as error:
            return Unreadable(item.file, error)
        if found.nodes:
            top = found.nodes[found.entity]
            if others := self._options.same_as.get(text_of(found.entity)):
                several = CODE.undifferentiated in top.get(RLD.differentiation, ())
                link = RDFS.seeAlso if several else OWL.sameAs
                top[link] = list(dict.fromkeys([*top.get(link, ()), *map(iri, others)]))
            top[RLD.digest] = [literal(digest(found.nodes))]
        return found

    def _finish(self, descriptions: list[Description], files: list[str]) -> list[Converted]:
        findings: list[list[Finding]] = [[] for _ in descriptions]
        texts = [""] * len(descriptions)
        if self._validator:
            texts = [turtle.blocks(found.nodes) for found in descriptions]
            findings = self._validator.check(descriptions, texts, files)
        if self._output is None:
            texts = [""] * len(descriptions)
        elif not (self._validator and self._output.serialize is turtle.blocks):
            texts = [self._output.serialize(d.nodes) if d.nodes else "" for d in descriptions]
        return [
            Converted(
                file,
                found.kind,
                found.entity,
                text.encode(),
                sum([sum(map(len, node.values())) for node in found.nodes.values()]),
                its_findings,
                found.mentions,
                link_facts(found.entity, found.nodes) if self._validator else (),
                found.unmapped,
            )
            for found, file, text, its_findings in zip(
                descriptions, files, texts, findings, strict=True
            )
        ]
