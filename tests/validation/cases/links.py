from tests.support import person, source


def pair(first, second=None):
    """people/1 says `first` of people/2, which answers `second` or nothing."""
    answer = [f"500 $01$i{second}"] if second else []
    return [person(f"500 $02$i{first}"), person("001 pe2", *answer)]


def answered(first, second):
    return pair(first), pair(first, second), ("500 $i", "people/1")


def family(parent_dates, child_dates):
    return [
        person(f"100 $aA$d{parent_dates}", "500 $02$ifather of"),
        person("001 pe2", f"100 $aB$d{child_dates}", "500 $01$ichild of"),
    ]


WHOLE, PART = source("774 $w2"), source("001 2", "773 $w1")

CASES = {
    "identifier-shared": (
        [person("024 $a118523813$2DNB"), person("001 pe2", "024 $a118523813$2gnd")],
        [person("024 $a118523813$2DNB"), person("001 pe2", "024 $a118523813$2VIAF")],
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
}
