"""The shared files on whose dates the first release failed."""

import pytest

import rism_ld
from tests.support import case, term


def values(name, folder, *predicates, by=None):
    """For each record of the file, in order, its values of these properties."""
    graph = rism_ld.convert(case(f"records/{name}.mrk"), validate=False).graph()
    rows = []
    while (entity := term(f"{folder}:{len(rows) + 1}"), term("rld:recordKind"), None) in graph:
        (node,) = graph.objects(entity, term(by)) if by else [entity]
        found = [graph.value(node, term(predicate)) for predicate in predicates]
        rows.append(tuple(item if item is None else item.toPython() for item in found))
    return rows


@pytest.mark.parametrize(
    ("name", "folder", "years"),
    [
        (
            "date-wordings",
            "sources",
            [
                *((1720, 1780), (1805, 1840), (1820, 1844), (1600, 1699), (1739, None)),
                *((1781, 1781), (1856, 1856), (1744, 1744), (1863, 1863), (None, 1877)),
                (None, None),
            ],
        ),
        ("date-gloss", "sources", [(1870, 1870), (None, None), (1790, 1799), (None, None)]),
        ("work-today", "works", [(1713, 1714)]),
        ("work-range", "works", [(1830, 1844)]),
    ],
)
def test_ranges(name, folder, years):
    ends = ("rism:earliestDate", "rism:latestDate")
    assert values(name, folder, *ends, by="rism:hasDates") == years


def test_unknown_digits():
    rows = values("unknown-digit", "people", "rld:deathEdtf", "rld:deathYear", "rld:lifeSpan")
    assert [(edtf and str(edtf), *rest) for edtf, *rest in rows] == [
        (edtf, None, None) for edtf in ("181X", "169X", "181X", None)
    ]
    assert values("other-codes", "people", "rld:activeFrom", "rld:activeUntil") == [(1500, 1599)]
