# Fields that RISM's institutions and places share.
format: 1

fields:
  - tag: 034
    title: Coordinates
    subfields:
      d: {property: schema:longitude, transform: longitude}
      e: {ignore: "The east edge, which for a point repeats $d."}
      f: {property: schema:latitude, transform: latitude}
      g: {ignore: "The south edge, which for a point repeats $f."}
    example:
      marc: =034  \\$d12.3731$fN0512024
      turtle: <> schema:longitude 12.3731 ; schema:latitude 51.34 .

  - tag: 043
    title: Country
    subfields:
      c: [{property: rld:country, codes: countries}, {property: rld:areaCode, transform: upper-case}]
    example:
      marc: =043  \\$cXA-DE-SN
      turtle: <> rld:country code:countryDE ; rld:areaCode "XA-DE-SN" .

  - tag: 370
    title: Associated place
    subfields:
      c: rld:countryName
      e: rld:district
      f: rld:district
      2: {ignore: The list from which the names are taken.}
      i: {ignore: 'A word such as "broader", which the properties say.'}
      u: {property: rld:associatedPlaceAddress, transform: url, lenient: true}
    example:
      marc: =370  \\$cGermany$fSaxony
      turtle: <> rld:countryName "Germany" ; rld:district "Saxony" .

  - tag: 678
    title: History
    subfields:
      a: skos:historyNote
    example:
      marc: =678  \\$aFounded in 1212
      turtle: <> skos:historyNote "Founded in 1212" .
