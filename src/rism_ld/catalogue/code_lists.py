"""The bundled code lists, as the catalogue uses them: labels, and the countries of sigla."""

from functools import cache

from rism_ld.rdf.codes import CodeList, load_code_lists
from rism_ld.rdf.namespaces import RDFS, RLD
from rism_ld.rdf.terms import Term, first_text, literal
from rism_ld.resources import MAPPINGS


@cache
def code_lists() -> dict[str, CodeList]:
    return load_code_lists([MAPPINGS])


@cache
def code_labels() -> dict[Term, str]:
    codes = (code for found in code_lists().values() for code in found.concepts.values())
    return {code.concept: first_text(code.published, RDFS.label) for code in codes}


def country_of(siglum: str) -> Term | None:
    """The concept of the code list; for a prefix that it does not have, that prefix as text."""
    sign, hyphen, _ = siglum.partition("-")
    known = hyphen and sign.isupper() and sign.isalpha()
    return _countries().get(sign, literal(sign)) if known else None


@cache
def _countries() -> dict[str, Term]:
    codes = code_lists()["countries"].concepts.values()
    return {first_text(code.node, RLD.siglumPrefix): code.concept for code in codes}
