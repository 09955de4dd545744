# Fields that mean the same in every kind of RISM record. Other files take them in with `include`.
format: 1

fields:
  - tag: 001
    ignore: It gives the record its IRI and its dcterms:identifier before any rule runs.

  - tag: 003
    title: Control number identifier
    value: rld:recordAgency
    example:
      marc: =003  DE-633
      turtle: <> rld:recordAgency "DE-633" .

  - tag: 005
    title: Time of the latest change
    value: {property: rld:recordModified, transform: timestamp}
    example:
      marc: =005  20240229153000.0
      turtle: <> rld:recordModified "2024-02-29T15:30:00"^^xsd:dateTime .

  - tag: 008
    ignore: Muscat generates it, from the day of entry and fill characters.

  - tag: 040
    title: Cataloguing source
    subfields:
      a: rld:cataloguingAgency
      b: {property: rld:cataloguingLanguage, codes: cataloguing-languages}
      c: rld:transcribingAgency
      d: rld:modifyingAgency
      e: rld:descriptionConventions
    example:
      marc: =040  \\$aDE-633$bger
      turtle: <> rld:cataloguingAgency "DE-633" ; rld:cataloguingLanguage languages:ger .

  - tag: [599, 667]
    ignore: Internal notes are never published.

  - tag: 675
    title: Source data not found
    link: {to: publication, property: rld:notFoundInPublication, id: [w, 0], name: [], lenient: true}
    subfields:
      a: {property: rld:notFoundIn, split: "; "}
    example:
      marc: =675  \\$aEitnerQ; MGG$w7
      turtle: <> rld:notFoundIn "EitnerQ", "MGG" ; rld:notFoundInPublication publications:7 .

  - tag: 856
    title: External resource
    node: {property: rld:hasExternalResource, class: [rld:ExternalResource, rism:ExternalResource], path: resources}
    subfields:
      u: {property: schema:url, transform: url}
      x: {property: rld:linkType, codes: link-types}
      y: &note [schema:description, {transform: link-note}]  # where older records have the note
      z: *note
      q: schema:encodingFormat
      7: {property: schema:conditionsOfAccess, as: {0: open, 1: restricted, u: unspecified, z: other}}
    example:
      marc: =856  \\$uhttps://example.org/scans/17$zWriting sample$xOnline resource
      turtle: |
        <> rld:hasExternalResource [
            schema:url <https://example.org/scans/17> ;
            schema:description "Writing sample" ;
            rld:linkType code:onlineResource ] .

  - tag: 910
    title: Contributing project
    node: {property: rld:hasContribution, class: rld:Contribution, path: contributions}
    link: {to: institution, property: dcterms:relation}
    subfields:
      u: {property: schema:url, transform: url}
    example:
      marc: =910  \\$aChoirbooks project$0ks7$uhttps://example.org/choirbooks
      turtle: |
        <> rld:hasContribution [
            dcterms:relation institutions:7 ;
            schema:url <https://example.org/choirbooks> ] .

  - tag: 981
    ignore: Muscat's note of the record from which this one was copied.
