"""The answer to a SELECT query, as terms."""

from collections.abc import Iterable
from dataclasses import dataclass

from rism_ld.rdf.namespaces import XSD
from rism_ld.rdf.terms import Term, iri, literal, typed
from rism_ld.sparql.client import Binding, SelectResults


@dataclass(frozen=True, slots=True)
class Table:
    """An unbound variable is None."""

    variables: list[str]
    rows: Iterable[tuple[Term | None, ...]]
    capped: bool = False
    """Whether an endpoint says that it may have left rows out."""


def table_of(results: SelectResults) -> Table:
    rows = (tuple([_term(row.get(name)) for name in results.variables]) for row in results.rows)
    return Table(results.variables, rows, results.capped)


def _term(binding: Binding | None) -> Term | None:
    if binding is None:
        return None
    value = binding["value"]
    if binding["type"] == "uri":
        return iri(value)
    if binding["type"] == "bnode":
        return f"_:{value}"
    if language := binding.get("xml:lang"):
        return f"{literal(value)}@{language}"
    datatype = iri(binding["datatype"]) if "datatype" in binding else XSD.string
    return literal(value) if datatype == XSD.string else typed(value, datatype)
