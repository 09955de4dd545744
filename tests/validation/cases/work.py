from tests.mapping.records import work

CASES = {
    "work-title-missing": (work("130"), work("130 $aMissa$01"), ("130 $a", "")),
    "work-title-repeated": (
        work("100 $aName$tMissa$01"),
        work("430 $aMissa"),
        ("130 $a", "Masses, Missa"),
    ),
    "work-composer-missing": (work("100"), work("100 $aAnonymus$030004985"), ("100 $a", "")),
    "related-work-is-self": (work("530 $aMasses$01"), work("530 $aMasses$02")),
    "date-note-alone": (
        work("046 $zIn Weimar"),
        work("046 $k1713$zIn Weimar"),
        ("046 $k", "In Weimar"),
    ),
    "work-title-not-linked": (work("130 $aMasses"), work("430 $aMissa"), ("130 $0", "Masses")),
    "work-person-function-missing": (work("500 $02"), work("500 $02$4lyr"), ("500 $4", "people/2")),
    "work-institution-function-missing": (
        work("510 $02"),
        work("510 $02$4dte"),
        ("510 $4", "institutions/2"),
    ),
    "related-agent-role-retired": (work("500 $02$4cmp"), work("500 $02$4att"), ("500 $4", "cmp")),
    "work-relation-unlisted": (
        work("530 $02$irdau:P1"),
        work("530 $02$irdau:P60305"),
        ("530 $i", "rdau:P1"),
    ),
    "work-catalogue-missing": (work("690"), work()),
}
