# Title records from Aleph in MAB, with the fields in which RDA describes a compilation. The tags
# are MAB's, not MARC's. docs/data-model.md has the model, docs/mappings.md the language.
format: 1
kind: mab-title
class: bf:Instance
label: "{331a}"
tidy: sorting-marks
repeats: {362: a, 521: t}
finish: compilation

fields:
  - tag: [001, FMT, SYS]
    ignore: They tell the format and give the record its IRI before any rule runs.

  - tag: [100, 104, 108, 112, 116, 120, 124, 128, 132, 136, 140, 144, 148, 152, 156, 160, 164, 168,
          172, 176, 180, 184, 188, 192, 196, 200, 204, 208, 212, 216, 220, 224, 228, 232, 236, 240,
          244, 248, 252, 256, 260, 264, 268, 272, 276, 280, 284, 288, 292, 296,
          303, 335, 359, 362, 365, 369, 419, 425, 433, 501, 521, 540, 787]
    when: {ind2: 2}
    ignore: Aleph copies these from the parent record of a volume, and they describe the parent.

  - tag: 037
    title: Language
    subfields:
      a: {property: dcterms:language, transform: language}
    example:
      marc: =037  b1$ager
      turtle: <> dcterms:language languages:ger .

  - tag: &persons [100, 104, 108, 112, 116, 120, 124, 128, 132, 136, 140, 144, 148, 152, 156, 160,
                   164, 168, 172, 176, 180, 184, 188, 192, 196]
    title: Creator of the whole
    when: &main {ind1: ["#", "-", _, a]}
    node: &relationship {property: rism:hasRelationship, class: rld:Relationship, path: relationships}
    link:
      to: person
      property: dcterms:relation
      id: 9
      name: &person ["{p} ({d})", "{p}", "{a} ({d})", "{a}"]
      direct: dcterms:creator
    subfields: &roles
      3: {ignore: It says in words what $4 says.}
      4: {property: rism:hasRole, transform: relator}
    example:
      marc: =100  -1$pSchumann, Robert$d1810-1856$4cmp$9(DE-588)118611666
      turtle: |
        <> dcterms:creator <https://d-nb.info/gnd/118611666> ;
            relators:cmp <https://d-nb.info/gnd/118611666> .

  - tag: *persons
    title: Creator of a part, editor or other person
    node: *relationship
    link: {to: person, property: dcterms:relation, id: 9, name: *person, direct: dcterms:contributor}
    subfields: *roles
    example:
      marc: =104  b1$pSchumann, Clara$d1819-1896$4edt
      turtle: |
        <> dcterms:contributor [ rdfs:label "Schumann, Clara (1819-1896)" ] ;
            rism:hasRelationship [ rism:hasRole relators:edt ] .

  - tag: [101, 105, 109, 113, 117, 121, 125, 129, 133, 137, 141, 145, 149, 153, 157, 161, 165, 169,
          173, 177, 181, 185, 189, 193, 197, 201, 205, 209, 213, 217, 221, 225, 229, 233, 237, 241,
          245, 249, 253, 257, 261, 265, 269, 273, 277, 281, 285, 289, 293, 297]
    ignore: Variants of the name in the field before, copied from its authority record.

  - tag: &bodies [200, 204, 208, 212, 216, 220, 224, 228, 232, 236, 240, 244, 248, 252, 256, 260,
                  264, 268, 272, 276, 280, 284, 288, 292, 296]
    title: Corporate creator of the whole
    when: *main
    node: *relationship
    link:
      to: institution
      property: dcterms:relation
      id: 9
      name: &body ["{k}. {b}", "{k}", "{a}"]
      direct: dcterms:creator
    subfields: *roles
    example:
      marc: =200  -1$kBerliner Philharmoniker$9(DE-588)2173862-2
      turtle: <> dcterms:creator <https://d-nb.info/gnd/2173862-2> .

  - tag: *bodies
    title: Other corporate body
    node: *relationship
    link: {to: institution, property: dcterms:relation, id: 9, name: *body, direct: dcterms:contributor}
    subfields: *roles
    example:
      marc: =200  b1$kBerliner Philharmoniker$9(DE-588)2173862-2
      turtle: <> dcterms:contributor <https://d-nb.info/gnd/2173862-2> .

  - tag: 303
    title: Access point of a part by a corporate body (303t)
    when: {ind1: t, k: "*"}
    node: {property: rld:containsWork, class: [rld:Work, rld:AccessPoint], path: works, order: [k, t]}
    link: {to: institution, property: dcterms:creator, id: [], name: *body}
    subfields: &title
      t: &element {transform: title-element}
      f: *element
      h: *element
      m: *element
      n: *element
      o: *element
      r: *element
      s: *element
      u: *element
      9: {transform: work-link}
    example:
      marc: =303  t1$kKatholische Kirche$tMissale Romanum
      turtle: <> rld:containsWork [ dcterms:creator [ a schema:Organization ] ] .

  - tag: 303
    title: Access point of a part (303t)
    when: {ind1: t}
    node: {property: rld:containsWork, class: [rld:Work, rld:AccessPoint], path: works, order: [p, d, t]}
    link: &creator {to: person, property: dcterms:creator, id: [], name: ["{p} ({d})", "{p}"]}
    subfields: *title
    example:
      marc: =303  t1$pVerdi, Giuseppe$d1813-1901$t<<La>> forza del destino$uOuvertüre$9(DE-588)300165633
      turtle: |
        <> dcterms:hasPart [ schema:exampleOfWork [
            dcterms:title "La forza del destino. Ouvertüre" ;
            dcterms:creator [ rdfs:label "Verdi, Giuseppe (1813-1901)" ] ;
            owl:sameAs <https://d-nb.info/gnd/300165633> ] ] .

  - tag: 303
    title: Preferred title of the whole
    node: {property: schema:exampleOfWork, class: rld:Work, path: works, order: [p, d, t]}
    link: *creator
    subfields: *title
    example:
      marc: =303  -1$pKleist, Heinrich <<von>>$d1777-1811$tWerke
      turtle: |
        <> a rld:Compilation ;
            schema:exampleOfWork [
                rdfs:label "Kleist, Heinrich von: Werke" ;
                rld:formalTitle code:collectedWorks ] .

  - tag: 331
    title: Title of the parent record
    when: {ind2: 2}
    subfields:
      a: bf:seriesStatement
    example:
      marc: =331  -2$aBach-Jahrbuch
      turtle: <> bf:seriesStatement "Bach-Jahrbuch" .

  - tag: 331
    title: Title, or with 362 that of the first part
    subfields:
      a: dcterms:title
    example:
      marc: =331  -1$a<<Die>> schönsten Lieder
      turtle: <> dcterms:title "Die schönsten Lieder" .

  - tag: 335
    title: Other title information
    subfields:
      a: rdau:P60493
    example:
      marc: =335  -1$afür Klavier
      turtle: <> rdau:P60493 "für Klavier" .

  - tag: 359
    title: Statement of responsibility, or with 362 that of the first part
    subfields:
      a: bf:responsibilityStatement
    example:
      marc: =359  -1$aRobert Schumann
      turtle: <> bf:responsibilityStatement "Robert Schumann" .

  - tag: 362
    title: Further part of a compilation without a collective title
    node: {property: dcterms:hasPart, class: [rld:Part, rld:NamedPart], path: parts, label: "{a}"}
    subfields:
      a: dcterms:title
      v: bf:responsibilityStatement
    example:
      marc: |
        =331  -1$aCarnaval
        =362  -1$aRomanzen$vClara Schumann
      turtle: |
        <> rld:hasCollectiveTitle false ;
            dcterms:hasPart
                [ schema:position 1 ; dcterms:title "Carnaval" ],
                [ schema:position 2 ; dcterms:title "Romanzen" ; bf:responsibilityStatement "Clara Schumann" ] .

  - tag: 365
    title: Other title information for all parts
    subfields:
      a: rld:commonSubtitle
    example:
      marc: =365  -1$azwei Novellen
      turtle: <> rld:commonSubtitle "zwei Novellen" .

  - tag: 369
    title: Statement of responsibility for all parts
    subfields:
      a: rld:commonResponsibility
    example:
      marc: =369  -1$aTheodor Storm
      turtle: <> rld:commonResponsibility "Theodor Storm" .

  - tag: 419
    title: Publication
    subfields:
      a: [rld:productionPlace, {transform: production-place}]
      b: rld:producer
      c: dcterms:date
    example:
      marc: =419  -1$aLeipzig$bPeters$c[1887]
      turtle: <> rld:productionPlace "Leipzig" ; rld:producer "Peters" ; dcterms:date "[1887]" .

  - tag: 425
    title: Year of publication
    subfields:
      a: dcterms:issued
    example:
      marc: =425  a1$a1887
      turtle: <> dcterms:issued "1887" .

  - tag: 433
    title: Extent
    subfields:
      a: rld:extent
    example:
      marc: =433  -1$a48 Seiten
      turtle: <> rld:extent "48 Seiten" .

  - tag: 521
    title: Part of a compilation with a collective title
    when: {t: "*"}
    node: {property: dcterms:hasPart, class: rld:Part, path: parts, label: "{t}"}
    subfields:
      t: dcterms:title
      r: bf:responsibilityStatement
    example:
      marc: =521  -1$tCarnaval$rRobert Schumann
      turtle: |
        <> dcterms:hasPart [
            schema:position 1 ;
            dcterms:title "Carnaval" ;
            bf:responsibilityStatement "Robert Schumann" ] .

  - tag: [501, 521]
    title: Note. Before RDA, 521 was one on supplements
    node: {property: bf:note, class: bf:Note, path: notes, label: ["{p}: {a}", "{a}", "{p}"]}
    example:
      marc: =521  -1$pUngezählte Beil.$aSonderheft
      turtle: |
        <> bf:note [ rdfs:label "Ungezählte Beil.: Sonderheft" ] .

  - tag: 540
    title: ISBN
    subfields:
      a: schema:isbn
    example:
      marc: =540  a1$a978-3-16-148410-0
      turtle: <> schema:isbn "978-3-16-148410-0" .

  - tag: 787
    title: Supplement to a main work
    when: {i: [Erweitert durch, "Erweitert durch:"]}
    node: {property: rld:hasSupplement, class: rld:Supplement, path: supplements}
    link: {to: person, property: dcterms:creator, id: []}
    subfields:
      i: {ignore: It selects this rule.}
      s: rld:standardizedTitle
      t: dcterms:title
    example:
      marc: =787  -1$iErweitert durch$aMann, Thomas, 1875-1955$tChamisso
      turtle: |
        <> rld:hasSupplement [
            dcterms:title "Chamisso" ;
            dcterms:creator [ rdfs:label "Mann, Thomas, 1875-1955" ] ] .
