# The page of a record. One layout serves every kind.

# Each section lists the properties that lead it, and the classes of the relationships that it takes.
# Any other property goes in the first section.
sections:
  Description:
    [dcterms:title, rdau:P60493, rld:partNumber, rld:partTitle, bf:responsibilityStatement,
     rld:hasOriginalScript, dcterms:alternative, rld:standardizedTitle, rld:subheading, rld:key,
     rism:hasKeyMode, rld:scoring, rld:catalogueNumber, rld:opusNumber, rism:hasDates,
     rism:isPartOf, rld:inInventory, rism:hasSubject, rism:hasSiglum, rld:formerSiglum,
     rld:lifeDates, schema:birthDate, rld:baptismDate, schema:deathDate, rld:fullLifeDates,
     schema:jobTitle, schema:gender, schema:nationality, dcterms:date,
     rld:Attribution, rld:SourceRelation, rld:WorkRelation, rld:Affiliation]
  Incipits: rism:hasIncipit
  Parts: dcterms:hasPart
  Contents: rism:hasSourceItem
  Places: [schema:birthPlace, schema:deathPlace, schema:workLocation, rld:PlaceRelation]
  Family and other persons: rld:PersonRelation
  Persons and institutions: rism:hasRelationship
  Names: [rld:hasNameVariant, schema:alternateName]
  Holdings: rism:hasHolding
  Material: rism:hasMaterialGroup
  Identifiers: [rld:hasIdentifier, owl:sameAs, rdfs:seeAlso]
  Literature and links:
    [rld:hasCatalogueEntry, rld:hasCitation, rld:hasConsultedSource, rld:notFoundIn,
     rld:hasExternalResource]
  Record:
    [dcterms:identifier, rld:recordAgency, rld:recordModified, rld:recordOrigin,
     rld:cataloguingAgency, rld:transcribingAgency, rld:modifyingAgency, rld:titleId,
     rld:cataloguingLanguage, rld:cataloguingLevel, rld:examination, rld:differentiation,
     rld:descriptionConventions, rld:areaCode, rld:hasContribution, rld:retiredDifferentiation,
     rld:titleAuthorityNumber, rld:subjectAuthorityNumber]

# In these sections each value stands alone, under its own heading.
blocks: [Incipits, Parts, Contents, Holdings, Material]

# These come before all other properties of their node.
first: [rism:hasRelationship, dcterms:creator, rld:shelfmark]

# A node is headed by the first of these that it has.
headings:
  [dcterms:relation, dcterms:source, rism:hasHoldingInstitution, rdf:value, rdfs:label,
   dcterms:title, rld:standardizedTitle, rism:dateStatement, schema:url, rld:sourceType,
   rld:voice, rld:parts, rld:dramaticRole, rld:series, schema:alternateName, rld:productionPlace,
   bf:classificationPortion]

# Bookkeeping, and what another statement says better. Each rld:ValidationProperty is hidden too.
hidden:
  [rdf:type, rdfs:label, rld:digest, rld:recordKind, rld:identifierKey, rld:namesPlaceholder, rld:ownHeading,
   rld:approximate, rld:uncertain, rld:impliedLinkType,
   rld:lifeSpan, rld:groupNumber, rld:undated, rld:birthYear, rld:deathYear, rld:birthEdtf,
   rld:deathEdtf, rld:activeFrom, rld:activeUntil, rism:earliestDate, rism:latestDate,
   rism:hasSummary, rism:hasPhysicalDimensions, schema:position, schema:itemListElement]

# These captions are left out where their values follow the heading of a node in one line.
self-explanatory:
  [Name type, Link type, Description, Locator, Number, Information found, Note, Count, Extent,
   Link, Date, Acquisition method]
