"""An incipit's code with the signatures that it is read by."""

from typing import NamedTuple

from rism_ld.rdf.namespaces import RISM, RLD
from rism_ld.rdf.terms import Node, first_text

NOTATION = RISM.hasPAEClef, RISM.hasPAEKeysig, RISM.hasPAETimesig, RISM.hasPAEData
"""The properties of an incipit's code, in the order in which it is written."""


class Incipit(NamedTuple):
    data: str
    clef: str = ""
    key: str = ""
    time: str = ""

    def __str__(self) -> str:
        """As one line of Plaine & Easie code."""
        signatures = zip("%$@", (self.clef, self.key.removeprefix("n"), self.time), strict=True)
        return "".join(f"{sign}{value} " for sign, value in signatures if value) + self.data


def incipit_of(node: Node) -> Incipit | None:
    """None unless the node is an incipit with notation in version 1 of the code."""
    if RISM.hasPAEData not in node or RLD.codeVersion in node:
        return None
    *signatures, data = (first_text(node, name) for name in NOTATION)
    return Incipit(data, *signatures)
