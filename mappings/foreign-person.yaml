# Fields that the persons of the GND and of the Library of Congress share. Their nodes do not have
# the classes that RISM's rules target.
format: 1
class: schema:Person
label: ["{100a} {100b} ({100d})", "{100a} ({100d})", "{100a} {100b}", "{100a}"]
finish: [authority-dates, shared-name]

fields:
  - tag: 024
    title: Other standard identifier
    node: {property: rld:hasIdentifier, class: bf:Identifier, path: identifiers}
    subfields:
      a: {transform: identifier}
      0: {ignore: The address of the identifier in $a.}
      1: {property: rdfs:seeAlso, transform: url, on: record}
      2: {property: rld:scheme, codes: identifier-schemes}
      9: {ignore: The GND's remark on where the identifier came from.}
    example:
      marc: =024  7\$aQ5879$2wikidata
      turtle: |
        <> owl:sameAs <http://www.wikidata.org/entity/Q5879> ; rld:identifierKey "WKP:Q5879" .

  - tag: 100
    title: Heading
    subfields:
      a: schema:name
      b: rld:nameAddition
      c: rld:nameAddition
      d: rld:lifeDates
      g: rld:nameAddition
      q: {property: rld:fullerName, match: '\(?(.+?)\)?'}
    example:
      marc: =100  1\$aLovelace, Ada$d1815-1852
      turtle: |
        <> rdfs:label "Lovelace, Ada (1815-1852)" ;
            schema:name "Lovelace, Ada" ;
            rld:birthYear 1815 ;
            schema:deathDate "1852"^^xsd:gYear .

  - tag: 375
    title: Gender
    subfields:
      a:
        property: schema:gender
        codes: genders
        as: {0: unknown, 1: male, 2: female, Males: male, Men: male, Females: female, Women: female}
      2: {ignore: The list from which the code is taken.}
    example:
      marc: =375  \\$a2$2iso5218
      turtle: <> schema:gender schema:Female .

  - tag: 377
    title: Language
    subfields:
      a: {property: schema:knowsLanguage, transform: language}
      2: {ignore: The list from which the code is taken.}
    example:
      marc: =377  \7$ager$2iso639-2b
      turtle: <> schema:knowsLanguage languages:ger .

  - tag: 400
    when: {t: "*"}
    ignore: With a title the field names a work, and not a person.

  - tag: 400
    title: Name variant
    node: {property: rld:hasNameVariant, path: name-variants}
    subfields:
      a: [rdf:value, {property: schema:alternateName, on: record}]
      b: rld:nameAddition
      c: rld:nameAddition
      d: rld:lifeDates
      e: {ignore: It repeats $i.}
      i: skos:note
      q: {property: rld:fullerName, match: '\(?(.+?)\)?'}
      w: {ignore: It controls the display of references.}
      4: {ignore: The code for what $i says in words.}
      5: {ignore: The library that entered the name.}
      9: {property: skos:note, match: "v:(.+)"}  # the GND's remark; its others name the script
    example:
      marc: =400  1\$aByron, Ada$d1815-1852
      turtle: <> schema:alternateName "Byron, Ada" ; rld:hasNameVariant [ rdf:value "Byron, Ada" ] .

  - tag: 670
    title: Source data found
    node: {property: rld:hasConsultedSource, path: citations}
    subfields:
      a: rdfs:label
      b: rld:informationFound
      u: {property: schema:url, transform: url}
    example:
      marc: =670  \\$aWikipedia$bStand 2024
      turtle: <> rld:hasConsultedSource [ rdfs:label "Wikipedia" ; rld:informationFound "Stand 2024" ] .

  - tag: 675
    title: Source data not found
    subfields:
      a: rld:notFoundIn
    example:
      marc: =675  \\$aGrove
      turtle: <> rld:notFoundIn "Grove" .

  - tag: 678
    title: Biography
    subfields:
      a: rld:biographicalNote
      b: rld:biographicalNote
      u: {property: rdfs:seeAlso, transform: url}
    example:
      marc: =678  \\$bStaatsmann, Geheimrat
      turtle: <> rld:biographicalNote "Staatsmann, Geheimrat" .

  - tag: 680
    title: General note
    subfields:
      a: skos:note
      i: skos:note
    example:
      marc: =680  \\$aAlso wrote as Bonaventura
      turtle: <> skos:note "Also wrote as Bonaventura" .
