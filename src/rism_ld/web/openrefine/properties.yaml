# The properties that the reconciliation service offers, besides one for each agency's identifier.
# `clue` is what the scorer takes the values for in a query. `kinds` is person, unless it is given.
schema:name: {name: Name, kinds: [person, institution], clue: variant}
schema:alternateName: {name: Other names, kinds: [person, institution], clue: variant}
rism:hasSiglum: {name: Siglum, kinds: [institution], clue: siglum}
schema:location: {name: Place, kinds: [institution], clue: place}
rld:lifeDates: {name: Life dates, clue: dates}
rld:birthYear: {name: Year of birth, clue: birth}
rld:deathYear: {name: Year of death, clue: death}
schema:birthDate: {name: Date of birth, clue: birth}
schema:deathDate: {name: Date of death, clue: death}
schema:birthPlace: {name: Place of birth, clue: place}
schema:deathPlace: {name: Place of death, clue: place}
schema:workLocation: {name: Place of activity, clue: place}
schema:jobTitle: {name: Profession, clue: profession}
schema:gender: {name: Gender}
schema:nationality: {name: Nationality}
schema:parent: {name: Parents}
schema:spouse: {name: Spouses}
schema:children: {name: Children}
schema:affiliation: {name: Affiliations}
owl:sameAs: {name: Same as, kinds: [person, institution]}
