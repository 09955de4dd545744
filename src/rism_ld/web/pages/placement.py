"""Where on a page each property goes."""

from rism_ld.catalogue.captions import vocabulary
from rism_ld.rdf.namespaces import DCTERMS, OWL, RDF, RDFS, RELATORS, RISM, RLD, SCHEMA, SKOS
from rism_ld.rdf.terms import Term

DESCRIPTION, RECORD = "Description", "Record"
FAMILY, PLACES, AGENTS = "Family and other persons", "Places", "Persons and institutions"
INCIPITS, IDENTIFIERS = "Incipits", "Identifiers"

# The sections in their order, each with the properties that lead it.
SECTIONS: dict[str, tuple[Term, ...]] = {
    DESCRIPTION: (
        *(DCTERMS.title, DCTERMS.alternative, RLD.standardizedTitle, RLD.subheading, RLD.key),
        *(RISM.hasKeyMode, RLD.scoring, RLD.catalogueNumber, RLD.opusNumber, RISM.hasDates),
        *(RISM.isPartOf, RLD.inInventory, RISM.hasSubject, RISM.hasSiglum, RLD.formerSiglum),
        *(RLD.lifeDates, SCHEMA.birthDate, RLD.baptismDate, SCHEMA.deathDate, RLD.fullLifeDates),
        *(SCHEMA.jobTitle, SCHEMA.gender, SCHEMA.nationality),
    ),
    INCIPITS: (RISM.hasIncipit,),
    "Parts": (DCTERMS.hasPart,),
    "Contents": (RISM.hasSourceItem,),
    PLACES: (SCHEMA.birthPlace, SCHEMA.deathPlace, SCHEMA.workLocation),
    FAMILY: (),
    AGENTS: (),
    "Names": (RLD.hasNameVariant, SCHEMA.alternateName),
    "Holdings": (RISM.hasHolding,),
    "Material": (RISM.hasMaterialGroup,),
    IDENTIFIERS: (RLD.hasIdentifier, OWL.sameAs, RDFS.seeAlso),
    "Literature and links": (
        *(RLD.hasCatalogueEntry, RLD.hasCitation, RLD.hasConsultedSource, RLD.notFoundIn),
        RLD.hasExternalResource,
    ),
    RECORD: (
        *(DCTERMS.identifier, RLD.recordAgency, RLD.recordModified, RLD.recordOrigin),
        *(RLD.cataloguingAgency, RLD.transcribingAgency, RLD.modifyingAgency, RLD.titleId),
        *(RLD.cataloguingLanguage, RLD.cataloguingLevel, RLD.examination, RLD.differentiation),
        *(RLD.descriptionConventions, RLD.areaCode, RLD.hasContribution),
        RLD.retiredDifferentiation,
    ),
}
IN_BLOCKS = {INCIPITS, "Parts", "Contents", "Holdings", "Material"}
_SECTION_OF = {term: title for title, terms in SECTIONS.items() for term in terms}

# A node is headed by the first of these that it has.
HEADINGS = (
    *(DCTERMS.relation, DCTERMS.source, RISM.hasHoldingInstitution, RDF.value, RDFS.label),
    *(DCTERMS.title, RLD.standardizedTitle, RISM.dateStatement, SCHEMA.url, RLD.sourceType),
    *(RLD.voice, RLD.parts, RLD.dramaticRole, RLD.series),
)
PLAINE_AND_EASIE = {
    "clef": RISM.hasPAEClef,
    "keysig": RISM.hasPAEKeysig,
    "timesig": RISM.hasPAETimesig,
    "data": RISM.hasPAEData,
}
IN_INCIPIT_HEADING = (RLD.workNumber, RLD.movementNumber, RLD.incipitNumber, RLD.heading)
SELF_EXPLANATORY = {
    *("Name type", "Link type", "Description", "Locator", "Number", "Information found", "Note"),
    *("Count", "Extent", "Link", "Date", "Acquisition method"),
}
ROLES_FIRST = {"Place of birth": "1", "Place of death": "2"}
_ORDER = {
    term: position
    for position, term in enumerate(
        dict.fromkeys(
            [
                RISM.hasRelationship,
                DCTERMS.creator,
                RLD.shelfmark,
                *_SECTION_OF,
                DCTERMS.date,
                *vocabulary(),
            ]
        )
    )
}


def position(predicate: Term) -> tuple[bool, int, Term]:
    """Relationships, leading properties, the vocabulary's order, unknown properties, notes."""
    return predicate == SKOS.note, _ORDER.get(predicate, len(_ORDER)), predicate


def section_of(predicate: Term) -> str:
    is_role = predicate.startswith(RELATORS.address, 1)
    return AGENTS if is_role else _SECTION_OF.get(predicate, DESCRIPTION)
