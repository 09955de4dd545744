"""What a reader of a source needs next: a citation, and the digitized copies."""

from rism_ld.catalogue.analyzer import catalogue_entries, whereabouts
from rism_ld.catalogue.captions import doubt_of
from rism_ld.catalogue.facets import digitized_copies
from rism_ld.catalogue.graph import Graph
from rism_ld.rdf.namespaces import DCTERMS, RDF, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import Node, Term, below, text_of
from rism_ld.values.ids import RISM_ONLINE
from rism_ld.web.addresses import outside_link
from rism_ld.web.pages.sections import Value


def citation(graph: Graph, source: Term) -> str:
    """Composer, title, type and date, where it is kept, and the record."""
    nodes = graph.record(source)
    top = nodes[source]

    def said(holders: list[Node], *predicates: Term) -> str:
        items = [o for node in holders for p in predicates for o in sorted(node.get(p, ()))]
        by_siglum = {
            o: graph.named_by(nodes[o]) for o in items if RISM.hasSiglum in nodes.get(o, ())
        }
        texts = [graph.name(by_siglum.get(item) or item) for item in items]
        return ", ".join(dict.fromkeys(texts))

    composer = said([top], DCTERMS.creator)
    for link in below(top, nodes, RISM.hasRelationship):
        if (
            composer
            and RLD.Attribution in link.get(RDF.type, ())
            and (doubt := doubt_of(link, graph))
        ):
            composer += f" [{doubt}]"
    title = said([top], RLD.standardizedTitle) or said([top], DCTERMS.title)
    numbers = [
        said([top], p) for p in (RLD.subheading, RLD.key, RLD.catalogueNumber, RLD.opusNumber)
    ]
    numbers += sorted(f"{graph.name(c)} {n}" for c, n in catalogue_entries(top, nodes))
    groups, holdings = (below(top, nodes, p) for p in (RISM.hasMaterialGroup, RISM.hasHolding))
    made = [
        said(groups, RLD.sourceType),
        said(groups, RLD.productionPlace, RLD.producer),
        said(below(top, nodes, RISM.hasDates), RISM.dateStatement),
    ]
    # Of a print with several copies, none is the source.
    kept = said(holdings, RISM.hasHoldingInstitution, RLD.shelfmark) if len(holdings) == 1 else ""
    address = text_of(source)
    parts = [
        ": ".join(
            filter(None, [composer, ", ".join(filter(None, [title, *dict.fromkeys(numbers)]))])
        ),
        ", ".join(filter(None, made)),
        kept,
        f"RISM ID no. {address.rpartition('/')[2]}" if address.startswith(RISM_ONLINE) else "",
    ]
    return "".join(f"{part.removesuffix('.')}. " for part in parts if part) + address


def copies(graph: Graph, source: Term) -> list[Value]:
    nodes, found = graph.record(source), {}
    for holder, link in digitized_copies(nodes[source], nodes):
        if href := outside_link(link[SCHEMA.url][0]):
            about = min(map(text_of, link.get(SCHEMA.description, ())), default=href)
            found[href] = Value(about, href, whereabouts(holder))
    return sorted(found.values(), key=lambda value: (value.remark, value.text, value.href))
