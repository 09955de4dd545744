"""Transforms for the headings, dates and citations of persons."""

import math
import re

from rism_ld.mapping.draft import Scope
from rism_ld.rdf.namespaces import EDTF, RDF, RLD, SCHEMA, XSD
from rism_ld.rdf.terms import Node, Term, integer, literal, text_of, typed
from rism_ld.values.folding import fold
from rism_ld.values.life_dates import (
    in_rism_notation,
    names_calendar,
    parse_life_dates,
    without_calendar,
)
from rism_ld.values.lifetimes import Bounds, Date, LifeDates
from rism_ld.values.names import placeholder

_BIRTH = (RLD.birthYear, RLD.birthEdtf, SCHEMA.birthDate)
_DEATH = (RLD.deathYear, RLD.deathEdtf, SCHEMA.deathDate)
_ACTIVITY = (RLD.activeFrom, RLD.activeUntil)
_VAGUE_YEARS = 99
_LOOKS_LIKE_DATES = re.compile(r"(?:fl\.|bapt\.|ca\.|[-–0-9.acp*+†/? ])+")
_ADDITION = re.compile(r" (?:[A-Z]{2,6}|Komponist|Composer)$")
_CITED_HEADING = re.compile(r"([^\W\d][\w'’ -]*, [^\W\d][\w'’ -]*) \[[^\[\]]*\]")


def mark_placeholder(value: str, scope: Scope) -> None:
    """Makes *Anonymus* and *Compilations* an `rld:Placeholder` in place of a `schema:Person`."""
    if placeholder(text_of(scope.draft.entity), value):
        classes = scope.draft.top[RDF.type]
        classes[:] = [RLD.Placeholder if found == SCHEMA.Person else found for found in classes]


def life_dates(value: str, scope: Scope) -> None:
    """Life dates in RISM's notation: the statement, its years, and dates where they are exact."""
    node = scope.node
    node[RLD.lifeDates].append(literal(value))
    dates = parse_life_dates(value)
    if dates is None:
        node[RLD.unreadableLifeDates].append(literal(value))
        return
    if not in_rism_notation(value):
        node[RLD.nonstandardLifeDates].append(literal(value))
    if value == scope.draft.record.value("100", "d"):  # a second heading gives no second birth
        state_dates(node, dates, _full_dates(scope, dates))


def full_life_dates(value: str, scope: Scope) -> None:
    """Dates with day and month, checked against 100 `$d`. Other text is a biographical note."""
    node, dates = scope.node, parse_life_dates(value)
    is_note = dates is None and scope.tag == "678" and not _looks_like_dates(value)
    node[RLD.biographicalNote if is_note else RLD.fullLifeDates].append(literal(value))
    if not is_note and names_calendar(value):
        scope.keep_as_text(node, RLD.datesWithCalendar, value)
    heading = parse_life_dates(scope.draft.record.value("100", "d") or "")
    if dates is None:
        if not is_note:
            scope.keep_as_text(node, RLD.unreadableFullLifeDates, value)
    elif not dates.possible:
        scope.keep_as_text(node, RLD.impossibleLifeDates, value)
    elif heading and heading.contradicts(dates):
        scope.keep_as_text(node, RLD.conflictingLifeDates, value)
    elif heading is None and dates == _full_dates(scope, LifeDates()):
        state_dates(node, dates, dates)


def _looks_like_dates(text: str) -> bool:
    return _LOOKS_LIKE_DATES.fullmatch(without_calendar(text)) is not None


def state_dates(node: Node, dates: LifeDates, full: LifeDates) -> None:
    """Say what `dates` says, with the days that `full` adds to it."""
    _state_event(node, _BIRTH, dates.birth, full.birth)
    _state_event(node, _DEATH, dates.death, full.death)
    birth, death = dates.birth, dates.death
    if birth and death and birth.last is death.last is None and birth.year <= death.year:
        node[RLD.lifeSpan].append(integer(death.year - birth.year))
    for predicate, year in zip(_ACTIVITY, _activity(dates, full), strict=True):
        if math.isfinite(year):
            node[predicate].append(integer(int(year)))
    if (baptism := full.baptism or dates.baptism) and baptism.qualifier == "exact":
        node[RLD.baptismDate].append(_exact(baptism))


def _activity(dates: LifeDates, full: LifeDates) -> Bounds:
    """The years attested in 678 are closer than a heading's century or limit."""
    heading, attested = dates.activity, full.activity
    if not heading or not attested:
        return heading or attested or (-math.inf, math.inf)
    if heading[1] - heading[0] < _VAGUE_YEARS:
        return heading
    if attested[1] - attested[0] < _VAGUE_YEARS:
        return attested
    return max(heading[0], attested[0]), min(heading[1], attested[1])


def _state_event(
    node: Node, properties: tuple[Term, Term, Term], date: Date | None, full: Date | None
) -> None:
    if date is None:
        return
    year, edtf, exact = properties
    if date.last is None:  # of "181." the year is not known
        node[year].append(integer(date.year))
    node[edtf].append(typed(date.edtf, EDTF.EDTF))
    if date.qualifier == "exact":
        node[exact].append(_exact(full if full and full.year == date.year else date))


def _exact(date: Date) -> Term:
    if date.iso_month:
        return typed(date.iso_month, XSD.gYearMonth)
    return typed(date.iso_date, XSD.date) if date.iso_date else typed(date.iso_year, XSD.gYear)


def _full_dates(scope: Scope, heading: LifeDates) -> LifeDates:
    """The first statement in 678 or 100 $y that is possible and fits the heading."""
    record = scope.draft.record
    for text in (*record.values("678", "a"), *record.values("100", "y")):
        dates = parse_life_dates(text)
        if dates and dates.possible and not heading.contradicts(dates):
            return dates
    return LifeDates()


def cited_name(value: str, scope: Scope) -> None:
    """Notes a cited `Surname, Forename [dates]` whose words are in neither 100 nor a 400."""
    match = _CITED_HEADING.fullmatch(value)
    if not match:
        return
    record = scope.draft.record
    names = [*record.values("100", "a"), *record.values("400", "a")]
    # "Porta, Costanzo OFM" and "Jacotin, Komponist" add an order or a calling to a name.
    additions = fold(" ".join(record.values("100", "c"))).split()
    cited = set(fold(_ADDITION.sub("", match[1])).split()).difference(additions)
    # Leaving out a forename, or moving a particle, does not make another form of the name.
    if not any(cited <= set(fold(name).split()) for name in names):
        scope.node[RLD.unrecordedName].append(literal(match[1]))
