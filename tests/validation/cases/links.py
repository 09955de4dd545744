from tests.mapping.records import publication, work
from tests.support import person, source

OTHER = ("001 pe2", "100 $aOther, Given")


def pair(first, second=None):
    """people/1 says `first` of people/2, which answers `second` or nothing."""
    answer = [f"500 $01$i{second}"] if second else []
    return [person(f"500 $02$i{first}"), person(*OTHER, *answer)]


def answered(first, second):
    return pair(first), pair(first, second), ("500 $i", "people/1")


def family(parent_dates, child_dates):
    return [
        person(f"100 $aA$d{parent_dates}", "500 $02$ifather of"),
        person("001 pe2", f"100 $aB$d{child_dates}", "500 $01$ichild of"),
    ]


def chain(*parents):
    """sources/1, sources/2 and so on, each a part of the one given."""
    return [source(f"001 {n}", f"773 $w{parent}") for n, parent in enumerate(parents, 1)]


WHOLE, PART = source("774 $w2"), source("001 2", "773 $w1")

CASES = {
    "identifier-shared": (
        [person("024 $a118523813$2DNB"), person(*OTHER, "024 $a118523813$2gnd")],
        [person("024 $a118523813$2DNB"), person(*OTHER, "024 $a118523813$2VIAF")],
        ("024 $a", "DNB:118523813"),
    ),
    "parent-not-answered": answered("mother of", "child of"),
    "child-not-answered": answered("child of", "father of"),
    "spouse-not-answered": answered("married to", "married to"),
    "sibling-not-answered": answered("brother of", "sister of"),
    "relative-not-answered": answered("related to", "related to"),
    "confusion-not-answered": answered("confused with", "confused with"),
    "parent-born-after-child": (
        family("1720*", "1700*"),
        family("1700*", "1720*"),
        ("500 $i", "1720"),
    ),
    "parent-record-not-answered": (
        [WHOLE, source("001 2")],
        [PART, WHOLE],
        ("773 $w", "sources/1"),
    ),
    "child-record-not-listed": (
        [WHOLE, PART, source("001 3", "773 $w1")],
        [source(), PART],
        ("774 $w", "sources/3"),
    ),
    "id-repeated": ([person(), person("001 people/01")], [person(), source()], ("001", "2")),
    "links-outside-input": (pair("other")[:1], pair("other"), ("", "1")),
    "heading-shared": (
        [person(), person("001 pe2", "100 $aName, Given")],
        [person(), person("001 pe2", "100 $aName, Given$cJr.")],
        ("100", "people/2"),
    ),
    "short-title-shared": (
        [publication(), publication("001 lit2")],
        [publication(), publication("001 lit2", "210 $aMGG")],
        ("210 $a", "publications/2"),
    ),
    "catalogue-number-shared": (
        [work(), work("001 works/2")],
        [
            work(),
            work("001 works/2", "690 $01$n1$xAnh.", "690 $01$n1$sII", "690 $02$n1"),
            work("001 works/3", "100 $aOther, Given$02"),
            *(work(f"001 works/{n}", "690 $01$ndeest") for n in (4, 5)),
            *(work(f"001 works/{n}", "100 $aAnonymus$030004985") for n in (6, 7)),
        ],
        ("690 $n", "works/2"),
    ),
    "own-ancestor": (chain(2, 3, 1), chain(2, 3, 4), ("773 $w", "sources/2")),
    "parent-in-other-library": (
        [WHOLE, source("001 2", "773 $w1", "852 $aF-Pn$c1$xks2")],
        [WHOLE, PART],
        ("852 $a", "D-B"),
    ),
}
