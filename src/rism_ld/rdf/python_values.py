"""Terms as the values that a Python program expects, and the other way round."""

import datetime
import re
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from rism_ld.errors import UsageError
from rism_ld.rdf.namespaces import RDF, XSD
from rism_ld.rdf.terms import Term, datatype_of, language_of, text_of

Value = str | int | float | bool | datetime.date | None

_YEAR = re.compile("-?[0-9]+")
_WHOLE = "integer int long short byte nonNegativeInteger positiveInteger unsignedInt unsignedLong"
_READERS: dict[Term | None, Callable[[str], Value]] = {
    **{XSD[name]: int for name in _WHOLE.split()},
    **{XSD[name]: float for name in ("decimal", "double", "float")},
    XSD.boolean: lambda text: {"true": True, "1": True, "false": False, "0": False}[text],
    XSD.date: datetime.date.fromisoformat,
    XSD.dateTime: datetime.datetime.fromisoformat,
    XSD.gYear: lambda text: int(_YEAR.findall(text)[0]),
}


def plain(term: Term | None) -> Value:
    """The term's value. An IRI, and what Python has no type for, as a day BCE, are text."""
    if term is None:
        return None
    text = text_of(term)
    with suppress(LookupError, ValueError):
        return _READERS[datatype_of(term) if term[0] == '"' else None](text)
    return text


def orderable(term: Term) -> Any:
    """The value by which SPARQL orders a literal, or None: it has no order for years or IRIs."""
    value, datatype = plain(term), datatype_of(term)
    if term[0] != '"' or datatype == XSD.gYear:
        return None
    return None if datatype and isinstance(value, str) else value


def has_datatype(term: Term, datatype: Term) -> bool:
    """Whether the term is a well-formed literal of that datatype."""
    if not (stated := datatype_of(term)):
        return term[0] == '"' and datatype == (RDF.langString if language_of(term) else XSD.string)
    unsigned = term.replace('"-', '"', 1)  # a day BCE is well-formed
    return stated == datatype and not (stated in _READERS and isinstance(plain(unsigned), str))


def as_parameter(name: str, value: object) -> str:
    """The value as `--param` would be given it."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime.date):
        datatype = "dateTime" if isinstance(value, datetime.datetime) else "date"
        return f'"{value.isoformat()}"^^xsd:{datatype}'
    if isinstance(value, str) or hasattr(value, "__float__"):  # NumPy's numbers too
        return str(value)
    raise UsageError(f"the parameter {name} must be text, a number or a date, not {value!r}")
