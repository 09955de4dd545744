"""The difference of two sets of triples. Stores keep a literal's value, and not its spelling."""

import re
from collections.abc import Iterable, Iterator, Set
from decimal import ROUND_HALF_UP, Context, Decimal, InvalidOperation

import pyoxigraph

from rism_ld.rdf.namespaces import XSD
from rism_ld.rdf.readers import term_of
from rism_ld.rdf.terms import Term, datatype_of, text_of

Statement = tuple[Term, Term, Term]

_NUMBERS = {XSD.integer, XSD.int, XSD.long, XSD.decimal, XSD.double, XSD.float, XSD.boolean}
_TIMES = {XSD.gYear, XSD.gYearMonth, XSD.date, XSD.dateTime}
# Our datatype and theirs: QLever narrows integers, and Virtuoso has no truth values.
_EXCHANGED = {
    (XSD.integer, XSD.int),
    (XSD.integer, XSD.long),
    (XSD.boolean, XSD.integer),
    (XSD.decimal, XSD.integer),
}
_TRUTH = {"true": "1", "false": "0"}
_ROUNDING = Context(100, ROUND_HALF_UP, traps=[])
_LAST_PLACE = Decimal("1e-15")  # that Virtuoso keeps of a decimal
_PADDING = re.compile(r"^(-?)0+(?=[0-9])|(?:\.0+)?Z?$")


def statements(triples: Iterable[pyoxigraph.Triple | pyoxigraph.Quad]) -> list[Statement]:
    return [(str(t.subject), str(t.predicate), term_of(t.object)) for t in triples]


def statements_of(ntriples: bytes) -> list[Statement]:
    return statements(pyoxigraph.parse(ntriples, pyoxigraph.RdfFormat.N_TRIPLES, lenient=True))


def differences(ours: Set[Statement], theirs: Set[Statement]) -> set[Statement]:
    """The statements that only one side makes."""
    missing, surplus = set(ours - theirs), set(theirs - ours)
    typed = {(s, p, _value(o), datatype_of(o)): (s, p, o) for s, p, o in surplus if datatype_of(o)}
    for subject, predicate, item in list(missing) if typed else ():
        for form in _forms(item):
            if same := typed.get((subject, predicate, *form)):
                missing.discard((subject, predicate, item))
                surplus.discard(same)
                break
    return missing | surplus


def _forms(item: Term) -> Iterator[tuple[object, Term | None]]:
    """Each value and datatype that a store may give back for one of our terms."""
    value, datatype = _value(item), datatype_of(item)
    for other in (datatype, *(given for our, given in _EXCHANGED if our == datatype)):
        yield value, other
        if datatype == XSD.decimal and isinstance(value, Decimal):
            yield value.quantize(_LAST_PLACE, context=_ROUNDING), other


def _value(item: Term) -> object:
    datatype, text = datatype_of(item), text_of(item)
    if datatype in _NUMBERS:
        try:
            number = Decimal(_TRUTH.get(text, text))
        except InvalidOperation:
            return text
        return number if number.is_finite() else text
    return _PADDING.sub(r"\1", text) if datatype in _TIMES else text
