import re

import rdflib

from rism_ld import resources
from rism_ld.rdf.namespaces import PREFIXES
from tests.support import EXAMPLES, ROOT, graph_of

VOCABULARY = rdflib.Graph().parse(resources.VOCABULARY)
DEFINED = {
    str(subject).removeprefix(PREFIXES["rld"])
    for subject in VOCABULARY.subjects(rdflib.RDFS.comment)
    if (subject, rdflib.RDFS.label, None) in VOCABULARY
}


def test_every_term_in_the_output_is_defined():
    terms = {str(item) for triple in graph_of(EXAMPLES) for item in triple}
    ours = {
        item.removeprefix(PREFIXES["rld"]) for item in terms if item.startswith(PREFIXES["rld"])
    }
    assert ours
    assert ours <= DEFINED


def test_the_vocabulary_is_exactly_what_the_project_uses():
    files = [
        path
        for folder in ("mappings", "shapes", "queries", "src")
        for path in (ROOT / folder).rglob("*")
        if path.suffix in (".yaml", ".ttl", ".rq", ".py")
    ]
    used = {
        name
        for path in files
        for name in re.findall(r"\b(?:rld:|RLD\.)([A-Za-z]+)", path.read_text(encoding="utf-8"))
    }
    general = {str(item).removeprefix(PREFIXES["rld"]) for item in VOCABULARY.objects()}
    assert used - {"address"} <= DEFINED
    retired = VOCABULARY.subjects(rdflib.OWL.deprecated)
    assert DEFINED - general - {str(item).removeprefix(PREFIXES["rld"]) for item in retired} <= used
