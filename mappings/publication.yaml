# RISM's secondary literature and catalogues of works. docs/mappings.md explains the language.
format: 1
kind: publication
class: [rld:Publication, rism:Publication, rld:DescribedPublication]
label: ["{210a}", "{240a}"]  # other records cite a publication by its short title
include: [common, related]

fields:
  - tag: 020
    title: ISBN
    subfields:
      a: schema:isbn
    example:
      marc: =020  \\$a978-3-16-148410-0
      turtle: <> schema:isbn "978-3-16-148410-0" .

  - tag: 022
    title: ISSN
    subfields:
      a: schema:issn
    example:
      marc: =022  \\$a0027-4801
      turtle: <> schema:issn "0027-4801" .

  - tag: 024
    title: Other standard number, such as an ISMN
    subfields:
      a: schema:identifier
    example:
      marc: =024  \\$a979-0-2600-0043-8
      turtle: <> schema:identifier "979-0-2600-0043-8" .

  - tag: 041
    title: Language
    subfields:
      a: {property: dcterms:language, transform: language}
      h: {property: rld:originalLanguage, transform: language}
      d: {property: rld:sungLanguage, transform: language, lenient: true}
      e: {property: rld:librettoLanguage, transform: language, lenient: true}
      g: {ignore: The language of accompanying material says nothing about the publication.}
    example:
      marc: =041  \\$ager
      turtle: <> dcterms:language languages:ger .

  - tag: 044
    title: Country of publication
    subfields:
      a: rld:areaCode
    example:
      marc: =044  \\$aXA-DE
      turtle: <> rld:areaCode "XA-DE" .

  - tag: 100
    title: Author
    node: {property: rism:hasRelationship, class: rld:AgentRelation, path: relationships}
    link: {to: person, property: dcterms:relation, name: ["{a} ({d})", "{a}"], also: dcterms:creator}
    subfields:
      j: {property: rism:hasQualifier, codes: attributions, lenient: true}
      4: {property: rism:hasRole, codes: relators}
    example:
      marc: =100  1\$aEitner, Robert$d1832-1905$07$4aut
      turtle: <> dcterms:creator people:7 ; relators:aut people:7 .

  - tag: 210
    title: Short title
    subfields:
      a: rld:shortTitle
    example:
      marc: =210  \\$aEitnerQ
      turtle: <> rdfs:label "EitnerQ" ; rld:shortTitle "EitnerQ" .

  - tag: 240
    title: Title
    subfields:
      a: dcterms:title
      g: schema:genre
      h: schema:genre
      k: rld:subheading
      m: rld:scoring
      n: rld:number
      o: rld:arrangement
      p: rld:partTitle
      r: rism:hasKeyMode
    example:
      marc: =240  10$aBach-Werke-Verzeichnis$gCatalog of works
      turtle: <> dcterms:title "Bach-Werke-Verzeichnis" ; schema:genre "Catalog of works" .

  - tag: 250
    title: Edition
    subfields:
      a: bf:editionStatement
    example:
      marc: =250  \\$a2nd edition
      turtle: <> bf:editionStatement "2nd edition" .

  - tag: [260, 264]
    title: Imprint
    subfields:
      a: [rld:productionPlace, {transform: production-place}]
      b: rld:producer
      c: dcterms:date
      e: rld:printingPlace
      f: rld:printer
      8: {ignore: Only sources have material groups.}
    example:
      marc: =260  \\$aLeipzig$bBreitkopf & Härtel$c1900-1904
      turtle: |
        <> rld:productionPlace "Leipzig" ;
            rld:producer "Breitkopf & Härtel" ;
            dcterms:date "1900-1904" .

  - tag: 300
    title: Extent
    subfields:
      a: rld:extent
      b: rld:physicalDetails
      c: rld:dimensions
      8: {ignore: Only sources have material groups.}
    example:
      marc: =300  \\$a10 volumes
      turtle: <> rld:extent "10 volumes" .

  - tag: 337
    title: Medium
    subfields:
      a: rld:medium
    example:
      marc: =337  \\$aPrinted medium
      turtle: <> rld:medium "Printed medium" .

  - tag: [500, 502, 520, 590]
    title: Note
    subfields:
      a: skos:note
      5: {ignore: The library that entered the field.}
    example:
      marc: =500  \\$aReprinted in 1959
      turtle: <> skos:note "Reprinted in 1959" .

  - tag: 505
    title: Contents
    subfields:
      a: dcterms:tableOfContents
      t: dcterms:tableOfContents
    example:
      marc: =505  \\$tThe cantatas
      turtle: <> dcterms:tableOfContents "The cantatas" .

  - tag: 650
    title: Subject
    link: {to: subject, property: dcterms:subject}
    subfields:
      v: rld:subjectSubdivision
      x: rld:subjectSubdivision
      y: rld:subjectSubdivision
      z: rld:subjectSubdivision
      2: {ignore: The list from which the term is taken.}
    example:
      marc: =650  \\$aMasses$07
      turtle: <> dcterms:subject subjects:7 .

  - tag: 651
    title: Place as subject
    link: {to: place, property: dcterms:spatial}
    subfields:
      2: {ignore: The list from which the term is taken.}
    example:
      marc: =651  \\$aLeipzig$07
      turtle: <> dcterms:spatial places:7 .

  - tag: 730
    title: Other title
    subfields:
      a: dcterms:alternative
    example:
      marc: =730  0\$aQuellen-Lexikon
      turtle: <> dcterms:alternative "Quellen-Lexikon" .

  - tag: 760
    title: Part of
    link: {to: publication, property: dcterms:isPartOf, id: [0, w], name: ["{a}", "{t}"]}
    subfields:
      g: rld:locator
      o: {ignore: Another number of the whole. Its own record has it.}
    example:
      marc: =760  \\$tBach-Jahrbuch$g12 (1915), p. 1-20$07
      turtle: <> dcterms:isPartOf publications:7 ; rld:locator "12 (1915), p. 1-20" .

  - tag: 780
    title: Preceding publication
    link: {to: publication, property: rld:predecessor, id: [w, 0], name: ["{t}", "{a}"], lenient: true}
    example:
      marc: =780  \\$tBach-Jahrbuch$w7
      turtle: <> rld:predecessor publications:7 .

  - tag: 785
    title: Following publication
    link: {to: publication, property: rld:successor, id: [w, 0], name: ["{t}", "{a}"], lenient: true}
    example:
      marc: =785  \\$tBach-Jahrbuch$w7
      turtle: <> rld:successor publications:7 .
