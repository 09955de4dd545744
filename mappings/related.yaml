# Persons and institutions that RISM's institutions and publications name. Unlike in a source,
# they need no function.
format: 1

fields:
  - tag: 700
    title: Related person
    node: {property: rism:hasRelationship, class: rld:AgentRelation, path: relationships}
    link:
      to: person
      property: dcterms:relation
      name: ["{a} ({d})", "{a}"]
      direct: rld:associatedPerson
    subfields:
      4: {property: rism:hasRole, codes: relators}
      e: skos:note
      t: dcterms:title
      5: {ignore: The library that entered the field.}
    example:
      marc: =700  1\$aSchlesinger, Adolph Martin$d1769-1838$0pe7$4pbl
      turtle: |
        <> relators:pbl people:7 ;
            rism:hasRelationship [ rism:hasRole relators:pbl ; dcterms:relation people:7 ] .

  - tag: 710
    title: Related institution
    node: {property: rism:hasRelationship, class: rld:AgentRelation, path: relationships}
    link:
      to: institution
      property: dcterms:relation
      name: ["{a} ({g})", "{a}"]
      direct: rld:associatedInstitution
    subfields:
      b: rld:department
      c: rld:location
      4: {property: rism:hasRole, codes: relators}
      e: skos:note
      k: rld:subheading
      5: {ignore: The library that entered the field.}
    example:
      marc: =710  2\$aBreitkopf & Härtel$0ks7
      turtle: <> rld:associatedInstitution institutions:7 .
