"""Finding the same person in another authority file, and keeping what an editor decides.

`proposals.py` is a run: it asks one of the `authorities/` for candidates, ranks them with
`matching/`, and folds the result into the file of `decisions/`.
"""
