# RISM's sources: manuscripts and prints. docs/mappings.md explains the language.
format: 1
kind: source
class: [rism:Source, rld:DescribedSource]
label: ["{100a}: {240a}", "{100a}: {130a}", "{240a}", "{130a}", "{100a}: {245a}", "{245a}"]
details: source-details
include: [common, music]
finish: collection

# A field with one of these subfields describes that part of the source, and hangs on it.
groups:
  3:
    node: {property: rism:hasHolding, class: rism:Exemplar, path: holdings}
    apart: true  # what is true of one copy is not true of the edition
  8:
    node: {property: rism:hasMaterialGroup, class: rld:MaterialGroup, path: material-groups}
    number: rld:groupNumber
    default: "01"

fields:
  - tag: LDR
    title: Type and level of the record
    value:
      - {at: 6, property: rld:recordType, codes: record-types}
      - {at: 7, property: rld:level, codes: levels}
    example:
      marc: =LDR  00000ndm a2200000 u 4500
      turtle: <> rld:recordType code:musicManuscript ; rld:level code:singleItem .

  - tag: 026
    title: Fingerprint
    subfields:
      a: rld:fingerprint
      e: rld:fingerprint
    example:
      marc: =026  \\$ei-a- e-us s-t. DoBe 3 1611R
      turtle: <> rld:fingerprint "i-a- e-us s-t. DoBe 3 1611R" .

  - tag: 028
    title: Plate number
    group: 8
    subfields:
      a: rld:plateNumber
    example:
      marc: =028  \\$a3066$801
      turtle: |
        <> rism:hasMaterialGroup [
            rld:plateNumber "3066" ] .

  - tag: 035
    title: Local number
    subfields:
      a: rld:localNumber
    example:
      marc: =035  \\$aA 361
      turtle: <> rld:localNumber "A 361" .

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
      a: rld:standardizedTitle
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

  - tag: 340
    title: Technique and format
    group: 8
    subfields:
      d: {property: rld:technique, codes: techniques}
      m: rld:bookFormat
    example:
      marc: =340  \\$dEngraving$m8°$801
      turtle: |
        <> rism:hasMaterialGroup [
            rld:technique code:engraving ;
            rld:bookFormat "8°" ] .

  - tag: 490
    title: RISM series, in older records of prints
    subfields:
      a: rld:series
    example:
      marc: =490  \\$aA/I
      turtle: <> rld:series "A/I" .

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

  - tag: 505
    title: Contents note
    subfields:
      a: dcterms:tableOfContents
    example:
      marc: =505  \\$aKyrie and Gloria
      turtle: <> dcterms:tableOfContents "Kyrie and Gloria" .

  - tag: 506
    title: Access
    subfields:
      a: rld:accessNote
    example:
      marc: =506  \\$aBy appointment
      turtle: <> rld:accessNote "By appointment" .

  - tag: 510
    title: Number in a RISM series
    node: {property: rld:hasSeriesEntry, class: rld:SeriesEntry, path: series}
    subfields:
      a: rld:series
      c: rld:number
    example:
      marc: =510  \\$aRISM A/I$cB 1436
      turtle: <> rld:hasSeriesEntry [ rld:series "RISM A/I" ; rld:number "B 1436" ] .

  - tag: 518
    title: Note on a performance
    subfields:
      a: rld:performanceNote
    example:
      marc: =518  \\$aSung at Easter 1781
      turtle: <> rld:performanceNote "Sung at Easter 1781" .

  - tag: 520
    title: Summary
    subfields:
      a: dcterms:abstract
    example:
      marc: =520  \\$a12 motets
      turtle: <> dcterms:abstract "12 motets" .

  - tag: 525
    title: Supplementary material
    subfields:
      a: rld:supplementNote
    example:
      marc: =525  \\$aWith a printed libretto
      turtle: <> rld:supplementNote "With a printed libretto" .

  - tag: 541
    title: Acquisition
    node: {property: rld:hasAcquisition, class: rld:Acquisition, path: acquisitions}
    subfields:
      a: rld:acquiredFrom
      c: rld:acquisitionMethod
      d: dcterms:date
      e: rld:accessionNumber
    example:
      marc: =541  \\$cGift$d1911
      turtle: <> rld:hasAcquisition [ rld:acquisitionMethod "Gift" ; dcterms:date "1911" ] .

  - tag: 546
    title: Language note
    subfields:
      a: rld:languageNote
    example:
      marc: =546  \\$aGerman text added in pencil
      turtle: <> rld:languageNote "German text added in pencil" .

  - tag: 561
    title: Provenance note
    subfields:
      a: rld:provenanceNote
    example:
      marc: =561  \\$aFrom the court chapel
      turtle: <> rld:provenanceNote "From the court chapel" .

  - tag: 563
    title: Binding note
    subfields:
      a: rld:bindingNote
    example:
      marc: =563  \\$aHalf leather
      turtle: <> rld:bindingNote "Half leather" .

  - tag: 588
    title: Copy examined
    subfields:
      a: rld:copyExamined
    example:
      marc: =588  \\$aD-B Mus. 1
      turtle: <> rld:copyExamined "D-B Mus. 1" .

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

  - tag: 591
    title: Other shelfmark
    subfields:
      a: rld:otherShelfmark
    example:
      marc: =591  \\$aNo. 56
      turtle: <> rld:otherShelfmark "No. 56" .

  - tag: 592
    title: Watermark
    group: 8
    subfields:
      a: rld:watermark
    example:
      marc: =592  \\$a[3 crescents]$801
      turtle: |
        <> rism:hasMaterialGroup [
            rld:watermark "[3 crescents]" ] .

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

  - tag: 595
    title: Dramatic role
    node: {property: rld:hasCharacter, path: characters}
    subfields:
      a: rld:dramaticRole
      u: rld:roleOnSource
    example:
      marc: =595  \\$aOrfeo$uOrpheus
      turtle: <> rld:hasCharacter [ rld:dramaticRole "Orfeo" ; rld:roleOnSource "Orpheus" ] .

  - tag: 596
    title: Reference to a RISM series
    node: {property: rld:hasSeriesReference, class: rld:SeriesEntry, path: series-references}
    subfields:
      a: rld:series
      b: rld:number
    example:
      marc: =596  \\$aRISM B/I$b1542/3
      turtle: <> rld:hasSeriesReference [ rld:series "RISM B/I" ; rld:number "1542/3" ] .

  - tag: 597
    title: Colophon
    subfields:
      a: rld:colophon
    example:
      marc: =597  \\$aVenezia, Angelo Gardano
      turtle: <> rld:colophon "Venezia, Angelo Gardano" .

  - tag: 650
    title: Subject
    link: {to: subject, property: rism:hasSubject}
    example:
      marc: =650  \\$aMasses$025133
      turtle: |
        <> rism:hasSubject subjects:25133 .
        subjects:25133 a rism:Subject ; rdfs:label "Masses" .

  - tag: 651
    title: Place of performance
    link: {to: place, property: rld:performancePlace}
    example:
      marc: =651  \\$aPraha$07
      turtle: <> rld:performancePlace places:7 .

  - tag: 657
    title: Liturgical feast
    node: {property: rld:hasFeast, class: rld:Feast, path: feasts}
    subfields:
      a: rdfs:label
      0: {property: dcterms:identifier, transform: feast-id}
    example:
      marc: =657  \\$aAdventus$07
      turtle: <> rld:hasFeast [ rdfs:label "Adventus" ; dcterms:identifier "liturgical_feasts/7" ] .

  - tag: 700
    title: Additional person
    node: {property: rism:hasRelationship, class: rld:PersonRole, path: relationships}
    link: {to: person, property: dcterms:relation, name: ["{a} ({d})", "{a}"]}
    subfields:
      j: {property: rism:hasQualifier, codes: attributions}
      4: {property: rism:hasRole, codes: relators}
    example:
      marc: =700  1\$aKittel, Johann Christian$d1732-1809$0pe19647$4scr$801
      turtle: |
        <> relators:scr people:19647 ;
            rism:hasMaterialGroup [
                rism:hasRelationship [ rism:hasRole relators:scr ; dcterms:relation people:19647 ] ] .

  - tag: 710
    title: Additional institution
    node: {property: rism:hasRelationship, class: rld:InstitutionRole, path: relationships}
    link: {to: institution, property: dcterms:relation}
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

  - tag: 773
    title: Parent record
    # Exports from before Muscat have the number in $a.
    link: {to: source, property: rism:isPartOf, id: [w, a], direct: dcterms:isPartOf}
    example:
      marc: =773  \\$w00000000000007
      turtle: <> rism:isPartOf sources:7 ; dcterms:isPartOf sources:7 .

  - tag: 774
    title: Copy of a print in a composite volume
    when: {4: holding}
    link: {to: source, property: rld:containsCopyOf, id: o}
    subfields:
      w: {transform: bound-copy}
      4: {ignore: It selects this rule.}
    example:
      marc: =774  \\$w5$o7$4holding
      turtle: <> rld:containsCopyOf sources:7 ; rld:hasBoundCopy <7/holdings/5> .

  - tag: [774, 772, 762]
    title: Child record
    link:
      to: source
      property: rism:hasSourceItem
      id: w
      name: ["{a}", "{t}"]
      direct: dcterms:hasPart
    example:
      marc: =774  \\$aAnonymus - Kyrie$wsources/7
      turtle: |
        <> a rld:Compilation ;
            rism:hasSourceItem sources:7 ;
            dcterms:hasPart sources:7 ;
            schema:itemListElement [ schema:position 1 ; schema:item sources:7 ] .

  - tag: 775
    title: Entry of the first edition
    link: {to: source, property: rld:firstEditionEntry, id: w}
    example:
      marc: =775  \\$w7
      turtle: <> rld:firstEditionEntry sources:7 .

  - tag: 785
    title: Later edition
    link: {to: source, property: rld:laterEdition, id: w}
    example:
      marc: =785  \\$w7
      turtle: <> rld:laterEdition sources:7 .

  - tag: 787
    title: Related source
    node: {property: rism:hasRelationship, class: rld:SourceRelation, path: relationships}
    link: {to: source, property: dcterms:relation, id: w}
    subfields:
      n: skos:note
      4: {property: rism:hasRole, codes: source-relations}
    example:
      marc: =787  \\$w7$nConcordance$4rdau:P60191
      turtle: |
        <> rdau:P60191 sources:7 ;
            rism:hasRelationship [
                rism:hasRole rdau:P60191 ; dcterms:relation sources:7 ; skos:note "Concordance" ] .

  - tag: 852
    title: Holding
    node: {property: rism:hasHolding, class: rism:Exemplar, path: holdings, key: ["{3}", "{x}"]}
    link:
      to: institution
      property: rism:hasHoldingInstitution
      id: x
      name: ["{e} ({a})", "{a}", "{e}"]
      stub: {rism:hasSiglum: a}
    subfields:
      a: rld:siglum
      b: rld:department
      c: rld:shelfmark
      d: rld:formerShelfmark
      p: rld:shelfmark  # in older records of prints
      q: rld:materialHeld
      u: {property: schema:url, transform: url}
      z: rld:collectionNote
    example:
      marc: =852  \\$aD-B$eStaatsbibliothek zu Berlin$xks30000655$cMus.ms. 1
      turtle: |
        <> rism:hasHolding <1/holdings/30000655> .
        <1/holdings/30000655> a rism:Exemplar ;
            rism:hasHoldingInstitution institutions:30000655 ;
            rld:shelfmark "Mus.ms. 1" .
        institutions:30000655 rdfs:label "Staatsbibliothek zu Berlin (D-B)" ; rism:hasSiglum "D-B" .

  - tag: 930
    title: Work in an outside authority file
    node: {property: rld:hasExternalWork, path: external-works}
    subfields:
      a: rdfs:label
      0: rld:number
    example:
      marc: |
        =930  \\$aChopin, Fryderyk: Rondos$0320
      turtle: |
        <> rld:hasExternalWork [ rdfs:label "Chopin, Fryderyk: Rondos" ; rld:number "320" ] .

  - tag: 931
    title: Work
    link: {to: work, property: schema:exampleOfWork}
    example:
      marc: =931  \\$aDie Kunst der Fuge$0works/7
      turtle: <> schema:exampleOfWork works:7 .

  - tag: 973
    title: Bound with
    link: {to: source, property: rld:boundIn, id: u}
    example:
      marc: =973  \\$u7$35
      turtle: <> rism:hasHolding [ rld:boundIn sources:7 ] .

  - tag: 980
    title: Origin of the record
    subfields:
      a: rld:recordOrigin
      b: rld:cataloguingLevel
      c: rld:examination
    example:
      marc: =980  \\$aRISM$cexamined
      turtle: <> rld:recordOrigin "RISM" ; rld:examination "examined" .
