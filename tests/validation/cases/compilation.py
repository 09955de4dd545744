from tests.mapping.records import mab, marc

STORM, KELLER = "$pStorm, Theodor$d1817-1888", "$pKeller, Gottfried$d1819-1890"
IMMENSEE, KLEIDER = f"303 t{STORM}$tImmensee", f"303 t{KELLER}$tKleider machen Leute"
TITLE, BY_STORM = "331 $aZwei Novellen", f"100 {STORM}"
UNTITLED = ("331 $aImmensee", "359 $aTheodor Storm", "362 $aKleider machen Leute$vGottfried Keller")
SUPPLEMENT = "787 $iErweitert durch$aKeller, Gottfried, 1819-1890$tNachwort"

CASES = {
    "formal-title-for-several-creators": (
        mab("303 $tNovellen", IMMENSEE, KLEIDER, TITLE),
        mab(BY_STORM, f"303 {STORM}$tNovellen", IMMENSEE, TITLE),
        ("303 $t", "Novellen"),
    ),
    "compilation-creator-missing": (
        mab(f"100 b{STORM}", IMMENSEE, f"303 t{STORM}$tPole Poppenspäler", TITLE),
        mab(f"100 b{STORM}", IMMENSEE, TITLE),
    ),
    "main-creator-of-some-parts": (
        mab(BY_STORM, IMMENSEE, KLEIDER, TITLE),
        mab(f"100 b{STORM}", IMMENSEE, KLEIDER, TITLE),
    ),
    "access-point-missing": (
        mab(IMMENSEE, *UNTITLED),
        mab(IMMENSEE, KLEIDER, *UNTITLED),
        ("303 $t", "Kleider machen Leute"),
    ),
    "access-point-order": (
        mab(f"303 t$tImmensee{STORM}", TITLE),
        mab(IMMENSEE, TITLE),
        ("303", "$t $p $d"),
    ),
    "access-point-title-missing": (
        marc("245 $aZwei Novellen", "700 12$aStorm, Theodor$d1817-1888"),
        marc("245 $aZwei Novellen", "700 1$aStorm, Theodor$d1817-1888"),
        ("700 $t", ""),
    ),
    "access-point-creator-missing": (
        mab(BY_STORM, "303 t$tImmensee", TITLE),
        mab("303 t$tNibelungenlied", IMMENSEE, TITLE),
        ("303 $p", "Immensee"),
    ),
    "access-point-dates-missing": (
        mab(BY_STORM, "303 t$pStorm, Theodor$tImmensee", TITLE),
        mab("100 $pHomerus", "303 t$pHomerus$tIlias", TITLE),
        ("303 $d", "Immensee"),
    ),
    "supplement-title-missing": (
        mab(TITLE, "787 $iErweitert durch$aKeller, Gottfried"),
        mab(TITLE, SUPPLEMENT),
    ),
    "supplement-listed-as-part": (
        mab(BY_STORM, TITLE, "521 $tNachwort", SUPPLEMENT),
        mab(BY_STORM, TITLE, "521 $tImmensee", SUPPLEMENT),
        ("787 $t", "Nachwort"),
    ),
    "supplement-author-listed": (
        mab(BY_STORM, f"104 b{KELLER}$4aut", TITLE, SUPPLEMENT),
        mab(BY_STORM, f"104 b{KELLER}$4edt", TITLE, SUPPLEMENT),
    ),
}
