"""Terms as the values that a Python program expects, and the other way round."""

import datetime
import re
from collections.abc import Callable
from contextlib import suppress

from rism_ld.errors import UsageError
from rism_ld.rdf.namespaces import XSD
from rism_ld.rdf.terms import Term, datatype_of, text_of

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
    """An IRI is its address. What Python has no type for, as a day BCE, stays text."""
    if term is None:
        return None
    text = text_of(term)
    with suppress(LookupError, ValueError):
        return _READERS[datatype_of(term) if term[0] == '"' else None](text)
    return text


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
