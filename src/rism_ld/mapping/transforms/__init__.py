"""The named transforms that a mapping may use. Their docstrings make the mapping reference."""

from collections.abc import Callable
from typing import NamedTuple

from rism_ld.mapping.draft import Draft
from rism_ld.mapping.rules import Step
from rism_ld.mapping.transforms import (
    authorities,
    collections,
    compilations,
    external_ids,
    incipits,
    labels,
    other_fields,
    persons,
    scalars,
    sources,
)
from rism_ld.rdf.namespaces import BF, DCTERMS, OWL, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import Term


class TermTransform(NamedTuple):
    read: Callable[[str], Term | None]
    unreadable: Term = RLD.unreadableValue
    """The property that keeps the value as text when `read` gives None."""


FURTHER_TERMS = (
    *(DCTERMS.type, OWL.sameAs, SCHEMA.birthDate, SCHEMA.deathDate, SCHEMA.encoding),
    *(SCHEMA.ListItem, SCHEMA.item, SCHEMA.itemListElement, SCHEMA.position),
    *(RISM.hasDates, RISM.dateStatement, RISM.earliestDate, RISM.latestDate, RISM.hasSummary),
    BF.subtitle,
)
"""What transforms write, and neither a mapping nor the vocabulary names."""

# These give the object for a property that the mapping names.
TERM_TRANSFORMS = {
    "url": TermTransform(scalars.url, RLD.unreadableUrl),
    "timestamp": TermTransform(scalars.timestamp, RLD.unreadableTime),
    "language": TermTransform(scalars.language, RLD.unreadableLanguage),
    "relator": TermTransform(scalars.relator),
    "latitude": TermTransform(scalars.latitude, RLD.unreadableCoordinate),
    "longitude": TermTransform(scalars.longitude, RLD.unreadableCoordinate),
    "upper-case": TermTransform(scalars.upper_case),
    "title-id": TermTransform(scalars.title_id, RLD.unreadableLink),
    "feast-id": TermTransform(scalars.feast_id, RLD.unreadableLink),
}

# These choose their own properties.
STATEMENT_TRANSFORMS: dict[str, Step] = {
    "identifier": external_ids.identifier,
    "other-name": authorities.other_name,
    "placeholder": persons.mark_placeholder,
    "life-dates": persons.life_dates,
    "full-life-dates": persons.full_life_dates,
    "cited-name": persons.cited_name,
    "source-dates": sources.source_dates,
    "period": sources.period,
    "production-place": sources.production_place,
    "link-note": sources.link_note,
    "work-number": incipits.work_number,
    "notation": incipits.notation,
    "clef": incipits.clef,
    "key-signature": incipits.key_signature,
    "time-signature": incipits.time_signature,
    "incipit-file": sources.incipit_file,
    "outside-work": external_ids.outside_work,
    "type-summaries": sources.type_summaries,
    "bound-copy": sources.bound_copy,
    "title-element": compilations.title_element,
    "work-link": external_ids.work_link,
    "note-tag": other_fields.note_tag,
    "note-siglum": other_fields.note_siglum,
}

# These run once, after a record's rules.
FINISH_STEPS: dict[str, Callable[[Draft], None]] = {
    "authority-dates": authorities.authority_dates,
    "collection": collections.collection,
    "compilation": compilations.compilation,
    "copy-examined": sources.copy_examined,
    "incipit-numbers": incipits.incipit_numbers,
    "parent-holdings": sources.parent_holdings,
    "shared-name": authorities.shared_name,
    "siglum-label": labels.siglum_label,
}

# These give what is added to a label, so that it tells namesakes apart.
DETAIL_STEPS: dict[str, Callable[[Draft], list[str]]] = {"source-details": labels.source_details}
