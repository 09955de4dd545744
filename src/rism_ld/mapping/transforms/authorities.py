"""What several fields of an authority record say together."""

import re
from dataclasses import replace

from rism_ld.mapping.draft import Draft, Scope
from rism_ld.mapping.transforms.persons import state_dates
from rism_ld.marc.record import Record
from rism_ld.rdf.namespaces import CODE, OWL, RDFS, RLD, SCHEMA
from rism_ld.rdf.terms import Term, first_text, literal, text_of
from rism_ld.values.life_dates import parse_life_dates
from rism_ld.values.lifetimes import Date, LifeDates

# EDTF, or the ISO 8601 without hyphens that the Library of Congress wrote before it.
_CODED_DATE = re.compile(r"(-?[0-9]{4})(?:-?([0-9]{2})(?:-?([0-9]{2}))?)?([~?]?)")


def other_name(value: str, scope: Scope) -> None:
    """`schema:alternateName` of a body, with the subordinate unit in `$b`."""
    unit = scope.values.get("b")
    scope.node[SCHEMA.alternateName].append(literal(f"{value}. {unit}" if unit else value))


def shared_name(draft: Draft) -> None:
    """Marks a name as undifferentiated where MARC 21's 008/32 or the GND's 075 says so."""
    if is_shared_name(draft.record):
        code = draft.code_lists["differentiation"].concepts[CODE.undifferentiated]
        draft.top[RLD.differentiation].append(code.concept)
        draft.mentions[code.concept] = code.published
        draft.top[RDFS.seeAlso] += draft.top.pop(OWL.sameAs, [])


def is_shared_name(record: Record) -> bool:
    return (record.value("008") or "")[32:33] == "b" or "n" in record.values("075", "b")


def authority_dates(draft: Draft) -> None:
    """Reads a person's years from the heading, and days from the fields that agree with it."""
    coded = LifeDates(_coded(draft, RLD.codedBirthDate), _coded(draft, RLD.codedDeathDate))
    stated = [*_read(draft, RLD.fullLifeDates), coded]
    exact = [dates for dates in stated if dates.possible and (dates.birth or dates.death)]
    heading = next(iter([*_read(draft, RLD.lifeDates), *exact]), LifeDates())
    full = next((dates for dates in exact if not heading.contradicts(dates)), LifeDates())
    periods = [dates.active for dates in _read(draft, RLD.activityDates, "fl. ")]
    # A heading is not changed when its person dies.
    dates = replace(
        heading,
        birth=heading.birth or full.birth,
        death=heading.death or full.death,
        active=heading.active or next(iter(periods), None),
    )
    state_dates(draft.top, dates, full)


def _read(draft: Draft, predicate: Term, prefix: str = "") -> list[LifeDates]:
    # The GND writes XX for a day or month that is not known.
    texts = [re.sub(r"\bXX\.", "", text_of(term)) for term in draft.top.get(predicate, ())]
    return [dates for text in texts if (dates := parse_life_dates(prefix + text))]


def _coded(draft: Draft, predicate: Term) -> Date | None:
    match = _CODED_DATE.fullmatch(first_text(draft.top, predicate))
    if not match:
        return None
    month, day = (int(digits) if digits else None for digits in (match[2], match[3]))
    if match[4]:
        return Date(int(match[1]), "circa" if match[4] == "~" else "uncertain", month, day)
    return Date(int(match[1]), "exact", month, day)
