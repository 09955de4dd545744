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
    when: {2: [rism, siglum]}
    subfields:
      a: rism:hasSiglum
      q: {ignore: 'Always the word "siglum".'}
      2: {ignore: It selects this rule.}
    example:
      marc: =024  7\$aD-LEb$2rism
      turtle: <> rism:hasSiglum "D-LEb" .

  - tag: 094
    title: Siglum
    subfields:
      a: rism:hasSiglum
      q: {ignore: 'Always the word "siglum".'}
      z: rld:formerSiglum
      2: {ignore: Always rism.}
    example:
      marc: =094  \\$aD-B$zD-Bds$qsiglum$2rism
      turtle: <> rism:hasSiglum "D-B" ; rld:formerSiglum "D-Bds" .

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
    example:
      marc: =371  \\$aThomaskirchhof 15$bLeipzig$e04109$uhttps://example.org/
      turtle: |
        <> schema:url <https://example.org/> ;
            schema:address [
                schema:streetAddress "Thomaskirchhof 15" ;
                schema:addressLocality "Leipzig" ;
                schema:postalCode "04109" ] .

  - tag: [410, 510]
    title: Other name
    subfields:
      a: schema:alternateName
    example:
      marc: =410  2\$aBach Archive
      turtle: <> schema:alternateName "Bach Archive" .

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
