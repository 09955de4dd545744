from tests.mapping.records import publication

CASES = {
    "short-title-missing": (publication("210"), publication(), ("210 $a", "")),
    "publication-title-missing": (publication("240"), publication(), ("240 $a", "")),
    "publication-part-of-self": (publication("760 $tLexikon$01"), publication("760 $tSeries$02")),
    "publication-language-missing": (publication("041"), publication("041 $aita")),
    "publication-medium-missing": (publication("337"), publication()),
}
