"""Ranking the candidates for a person or an institution.

The scorer needs no service and no file, and serves persons and institutions alike:

    from rism_ld.reconcile.matching.entities import from_name, from_nodes
    from rism_ld.reconcile.matching.index import Index
    from rism_ld.reconcile.matching.scoring import rank

    index = Index(from_nodes(subject, nodes) for subject, nodes in records)
    wanted = from_name("Giovanni Cristiano Bach", "1735-1782", places=["Milano"])
    for found in rank(wanted, index.candidates(wanted), limit=5):
        print(found.candidate.id, found.score, found.automatic, found.evidence)

- `entities.Entity` is a frozen dataclass for either side of a comparison. `from_nodes` makes one
  from a record's nodes or a stub, and `from_name` from what someone typed.
- `index.Index` holds any number of entities of both kinds. `candidates` gives the few that are of
  the wanted entity's kind and share an identifier or a similar name with it.
- `scoring.rank` gives `Scored` candidates, best first. Each has a `score` from 0 to 100, its
  `features` (`name`, `points`, `detail`), their `evidence` as one line, and a `status`.
  `automatic` is true for the first at most, and never for a name alone.
"""
