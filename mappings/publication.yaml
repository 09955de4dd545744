# RISM's secondary literature and catalogues of works. docs/mappings.md explains the language.
format: 1
kind: publication
class: [rld:Publication, rld:DescribedPublication]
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
    example:
      marc: =041  \\$ager
      turtle: <> dcterms:language languages:ger .

  - tag: 100
    title: Author
    link: {to: person, property: dcterms:creator, name: ["{a} ({d})", "{a}"]}
    example:
      marc: =100  1\$aEitner, Robert$d1832-1905$07
      turtle: <> dcterms:creator people:7 .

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
      a: rld:productionPlace
      b: rld:producer
      c: dcterms:date
      e: rld:printingPlace
      f: rld:printer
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
    example:
      marc: =300  \\$a10 volumes
      turtle: <> rld:extent "10 volumes" .

  - tag: [500, 502, 520]
    title: Note
    subfields:
      a: skos:note
    example:
      marc: =500  \\$aReprinted in 1959
      turtle: <> skos:note "Reprinted in 1959" .

  - tag: 650
    title: Subject
    link: {to: subject, property: dcterms:subject}
    example:
      marc: =650  \\$aMasses$07
      turtle: <> dcterms:subject subjects:7 .

  - tag: 651
    title: Place as subject
    link: {to: place, property: dcterms:spatial}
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
    example:
      marc: =760  \\$tBach-Jahrbuch$g12 (1915), p. 1-20$07
      turtle: <> dcterms:isPartOf publications:7 ; rld:locator "12 (1915), p. 1-20" .
