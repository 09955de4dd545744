# 880 repeats another field in the script of the original. Its $6 begins with that field's tag.
format: 1

fields:
  - tag: 880
    title: A name in its original script
    when: {6: [100*, 110*, 600*, 610*, 700*, 710*]}
    node: &node {property: rld:hasOriginalScript, path: scripts}
    subfields:
      a: {property: schema:alternateName, match: &bare '(?s)(.+?)[ ,/:;=]*'}  # without ISBD's sign
      b: &addition {property: rld:nameAddition, match: *bare}
      c: *addition
      d: {property: rld:lifeDates, match: '(.+?)[.,]?'}
      e: {ignore: The romanized field has the function.}
      t: &title {property: dcterms:title, match: *bare}
      4: {ignore: The romanized field has the function.}
      6: &tag {property: rld:originalOf, match: '([0-9]{3}).*'}
    example:
      marc: =880  1\$6100-01/(N$aГлинка, Михаил,$d1804-1857
      turtle: <> rld:hasOriginalScript [ rld:originalOf "100" ; schema:alternateName "Глинка, Михаил" ] .

  - tag: 880
    title: A title in its original script
    when: {6: [130*, 240*, 245*, 246*, 490*, 730*, 740*, 830*]}
    node: *node
    subfields:
      a: *title
      b: {property: rdau:P60493, match: *bare}
      c: {property: bf:responsibilityStatement, match: *bare}
      n: {property: rld:partNumber, match: *bare}
      p: {property: rld:partTitle, match: *bare}
      6: *tag
    example:
      marc: =880  10$6245-02/(N$aЖаворонок /$cМ. Глинка
      turtle: <> rld:hasOriginalScript [ dcterms:title "Жаворонок" ; bf:responsibilityStatement "М. Глинка" ] .

  - tag: 880
    title: An imprint in its original script
    when: {6: [260*, 264*]}
    node: *node
    subfields:
      a: {property: rld:productionPlace, match: *bare}
      b: {property: rld:producer, match: *bare}
      c: dcterms:date
      6: *tag
    example:
      marc: =880  \\$6260-03/(N$aМосква :$bЮргенсон
      turtle: <> rld:hasOriginalScript [ rld:productionPlace "Москва" ; rld:producer "Юргенсон" ] .

  - tag: 880
    when: {6: [599*, 667*]}
    ignore: Internal notes are never published.

  - tag: 880
    title: Another field in its original script
    when: {6: [250*, 50*, 518*, 520*, 546*, 561*, 563*, 65*]}
    node: *node
    subfields: {a: skos:note, t: *title, 6: *tag}
    example:
      marc: =880  \\$6500-04/(N$aАвтограф
      turtle: <> rld:hasOriginalScript [ rld:originalOf "500" ; skos:note "Автограф" ] .
