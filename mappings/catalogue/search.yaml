# The search fields, in the order in which their hits are ranked. A record's label is among its names.
# A text property that is not listed counts as a note, unless it is a term of rld: or rism:.

search:
  names: schema:alternateName
  marks:
    [rld:catalogueNumber, rld:opusNumber, rld:plateNumber, rld:identifierKey,
     rism:hasSiglum, rld:formerSiglum, rld:formerShelfmark, rld:otherShelfmark]
  titles:
    [dcterms:title, dcterms:alternative, rld:standardizedTitle, rld:textIncipit,
     rld:heading, rld:dramaticRole, bf:responsibilityStatement, rld:colophon,
     rdau:P60493, rld:partTitle]
  notes:
    [skos:note, skos:historyNote, dcterms:abstract, dcterms:tableOfContents,
     rld:provenanceNote, rld:bindingNote, rld:performanceNote, rld:languageNote,
     rld:supplementNote, rld:collectionNote, rld:biographicalNote, rld:watermark,
     rld:productionPlace, rld:producer, rld:printer, rld:location, rld:contentsResponsibility,
     rld:subjectSubdivision]
  # These repeat another text, are numbers or dates, or belong to a link or an address.
  none:
    [rdf:value, rdfs:label, schema:name, schema:description, schema:jobTitle, schema:genre,
     schema:knowsAbout, schema:knowsLanguage, schema:identifier, schema:isbn, schema:issn,
     schema:encodingFormat, schema:creditText, schema:conditionsOfAccess, schema:validFrom,
     schema:validThrough, schema:email, schema:streetAddress, schema:postalCode,
     schema:addressLocality, schema:addressRegion, schema:addressCountry,
     dcterms:identifier, dcterms:date, dcterms:issued, dcterms:spatial,
     skos:prefLabel, skos:notation, bf:editionStatement, bf:seriesStatement, bf:note]
