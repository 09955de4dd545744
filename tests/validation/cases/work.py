from tests.mapping.records import work

CASES = {
    "work-title-missing": (work("130"), work("130", "100 $aName$tMasses$01"), ("130 $a", "")),
    "work-title-repeated": (
        work("100 $aName$tMissa$01"),
        work("430 $aMissa"),
        ("130 $a", "Masses, Missa"),
    ),
    "work-composer-missing": (work("100"), work("100 $aAnonymus$030004985"), ("100 $a", "")),
    "related-work-is-self": (work("530 $aMasses$01"), work("530 $aMasses$02")),
}
