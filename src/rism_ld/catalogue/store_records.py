"""Cuts an embedded store back into its records, to index them as a conversion's are."""

from collections.abc import Callable, Iterator
from contextlib import closing
from functools import partial
from itertools import chain, islice
from pathlib import Path

from pyoxigraph import DefaultGraph, NamedNode, Store

from rism_ld.catalogue.config import Config
from rism_ld.catalogue.entries import Entry, full_entry
from rism_ld.catalogue.graph import owner_of, reachable
from rism_ld.pipeline.parallel import in_parallel
from rism_ld.rdf.namespaces import DCTERMS, RDFS, RLD
from rism_ld.rdf.readers import term_of
from rism_ld.rdf.terms import Node, Nodes, Term

_BATCH = 200


def stored_entries(store: Store, folder: Path, config: Config, jobs: int) -> Iterator[Entry]:
    subjects = _subjects(store)
    batches = iter(lambda: list(islice(subjects, _BATCH)), [])
    prepare, here = partial(_indexer, folder, config), partial(_entries, store, config)
    with closing(in_parallel(prepare, batches, jobs, here)) as done:
        yield from chain.from_iterable(done)


def _subjects(store: Store) -> Iterator[Term]:
    """The entities with a record; then stubs, concepts and retired numbers."""
    described = dict.fromkeys(_having(store, RLD.recordKind))
    yield from described
    others = chain(_having(store, RDFS.label), _having(store, DCTERMS.isReplacedBy))
    yield from dict.fromkeys(other for other in others if not owner_of(other, described))


def _having(store: Store, predicate: Term) -> Iterator[Term]:
    quads = store.quads_for_pattern(None, NamedNode(predicate[1:-1]), None, DefaultGraph())
    return (str(quad.subject) for quad in quads if isinstance(quad.subject, NamedNode))


def _entries(store: Store, config: Config, batch: list[Term]) -> list[Entry]:
    return [full_entry(config, _record(store, subject)) for subject in batch]


def _record(store: Store, entity: Term) -> Nodes:
    """The entity and all that it leads to among the nodes below it."""
    if RLD.recordKind not in (node := _node(store, entity)):
        return {entity: node}
    owned = (entity, f"{entity[:-1]}/", f"{entity[:-1]}#")
    return reachable(entity, lambda item: _node(store, item) if item.startswith(owned) else {})


def _node(store: Store, subject: Term) -> Node:
    node: Node = {}
    for quad in store.quads_for_pattern(NamedNode(subject[1:-1]), None, None, DefaultGraph()):
        node.setdefault(str(quad.predicate), []).append(term_of(quad.object))
    return node


def _indexer(folder: Path, config: Config) -> Callable[[list[Term]], list[Entry]]:
    return partial(_entries, Store.read_only(str(folder)), config)
