from tests.support import source

AUTOGRAPH = "593 $aAutograph manuscript$801"
ANONYMUS = "100 $aAnonymus$030004985"
INCIPIT = "031 $a1$b1$c1"
ANNOTATED = "593 $aPrint with autograph annotations"

CASES = {
    "function-not-offered": (
        source("700 $aA$02$4own"),
        source("700 $aA$02$4fmo"),
        ("700 $4", "own"),
    ),
    "leader-unlisted": (source("LDR km"), source("LDR tm"), ("LDR", "k")),
    "incipit-number-missing": (source("031 $a1$c1$gG-2$oc$p4C"), source(INCIPIT), ("031", "4C")),
    "incipit-number-repeated": (
        source(INCIPIT, INCIPIT),
        source(INCIPIT, "031 $a1$b1$c2"),
        ("031", "1.1.1"),
    ),
    "key-unlisted": (source(f"{INCIPIT}$rbB"), source(f"{INCIPIT}$r11tt"), ("031 $r", "bB")),
    "language-unreadable": (source("041 $alat$hde"), source("041 $alat$hger"), ("041 $h", "de")),
    "composer-missing": (source("100"), source("100", "LDR dc"), ("100 $a", "")),
    "composer-repeated": (source("100 $01", "100 $02"), source("700 $02$4ctb")),
    "anonymus-with-qualifier": (
        source(f"{ANONYMUS}$jAscertained"),
        source(ANONYMUS),
        ("100 $j", "Ascertained"),
    ),
    "qualifier-unlisted": (
        source("710 $02$4fmo$gSure"),
        source("710 $02$4fmo$gAlleged"),
        ("710 $g", "Sure"),
    ),
    "qualifier-retired": (
        source("100 $01$jVerified"),
        source("100 $01$jConjectural"),
        ("100 $j", "Verified"),
    ),
    "standardized-title-missing": (source("240"), source("240", "130 $aMasses$01"), ("240 $a", "")),
    "title-not-linked": (
        source("240 $aMasses"),
        source("240 $aMasses$0standard_titles/1"),
        ("240 $0", "Masses"),
    ),
    "additional-title-not-linked": (
        source("730 $aKyrie"),
        source("730 $aKyrie$02"),
        ("730 $0", "Kyrie"),
    ),
    "title-missing": (source("245"), source("245 $a[without title]"), ("245 $a", "")),
    "date-unreadable": (source("260 $cEaster"), source("260 $cs. d."), ("260 $c", "Easter")),
    "technique-unlisted": (source("340 $dStich"), source("340 $dengraving"), ("340 $d", "Stich")),
    "source-type-missing": (source("593 $bLibretto"), source("593 $aOther"), ("593 $a", "")),
    "source-type-unlisted": (
        source("593 $aCopy"),
        source("593 $aMusic periodical"),
        ("593 $a", "Copy"),
    ),
    "source-type-retired": (
        source("593 $apartly autograph"),
        source("593 $aPartial autograph"),
        ("593 $a", "partly autograph"),
    ),
    "content-type-unlisted": (
        source("593 $aPrint$bMusic"),
        source("593 $aPrint$bMixed"),
        ("593 $b", "Music"),
    ),
    "additional-material-first": (
        source("593 $aAdditional printed material$801"),
        source("593 $aPrint$801", "593 $aAdditional printed material$802"),
    ),
    "composer-copies-autograph": (
        source("593 $aPossible autograph manuscript", "700 $0people/1$4scr$801"),
        [
            source(AUTOGRAPH, "700 $01$4scr", "100 $01$jConjectural"),
            source("001 2", AUTOGRAPH, "700 $02$4scr"),
            source("001 3", AUTOGRAPH, "700 $01$4lyr"),
            source("001 4", AUTOGRAPH, "593 $aManuscript copy$802", "700 $01$4scr$802"),
        ],
        ("700 $4", "people/1"),
    ),
    "arranger-copies-autograph": (
        source(AUTOGRAPH, "700 $02$4arr", "700 $02$4scr"),
        [
            source("700 $02$4arr$4scr"),
            source("001 2", AUTOGRAPH, "700 $02$4arr", "700 $03$4scr"),
            source("001 3", AUTOGRAPH, "100 $01$jConjectural", "700 $01$4arr$4scr"),
        ],
        ("593 $a", "people/2"),
    ),
    "annotations-without-note": (source(ANNOTATED), source(ANNOTATED, "500 $aCorrections$801")),
    "subject-missing": (source("650"), source("650", "LDR dc"), ("650 $a", "")),
    "feast-not-linked": (
        source("657 $aAdventus"),
        source("657 $aAdventus$02"),
        ("657 $0", "Adventus"),
    ),
    "person-function-missing": (source("700 $02"), source("700 $02$4oth"), ("700 $4", "people/2")),
    "institution-function-missing": (
        source("710 $02"),
        source("710 $02$4oth"),
        ("710 $4", "institutions/2"),
    ),
    "function-unlisted": (source("710 $02$4xyz"), source("710 $02$4PBL"), ("710 $4", "xyz")),
    "function-retired": (source("700 $02$4clb"), source("700 $02$4ctb"), ("700 $4", "clb")),
    "parent-missing": (source("LDR da"), source("LDR dd", "773 $w2"), ("773 $w", "")),
    "parent-is-self": (source("773 $w001"), source("773 $w10"), ("773 $w", "sources/1")),
    "child-is-self": (source("774 $w1"), source("774 $w1$o2$4holding"), ("774 $w", "sources/1")),
    "first-edition-is-self": (source("775 $w1"), source("775 $w2"), ("775 $w", "sources/1")),
    "later-edition-is-self": (source("785 $w1"), source("785 $w2"), ("785 $w", "sources/1")),
    "related-source-is-self": (
        source("787 $w1$4rdau:P60191$nNote"),
        source("787 $w2$4rdau:P60191$nNote"),
        ("787 $w", "sources/1"),
    ),
    "source-relation-unlisted": (
        source("787 $w2$4rdau:P1$nNote"),
        source("787 $w2$4rdau:P60311$nNote"),
        ("787 $4", "rdau:P1"),
    ),
    "manuscript-without-siglum": (
        source("852 $c1$x1", "LDR"),
        source("852", "LDR ca", "773 $w2"),
        ("852 $a", ""),
    ),
    "manuscript-without-shelfmark": (
        source("852 $aD-B$x1"),
        source("852 $aD-B$x1$p1"),
        ("852 $c", ""),
    ),
    "bound-in-self": (source("973 $u1$35"), source("973 $u2$35"), ("973 $u", "sources/1")),
}
