"""What a run hands out: a block for each record, in the view that each consumer asks for."""

from collections.abc import Callable
from typing import Generic, NamedTuple, TypeVar

from rism_ld.rdf.terms import Nodes, Term

Data = TypeVar("Data")

View = Callable[[Nodes], Data]
"""A function from a record's nodes, its entity first, to what a consumer needs of them.

It runs in the workers, so it and its result must be picklable. Equal views are computed once.
"""


class Block(NamedTuple, Generic[Data]):
    """A view of a record with the nodes that it owns, or of a stub or concept."""

    subject: Term
    kind: str
    """The record's kind; empty for a stub or concept, which come after all records."""
    data: Data


class Consumer(NamedTuple, Generic[Data]):
    """A receiver of every block of a run, in the order of the input."""

    view: View[Data]
    add: Callable[[Block[Data]], None]


def nothing(nodes: Nodes) -> None:
    """The view for a consumer that needs only subjects and kinds."""
