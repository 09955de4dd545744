from tests.mapping.records import mab, marc

STORM, KELLER = "$pStorm, Theodor$d1817-1888", "$pKeller, Gottfried$d1819-1890"
IMMENSEE, KLEIDER = f"303 t{STORM}$tImmensee", f"303 t{KELLER}$tKleider machen Leute"
TITLE, BY_STORM = "331 $aZwei Novellen", f"100 {STORM}"
UNTITLED = ("331 $aImmensee", "359 $aTheodor Storm", "362 $aKleider machen Leute$vGottfried Keller")
FIRST, SAID, FOR_ALL = f"100 b{STORM}$4aut", "359 $aTheodor Storm", "369 $aTheodor Storm"
TWO = ("331 $aImmensee", "362 $aPole Poppenspäler")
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
        mab(FIRST, IMMENSEE, *UNTITLED),
        mab(FIRST, IMMENSEE, KLEIDER, *UNTITLED),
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
    "preferred-title-same": (
        mab(BY_STORM, f"303 {STORM}$tZwei Novellen", IMMENSEE, TITLE, SAID),
        mab(BY_STORM, f"303 {STORM}$tNovellen", IMMENSEE, "331 $aNovellen", SAID),
        ("303 $t", "Zwei Novellen"),
    ),
    "responsibility-missing": (mab(BY_STORM, IMMENSEE, TITLE), mab(IMMENSEE, KLEIDER, TITLE)),
    "common-responsibility-missing": (mab(BY_STORM, *TWO, SAID), mab(BY_STORM, *TWO, FOR_ALL)),
    "contributor-role-missing": (
        mab(f"100 b{STORM}", IMMENSEE, KLEIDER, TITLE),
        mab(f"100 b{STORM}", TITLE),
        ("100 $4", "Storm, Theodor"),
    ),
    "first-creator-missing": (
        mab(IMMENSEE, KLEIDER, *UNTITLED),
        mab(FIRST, IMMENSEE, KLEIDER, *UNTITLED),
    ),
    "first-creator-not-first": (
        mab(f"100 b{KELLER}$4aut", IMMENSEE, KLEIDER, *UNTITLED),
        mab(FIRST, f"104 b{KELLER}$4aut", IMMENSEE, KLEIDER, *UNTITLED),
        ("100", "Storm, Theodor"),
    ),
    "first-title-missing": (
        mab(BY_STORM, TWO[1], FOR_ALL),
        mab(BY_STORM, *TWO, FOR_ALL),
        ("331", ""),
    ),
    "contents-beside-titles": (
        mab(BY_STORM, *TWO, FOR_ALL, "521 $tImmensee"),
        mab(BY_STORM, TITLE, SAID, "521 $tImmensee"),
        ("521", "Immensee"),
    ),
}
