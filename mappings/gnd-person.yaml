# Persons of the Gemeinsame Normdatei. docs/mappings.md explains the language.
format: 1
kind: gnd-person
class: rld:GndPerson
include: [foreign, foreign-person]
tidy: sorting-marks

fields:
  - tag: 043
    title: Country
    subfields:
      c: [{property: schema:nationality, codes: countries}, {property: rld:areaCode, transform: upper-case}]
    example:
      marc: =043  \\$cXA-GB
      turtle: <> schema:nationality code:countryGB .

  - tag: [065, 075, 079, 083]
    ignore: The GND's classification of its own records.

  - tag: [500, 510, 700]
    when: {t: "*"}
    ignore: With a title the field names a work, and not a person.

  - tag: 500
    title: Related person
    node: {property: rism:hasRelationship, class: rld:Relationship, path: relationships}
    link:
      to: person
      property: dcterms:relation
      id: [0, 1]
      name: ["{a} {b} ({d})", "{a} ({d})", "{a} {b}", "{a}"]
      direct: rld:associatedPerson
    subfields:
      c: rld:nameAddition
      e: &words {ignore: It says in words what $4 says.}
      i: *words
      w: &always {ignore: Always r.}
      # Each code is followed by its address.
      4: {property: rism:hasRole, codes: gnd-relations, match: &code "[a-z0-9]{4}"}
      9:
        - &remark {property: skos:note, match: "v:(.+)"}
        - &period {property: dcterms:date, match: "Z:(.+)"}
        - property: rism:hasRole
          codes: gnd-relations
          match: 'v:(?:\d\. )?(Vater|Mutter|Sohn|Tochter|Bruder|Schwester|Ehe(?:frau|mann|partner|partnerin))(?: seit \d+)?'
    example:
      marc: =500  1\$0(DE-101)118518208$0(DE-588)118518208$aByron, George Gordon Byron$4bezf$9v:Vater
      turtle: |
        <> schema:relatedTo <https://d-nb.info/gnd/118518208> ;
            schema:parent <https://d-nb.info/gnd/118518208> .

  - tag: 510
    title: Related institution
    node: {property: rism:hasRelationship, class: rld:Affiliation, path: relationships}
    link:
      to: institution
      property: dcterms:relation
      id: [0, 1]
      name: ["{a}. {b}", "{a} ({g})", "{a}"]
      direct: schema:affiliation
    subfields:
      e: *words
      i: skos:note
      w: *always
      4: {ignore: The code for what $i says in words.}
      9: [*remark, *period]
    example:
      marc: =510  2\$0(DE-588)8989-8$aHerzog August Bibliothek$4affi$9Z:1770
      turtle: <> schema:affiliation <https://d-nb.info/gnd/8989-8> .

  - tag: [530, 672, 692]
    ignore: Titles of works that have to do with the person.

  - tag: 548
    title: Life dates
    when: {4: datl}
    subfields: {a: rld:lifeDates, i: *words, w: *always, 4: &selects {ignore: It selects this rule.}, 9: *remark}
    example:
      marc: =548  \\$a1815-1852$4datl
      turtle: <> rld:lifeDates "1815-1852" ; rld:birthYear 1815 ; rld:deathYear 1852 .

  - tag: 548
    title: Exact life dates
    when: {4: datx}
    subfields: {a: rld:fullLifeDates, i: *words, w: *always, 4: *selects, 9: *remark}
    example:
      marc: =548  \\$a10.12.1815-XX.XX.1852$4datx
      turtle: <> schema:birthDate "1815-12-10"^^xsd:date ; schema:deathDate "1852"^^xsd:gYear .

  - tag: 548
    title: Dates of activity
    when: {4: [datw, datz]}
    subfields: {a: rld:activityDates, i: *words, w: *always, 4: *selects, 9: *remark}
    example:
      marc: =548  \\$a1733-1772$4datw
      turtle: <> rld:activeFrom 1733 ; rld:activeUntil 1772 .

  - tag: 550
    title: Profession
    when: {4: [berc, beru, funk]}
    subfields:
      a: schema:jobTitle
      g: {ignore: It tells the term from its homonyms.}
      i: *words
      w: *always
      0: &term {ignore: "The term's number. RISM's professions are text, and so are these."}
      4: *selects
      9: &aside {ignore: A remark on the term.}
    example:
      marc: =550  \\$0(DE-588)4252788-0$aMathematikerin$4berc
      turtle: <> schema:jobTitle "Mathematikerin" .

  - tag: 550
    title: Degree or title of nobility
    when: {4: [akad, adel]}
    subfields: {a: rld:nameAddition, i: *words, w: *always, 0: *term, 4: *selects, 9: *aside}
    example:
      marc: =550  \\$aDr. med.$4akad
      turtle: <> rld:nameAddition "Dr. med." .

  - tag: 550
    title: Field of study, instrument or other subject
    when: {4: [stud, istr, them]}
    subfields: {a: schema:knowsAbout, i: *words, w: *always, 0: *term, 4: *selects, 9: *aside}
    example:
      marc: =550  \\$aOrgel$4istr
      turtle: <> schema:knowsAbout "Orgel" .

  - tag: 551
    title: Related place
    node: {property: rism:hasRelationship, class: rld:Relationship, path: relationships}
    link:
      to: place
      property: dcterms:relation
      id: [0, 1]
      name: ["{a} ({g})", "{a}"]
      direct: rld:associatedPlace
    subfields:
      i: *words
      w: *always
      4: {property: rism:hasRole, codes: place-roles, match: *code, as: {ortg: go, orts: so, ortw: wo}}
      9: [*remark, *period]
    example:
      marc: =551  \\$0(DE-101)040743357$0(DE-588)4074335-4$aLondon$4ortg
      turtle: |
        <> schema:birthPlace <https://d-nb.info/gnd/4074335-4> .
        <https://d-nb.info/gnd/4074335-4> a schema:Place ; rdfs:label "London" .

  - tag: 700
    title: The name in the Library of Congress's file
    when: {2: naf}
    node: {property: rld:hasIdentifier, class: bf:Identifier, path: identifiers}
    subfields:
      a: {property: schema:alternateName, on: record}
      d: &same {ignore: It repeats the heading's dates.}
      i: *words
      0: {transform: identifier, match: '\(DLC\)(.+)'}
      2: {property: rld:scheme, codes: identifier-schemes}
      4: &equivalence {ignore: The degree of equivalence.}
      9: *aside
    example:
      marc: =700  17$0(DLC)n 79111538$aSchiller, Friedrich$d1759-1805$2naf
      turtle: <> rld:identifierKey "LC:n79111538" ; schema:alternateName "Schiller, Friedrich" .

  - tag: 700
    title: The name in another file or script
    subfields:
      a: schema:alternateName
      d: *same
      i: *words
      0: rld:localNumber
      2: {ignore: The file's code.}
      4: *equivalence
      5: {ignore: The library that entered the name.}
      9: *aside
    example:
      marc: =700  14$aШиллер, Фридрих$9U:Cyrl
      turtle: <> schema:alternateName "Шиллер, Фридрих" .

  - tag: 913
    ignore: The heading in the files that were merged into the GND.
