# Fields that RISM's persons, institutions, places and works share.
format: 1

fields:
  - tag: 024
    title: Other standard identifier
    node: {property: rld:hasIdentifier, class: rld:Identifier, path: identifiers}
    subfields:
      a: {transform: identifier}
      2: {property: rld:scheme, codes: identifier-schemes}
      c: {ignore: Terms of availability concern things that are sold.}
      d: {ignore: Codes that follow a number concern things that are sold.}
      q: {ignore: 'A word such as "siglum", which $2 implies.'}
      z: {property: rld:formerNumber, on: record}
      0: &address {property: rdfs:seeAlso, transform: url, lenient: true, on: record}
      1: *address
      6: {ignore: It ties the field to one in another script.}
      8: {ignore: It ties the field to others.}
    example:
      marc: =024  7\$aQ1339$2WKP
      turtle: |
        <> owl:sameAs <http://www.wikidata.org/entity/Q1339> ;
            rld:identifierKey "WKP:Q1339" ;
            rld:hasIdentifier [ rld:scheme code:wkp ; rdf:value "Q1339" ] .

  - tag: 670
    title: Source consulted in vain, in older records
    when: {b: "0"}
    link: {to: publication, property: rld:notFoundInPublication, id: [w, 0]}
    subfields:
      a: rld:notFoundIn
      b: {ignore: It selects this rule.}
    example:
      marc: =670  \\$aEitnerQ$b0$w7
      turtle: <> rld:notFoundIn "EitnerQ" ; rld:notFoundInPublication publications:7 .

  - tag: 670
    title: Literature
    node: {property: rld:hasCitation, class: rld:Citation, path: citations}
    link: {to: publication, property: dcterms:source, id: [w, 0]}
    subfields:
      b: rld:locator
      u: {property: schema:url, transform: url}
      9: rld:locator
    example:
      marc: =670  \\$aZimH$b34$w272
      turtle: <> rld:hasCitation [ dcterms:source publications:272 ; rld:locator "34" ] .

  - tag: 680
    title: General note
    subfields:
      a: skos:note
      i: skos:note
      5: {ignore: The library that entered the field.}
    example:
      marc: =680  \\$aThomaskantor from 1723
      turtle: <> skos:note "Thomaskantor from 1723" .
