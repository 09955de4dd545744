# The entries of historical inventories. An entry describes music that may no longer exist, so it is
# no source. docs/mappings.md explains the language.
format: 1
kind: inventory-item
class: [rism:InventoryItem, rld:DescribedInventoryItem]
label: ["{100a}: {240a}", "{240a}", "{100a}: {245a}", "{245a}"]
include: [common, music, source-fields, original-script]
finish: incipit-numbers

fields:
  - tag: 773
    title: Inventory, and the position in it
    link: {to: source, property: rld:inInventory, id: w, name: ["{a}: {t}", "{o}", "{t}"]}
    subfields:
      g: rld:locator
      n: rld:inventorySection
    example:
      marc: =773  \\$oCH-Bu X 9$nTrios$gNo. 3$w7
      turtle: <> rld:inInventory sources:7 ; rld:inventorySection "Trios" ; rld:locator "No. 3" .

  - tag: 775
    title: Another entry for the same item
    link: {to: inventory-item, property: dcterms:relation, id: w}
    subfields:
      4: {ignore: It says which of the two entries came first.}
    example:
      marc: =775  \\$w7
      turtle: <> dcterms:relation inventory_items:7 .

  - tag: 786
    title: The item as a catalogue identifies it
    node: {property: rld:hasIdentification, class: rld:Identification, path: identifications}
    subfields:
      a: schema:name
      d: rld:producer
      i: rld:certainty
      n: skos:note
      o: rld:number
      t: dcterms:title
    example:
      marc: =786  \\$aCorelli$tSonate a tre$iIdentified
      turtle: <> rld:hasIdentification [ dcterms:title "Sonate a tre" ; rld:certainty "Identified" ] .

  - tag: 852
    title: Library and shelfmark
    subfields:
      a: rld:siglum
      c: rld:shelfmark
      d: rld:formerShelfmark
      p: rld:shelfmark
    example:
      marc: =852  \\$aCH-Bu$pX 9
      turtle: <> rld:siglum "CH-Bu" ; rld:shelfmark "X 9" .

  - tag: 930
    title: Work node
    link: {to: work-node, property: rld:workNode, id: [w, 0]}
    example:
      marc: =930  \\$aTrios$w7
      turtle: <> rld:workNode work_nodes:7 .

  - tag: 932
    title: The source that the item is
    when: {4: Identified}
    node: {property: rld:hasIdentification, class: rld:Identification, path: identifications}
    link: {to: source, property: dcterms:relation, id: w, direct: rld:identifiedAs}
    subfields:
      4: rld:certainty
    example:
      marc: =932  \\$w7$4Identified
      turtle: <> rld:identifiedAs sources:7 .

  - tag: 932
    title: A source that the item may be
    node: {property: rld:hasIdentification, class: rld:Identification, path: identifications}
    link: {to: source, property: dcterms:relation, id: w}
    subfields:
      4: rld:certainty
    example:
      marc: =932  \\$w7$4Possibly identified
      turtle: <> rld:hasIdentification [ dcterms:relation sources:7 ; rld:certainty "Possibly identified" ] .

  - tag: 933
    title: The copy of a print that the item is or may be
    # A holding's IRI lies below that of its edition, which the field does not name.
    node: {property: rld:hasIdentification, class: rld:Identification, path: identifications}
    subfields:
      a: rdfs:label
      w: rld:holdingNumber
      4: rld:certainty
    example:
      marc: =933  \\$aD-B Mus. 1$w5$4Identified
      turtle: <> rld:hasIdentification [ rld:holdingNumber "5" ; rld:certainty "Identified" ] .
