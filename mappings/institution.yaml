# RISM's institutions: libraries, publishers and others. docs/mappings.md explains the language.
format: 1
kind: institution
class: [rism:Institution, schema:Organization, rld:DescribedInstitution]
label: "{110a}"
include: [common, authority, location, related]
finish: siglum-label

fields:
  - tag: 024
    title: Siglum
    when: {2: [rism, siglum], a: "*"}
    subfields:
      a: [rism:hasSiglum, {transform: note-siglum}]
      q: {ignore: 'Always the word "siglum".'}
      z: rld:formerSiglum
      2: {ignore: It selects this rule.}
    example:
      marc: =024  7\$aD-B$zD-Bds$qsiglum$2rism
      turtle: <> rism:hasSiglum "D-B" ; rld:formerSiglum "D-Bds" .

  - tag: 024
    title: Former siglum alone
    when: {2: [rism, siglum]}
    subfields:
      q: [rld:qualifierWithoutSiglum, {transform: note-tag}]
      z: rld:formerSiglum
      2: {ignore: It selects this rule.}
    example:
      marc: =024  7\$zD-Bds$2rism
      turtle: <> rld:formerSiglum "D-Bds" .

  - tag: 094
    title: Siglum
    when: {a: "*"}
    subfields:
      a: [rism:hasSiglum, {transform: note-siglum}]
      q: {ignore: 'Always the word "siglum".'}
      z: rld:formerSiglum
      2: {ignore: Always rism.}
    example:
      marc: =094  \\$aD-B$zD-Bds$qsiglum$2rism
      turtle: <> rism:hasSiglum "D-B" ; rld:formerSiglum "D-Bds" .

  - tag: 094
    title: Former siglum alone
    subfields:
      q: rld:qualifierWithoutSiglum
      z: rld:formerSiglum
      2: {ignore: Always rism.}
    example:
      marc: =094  \\$zD-Bds$2rism
      turtle: <> rld:formerSiglum "D-Bds" .

  - tag: 110
    title: Heading
    subfields:
      a: schema:name
      b: rld:department
      c: rld:location
      g: rism:hasSiglum
    example:
      marc: =110  2\$aBach-Archiv$bBibliothek$cLeipzig$gD-LEb
      turtle: |
        <> rdfs:label "Bach-Archiv, Leipzig (D-LEb)" ;
            schema:name "Bach-Archiv" ;
            rld:department "Bibliothek" ;
            rld:location "Leipzig" ;
            rism:hasSiglum "D-LEb" .

  - tag: 368
    title: Type of institution
    subfields:
      a: {property: rld:institutionType, split: ";"}  # older records have letters: "K; B"
      b: rld:jurisdictionType
      c: rld:nameAddition
      2: {ignore: The list from which the term is taken.}
    example:
      marc: =368  \\$aLibrary
      turtle: <> rld:institutionType "Library" .

  - tag: 371
    title: Address
    node: {property: schema:address, class: schema:PostalAddress, path: addresses}
    subfields:
      a: schema:streetAddress
      b: schema:addressLocality
      c: schema:addressRegion
      d: schema:addressCountry
      e: schema:postalCode
      m: schema:email
      u: {property: schema:url, transform: url, on: record}
      z: skos:note
      s: schema:validFrom
      t: schema:validThrough
      v: rld:informationSource
    example:
      marc: =371  \\$aThomaskirchhof 15$bLeipzig$e04109$uhttps://example.org/
      turtle: |
        <> schema:url <https://example.org/> ;
            schema:address [
                schema:streetAddress "Thomaskirchhof 15" ;
                schema:addressLocality "Leipzig" ;
                schema:postalCode "04109" ] .

  - tag: 372
    title: Field of activity
    subfields:
      a: schema:knowsAbout
      2: {ignore: The list from which the term is taken.}
    example:
      marc: =372  \\$aMusic publishing
      turtle: <> schema:knowsAbout "Music publishing" .

  - tag: 510
    title: Related institution
    when: {i: "*"}
    node: &relation {property: rism:hasRelationship, class: rld:InstitutionRelation, path: relationships}
    link: &body
      to: institution
      property: dcterms:relation
      name: ["{a}. {b}", "{a}"]
      direct: rld:associatedInstitution
      lenient: true
    subfields:
      i: {property: rism:hasRole, codes: institution-relations}
      w: {ignore: $i says it more exactly.}
    example:
      marc: =510  2\$aC. F. Peters$irdaa:P50016$07
      turtle: |
        <> rld:successor institutions:7 ;
            rism:hasRelationship [ rism:hasRole rdaa:P50016 ; dcterms:relation institutions:7 ] .

  - tag: 510
    title: Broader, narrower or parent body
    when: {w: [g, h, t]}
    node: *relation
    link: *body
    subfields:
      w: {property: rism:hasRole, codes: institution-relations, as: {g: "rdaa:P50008", t: "rdaa:P50008", h: "rdaa:P50010"}}
    example:
      marc: =510  2\$aUniversität Leipzig$wt
      turtle: <> schema:parentOrganization [ rdfs:label "Universität Leipzig" ] .

  - tag: [410, 510]
    title: Other name
    subfields:
      a: {transform: other-name}
      b: {ignore: It is read with $a.}
      w: {ignore: "It says whether this is an earlier or a later name or an acronym. All are other names."}
    example:
      marc: |
        =410  2\$aBach Archive
        =410  2\$aUniversität Leipzig$bBach-Archiv
      turtle: <> schema:alternateName "Bach Archive", "Universität Leipzig. Bach-Archiv" .

  - tag: 551
    title: Place
    link: {to: place, property: schema:location}
    example:
      marc: =551  \\$aLeipzig$07
      turtle: <> schema:location places:7 .

  - tag: 580
    title: Now in
    link:
      to: institution
      property: rld:nowIn
      name: ["{a} ({x})", "{x}", "{a}"]
      stub: {rism:hasSiglum: x}
    example:
      marc: =580  \\$xD-B$030000655
      turtle: <> rld:nowIn institutions:30000655 . institutions:30000655 rism:hasSiglum "D-B" .
