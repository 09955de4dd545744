# MARC 21 bibliographic records that are not RISM's, with the fields that describe a compilation.
# docs/data-model.md has the model, docs/mappings.md the language.
format: 1
kind: marc-title
class: bf:Instance
label: "{245a}"
include: [foreign, original-script]
tidy: [sorting-marks, punctuation]
repeats: {249: a, 505: t}
finish: compilation

fields:
  - tag: 020
    title: ISBN
    subfields:
      a: schema:isbn
    example:
      marc: =020  \\$a9783161484100
      turtle: <> schema:isbn "9783161484100" .

  - tag: 041
    title: Language
    subfields:
      a: {property: dcterms:language, transform: language}
    example:
      marc: =041  \\$ager
      turtle: <> dcterms:language languages:ger .

  - tag: 100
    title: Creator of the whole
    node: &relationship {property: rism:hasRelationship, class: rld:Relationship, path: relationships}
    link:
      to: person
      property: dcterms:relation
      id: [0, 1]
      name: &person ["{a} ({d})", "{a}"]
      direct: dcterms:creator
    subfields: &roles
      e:
        - skos:note
        - property: rism:hasRole  # many records have the word and no code
          transform: relator
          match: >-
            (?ix)(author|verfasser|composer|komponist|editor|herausgeber|arranger|arrangeur|librettist|
            lyricist|textdichter|translator|übersetzer|performer|conductor|dirigent|compiler)(?:in)?[ .,;:]*
          as: {author: aut, verfasser: aut, composer: cmp, komponist: cmp, editor: edt, herausgeber: edt,
               arranger: arr, arrangeur: arr, librettist: lbt, lyricist: lyr, textdichter: lyr, translator: trl,
               übersetzer: trl, performer: prf, conductor: cnd, dirigent: cnd, compiler: com}
      2: &file {ignore: The code of the authority file.}
      4: {property: rism:hasRole, transform: relator}
    example:
      marc: =100  1\$aSchumann, Robert,$d1810-1856.$0(DE-588)118611666$4cmp
      turtle: |
        <> dcterms:creator <https://d-nb.info/gnd/118611666> .
        <https://d-nb.info/gnd/118611666> rdfs:label "Schumann, Robert (1810-1856)" .

  - tag: 110
    title: Corporate creator of the whole
    node: *relationship
    link:
      to: institution
      property: dcterms:relation
      id: [0, 1]
      name: &body ["{a}. {b}", "{a}"]
      direct: dcterms:creator
    subfields: *roles
    example:
      marc: =110  2\$aBerliner Philharmoniker$0(DE-588)2173862-2
      turtle: <> dcterms:creator <https://d-nb.info/gnd/2173862-2> .

  - tag: [130, 240]
    title: Preferred title of the whole
    node: {property: schema:exampleOfWork, class: rld:Work, path: works, order: [a]}
    subfields: &title
      a: &element {transform: title-element}
      f: *element
      g: *element
      k: *element
      l: *element
      m: *element
      n: *element
      o: *element
      p: *element
      r: *element
      s: *element
      i: &contains {ignore: It says in words what the second indicator says.}
      0: &work {transform: work-link}
      1: *work
      2: *file
    example:
      marc: =240  10$aWerke$kAuswahl
      turtle: |
        <> a rld:Compilation ;
            schema:exampleOfWork [ dcterms:title "Werke. Auswahl" ; rld:formalTitle code:collectedWorks ] .

  - tag: 245
    title: Title, or with 249 that of the first part
    subfields:
      a: *element
      b: rdau:P60493
      c: bf:responsibilityStatement
      h: {ignore: The general material designation.}
      n: *element
      p: *element
    example:
      marc: =245  10$aKlavierwerke :$beine Auswahl /$cRobert Schumann.
      turtle: |
        <> dcterms:title "Klavierwerke" ;
            rdau:P60493 "eine Auswahl" ;
            bf:responsibilityStatement "Robert Schumann" .

  - tag: 249
    title: Further parts of a compilation without a collective title
    node: {property: dcterms:hasPart, class: [rld:Part, rld:NamedPart], path: parts, label: "{a}"}
    subfields:
      a: dcterms:title
      b: {property: rld:commonSubtitle, on: record}
      c: {property: rld:commonResponsibility, on: record}
      v: bf:responsibilityStatement
    example:
      marc: |
        =245  00$aCarnaval
        =249  \\$aRomanzen$vClara Schumann$bfür Klavier
      turtle: |
        <> rld:commonSubtitle "für Klavier" ;
            dcterms:hasPart
                [ schema:position 1 ; dcterms:title "Carnaval" ],
                [ schema:position 2 ; dcterms:title "Romanzen" ; bf:responsibilityStatement "Clara Schumann" ] .

  - tag: [260, 264]
    title: Publication
    subfields:
      a: [rld:productionPlace, {transform: production-place}]
      b: rld:producer
      c: dcterms:date
    example:
      marc: =264  \1$aLeipzig :$bPeters,$c[1887]
      turtle: <> rld:productionPlace "Leipzig" ; rld:producer "Peters" ; dcterms:date "[1887]" .

  - tag: 300
    title: Extent
    subfields:
      a: rld:extent
      b: rld:physicalDetails
      c: rld:dimensions
    example:
      marc: =300  \\$a48 Seiten
      turtle: <> rld:extent "48 Seiten" .

  - tag: 500
    title: Note
    node: {property: bf:note, class: bf:Note, path: notes, label: "{a}"}
    example:
      marc: =500  \\$aMit Fingersatz
      turtle: <> bf:note [ rdfs:label "Mit Fingersatz" ] .

  - tag: 505
    title: Parts of a compilation with a collective title
    when: {t: "*"}
    node: {property: dcterms:hasPart, class: rld:Part, path: parts, label: "{t}"}
    subfields:
      t: dcterms:title
      r: bf:responsibilityStatement
    example:
      marc: =505  00$tCarnaval /$rRobert Schumann --$tRomanzen /$rClara Schumann.
      turtle: |
        <> dcterms:hasPart [
            schema:position 2 ;
            dcterms:title "Romanzen" ;
            bf:responsibilityStatement "Clara Schumann" ] .

  - tag: 505
    title: Contents as one note
    subfields:
      a: dcterms:tableOfContents
    example:
      marc: =505  0\$aCarnaval -- Romanzen
      turtle: <> dcterms:tableOfContents "Carnaval -- Romanzen" .

  - tag: 700
    title: Access point of a part
    when: {ind2: 2}
    node: {property: rld:containsWork, class: [rld:Work, rld:AccessPoint], path: works, order: [a, d, t]}
    link: {to: person, property: dcterms:creator, id: [], name: *person}
    subfields: &name-and-title
      t: *element
      f: *element
      g: *element
      k: *element
      l: *element
      m: *element
      n: *element
      o: *element
      p: *element
      r: *element
      s: *element
      i: *contains
      0: *work
      1: *work
      2: *file
    example:
      marc: =700  12$aSchubert, Franz,$d1797-1828.$tSinfonien,$nD 759$0(DE-588)300141777
      turtle: |
        <> dcterms:hasPart [ schema:exampleOfWork [
            dcterms:title "Sinfonien, D 759" ;
            dcterms:creator [ rdfs:label "Schubert, Franz (1797-1828)" ] ;
            owl:sameAs <https://d-nb.info/gnd/300141777> ] ] .

  - tag: 710
    title: Access point of a part by a corporate body
    when: {ind2: 2}
    node: {property: rld:containsWork, class: [rld:Work, rld:AccessPoint], path: works, order: [a, t]}
    link: {to: institution, property: dcterms:creator, id: [], name: *body}
    subfields: *name-and-title
    example:
      marc: =710  22$aKatholische Kirche$tMissale Romanum
      turtle: <> rld:containsWork [ dcterms:creator [ a schema:Organization ] ] .

  - tag: [700, 710]
    when: {t: "*"}
    ignore: A related work that the resource does not contain.

  - tag: 700
    title: Creator of a part, editor or other person
    node: *relationship
    link: {to: person, property: dcterms:relation, id: [0, 1], name: *person, direct: dcterms:contributor}
    subfields: *roles
    example:
      marc: =700  1\$aSchumann, Clara$d1819-1896$4edt
      turtle: <> relators:edt [ rdfs:label "Schumann, Clara (1819-1896)" ] .

  - tag: 710
    title: Other corporate body
    node: *relationship
    link: {to: institution, property: dcterms:relation, id: [0, 1], name: *body, direct: dcterms:contributor}
    subfields: *roles
    example:
      marc: =710  2\$aBerliner Philharmoniker$0(DE-588)2173862-2
      turtle: <> dcterms:contributor <https://d-nb.info/gnd/2173862-2> .

  - tag: 730
    title: Access point of a part without a creator
    when: {ind2: 2}
    node: {property: rld:containsWork, class: [rld:Work, rld:AccessPoint], path: works, order: [a]}
    subfields: *title
    example:
      marc: =730  02$aNibelungenlied
      turtle: <> dcterms:hasPart [ schema:exampleOfWork [ dcterms:title "Nibelungenlied" ] ] .

  - tag: 787
    title: Supplement to a main work
    when:
      i: [Erweitert durch, "Erweitert durch:", Augmented by, "Augmented by:",
          Augmented by (work), "Augmented by (work):", Augmented by (expression)]
    node: {property: rld:hasSupplement, class: rld:Supplement, path: supplements}
    link: {to: person, property: dcterms:creator, id: []}
    subfields:
      i: {ignore: It selects this rule.}
      s: rld:standardizedTitle
      t: dcterms:title
    example:
      marc: =787  08$iAugmented by (work):$aMann, Thomas, 1875-1955.$tChamisso
      turtle: |
        <> rld:hasSupplement [
            dcterms:title "Chamisso" ;
            dcterms:creator [ rdfs:label "Mann, Thomas, 1875-1955" ] ] .
