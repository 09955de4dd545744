"""The addresses that `benchmarks.serve` asks for, drawn from the catalogue itself.

The site remembers counts. So the searches vary, and the broadest differ in a year that changes
next to nothing: else they would time that memory.
"""

import json
import random
from itertools import cycle, islice
from urllib.parse import quote, urlencode

from rism_ld.catalogue.analyzer import whereabouts
from rism_ld.catalogue.catalogue import Catalogue, Entity
from rism_ld.catalogue.entity_kinds import INSTITUTION, PERSON, SOURCE, Kind
from rism_ld.catalogue.search import ORDERS, Search
from rism_ld.catalogue.searcher import Searcher
from rism_ld.melody.incipit import incipit_of
from rism_ld.melody.melody_query import as_code
from rism_ld.rdf.namespaces import DCTERMS, RLD
from rism_ld.values.ids import RISM_ONLINE
from rism_ld.values.notation import read_notation
from rism_ld.web.addresses import Addresses
from rism_ld.web.pages.listings import PAGE_SIZE

_LOOK_UP = "SELECT * {{ {} rdfs:label ?name ; rism:hasHolding/rld:shelfmark ?shelfmark }}"


def visits(catalogue: Catalogue, count: int, *, sparql: bool) -> dict[str, list[str]]:
    chance, addresses = random.Random(1), Addresses(RISM_ONLINE)
    index, graph = catalogue, catalogue.graph

    def sample(kind: Kind) -> list[Entity]:
        return index.entities(chance.choices(index.indexes[kind].ids, k=count))

    def pages(kind: Kind, suffix: str = "") -> list[str]:
        return [addresses.page(entity.iri, suffix) for entity in sample(kind)]

    def surname(entity: Entity) -> str:
        return entity.label.partition(",")[0]

    def search(**parameters: object) -> str:
        return addresses.to("/search", **parameters)

    def commonest(kind: Kind, most: int) -> dict[str, dict[str, int]]:
        searcher = Searcher(index)
        counts = {
            n: searcher.counts(Search(kind), n, most) for n in catalogue.config.facets_of(kind)
        }
        return {name: {c.key: size for c, size in found} for name, found in counts.items() if found}

    def filtered(kind: Kind, filters: int) -> list[str]:
        values, found = commonest(kind, 10), []
        for _ in range(count):
            names = chance.sample(sorted(values), filters)
            chosen = {n: chance.choices(list(values[n]), values[n].values())[0] for n in names}
            until, order = chance.randrange(1700, 2000), chance.choice(ORDERS)
            found.append(search(kind=kind.name, **chosen, until=until, sort=order))
        return found

    composer = index.most_linked(PERSON)[0][0]
    size = index.backlinks(composer.iri).counts[SOURCE][""]
    nodes = [pair for source in sample(SOURCE) for pair in graph.record(source.iri).items()]
    incipits = [(term, incipit) for term, node in nodes if (incipit := incipit_of(node))]
    chance.shuffle(incipits)
    tunes = [read_notation(incipit.data, incipit.key)[0][:10] for _, incipit in incipits]
    melodies = [as_code(notes) for notes in tunes if len(notes) == 10]
    written = [t for e in sample(SOURCE) for t in graph.texts(e.iri, DCTERMS.title)]
    broadest = max((n, f, v) for f, found in commonest(SOURCE, 1).items() for v, n in found.items())
    broad = {"kind": "source", broadest[1]: broadest[2]}
    rows = {
        "Static file": ["/static/icon.svg"],
        "Start page": ["/"],
        "Person": pages(PERSON),
        "Source": pages(SOURCE),
        "Institution": pages(INSTITUTION),
        f"{surname(composer)}, any page of {size:,} sources": [
            addresses.page(composer.iri, page=chance.randrange(size) // PAGE_SIZE + 1)
            for _ in range(count)
        ],
        "Search for a surname": [search(q=surname(entity)) for entity in sample(PERSON)],
        "Search for two letters": [search(q=entity.label[:2]) for entity in sample(PERSON)],
        "Search for a title": [search(q=entity.label) for entity in sample(SOURCE)],
        "Search for words of a title page": [search(q=" ".join(t.split()[:4])) for t in written],
        "Search for a shelfmark": [
            search(q=whereabouts(n)) for _, n in nodes if RLD.shelfmark in n
        ],
        "Filters: a surname, with counts": [
            search(q=surname(entity), kind="source") for entity in sample(SOURCE)
        ],
        "Filters: sources, by one and a date": filtered(SOURCE, 1),
        "Filters: sources, by three and a date": filtered(SOURCE, 3),
        "Filters: persons, by two and a date": filtered(PERSON, 2),
        f"Filters: the broadest, {broadest[0]:,} sources": [
            search(**broad, page=chance.randrange(broadest[0] // PAGE_SIZE) + 1, sort=order)
            for order in chance.choices(ORDERS, k=count)
        ],
        "Filters: all dated sources, counted anew": [
            search(kind="source", until=2100 + n % 7000) for n in range(count)
        ],
        "Melody of ten notes": [search(kind="source", melody=melody) for melody in melodies],
        "Melody and the broadest filter": [search(**broad, melody=melody) for melody in melodies],
        "Source as Turtle": pages(SOURCE, ".ttl"),
        "Incipit": [addresses.page(term, ".svg") for term, _ in incipits],
        "SPARQL look-up": [
            f"/sparql?query={quote(_LOOK_UP.format(e.iri))}" for e in sample(SOURCE) if sparql
        ],
        "Reconciling a name": [
            "/reconcile?" + urlencode({"queries": json.dumps({"q": {"query": entity.label}})})
            for entity in sample(PERSON)
        ],
    }
    return {title: list(islice(cycle(paths), count)) for title, paths in rows.items() if paths}
