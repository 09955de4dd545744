"""What rism-ld is compared with: `python -m benchmarks.baselines read|script FILE`."""

import gzip
import sys

import pymarc


def read(path: str) -> None:
    """pymarc, merely reading."""
    with gzip.open(path) as file:
        pymarc.map_xml(lambda record: None, file)


def script(path: str) -> None:
    """The obvious script: a node per field, a triple per subfield, a few shapes, Turtle.

    It interprets nothing and checks far less than rism-ld does.
    """
    import pyshacl
    from rdflib import RDF, SH, BNode, Graph, Literal, Namespace

    marc, graph, shapes = Namespace("urn:marc:"), Graph(), Graph()

    def add(record: pymarc.Record) -> None:
        subject = marc[f"record:{record['001'].data}"]
        graph.add((subject, RDF.type, marc.Record))
        for field in record.fields:
            node = BNode()
            graph.add((subject, marc[f"f{field.tag}"], node))
            for code, value in field.subfields:
                graph.add((node, marc[f"s{code}"], Literal(value)))

    for tag in ("024", "031", "100", "240", "245", "500", "551", "593", "700", "852"):
        shape = marc[f"shape{tag}"]
        shapes.add((shape, RDF.type, SH.PropertyShape))
        shapes.add((shape, SH.targetObjectsOf, marc[f"f{tag}"]))
        shapes.add((shape, SH.path, marc.sa))
        shapes.add((shape, SH.minCount, Literal(1)))
    with gzip.open(path) as file:
        pymarc.map_xml(add, file)
    pyshacl.validate(graph, shacl_graph=shapes)
    graph.serialize(sys.stdout.buffer, format="turtle")


if __name__ == "__main__":
    {"read": read, "script": script}[sys.argv[1]](sys.argv[2])
