# Fields that RISM's sources and the items of historical inventories share.
format: 1

# A field with one of these subfields describes that part of the source, and hangs on it.
groups:
  3:
    node: {property: rism:hasHolding, class: [rism:Exemplar, rism:Holding], path: holdings}
    apart: true  # what is true of one copy is not true of the edition
  8:
    node: {property: rism:hasMaterialGroup, class: [rld:MaterialGroup, rism:MaterialGroup], path: material-groups}
    number: rld:groupNumber
    default: "01"

fields:
  - tag: 100
    title: Composer or author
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
    example:
      marc: =100  1\$aBach, Johann Sebastian$d1685-1750$jConjectural$0pe2539
      turtle: |
        <> dcterms:creator people:2539 ;
            rism:hasRelationship [
                rism:hasRole relators:cre ;
                rism:hasQualifier rism:Conjectural ;
                dcterms:relation people:2539 ] .

  - tag: [130, 240]
    title: Standardized title
    subfields:
      a: [rld:standardizedTitle, {transform: note-tag}]
      k: rld:subheading
      m: rld:scoring
      n: rld:catalogueNumber
      o: rld:arrangement
      r:
        - {property: rism:hasKeyMode, split: ";"}
        - {property: rld:key, codes: keys, split: ";"}
      0: {property: rld:titleId, transform: title-id}
    example:
      marc: =240  10$aMasses$kExcerpts$mCoro, org$rE|b$07
      turtle: |
        <> rld:standardizedTitle "Masses" ;
            rld:subheading "Excerpts" ;
            rld:scoring "Coro, org" ;
            rism:hasKeyMode "E|b" ;
            rld:key code:eFlatMajor ;
            rld:titleId "standard_titles/7" .

  - tag: 245
    title: Title on the source
    subfields:
      a: dcterms:title
    example:
      marc: =245  \\$aMissa ex Dis
      turtle: <> dcterms:title "Missa ex Dis" .

  - tag: 246
    title: Variant title on the source
    subfields:
      a: dcterms:alternative
    example:
      marc: =246  \\$aMesse in Es
      turtle: <> dcterms:alternative "Messe in Es" .

  - tag: 260
    title: Production or publication
    group: 8
    subfields:
      a: rld:productionPlace
      b: rld:producer
      c: [dcterms:date, {transform: source-dates}]
      e: rld:printingPlace
      f: rld:printer
    example:
      marc: =260  \\$aLeipzig$c[18--?]$801
      turtle: |
        <> rism:hasMaterialGroup [ rld:productionPlace "Leipzig" ; dcterms:date "[18--?]" ] ;
            rism:hasDates [
                rism:dateStatement "[18--?]" ;
                rism:earliestDate 1800 ;
                rism:latestDate 1899 ] .

  - tag: 300
    title: Extent and dimensions
    group: 8
    subfields:
      a: rld:extent
      b: rld:physicalDetails
      c: [rld:dimensions, {property: rism:hasPhysicalDimensions, on: record}]
    example:
      marc: =300  \\$a4 parts$c31 x 24 cm$802
      turtle: |
        <> rism:hasPhysicalDimensions "31 x 24 cm" ;
            rism:hasMaterialGroup <1/material-groups/02> .
        <1/material-groups/02> rld:extent "4 parts" ; rld:dimensions "31 x 24 cm" .

  - tag: 500
    title: General note
    subfields:
      a: skos:note
    example:
      marc: |
        =500  \\$aOther parts missing
        =500  \\$aTitle page torn$37
      turtle: |
        <> skos:note "Other parts missing" ; rism:hasHolding <1/holdings/7> .
        <1/holdings/7> skos:note "Title page torn" .

  - tag: 590
    title: Parts held
    group: 8
    node: {property: rld:hasPartsHeld, class: rld:PartsHeld, path: parts}
    subfields:
      a: rld:parts
      b: rld:extent
    example:
      marc: =590  \\$avl 1, 2$b2, 2f.$801
      turtle: |
        <> rism:hasMaterialGroup [
            rld:hasPartsHeld [ rld:parts "vl 1, 2" ; rld:extent "2, 2f." ] ] .

  - tag: 593
    title: Source type and content type
    group: 8
    subfields:
      a: [{property: rld:sourceType, codes: source-types}, {transform: type-summaries}]
      b: [{property: rld:contentType, codes: content-types}, {transform: type-summaries}]
    example:
      marc: =593  \\$aPrint$bLibretto$801
      turtle: |
        <> rism:hasMaterialGroup [
            rld:sourceType code:print ;
            rld:contentType code:libretto ;
            rism:hasSummary
                [ a dcterms:type ; rdfs:label "Source type"@en ; rdf:value "Print"@en ],
                [ rdfs:label "Content type"@en ; rdf:value "Libretto"@en ] ] .

  - tag: 594
    title: Scoring
    node: {property: rld:hasScoringEntry, path: scoring}
    subfields:
      a: {property: rld:scoringSummary, on: record}
      b: rld:voice
      c: rld:count
    example:
      marc: |
        =594  \\$bvl$c2
        =594  \\$avl (2)
      turtle: <> rld:scoringSummary "vl (2)" ; rld:hasScoringEntry [ rld:voice "vl" ; rld:count "2" ] .

  - tag: 650
    title: Subject
    link: {to: subject, property: rism:hasSubject}
    subfields:
      2: {ignore: The list from which the term is taken.}
    example:
      marc: =650  \\$aMasses$025133
      turtle: |
        <> rism:hasSubject subjects:25133 .
        subjects:25133 a rism:Subject ; rdfs:label "Masses" .

  - tag: 657
    title: Liturgical feast
    node: {property: rld:hasFeast, class: rld:Feast, path: feasts}
    link: {to: feast, property: dcterms:relation, direct: rld:feast, numbered: true}
    subfields:
      a: rdfs:label
      0: {property: dcterms:identifier, transform: feast-id}
      2: {ignore: The list from which the term is taken.}
    example:
      marc: =657  \\$aAdventus$07
      turtle: |
        <> rld:feast <https://rism.online/festivals/7> ;
            rld:hasFeast [ rdfs:label "Adventus" ; dcterms:identifier "liturgical_feasts/7" ] .

  - tag: 700
    title: Additional person
    node: {property: rism:hasRelationship, class: rld:PersonRole, path: relationships}
    link: {to: person, property: dcterms:relation, name: ["{a} ({d})", "{a}"]}
    subfields:
      j: {property: rism:hasQualifier, codes: attributions}
      4: {property: rism:hasRole, codes: relators, retired: {cmp: att}}
    example:
      marc: =700  1\$aKittel, Johann Christian$d1732-1809$0pe19647$4scr$801
      turtle: |
        <> relators:scr people:19647 ;
            rism:hasMaterialGroup [
                rism:hasRelationship [ rism:hasRole relators:scr ; dcterms:relation people:19647 ] ] .

  - tag: 710
    title: Additional institution
    node: {property: rism:hasRelationship, class: rld:InstitutionRole, path: relationships}
    link: {to: institution, property: dcterms:relation, name: ["{a}, {c}", "{a}"]}
    subfields:
      b: rld:department
      c: rld:location
      g: {property: rism:hasQualifier, codes: attributions}
      4: {property: rism:hasRole, codes: relators}
    example:
      marc: =710  2\$aArtaria$0ks7$4pbl
      turtle: |
        <> relators:pbl institutions:7 ;
            rism:hasRelationship [ rism:hasRole relators:pbl ; dcterms:relation institutions:7 ] .

  - tag: 730
    title: Additional title
    node: {property: rld:hasAdditionalTitle, class: rld:AdditionalTitle, path: titles}
    subfields:
      a: rld:standardizedTitle
      g: rld:descriptionConventions
      k: rld:subheading
      m: rld:scoring
      n: rld:catalogueNumber
      o: rld:arrangement
      r: {property: rld:key, codes: keys, split: ";"}
      0: {property: rld:titleId, transform: title-id}
    example:
      marc: =730  \\$aRegina caeli$oArr$gRISM
      turtle: <> rld:hasAdditionalTitle [ rld:standardizedTitle "Regina caeli" ; rld:arrangement "Arr" ] .

  - tag: 787
    title: Related source
    node: {property: rism:hasRelationship, class: rld:SourceRelation, path: relationships}
    link: {to: source, property: dcterms:relation, id: w, name: ["{a}: {t}", "{a}", "{t}"]}
    subfields:
      n: skos:note
      4: {property: rism:hasRole, codes: source-relations}
    example:
      marc: =787  \\$w7$nConcordance$4rdau:P60191
      turtle: |
        <> rdau:P60191 sources:7 ;
            rism:hasRelationship [
                rism:hasRole rdau:P60191 ; dcterms:relation sources:7 ; skos:note "Concordance" ] .

  - tag: 931
    title: Work, and what the source is to it
    when: {4: "*"}
    node: {property: rism:hasRelationship, class: rld:WorkRelation, path: relationships}
    link: {to: work, property: dcterms:relation, id: [0, w], also: schema:exampleOfWork}
    subfields:
      4: {property: rism:hasRole, codes: source-relations}
    example:
      marc: =931  \\$aDie Kunst der Fuge$0works/7$4rdau:P60242
      turtle: <> schema:exampleOfWork works:7 ; rdau:P60242 works:7 .

  - tag: 931
    title: Work
    link: {to: work, property: schema:exampleOfWork, id: [0, w]}
    example:
      marc: =931  \\$aDie Kunst der Fuge$0works/7
      turtle: <> schema:exampleOfWork works:7 .
