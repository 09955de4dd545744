"""The worker that scores reconciliation queries. It holds every person and institution."""

import json
import sys
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import cast

from rism_ld.catalogue.catalogue import Catalogue
from rism_ld.catalogue.entity_kinds import KINDS
from rism_ld.catalogue.index_file import open_index
from rism_ld.mapping.heading_nodes import is_heading
from rism_ld.rdf.namespaces import DCTERMS, OWL, RDF, RDFS, RISM, RLD
from rism_ld.rdf.terms import iri, literal
from rism_ld.reconcile.matching import entities
from rism_ld.reconcile.matching.blocking import BlockingIndex
from rism_ld.reconcile.matching.dates import dates_in_cells
from rism_ld.reconcile.matching.features import Feature
from rism_ld.reconcile.matching.scorer import RankedCandidate, rank
from rism_ld.reconcile.matching.term_frequencies import NamesakeModel
from rism_ld.values.identifiers import parse_identifier
from rism_ld.web.addresses import Addresses
from rism_ld.web.openrefine.id_lookup import keys_in, own_terms
from rism_ld.web.openrefine.properties import TYPES, property_named, type_of
from rism_ld.web.openrefine.queries import ReconciliationQuery
from rism_ld.web.workers.child import Task, Write, work, yield_to_pages

_NEVER_PLACES = {RDF.type, OWL.sameAs, RISM.hasRelationship, RLD.hasIdentifier, RLD.hasNameVariant}
_NEVER_PLACES |= {RLD.ownHeading}
_OWN_ID = Feature("identifier", 100, "the query is its id")


class Matcher:
    def __init__(self, catalogue: Catalogue, addresses: Addresses) -> None:
        self._graph, self._addresses = catalogue.graph, addresses
        self._candidates = BlockingIndex(_all_entities(catalogue, addresses.base_iri))
        self._model = NamesakeModel(theirs=self._candidates.frequencies)
        self._by_iri = {iri(entity.id): entity for entity in self._candidates.entities}

    def answer(self, task: Task, write: Write) -> str:
        results = {key: {"result": self._match(query)} for key, query in task["queries"].items()}
        write(json.dumps(results).encode())
        return "application/json"

    def _match(self, query: ReconciliationQuery) -> list[dict[str, object]]:
        wanted = [_wanted(query, cast(entities.EntityType, kind)) for kind in query["kinds"]]
        found = self._by_number(query, wanted) or [
            scored
            for one in wanted
            for scored in rank(one, self._candidates.candidates(one), model=self._model)
        ]
        if len(wanted) > 1:
            found.sort(key=lambda scored: (not scored.automatic, -scored.score))
        alone = sum(scored.automatic for scored in found) == 1
        return [self._result(scored, alone) for scored in found[: query["limit"]]]

    def _by_number(
        self, query: ReconciliationQuery, wanted: list[entities.Profile]
    ) -> list[RankedCandidate]:
        """The entities whose id, siglum or outside identifier the query is."""
        terms = own_terms(query["name"], query["kinds"], self._addresses)
        successors = [
            new for old in terms for new in self._graph.objects(old, DCTERMS.isReplacedBy)
        ]
        named = filter(None, map(self._by_iri.get, (*terms, *successors)))
        own = {entity.id: entity for entity in named if entity.kind in query["kinds"]}
        found = [RankedCandidate(entity, (_OWN_ID,), status="match") for entity in own.values()]
        keys = tuple(filter(self._candidates.has, keys_in(query["name"])))
        for one in wanted if keys else ():
            one = replace(one, name="", identifiers=keys, unread=one.unread and bool(one.dates))
            others = [other for other in self._candidates.identified(one) if other.id not in own]
            found += rank(one, others)
        return found

    def _result(self, scored: RankedCandidate, alone: bool) -> dict[str, object]:
        subject = iri(scored.candidate.id)
        names = dict.fromkeys(feature.name for feature in scored.features)
        return {
            "id": self._addresses.identifier(subject),
            "name": self._graph.label(subject) or scored.candidate.name,
            "description": scored.evidence,
            "type": [type_of(KINDS[scored.candidate.kind])],
            "score": scored.score,
            "features": [{"id": name, "value": round(scored.points(name), 1)} for name in names],
            "match": scored.automatic and alone,
        }


def _all_entities(catalogue: Catalogue, base_iri: str) -> Iterator[entities.Profile]:
    graph, indexes = catalogue.graph, catalogue.indexes
    for kind in TYPES:
        for entity in catalogue.entities(indexes[kind].ids if kind in indexes else ()):
            if is_heading(entity.iri):
                continue
            if not entity.iri.startswith(base_iri, 1) and any(
                same.iri.startswith(base_iri, 1)
                for same in catalogue.naming(OWL.sameAs, entity.iri, kind)
            ):
                continue  # another agency's entry for one of ours would rival it in every query
            node = graph.node(entity.iri)
            linked = {
                item: {RDFS.label: [literal(label)]}
                for predicate, objects in node.items()
                if predicate not in _NEVER_PLACES
                for item in objects
                if item[0] == "<" and (label := graph.label(item))
            }
            yield entities.from_nodes(entity.iri, {entity.iri: node}, linked)


def _wanted(query: ReconciliationQuery, kind: entities.EntityType) -> entities.Profile:
    clues: dict[str, list[str]] = defaultdict(list)
    for pid, values in query["values"].items():
        clue = property_named(pid).clue
        if clue == "identifier":
            values = [parse_identifier(pid, value).key for value in values]
        clues[clue] += values
    dates, life, unread = dates_in_cells(
        *(next(iter(clues[c]), "") for c in ("dates", "birth", "death"))
    )
    wanted = entities.from_name(
        query["name"] or next(iter(clues["variant"]), ""),
        kind=kind,
        variants=clues["variant"],
        places=clues["place"],
        professions=clues["profession"],
        identifiers=[*clues["identifier"], *(f"siglum:{siglum}" for siglum in clues["siglum"])],
    )
    return replace(wanted, dates=dates, life=life, unread=bool(unread)) if dates else wanted


if __name__ == "__main__":
    index_file, base_iri = sys.argv[1:]
    yield_to_pages()
    with open_index(Path(index_file)) as opened:
        work(Matcher(opened, Addresses(base_iri)).answer)
