# What a term is called on a page, where its label or the end of its IRI would not do.

captions:
  relators:cre: Composer or author
  code:dnb: GND
  code:iccu: ICCU
  code:isni: ISNI
  code:viaf: VIAF
  dcterms:abstract: Summary
  dcterms:alternative: Variant title
  dcterms:hasPart: Contains
  dcterms:isReplacedBy: Replaced by
  dcterms:isPartOf: Part of
  dcterms:tableOfContents: Contents note
  owl:sameAs: Same as
  rdau:P60493: Subtitle
  rdf:value: Value
  rism:hasDates: Date
  rism:hasHoldingInstitution: Holding library
  rism:hasKeyMode: Key
  rism:hasPAEClef: Clef
  rism:hasPAEKeysig: Key signature
  rism:hasPAETimesig: Time signature
  rism:hasSourceItem: Contains
  rism:isPartOf: Part of
  bf:classificationPortion: Class
  rld:producedAt: Production place
  rld:hasCitation: Literature
  rld:hasConsultedSource: Consulted
  rld:hasExternalResource: Link
  rld:hasScoringEntry: Voices and instruments
  rld:hasNameVariant: Other names
  schema:alternateName: Other names
  schema:birthDate: Born
  schema:birthPlace: Place of birth
  schema:deathPlace: Place of death
  schema:deathDate: Died
  schema:exampleOfWork: Work
  schema:isbn: ISBN
  schema:issn: ISSN
  schema:jobTitle: Profession
  schema:url: Link
  skos:prefLabel: Preferred label

  # The graph names a language by its MARC code alone. These are the usual ones in RISM.
  languages:cat: Catalan
  languages:chu: Church Slavic
  languages:cze: Czech
  languages:dan: Danish
  languages:dut: Dutch
  languages:eng: English
  languages:fre: French
  languages:ger: German
  languages:grc: Ancient Greek
  languages:heb: Hebrew
  languages:hrv: Croatian
  languages:hun: Hungarian
  languages:ita: Italian
  languages:lat: Latin
  languages:nor: Norwegian
  languages:pol: Polish
  languages:por: Portuguese
  languages:rus: Russian
  languages:slo: Slovak
  languages:slv: Slovenian
  languages:spa: Spanish
  languages:swe: Swedish
  languages:ukr: Ukrainian
