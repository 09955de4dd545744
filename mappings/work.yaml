# RISM's works. docs/mappings.md explains the language.
format: 1
kind: work
class: [rld:Work, rld:DescribedWork]
label: ["{100a}: {130a}", "{100a}: {100t}", "{130a}", "{100t}"]
include: [common, authority, music]

fields:
  - tag: [046, 548]
    title: Date
    subfields:
      a: dcterms:date  # in the 548 of older records
      k: [dcterms:date, {transform: source-dates}]
    example:
      marc: =046  \\$k1722
      turtle: <> dcterms:date "1722" ; rism:hasDates [ rism:earliestDate 1722 ] .

  - tag: 100
    title: Composer, and in older records the title
    node:
      property: rism:hasRelationship
      class: rld:Attribution
      path: relationships
      always: {rism:hasRole: relators:cre}
    link:
      to: person
      property: dcterms:relation
      name: ["{a} ({d})", "{a}"]
      direct: dcterms:creator
    subfields:
      j: {property: rism:hasQualifier, codes: attributions}
      m: {property: rld:scoring, on: record}
      n: {property: rld:catalogueNumber, on: record}
      r: {property: rld:key, codes: keys, split: ";", on: record}
      t: {property: dcterms:title, on: record}
    example:
      marc: =100  1\$aHummel, Johann Nepomuk$d1778-1837$mpf, orch$rC$tConcertos$07
      turtle: |
        <> rdfs:label "Hummel, Johann Nepomuk: Concertos" ;
            dcterms:creator people:7 ;
            dcterms:title "Concertos" ;
            rld:scoring "pf, orch" ;
            rld:key code:cMajor .

  - tag: 130
    title: Title
    subfields:
      a: dcterms:title
      k: rld:subheading
      m: rld:scoring
      n: rld:catalogueNumber
      o: rld:arrangement
      r: {property: rld:key, codes: keys, split: ";"}
      0: {property: rld:titleId, transform: title-id}
    example:
      marc: =130  \\$aMasses$nBWV 232$rb
      turtle: <> dcterms:title "Masses" ; rld:catalogueNumber "BWV 232" ; rld:key code:bMinor .

  - tag: 380
    title: Form
    link: {to: subject, property: schema:genre}
    example:
      marc: =380  \\$aMotets$025240
      turtle: <> schema:genre subjects:25240 .

  - tag: 400
    title: Other title, in older records
    node: {property: rld:hasAdditionalTitle, path: titles}
    link: {to: person, property: dcterms:relation, name: ["{a} ({d})", "{a}"]}
    subfields:
      m: rld:scoring
      n: rld:catalogueNumber
      r: rism:hasKeyMode  # as another catalogue words it
      t: [rdf:value, {property: dcterms:alternative, on: record}]
    example:
      marc: =400  1\$aTelemann, Georg Philipp$tDon Quixote suite$07
      turtle: |
        <> dcterms:alternative "Don Quixote suite" ;
            rld:hasAdditionalTitle [ rdf:value "Don Quixote suite" ; dcterms:relation people:7 ] .

  - tag: 430
    title: Other title
    subfields:
      a: dcterms:alternative
      0: {ignore: The number of the title's record.}
    example:
      marc: =430  \\$aHohe Messe
      turtle: <> dcterms:alternative "Hohe Messe" .

  - tag: 500
    title: Related person
    node: {property: rism:hasRelationship, class: rld:AgentRelation, path: relationships}
    link:
      to: person
      property: dcterms:relation
      name: ["{a} ({d})", "{a}"]
      direct: rld:associatedPerson
    subfields:
      e: skos:note
      4: {property: rism:hasRole, codes: relators}
    example:
      marc: =500  1\$aHenrici, Christian Friedrich$07$4lyr
      turtle: <> relators:lyr people:7 .

  - tag: 530
    title: Related work
    node: {property: rism:hasRelationship, class: rld:WorkRelation, path: relationships}
    link: {to: work, property: dcterms:relation, name: ["{a}", "{t}"], direct: dcterms:relation}
    subfields:
      i: skos:note
      4: {property: rism:hasRole, codes: source-relations}
    example:
      marc: =530  \\$aMissa in b$07
      turtle: <> dcterms:relation works:7 .
