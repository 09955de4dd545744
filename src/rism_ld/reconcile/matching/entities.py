"""Entity profiles: what is known of a person or an institution, from any file or service."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from rism_ld.rdf.namespaces import CODE, OWL, RDF, RDFS, RISM, RLD, SCHEMA, SKOS
from rism_ld.rdf.terms import Node, Nodes, Term, text_of
from rism_ld.reconcile.matching.dates import UNKNOWN, dates_in_note, read_dates, years_of
from rism_ld.values.lifetimes import Date, LifeDates, Qualifier
from rism_ld.values.names import placeholder

EntityType = Literal["person", "institution"]

PLACEHOLDER = "a placeholder"
UNDIFFERENTIATED = "an undifferentiated name"
CONFUSED = "confused with another person"

_PLACES = (
    *(SCHEMA.birthPlace, SCHEMA.deathPlace, SCHEMA.workLocation, RLD.placeOfOrigin),
    *(RLD.associatedPlace, SCHEMA.location, RLD.location),
)
_QUALIFIERS: dict[str, Qualifier] = {
    "~": "circa",
    "?": "uncertain",
    "[..": "before",
    "..]": "after",
}
_ISO_DATE = re.compile(r"(-?[0-9]+)(?:-([0-9]{2})(?:-([0-9]{2}))?)?")
_SPAN = re.compile(r"\[(-?[0-9]+)\.\.(-?[0-9]+)\]")
_YEAR = re.compile("[0-9]{4}")
_DIGIT = re.compile("[0-9]")
_NAME_AND_DATES = re.compile(
    r"(.+?)(?: ?[(<\[]([^(<\[]+)[)>\]]|,? ((?:ca\. ?|[bd]\. |fl\. )?[0-9].*))"
)


@dataclass(frozen=True, slots=True)
class Profile:
    """Either side of a comparison: the one that is looked for, or a candidate."""

    id: str
    name: str
    dates: str = ""
    """The life dates as they are shown."""
    life: LifeDates = UNKNOWN
    variants: tuple[str, ...] = ()
    places: tuple[str, ...] = ()
    professions: tuple[str, ...] = ()
    note: str = ""
    """Free text, which may name places and professions."""
    identifiers: tuple[str, ...] = ()
    """Keys such as `VIAF:12304462`, as in `rld:identifierKey`; a siglum is `siglum:D-B`."""
    caution: str = ""
    """Why it is never matched automatically, if there is a reason."""
    kind: EntityType = "person"
    former: tuple[str, ...] = ()
    """The keys of records that were merged into this one."""
    links: tuple[str, ...] = ()
    """The keys and IRIs that a candidate can be linked by, if its id is no IRI."""
    unread: bool = False
    """Whether a date was given that could not be read, and so might contradict the other side."""
    hits_truncated: bool = False
    """Whether the search that found it had more hits than it showed."""

    @property
    def names(self) -> tuple[str, ...]:
        return self.name, *self.variants


def from_name(
    name: str,
    dates: str = "",
    *,
    id: str = "",
    kind: EntityType = "person",
    variants: Iterable[str] = (),
    places: Iterable[str] = (),
    professions: Iterable[str] = (),
    identifiers: Iterable[str] = (),
) -> Profile:
    """The profile of a name in either order, which dates may end: `Bach, Johann (1604-1673)`."""
    if kind == "person":
        name, own_dates = split_dates(name)
        dates = dates.strip() or own_dates
    life = read_dates(dates)
    return Profile(
        id,
        name,
        dates,
        life,
        tuple(variants),
        tuple(places),
        tuple(professions),
        identifiers=tuple(identifiers),
        caution=PLACEHOLDER if placeholder(id, name) else "",
        kind=kind,
        unread=_is_unread(dates, life) if dates else kind == "person" and bool(_YEAR.search(name)),
    )


def _is_unread(dates: str, life: LifeDates) -> bool:
    return life == UNKNOWN and _DIGIT.search(dates) is not None


def split_dates(heading: str) -> tuple[str, str]:
    """A heading's name, and the life dates after it if there are any."""
    match = _DIGIT.search(heading) and _NAME_AND_DATES.fullmatch(heading.strip())
    if match and read_dates(dates := match[2] or match[3]) != UNKNOWN:
        return match[1].rstrip(", "), dates
    return heading.strip(), ""


def from_nodes(subject: Term, nodes: Nodes, linked: Nodes | None = None) -> Profile:
    """The profile of a record or a stub. `linked` has the labels of places with their own IRI."""
    node = nodes[subject]

    def texts(*predicates: Term) -> list[str]:
        return [text_of(term) for predicate in predicates for term in node.get(predicate, ())]

    def labels(term: Term) -> list[Term]:
        target = nodes.get(term) or (linked or {}).get(term, {})
        return [term] if term.startswith('"') else target.get(RDFS.label, [])

    classes = node.get(RDF.type, ())
    institution = RISM.Institution in classes or SCHEMA.Organization in classes
    heading = next(iter(texts(SCHEMA.name, RDFS.label)), "")
    name, in_heading = (heading, "") if institution else split_dates(heading)
    fuller = [f"{name.partition(',')[0]}, {forenames}" for forenames in texts(RLD.fullerName)]
    variants = [v for v in dict.fromkeys(texts(SCHEMA.alternateName) + fuller) if v != name]
    notes = texts(RLD.biographicalNote, SKOS.note)
    dates = next(iter(texts(RLD.lifeDates, RLD.fullLifeDates)), in_heading).strip(" ;,")
    life = _life(node)
    if dates and life == UNKNOWN:
        life = read_dates(dates)
    if not (institution or life.birth or life.death):
        dates, life = _dates_elsewhere(life, notes, variants) or (dates, life)
    places = [label for p in _PLACES for term in node.get(p, ()) for label in labels(term)]
    return Profile(
        text_of(subject),
        name,
        dates or years_of(life),
        life,
        tuple(variants),
        tuple(dict.fromkeys(map(text_of, places))),
        tuple(texts(SCHEMA.jobTitle)),
        " ".join(notes),
        (*texts(RLD.identifierKey), *(f"siglum:{siglum}" for siglum in texts(RISM.hasSiglum))),
        _caution(node),
        "institution" if institution else "person",
        former=tuple(f"siglum:{siglum}" for siglum in texts(RLD.formerSiglum)),
        unread=_is_unread(dates, life),
    )


def _caution(node: Node) -> str:
    if RLD.Placeholder in node.get(RDF.type, ()):
        return PLACEHOLDER
    if CODE.undifferentiated in node.get(RLD.differentiation, ()):
        return UNDIFFERENTIATED
    return CONFUSED if OWL.differentFrom in node else ""


def _life(node: Node) -> LifeDates:
    first, last = node.get(RLD.activeFrom), node.get(RLD.activeUntil)
    years = [int(text_of(terms[0])) for terms in (first, last) if terms]
    return LifeDates(
        birth=_date(node.get(SCHEMA.birthDate) or node.get(RLD.birthEdtf)),
        death=_date(node.get(SCHEMA.deathDate) or node.get(RLD.deathEdtf)),
        active=(years[0], years[-1]) if years else None,
        baptism=_date(node.get(RLD.baptismDate)),
        open_start=bool(last and not first),
        open_end=bool(first and not last),
    )


def _date(terms: list[Term] | None) -> Date | None:
    if not terms or not (match := _ISO_DATE.search(text := text_of(terms[0]))):
        return None
    if "X" in text:
        return Date(int(text.replace("X", "0")), "between", last=int(text.replace("X", "9")))
    if span := _SPAN.fullmatch(text):
        return Date(int(span[1]), "between", last=int(span[2]))
    qualifier: Qualifier = next((q for sign, q in _QUALIFIERS.items() if sign in text), "exact")
    month, day = (int(part) if part else None for part in match.groups()[1:])
    return Date(int(match[1]), qualifier, month, day)


def _dates_elsewhere(
    life: LifeDates, notes: list[str], variants: list[str]
) -> tuple[str, LifeDates] | None:
    """Dates from a note or a variant. Some catalogues give them in headings for namesakes only."""
    for text in filter(None, (*notes[:1], *(split_dates(variant)[1] for variant in variants))):
        dates, found = dates_in_note(text)
        says_more = found.birth or found.death or (found.active and life == UNKNOWN)
        if says_more and not life.contradicts(found):
            return dates, found
    return None
