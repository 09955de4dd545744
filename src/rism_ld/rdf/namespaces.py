"""The namespaces of the data model. `RISM.hasRole` is that term, ready to be written."""


class Namespace:
    """Makes terms from attribute names."""

    def __init__(self, address: str) -> None:
        self.address = address

    def __getattr__(self, name: str) -> str:
        if name.startswith("__"):
            raise AttributeError(name)
        term = self[name]
        setattr(self, name, term)
        return term

    def __getitem__(self, name: str) -> str:
        """For a name such as `class`, or one that is only known at run time."""
        return f"<{self.address}{name}>"


PREFIXES = {
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "xsd": "http://www.w3.org/2001/XMLSchema#",
    "owl": "http://www.w3.org/2002/07/owl#",
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "dcterms": "http://purl.org/dc/terms/",
    "schema": "https://schema.org/",
    "bf": "http://id.loc.gov/ontologies/bibframe/",
    "relators": "http://id.loc.gov/vocabulary/relators/",
    "languages": "http://id.loc.gov/vocabulary/languages/",
    "edtf": "http://id.loc.gov/datatypes/edtf/",
    "rdaa": "http://rdaregistry.info/Elements/a/",
    "rdau": "http://rdaregistry.info/Elements/u/",
    "rism": "https://rism.online/api/v1#",
    "rld": "https://w3id.org/rism-ld/vocab#",
    "code": "https://w3id.org/rism-ld/codes#",
}

STARTS = tuple(f"<{address}" for address in PREFIXES.values())
"""How the terms in those namespaces begin."""

RDF = Namespace(PREFIXES["rdf"])
RDFS = Namespace(PREFIXES["rdfs"])
XSD = Namespace(PREFIXES["xsd"])
OWL = Namespace(PREFIXES["owl"])
SKOS = Namespace(PREFIXES["skos"])
DCTERMS = Namespace(PREFIXES["dcterms"])
SCHEMA = Namespace(PREFIXES["schema"])
BF = Namespace(PREFIXES["bf"])
RELATORS = Namespace(PREFIXES["relators"])
LANGUAGES = Namespace(PREFIXES["languages"])
EDTF = Namespace(PREFIXES["edtf"])
RISM = Namespace(PREFIXES["rism"])
RLD = Namespace(PREFIXES["rld"])
CODE = Namespace(PREFIXES["code"])
SH = Namespace("http://www.w3.org/ns/shacl#")
