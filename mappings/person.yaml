# RISM's personal name authorities. docs/mappings.md explains the language.
format: 1
kind: person
class: [rism:Person, schema:Person, rld:DescribedPerson]
label: ["{100a}, {100c} ({100d})", "{100a} ({100d})", "{100a}, {100c}", "{100a}"]
include: [common, authority]

fields:
  - tag: 042
    title: Authentication code
    subfields:
      a: {property: rld:differentiation, codes: differentiation}
    example:
      marc: =042  \\$adifferentiated
      turtle: <> rld:differentiation code:differentiated .

  - tag: 043
    title: Nationality
    subfields:
      c: [{property: schema:nationality, codes: countries}, {property: rld:areaCode, transform: upper-case}]
    example:
      marc: =043  \\$cXA-DE-BY
      turtle: <> schema:nationality code:countryDE ; rld:areaCode "XA-DE-BY" .

  - tag: 100
    title: Heading
    subfields:
      a: [schema:name, {transform: placeholder}]
      c: rld:nameAddition
      d: {transform: life-dates}
      w: {ignore: "A status from the German National Library, which RISM dropped in 2024."}
      y: {transform: full-life-dates}  # in 678 since 2026
    example:
      marc: =100  1\$aMartini, Giovanni Battista$cOFM$d1706-1784$y24.04.1706-03.08.1784
      turtle: |
        <> rdfs:label "Martini, Giovanni Battista, OFM (1706-1784)" ;
            schema:name "Martini, Giovanni Battista" ;
            rld:nameAddition "OFM" ;
            rld:lifeDates "1706-1784" ;
            rld:birthYear 1706 ;
            rld:deathEdtf "1784"^^edtf:EDTF ;
            schema:birthDate "1706-04-24"^^xsd:date .

  - tag: 375
    title: Gender
    subfields:
      a: {property: schema:gender, codes: genders}
    example:
      marc: =375  \\$afemale
      turtle: <> schema:gender schema:Female .

  - tag: 400
    title: Name variant
    node: {property: rld:hasNameVariant, class: rld:NameVariant, path: name-variants}
    subfields:
      a: [rdf:value, {property: schema:alternateName, on: record}]
      c: rld:nameAddition
      d: rld:lifeDates
      j: {property: rld:nameType, codes: name-types}
    example:
      marc: =400  1\$aWieck, Clara$jgg
      turtle: |
        <> schema:alternateName "Wieck, Clara" ;
            rld:hasNameVariant [ rdf:value "Wieck, Clara" ; rld:nameType code:birthName ] .

  - tag: 500
    title: Related person
    node: {property: rism:hasRelationship, class: rld:PersonRelation, path: relationships}
    link: {to: person, property: dcterms:relation, name: ["{a} ({d})", "{a}"]}
    subfields:
      i: {property: rism:hasRole, codes: person-relations}
    example:
      marc: =500  1\$aSchumann, Felix$d1854-1879$0pe7$imother of
      turtle: |
        <> schema:children people:7 ;
            rism:hasRelationship [ rism:hasRole code:motherOf ; dcterms:relation people:7 ] .
        people:7 rdfs:label "Schumann, Felix (1854-1879)" .

  - tag: 510
    title: Related institution
    node: {property: rism:hasRelationship, class: rld:Affiliation, path: relationships}
    link: {to: institution, property: dcterms:relation, direct: schema:affiliation}
    subfields:
      b: rld:department
    example:
      marc: =510  2\$aThomasschule$0ks7
      turtle: |
        <> schema:affiliation institutions:7 ;
            rism:hasRelationship [ dcterms:relation institutions:7 ] .

  - tag: 550
    title: Profession or function
    subfields:
      a: schema:jobTitle
      i: {ignore: 'Older records have the word "profession" here, and nothing else.'}
    example:
      marc: =550  \\$aOrganist
      turtle: <> schema:jobTitle "Organist" .

  - tag: 551
    title: Related place
    node: {property: rism:hasRelationship, class: rld:PlaceRelation, path: relationships}
    link: {to: place, property: dcterms:relation, direct: rld:associatedPlace}
    subfields:
      i: {property: rism:hasRole, codes: place-roles}
    example:
      marc: |
        =551  \\$aEisenach$igo
        =551  \\$aLeipzig$07$iwo
      turtle: |
        <> schema:birthPlace [ rdfs:label "Eisenach" ] ;
            schema:workLocation places:7 ;
            rism:hasRelationship [ rism:hasRole code:placeActive ; dcterms:relation places:7 ] .

  - tag: 651
    title: Place
    link: {to: place, property: rld:associatedPlace, lenient: true}
    subfields:
      2: {ignore: The list from which the term is taken.}
    example:
      marc: =651  \\$aLeipzig$07
      turtle: <> rld:associatedPlace places:7 .

  - tag: 670
    title: Source consulted in vain, in older records
    when: {b: "0"}
    link: {to: publication, property: rld:notFoundInPublication, id: w}
    subfields:
      a: rld:notFoundIn
      b: {ignore: It selects this rule.}
    example:
      marc: =670  \\$aEitnerQ$b0$w7
      turtle: <> rld:notFoundIn "EitnerQ" ; rld:notFoundInPublication publications:7 .

  - tag: 670
    title: Source data found
    node: {property: rld:hasConsultedSource, class: rld:ConsultedSource, path: citations}
    link: {to: publication, property: dcterms:source, id: w}
    subfields:
      b: [rld:informationFound, {transform: cited-name}]
      u: {property: schema:url, transform: url}
      9: rld:locator
    example:
      marc: =670  \\$aEitnerQ$wlit7$bvide 6, 834$9p. 42
      turtle: |
        <> rld:hasConsultedSource [
            dcterms:source publications:7 ;
            rld:informationFound "vide 6, 834" ;
            rld:locator "p. 42" ] .

  - tag: 678
    title: Other life dates
    subfields:
      a: {transform: full-life-dates}
      b: rld:biographicalNote
      u: {property: rdfs:seeAlso, transform: url, lenient: true}
    example:
      marc: |
        =100  1\$aBeethoven, Ludwig van$d1770-1827
        =678  \\$abapt. 17.12.1770-26.03.1827
      turtle: |
        <> rld:fullLifeDates "bapt. 17.12.1770-26.03.1827" ;
            schema:birthDate "1770"^^xsd:gYear ;
            rld:baptismDate "1770-12-17"^^xsd:date ;
            schema:deathDate "1827-03-26"^^xsd:date .

  - tag: 710
    title: Institution
    node: {property: rism:hasRelationship, class: rld:Affiliation, path: relationships}
    link: {to: institution, property: dcterms:relation, direct: rld:associatedInstitution, lenient: true}
    subfields:
      b: rld:department
    example:
      marc: =710  2\$aThomasschule$07
      turtle: <> rld:associatedInstitution institutions:7 .
