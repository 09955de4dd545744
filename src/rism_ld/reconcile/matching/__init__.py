"""Record linkage for persons and institutions, which needs no service and no file.

1. `blocking` gives the few profiles that share an identifier or a similar name with one.
2. `features` weighs how their names, dates and identifiers agree, names by `term_frequencies`.
3. `scorer.rank` adds the weights up, and decides whether the best is an automatic match.
"""
