# RISM's places. docs/mappings.md explains the language.
format: 1
kind: place
class: [rism:Place, schema:Place, rld:DescribedPlace]
label: "{151a}"
include: [common, authority, location]

fields:
  - tag: 075
    title: Type of place
    subfields:
      a: rld:placeType
      b: {ignore: The code for what $a says in words.}
    example:
      marc: =075  \\$ainhabited place
      turtle: <> rld:placeType "inhabited place" .

  - tag: 151
    title: Heading
    subfields:
      a: schema:name
      g: {ignore: The language of the name. Names have no language tags in this model.}
    example:
      marc: =151  \\$aWrocław
      turtle: <> rdfs:label "Wrocław" ; schema:name "Wrocław" .

  - tag: 451
    title: Other name
    subfields:
      a: schema:alternateName
      g: {ignore: The language of the name. Names have no language tags in this model.}
    example:
      marc: =451  \\$aBreslau
      turtle: <> schema:alternateName "Breslau" .

  - tag: 970
    title: Country and district
    subfields:
      a: rld:countryName
      b: rld:district
    example:
      marc: =970  \\$aPoland$bDolnośląskie
      turtle: <> rld:countryName "Poland" ; rld:district "Dolnośląskie" .
