# Fields that RISM's sources and works share.
format: 1

fields:
  - tag: 031
    title: Incipit
    node:
      property: rism:hasIncipit
      class: rism:Incipit
      path: incipits
      key: "{a}.{b}.{c}"
      label: ["{a}.{b}.{c} {d}", "{a}.{b}.{c}"]
    subfields:
      a: {transform: work-number}
      b: rld:movementNumber
      c: rld:incipitNumber
      d: rld:heading
      e: rld:dramaticRole
      g: [rism:hasPAEClef, {transform: clef}]
      m: rld:voice
      n: [{property: rism:hasPAEKeysig, default: n}, {transform: key-signature}]
      o: [rism:hasPAETimesig, {transform: time-signature}]
      p: [rism:hasPAEData, {transform: notation}]
      q:
        - {property: skos:note, match: '(?s)(?![+?!]+$).*'}
        - {property: rld:validityNote, match: '[+?!]+'}  # MARC's signs for $s; + is "corrected"
      r: {property: rld:key, codes: keys, split: ";"}
      s: rld:validityNote
      t: rld:textIncipit
      u: {transform: incipit-file}
      z: rld:scoring
      2: {ignore: "It is read with $p: pe for Plaine & Easie, pe2 for its version 2."}
    example:
      marc: =031  \\$a1$b1$c1$dAllegro$gG-2$mvl 1$oc$p4'CEG''C/$rC$2pe
      turtle: |
        <> rism:hasIncipit <1/incipits/1.1.1> .
        <1/incipits/1.1.1> a rism:Incipit ;
            rdfs:label "1.1.1 Allegro" ;
            rism:hasPAEClef "G-2" ;
            rism:hasPAEKeysig "n" ;
            rism:hasPAETimesig "c" ;
            rism:hasPAEData "4'CEG''C/" ;
            rld:voice "vl 1" ;
            rld:key code:cMajor .

  - tag: 041
    title: Language
    subfields:
      a: {property: dcterms:language, transform: language}
      d: {property: rld:sungLanguage, transform: language, lenient: true}
      e: {property: rld:librettoLanguage, transform: language}
      h: {property: rld:originalLanguage, transform: language}
    example:
      marc: =041  \\$ager$hita
      turtle: <> dcterms:language languages:ger ; rld:originalLanguage languages:ita .

  - tag: 383
    title: Opus number
    subfields:
      a: rld:serialNumber
      b: rld:opusNumber
    example:
      marc: =383  \\$bop. 10
      turtle: <> rld:opusNumber "op. 10" .

  - tag: 690
    title: Catalogue of works
    node: {property: rld:hasCatalogueEntry, class: rld:CatalogueEntry, path: catalogue-entries}
    link: {to: publication, property: dcterms:source}
    subfields:
      n: rld:number
      s: rld:catalogueSection
      x: rld:catalogueAppendix
    example:
      marc: =690  \\$aBWV$n1079$0lit11
      turtle: <> rld:hasCatalogueEntry [ dcterms:source publications:11 ; rld:number "1079" ] .

  - tag: 691
    title: Literature
    node: {property: rld:hasCitation, class: rld:Citation, path: citations}
    link: {to: publication, property: dcterms:source}
    subfields:
      c: rld:number  # in older records of prints
      n: rld:locator
      u: {property: schema:url, transform: url}
    example:
      marc: =691  \\$aEitnerQ$np. 58$0lit7
      turtle: <> rld:hasCitation [ dcterms:source publications:7 ; rld:locator "p. 58" ] .
