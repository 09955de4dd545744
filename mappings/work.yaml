# RISM's works. docs/mappings.md explains the language.
format: 1
kind: work
class: [rld:Work, rism:Work, rld:DescribedWork]
label: ["{100a}: {130a}", "{100a}: {100t}", "{130a}", "{100t}"]
include: [common, authority, music]
finish: incipit-numbers

fields:
  - tag: [046, 548]
    title: Date
    subfields:
      a: dcterms:date  # in the 548 of older records
      k: {transform: period}
      l: {transform: period}
      z: rld:dateNote
    example:
      marc: =046  \\$k1722~$l1725$zFinished in Leipzig
      turtle: |
        <> dcterms:date "1722~/1725" ;
            rld:dateNote "Finished in Leipzig" ;
            rism:hasDates [ rism:earliestDate 1722 ; rism:latestDate 1725 ] .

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

  - tag: 370
    title: Associated place
    node: {property: rism:hasRelationship, class: rld:Relationship, path: relationships}
    link: {to: place, property: dcterms:relation, name: "{g}", direct: rld:associatedPlace, lenient: true}
    subfields:
      i: skos:note
    example:
      marc: =370  \\$gWeimar$iPlace of composition$07
      turtle: <> rld:associatedPlace places:7 .

  - tag: 377
    title: Language
    subfields:
      a: {property: dcterms:language, transform: language, lenient: true}
    example:
      marc: =377  \\$ager
      turtle: <> dcterms:language languages:ger .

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
    node: {property: rld:hasAdditionalTitle, path: titles}
    subfields:
      a: [rdf:value, {property: dcterms:alternative, on: record}]
      m: rld:scoring
      p: rld:partTitle
      r: rism:hasKeyMode
      s: rld:version
      0: {ignore: The number of the title's record.}
    example:
      marc: =430  \\$aHohe Messe$pGloria
      turtle: |
        <> dcterms:alternative "Hohe Messe" ;
            rld:hasAdditionalTitle [ rdf:value "Hohe Messe" ; rld:partTitle "Gloria" ] .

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
      j: {property: rism:hasQualifier, codes: attributions, lenient: true}
      t: dcterms:title
      4: {property: rism:hasRole, codes: relators, retired: {cmp: att}}
      5: {ignore: The library that entered the field.}
    example:
      marc: =500  1\$aHenrici, Christian Friedrich$07$4lyr
      turtle: <> relators:lyr people:7 .

  - tag: 510
    title: Related institution
    node: {property: rism:hasRelationship, class: rld:AgentRelation, path: relationships}
    link: {to: institution, property: dcterms:relation, direct: rld:associatedInstitution, lenient: true}
    subfields:
      b: rld:department
      c: rld:location
      g: {property: rism:hasQualifier, codes: attributions, lenient: true}
      4: {property: rism:hasRole, codes: relators}
      8: {ignore: Only sources have material groups.}
    example:
      marc: =510  2\$aHofkapelle$07$4dte
      turtle: <> relators:dte institutions:7 .

  - tag: 530
    title: Related work
    node: {property: rism:hasRelationship, class: rld:WorkRelation, path: relationships}
    link: {to: work, property: dcterms:relation, name: ["{a}", "{t}"], also: dcterms:relation}
    subfields:
      g: skos:note
      i:
        - {property: rism:hasRole, codes: source-relations, match: "rdau:.*"}
        - {property: skos:note, match: "(?s)(?!rdau:).*"}  # older records say it in words
      4: {property: rism:hasRole, codes: source-relations}
    example:
      marc: =530  \\$aConcertos$irdau:P60242$07
      turtle: <> rdau:P60242 works:7 ; dcterms:relation works:7 .

  - tag: 547
    title: Liturgical feast
    link: {to: feast, property: rld:feast, lenient: true}
    subfields:
      2: {ignore: The list from which the term is taken.}
    example:
      marc: =547  \\$aAdventus$07
      turtle: <> rld:feast <https://rism.online/festivals/7> .

  - tag: 699
    ignore: Notes for the editors of a catalogue, which like 599 are not meant for the public.
