# Fields that RISM's sources and the items of historical inventories share.
format: 1

# A field with one of these subfields describes that part of the source, and hangs on it.
groups:
  3:
    node: {property: rism:hasHolding, class: [rism:Exemplar, rism:Holding], path: holdings}
    apart: true  # what is true of one copy is not true of the edition
    text: rld:materialsSpecified
  8:
    node: {property: rism:hasMaterialGroup, class: [rld:MaterialGroup, rism:MaterialGroup], path: material-groups}
    number: rld:groupNumber
    default: "01"

fields:
  - tag: [080, 084]
    title: Classification
    node: {property: bf:classification, class: bf:Classification, path: classifications}
    subfields:
      a: bf:classificationPortion
      2: rld:classificationScheme
    example:
      marc: =084  \\$aQRP$2bcmc
      turtle: <> bf:classification [ bf:classificationPortion "QRP" ; rld:classificationScheme "bcmc" ] .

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
      c: &addition {property: rld:nameAddition, match: &bare '(?s)(.+?)[ ,/:;=]*'}  # without ISBD's sign
      e: &function {property: skos:note, match: *bare}
      j: {property: rism:hasQualifier, codes: attributions}
      q: &fuller {property: rld:fullerName, match: '\(?(.+?)\)?,?'}
      7: rld:authorityNumber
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
      p: &part {property: rld:partTitle, match: *bare}
      r:
        - {property: rism:hasKeyMode, split: ";"}
        - {property: rld:key, codes: keys, split: ";"}
      0: {property: rld:titleId, transform: title-id}
      7: rld:titleAuthorityNumber
      c: {ignore: MARC defines no such subfield here.}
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
      b: {property: rdau:P60493, match: *bare}
      c: {property: bf:responsibilityStatement, match: *bare}
      h: {property: rld:medium, match: '\[?(.+?)\]?[ .,/:;=]*'}
      n: {property: rld:partNumber, match: *bare}
      p: *part
    example:
      marc: =245  \\$aMissa ex Dis$h[manuscript] :$ba 4 voci /$cdel Sig. Haydn$nNo. 2
      turtle: |
        <> dcterms:title "Missa ex Dis" ;
            rld:medium "manuscript" ;
            rdau:P60493 "a 4 voci" ;
            bf:responsibilityStatement "del Sig. Haydn" ;
            rld:partNumber "No. 2" .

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
      a: [rld:productionPlace, {transform: production-place}]
      b: rld:producer
      c: [dcterms:date, {transform: source-dates}]
      e: [rld:printingPlace, {transform: production-place}]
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
      e: rld:supplementNote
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
      5: &library {ignore: The library that entered the field.}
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
      a: {property: rld:scoringSummary, on: record, match: &given '(?is)(?!\[?no (?:further )?indications?\]?$).*'}
      b: {property: rld:voice, match: *given}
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
      v: &subdivision {property: rld:subjectSubdivision, match: *bare}
      x: *subdivision
      y: *subdivision
      z: *subdivision
      2: {ignore: The list from which the term is taken.}
      7: rld:subjectAuthorityNumber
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
      c: *addition
      e: *function
      j: {property: rism:hasQualifier, codes: attributions}
      q: *fuller
      4: {property: rism:hasRole, codes: relators, retired: {cmp: att}}
      5: *library
      7: rld:authorityNumber
      # A work of that person which the source contains or draws on
      t: &title {property: dcterms:title, match: *bare}
      k: &subheading {property: rld:subheading, match: *bare}
      m: &scoring {property: rld:scoring, match: *bare}
      n: &number {property: rld:catalogueNumber, match: *bare}
      o: &arrangement {property: rld:arrangement, match: *bare}
      p: *part
      r: &key {property: rism:hasKeyMode, match: *bare}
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
      e: *function
      g: {property: rism:hasQualifier, codes: attributions}
      4: {property: rism:hasRole, codes: relators}
      5: *library
      7: rld:authorityNumber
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
      p: *part
      r: {property: rld:key, codes: keys, split: ";"}
      0: {property: rld:titleId, transform: title-id}
    example:
      marc: =730  \\$aRegina caeli$oArr$gRISM
      turtle: <> rld:hasAdditionalTitle [ rld:standardizedTitle "Regina caeli" ; rld:arrangement "Arr" ] .

  - tag: 740
    title: Title of a part or of a related item, as given
    node: {property: rld:hasOtherTitle, path: other-titles}
    subfields: {a: *title, n: {property: rld:partNumber, match: *bare}, p: *part}
    example:
      marc: =740  02$aO salutaris hostia
      turtle: <> rld:hasOtherTitle [ dcterms:title "O salutaris hostia" ] .

  - tag: 787
    title: Related source
    when: {w: "*"}
    node: {property: rism:hasRelationship, class: rld:SourceRelation, path: relationships}
    link: {to: source, property: dcterms:relation, id: w, name: ["{a}: {t}", "{a}", "{t}"]}
    subfields: &related
      g: rld:locator
      i: {property: rld:relationInWords, match: *bare}
      n: skos:note
      4: {property: rism:hasRole, codes: source-relations}
    example:
      marc: =787  \\$w7$nConcordance$4rdau:P60191
      turtle: |
        <> rdau:P60191 sources:7 ;
            rism:hasRelationship [
                rism:hasRole rdau:P60191 ; dcterms:relation sources:7 ; skos:note "Concordance" ] .

  - tag: 787
    title: Related item that has no record, such as a microfilm
    node: {property: rism:hasRelationship, class: rld:SourceRelation, path: relationships, label: ["{a}: {t}", "{a}", "{t}"]}
    subfields: *related
    example:
      marc: "=787  08$iMicrofilm :$tSix quartets$gFilm 17"
      turtle: |
        <> rism:hasRelationship [ rdfs:label "Six quartets" ; rld:relationInWords "Microfilm" ; rld:locator "Film 17" ] .

  - tag: 799
    title: Name and title of a work, which a library has set aside from 700
    when: {t: "*"}
    node: {property: rld:hasOtherTitle, path: other-titles}
    subfields:
      a: {property: schema:name, match: *bare}
      c: *addition
      d: {property: rld:lifeDates, match: '(.+?)[.,]?'}
      f: dcterms:date
      k: *subheading
      l: skos:note
      m: *scoring
      n: *number
      o: *arrangement
      p: *part
      r: *key
      t: *title
    example:
      marc: =799  1\$aPurcell, Henry,$d1659-1695.$tSonatas,$nZ. 790
      turtle: <> rld:hasOtherTitle [ schema:name "Purcell, Henry" ; dcterms:title "Sonatas" ] .

  - tag: 830
    title: Series
    node: {property: rld:hasSeriesTitle, path: series-titles}
    subfields:
      a: {property: rdfs:label, match: *bare}
      n: {property: rld:partNumber, match: *bare}
      p: *part
      v: rld:locator
    example:
      marc: =830  \0$aChapel part books ;$vf. 13
      turtle: <> rld:hasSeriesTitle [ rdfs:label "Chapel part books" ; rld:locator "f. 13" ] .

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
