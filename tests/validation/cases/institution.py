from tests.mapping.records import institution
from tests.support import person

CASES = {
    "institution-name-missing": (institution("110 $gD-B"), institution(), ("110 $a", "")),
    "institution-name-repeated": (
        institution("110 $aOne", "110 $aTwo"),
        institution("110 $aOne", "410 $aTwo"),
        ("110 $a", "One, Two"),
    ),
    "siglum-form": (
        institution("110 $aLibrary$gI-Fb-duplicate"),
        institution("110 $aLibrary$gPL-ŁŹu-h"),
        ("110 $g", "I-Fb-duplicate"),
    ),
    "siglum-repeated": (
        institution("094 $aD-Bds"),
        institution("094 $aD-B$zD-Bds"),
        ("094 $a", "D-B, D-Bds"),
    ),
    "now-in-self": (institution("580 $xD-B$01"), institution("580 $xD-Mbs$02")),
    "identifier-of-other-kind": (
        person("024 $aDE-1$2ISIL"),
        institution("024 $aDE-1$2ISIL"),
        ("024 $2", "ISIL"),
    ),
    "related-agent-is-self": (institution("710 $aLibrary$01"), institution("700 $aName$01")),
    "related-agent-role-unlisted": (
        institution("710 $aFirm$02$4qqq"),
        institution("710 $aFirm$02", "551 $aWien$03"),
        ("710 $4", "qqq"),
    ),
    "siglum-missing": (institution("094 $qsiglum$2rism"), institution("094 $aD-B$qsiglum$2rism")),
    "institution-type-missing": (institution("368"), institution("368 $aPublisher")),
    "institution-relation-unlisted": (
        institution("510 $aFirm$ifriend"),
        institution("510 $aFirm$irdaa:P50012"),
        ("510 $i", "friend"),
    ),
}
