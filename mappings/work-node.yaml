# Work nodes: the short records by which Muscat ties sources to a work of another authority file.
# docs/mappings.md explains the language.
format: 1
kind: work-node
class: [rld:WorkNode, rld:DescribedWorkNode]
label: ["{100a}: {100t}, {100n}", "{100a}: {100t}", "{100t}"]
include: [common, authority]

fields:
  - tag: 100
    title: Composer and title
    link: {to: person, property: dcterms:creator, name: ["{a} ({d})", "{a}"]}
    subfields:
      m: rld:scoring
      n: rld:catalogueNumber
      p: rld:partTitle
      r: rism:hasKeyMode  # as the other file words it
      t: dcterms:title
    example:
      marc: =100  1\$aBach, Johann Sebastian$tMessen$nBWV 232$07
      turtle: <> dcterms:creator people:7 ; dcterms:title "Messen" ; rld:catalogueNumber "BWV 232" .
