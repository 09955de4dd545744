# Persons of the Library of Congress's name authority file. docs/mappings.md explains the language.
format: 1
kind: lc-person
class: rld:LcPerson
include: [foreign, foreign-person]
tidy: punctuation
repeats: {370: [a, b, c, e, f], 373: a}

fields:
  - tag: 046
    title: Coded dates
    subfields:
      f: rld:codedBirthDate
      g: rld:codedDeathDate
      s: rld:codedActivityStart
      t: rld:codedActivityEnd
      2: &list {ignore: The list or standard from which the value is taken.}
    example:
      marc: =046  \\$f19160226$g1995-07-01$2edtf
      turtle: <> schema:birthDate "1916-02-26"^^xsd:date ; rld:deathYear 1995 .

  - tag: 053
    ignore: The class number of a literary author.

  - tag: 370
    title: Place of birth
    when: {a: "*"}
    link: {to: place, property: schema:birthPlace}
    subfields: {2: *list}
    example:
      marc: =370  \\$aSalzburg (Austria)$bVienna (Austria)$2naf
      turtle: <> schema:birthPlace [ rdfs:label "Salzburg (Austria)" ] .

  - tag: 370
    title: Place of death
    when: {b: "*"}
    link: {to: place, property: schema:deathPlace, name: "{b}"}
    subfields: {2: *list}
    example:
      marc: =370  \\$aSalzburg (Austria)$bVienna (Austria)$2naf
      turtle: <> schema:deathPlace [ rdfs:label "Vienna (Austria)" ] .

  - tag: 370
    title: Country, residence or other place
    link: {to: place, property: rld:associatedPlace, name: ["{c}", "{e}", "{f}"]}
    subfields: {2: *list}
    example:
      marc: =370  \\$cIran
      turtle: <> rld:associatedPlace [ rdfs:label "Iran" ] .

  - tag: 372
    title: Field of activity
    subfields: {a: schema:knowsAbout, 2: *list}
    example:
      marc: =372  \\$aComposition (Music)$2lcsh
      turtle: <> schema:knowsAbout "Composition (Music)" .

  - tag: 373
    title: Associated group
    link: {to: institution, property: schema:affiliation}
    subfields: {2: *list}
    example:
      marc: =373  \\$aUniversity of Calicut$2naf
      turtle: <> schema:affiliation [ rdfs:label "University of Calicut" ] .

  - tag: 374
    title: Occupation
    subfields: {a: schema:jobTitle, 2: *list}
    example:
      marc: =374  \\$aComposers$aPianists$2lcsh
      turtle: <> schema:jobTitle "Composers", "Pianists" .

  - tag: 378
    title: Fuller form of the name
    subfields: {q: rld:fullerName}
    example:
      marc: =378  \\$qNikolaĭ Ivanovich
      turtle: <> rld:fullerName "Nikolaĭ Ivanovich" .

  - tag: [500, 510]
    when: {t: "*"}
    ignore: With a title the field names a work, and not a person.

  - tag: 500
    title: Related person
    node: &relationship {property: rism:hasRelationship, class: rld:Relationship, path: relationships}
    link:
      to: person
      property: dcterms:relation
      id: [0, 1]
      name: ["{a} {b} ({d})", "{a} ({d})", "{a} {b}", "{a}"]
      direct: rld:associatedPerson
    subfields:
      c: rld:nameAddition
      i: skos:note
      q: {property: rld:fullerName, match: '\(?(.+?)\)?'}
      w: &control {ignore: It controls the display of references.}
    example:
      marc: =500  1\$wr$iReal identity:$aClemens, Samuel Langhorne,$d1835-1910
      turtle: <> rld:associatedPerson [ rdfs:label "Clemens, Samuel Langhorne (1835-1910)" ] .

  - tag: 510
    title: Related institution
    node: *relationship
    link:
      to: institution
      property: dcterms:relation
      id: [0, 1]
      name: ["{a}. {b}", "{a}"]
      direct: schema:affiliation
    subfields: {i: skos:note, w: *control}
    example:
      marc: =510  2\$aBeaux Arts Trio
      turtle: <> schema:affiliation [ rdfs:label "Beaux Arts Trio" ] .
