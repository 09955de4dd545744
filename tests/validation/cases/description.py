from tests.support import source

TITLE = "240 $aMasses$01$mV"
COPY = "593 $aManuscript copy$bNotated music$801"
RELATED = "787 $w2$4rdau:P60191$nThe same hand"

CASES = {
    "original-language-alone": (source("041 $hita"), source("041 $ager$hita")),
    "original-language-same": (source("041 $aita$hita"), source("041 $aita$ager$hita")),
    "language-unlisted": (source("041 $adeu"), source("041 $ager"), ("041", "deu")),
    "qualifier-repeated": (
        source("100 $01$jAlleged$jConjectural"),
        source("100 $01$jAlleged"),
        ("100 $j", "Alleged, Conjectural"),
    ),
    "anonymus-as-additional-name": (
        source("700 $aAnonymus$030004985$4lyr"),
        source("100 $aAnonymus$030004985"),
    ),
    "scoring-summary-missing": (source("240 $aMasses$01"), source("240 $aMasses$01", "LDR dc")),
    "subheading-unlisted": (
        source(f"{TITLE}$kArr"),
        source(f"{TITLE}$kSketches"),
        ("240 $k", "Arr"),
    ),
    "arrangement-unlisted": (source(f"{TITLE}$oVar"), source(f"{TITLE}$oArr"), ("240 $o", "Var")),
    "date-missing": (source("260 $aWien"), source("260 $aWien$cs.d."), ("260 $c", "Wien")),
    "extent-missing": (source("300 $c30 cm"), source("300 $c30 cm$31"), ("300 $a", "30 cm")),
    "book-format-unlisted": (source("340 $m4to"), source("340 $mobl. 4°"), ("340 $m", "4to")),
    "source-type-repeated": (
        source(COPY, "593 $aPrint$801"),
        source(COPY, "593 $aPrint$bLibretto$802"),
        ("593 $a", "Manuscript copy, Print"),
    ),
    "group-without-type": (
        source("300 $a1 part$802"),
        source("300 $a1 part$801"),
        ("593 $a", "02"),
    ),
    "content-type-missing": (source("593 $aManuscript copy"), source(COPY)),
    "serial-not-linked": (source("490 $aMercure"), source("490 $aA/I"), ("490 $0", "Mercure")),
    "series-number-missing": (
        source("510 $aB/I"),
        source("510 $aB/I$c1542/3", "510 $aA project"),
        ("510 $c", "B/I"),
    ),
    "reference-number-missing": (source("596 $aB/I"), source("596 $aB/I$b1"), ("596 $b", "B/I")),
    "reference-is-self": (source("596 $aB/I$b1$c1"), source("596 $aB/I$b1$c2")),
    "voice-missing": (source("594 $c2"), source("594 $avl (2)"), ("594 $b", "2")),
    "count-unreadable": (source("594 $bvl$c1-4"), source("594 $bvl$cX"), ("594 $c", "1-4")),
    "catalogue-number-missing": (source("690 $aKV$01"), source("690 $aKV$01$ndeest")),
    "parent-repeated": (source("773 $w2", "773 $w3"), source("773 $w2", "773 $w02")),
    "related-source-missing": (source("787 $4rdau:P60191$nThe same hand"), source(RELATED)),
    "source-relation-missing": (source("787 $w2$nThe same hand"), source(RELATED)),
    "source-relation-without-note": (source("787 $w2$4rdau:P60191"), source(RELATED)),
    "record-origin-unlisted": (source("980 $aCards"), source("980 $aimport"), ("980 $a", "Cards")),
    "cataloguing-level-unlisted": (source("980 $blong"), source("980 $bfull"), ("980 $b", "long")),
    "examination-unlisted": (
        source("980 $cseen"),
        source("980 $cnot examined"),
        ("980 $c", "seen"),
    ),
}
