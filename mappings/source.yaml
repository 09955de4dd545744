# RISM's sources: manuscripts and prints. docs/mappings.md explains the language.
format: 1
kind: source
class: [rism:Source, rld:DescribedSource]
label: ["{100a}: {240a}", "{100a}: {130a}", "{240a}", "{130a}", "{100a}: {245a}", "{245a}"]
details: source-details
include: [common, music, source-fields, original-script]
finish: [collection, parent-holdings, copy-examined, incipit-numbers]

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

  - tag: 033
    title: Coded date
    subfields:
      a: rld:codedDate
    example:
      marc: =033  \\$a1781----
      turtle: <> rld:codedDate "1781----" .

  - tag: 035
    title: Local number
    subfields:
      a: rld:localNumber
    example:
      marc: =035  \\$aA 361
      turtle: <> rld:localNumber "A 361" .

  - tag: [250, 254]
    title: Edition, or the form in which the music is presented
    subfields:
      a: bf:editionStatement
    example:
      marc: =254  \\$aFull score
      turtle: <> bf:editionStatement "Full score" .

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
    title: Periodical or series that the source is part of
    node: {property: rld:hasSerialEntry, class: rld:SerialEntry, path: serials}
    subfields:
      a:
        - {property: rdfs:label, match: '(?s)(?!(?:RISM )?[A-C]/[IVX]+$).*'}
        - {property: rld:series, match: '(?:RISM )?[A-C]/[IVX]+', on: record}  # in older records of prints
      v: rld:number
      0: {property: rld:titleId, transform: title-id, lenient: true}
    example:
      marc: |
        =490  \\$aMercure galant$vmai 1679$09
        =490  \\$aA/I
      turtle: |
        <> rld:hasSerialEntry [ rdfs:label "Mercure galant" ; rld:number "mai 1679" ] ;
            rld:series "A/I" .

  - tag: 505
    title: Contents note
    subfields:
      a: dcterms:tableOfContents
      # Libraries put $r before its $t as well as after it, so the two are not paired.
      g: {property: rld:contentsDetail, match: &entry '(?s)(.+?)(?: ?--)?[ /;]*'}
      r: {property: rld:contentsResponsibility, match: *entry}
      t: {property: dcterms:tableOfContents, match: *entry}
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

  - tag: 508
    title: Credits
    subfields:
      a: schema:creditText
    example:
      marc: =508  \\$aScenery by the court painter
      turtle: <> schema:creditText "Scenery by the court painter" .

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
      5: &library {ignore: The library that entered the field.}
    example:
      marc: =561  \\$aFrom the court chapel
      turtle: <> rld:provenanceNote "From the court chapel" .

  - tag: 563
    title: Binding note
    subfields:
      a: rld:bindingNote
      5: *library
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
    link: {to: source, property: dcterms:relation, id: c, name: [], numbered: true, lenient: true}
    subfields:
      a: rld:series
      b: rld:number
    example:
      marc: =596  \\$aRISM B/I$b1542/3$c7
      turtle: |
        <> rld:hasSeriesReference [ rld:series "RISM B/I" ; rld:number "1542/3" ; dcterms:relation sources:7 ] .

  - tag: 597
    title: Colophon
    subfields:
      a: rld:colophon
    example:
      marc: =597  \\$aVenezia, Angelo Gardano
      turtle: <> rld:colophon "Venezia, Angelo Gardano" .

  - tag: 598
    ignore: The coded scoring of migrated records. 594 and 240 $m have the scoring in words.

  - tag: 651
    title: Place of performance
    link: {to: place, property: rld:performancePlace}
    subfields:
      2: {ignore: The list from which the term is taken.}
    example:
      marc: =651  \\$aPraha$07
      turtle: <> rld:performancePlace places:7 .

  - tag: 773
    title: Parent record
    # Exports from before Muscat have the number in $a.
    link:
      to: source
      property: rism:isPartOf
      id: [w, a]
      name: ["{a}: {t}", "{a}", "{t}"]
      direct: dcterms:isPartOf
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
      name: ["{a}: {t}", "{a}", "{t}"]
      direct: dcterms:hasPart
    subfields:
      4: {ignore: 'Only the word "holding" has a meaning here.'}
    example:
      marc: =774  \\$aAnonymus - Kyrie$wsources/7
      turtle: |
        <> a rld:Compilation ;
            rism:hasSourceItem sources:7 ;
            dcterms:hasPart sources:7 ;
            schema:itemListElement [ schema:position 1 ; schema:item sources:7 ] .

  - tag: 775
    title: The entry that was printed first in series A/I
    link: {to: source, property: rld:initialEntry, id: w, name: ["{a}: {t}", "{a}", "{t}"]}
    example:
      marc: =775  \\$w7
      turtle: <> rld:initialEntry sources:7 .

  - tag: 785
    title: Later edition
    link: {to: source, property: rld:laterEdition, id: w}
    example:
      marc: =785  \\$w7
      turtle: <> rld:laterEdition sources:7 .

  - tag: 852
    title: Holding
    node: {property: rism:hasHolding, class: [rism:Exemplar, rism:Holding], path: holdings, key: ["{3}", "{x}"]}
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
      0: [rld:number, {transform: outside-work}]
    example:
      marc: |
        =930  \\$aChopin, Fryderyk: Rondos$0(DNB)300007450
      turtle: |
        <> rld:hasExternalWork [ rdfs:label "Chopin, Fryderyk: Rondos" ; rld:number "(DNB)300007450" ] ;
            rld:externalWork <https://d-nb.info/gnd/300007450> .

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
