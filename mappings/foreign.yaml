# The control fields of MARC 21 records from other agencies.
format: 1

fields:
  - tag: 001
    ignore: It is read, with the other numbers of the record, before any rule runs.

  - tag: 003
    title: Control number identifier
    value: rld:recordAgency
    example:
      marc: =003  DE-101
      turtle: <> rld:recordAgency "DE-101" .

  - tag: 005
    title: Time of the latest change
    value: {property: rld:recordModified, transform: timestamp}
    example:
      marc: =005  20240229153000.0
      turtle: <> rld:recordModified "2024-02-29T15:30:00"^^xsd:dateTime .

  - tag: 008
    ignore: Codes for the agency's own processing.

  - tag: [010, 035]
    title: Number in another system
    subfields:
      a: rld:localNumber
      z: rld:formerNumber
      9: {ignore: The GND's remark on a former number.}
    example:
      marc: =035  \\$a(OCoLC)123$z(DE-588)172642531
      turtle: <> rld:localNumber "(OCoLC)123" ; rld:formerNumber "(DE-588)172642531" .

  - tag: 040
    title: Cataloguing source
    subfields:
      a: rld:cataloguingAgency
      b: {property: rld:cataloguingLanguage, transform: language}
      c: rld:transcribingAgency
      d: rld:modifyingAgency
      e: rld:descriptionConventions
      f: rld:descriptionConventions
      9: {ignore: The GND's editorial office.}
    example:
      marc: =040  \\$aDLC$beng$erda
      turtle: <> rld:cataloguingAgency "DLC" ; rld:cataloguingLanguage languages:eng .

  - tag: 042
    ignore: The agency's level of cataloguing.

  - tag: [599, 667]
    ignore: Internal notes are never published.
