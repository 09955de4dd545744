"""Ranking the candidates for a person or an institution.

The scorer needs no service and no file, and serves persons and institutions alike:

    from rism_ld.reconcile.matching.entities import from_name, from_nodes
    from rism_ld.reconcile.matching.index import Index
    from rism_ld.reconcile.matching.rarity import Crowd
    from rism_ld.reconcile.matching.scoring import rank

    index = Index(from_nodes(subject, nodes) for subject, nodes in records)
    wanted = from_name("Giovanni Cristiano Bach", "1735-1782", places=["Milano"])
    for found in rank(wanted, index.candidates(wanted), 5, Crowd(theirs=index.census)):
        print(found.candidate.id, found.score, found.automatic, found.evidence)

- `entities.Entity` is either side of a comparison, made from a record's nodes or from typed text.
- `index.Index` gives the few entities that share an identifier or a similar name with one.
- `rarity.Crowd` says how many others may bear a name, from what could be counted of each side.
- `features` turns names (`names`, `likeness`, `speech`, `institutions`), `years` and identifiers
  into points.
- `scoring.rank` adds the points up, and `doubts` says whether the first is an automatic match.
"""
