from tests.support import source

HELD = "852 $aD-B$xks1$cMus. 1$35"


def edition(*lines):
    usual = ("LDR cc", "588 $aD-B Mus. 1", "593 $aPrint$bNotated music", HELD)
    tags = {line[:3] for line in lines}
    return source(*(line for line in usual if line[:3] not in tags), *lines)


CASES = {
    "holding-missing": (edition("852"), edition("852", "LDR ca", "773 $w2")),
    "holding-without-library": (edition(HELD, "852 $c7$36"), edition(), ("852 $a", "7")),
    "holding-without-shelfmark": (
        edition("852 $aD-B$xks1"),
        edition("852 $aD-B$xks1", "LDR ca", "773 $w2"),
        ("852 $c", "D-B"),
    ),
    "holding-siglum-form": (
        source("852 $aBerlin$xks1$c1"),
        source("852 $aPL-ŁZu$xks1$c1"),
        ("852 $a", "Berlin"),
    ),
    "copy-examined-missing": (edition("588"), source()),
    "copy-examined-without-siglum": (edition("588 $aMus. 1"), edition("588 $a(incipits:) D-B 1")),
    "copy-examined-not-held": (
        edition("588 $aD-Bsa 1"),
        edition("588 $aD-B 1, compared with D-Bsa 1"),
        ("588 $a", "D-Bsa 1"),
    ),
    "publisher-not-indexed": (
        edition("260 $bArtaria$c1790"),
        edition("260 $b[s.n.]$c1790"),
        ("260 $b", "Artaria"),
    ),
    "former-owner-of-edition": (edition("700 $02$4fmo$801"), edition("700 $02$4fmo$35")),
}
