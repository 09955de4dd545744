# The facets of the search, in the order in which a page offers them, and the columns of its CSV.

dated: [source, inventory-item, work, person]

facets:
  - name: composer
    title: Composer
    kinds: &music [source, inventory-item, work]
    path: dcterms:creator
    ids: person

  - name: genre
    title: Genre
    kinds: *music
    path: [rism:hasSubject, schema:genre]
    ids: subject
    by-name: true

  - name: key
    title: Key
    kinds: *music
    path: rld:key
    codes: keys

  - name: type
    title: Source type
    kinds: &sources [source, inventory-item]
    path:
      - rld:sourceType
      - rism:hasMaterialGroup / rld:sourceType
      - rism:hasHolding / rld:sourceType
      - rism:hasHolding / rism:hasMaterialGroup / rld:sourceType
    codes: source-types

  - name: scoring
    title: Voice or instrument
    kinds: *music
    reader: scoring

  - name: library
    title: Library
    kinds: *sources
    reader: libraries
    ids: institution

  - name: place
    title: Place
    kinds: person
    reader: places
    ids: place
    by-name: true

  - name: place
    title: Place
    kinds: institution
    path: [schema:location, rld:location]
    ids: place
    by-name: true

  - name: role
    title: Role of the place
    kinds: person
    of: place
    codes: place-roles

  - name: profession
    title: Profession
    kinds: person
    path: schema:jobTitle
    by-name: true

  - name: gender
    title: Gender
    kinds: person
    path: schema:gender
    codes: genders

  - name: country
    title: Country
    kinds: *sources
    reader: holding-countries
    codes: countries

  - name: country
    title: Country
    kinds: person
    path: schema:nationality
    codes: countries

  - name: country
    title: Country
    kinds: institution
    reader: country
    codes: countries

  - name: language
    title: Language
    kinds: *sources
    path: dcterms:language
    typed: false

  - name: feast
    title: Feast
    kinds: *sources
    path: rld:hasFeast
    ids: feast
    by-name: true

  - {name: copyist, title: Copyist, kinds: *sources, of: person, role: relators:scr}
  - {name: dedicatee, title: Dedicatee, kinds: *sources, of: person, role: relators:dte}
  - {name: owner, title: Former owner, kinds: *sources, of: person, role: relators:fmo}

  - name: person
    title: Person or institution
    kinds: *sources
    reader: functions
    ids: [person, institution]

  - name: role
    title: Function
    kinds: *sources
    of: person
    codes: relators

  - {name: digitized, title: Digitized, kinds: *sources, reader: digitized}
  - {name: wikidata, title: Link to Wikidata, kinds: person, reader: wikidata}
  - {name: viaf, title: Link to VIAF, kinds: person, reader: viaf}

synonyms: {function: role, formerOwner: owner, former-owner: owner}

columns:
  source: &source-columns
    composer: composer
    title: rld:standardizedTitle
    title_on_source: dcterms:title
    genre: genre
    key: key
    type: type
    scoring: rld:scoring
    catalogue_number: catalogue-numbers
    date: rism:hasDates / rism:dateStatement
    from: first-year
    until: last-year
    library: library
    shelfmark: shelfmarks
    country: country
    language: language
    feast: feast
    copyist: copyist
    dedicatee: dedicatee
    owner: owner
    digitized: digitized-copies
  inventory-item: *source-columns
  work:
    composer: composer
    genre: genre
    key: key
    catalogue_number: catalogue-numbers
  person:
    name: schema:name
    life_dates: rld:lifeDates
    born: rld:birthYear
    died: rld:deathYear
    gender: gender
    profession: profession
    country: country
    born_in: schema:birthPlace
    worked_in: schema:workLocation
    died_in: schema:deathPlace
    same_as: same-as
  institution:
    name: schema:name
    siglum: rism:hasSiglum
    former_siglum: rld:formerSiglum
    place: place
    country: country
