from tests.support import person


def living(dates, *lines):
    return person(f"100 $aName$d{dates}", *lines)


CASES = {
    "differentiation-missing": (person("042"), person("042 $aundifferentiated"), ("042 $a", "")),
    "differentiation-unlisted": (
        person("042 $ayes"),
        person("042 $aDifferentiated"),
        ("042 $a", "yes"),
    ),
    "differentiation-retired": (
        person("042 $aindividualized"),
        person(),
        ("042 $a", "individualized"),
    ),
    "undifferentiated-with-identifier": (
        person("042 $aundifferentiated", "024 $aQ1$2WKP"),
        person("024 $aQ1$2WKP"),
        ("024 $a", "Q1"),
    ),
    "nationality-unlisted": (
        person("043 $cXA-QQ"),
        person("043 $cXA-DE-BY$cXD-US"),
        ("043 $c", "XA-QQ"),
    ),
    "gender-unlisted": (person("375 $am"), person("375 $aUnknown"), ("375 $a", "m")),
    "differentiation-repeated": (
        person("042 $adifferentiated$aundifferentiated"),
        person("042 $adifferentiated$aDifferentiated"),
    ),
    "life-dates-repeated": (living("1700-1750$d1701-1751"), living("1700-1750$y1.1.1700-")),
    "variant-name-missing": (person("400 $jz"), person("400 $aOther$jz")),
    "heading-missing": (person("100 $d1700-1750"), person("100 $aA. C."), ("100 $a", "")),
    "heading-repeated": (
        person("100 $aOne", "100 $aTwo"),
        person("100 $aOne", "400 $aTwo$jz"),
        ("100 $a", "One, Two"),
    ),
    "life-dates-unreadable": (living("??"), living("4/3 a.C."), ("100 $d", "??")),
    "life-dates-notation": (living("1757†"), living("1757+"), ("100 $d", "1757†")),
    "birth-after-death": (living("1750-1749"), living("516c-451c a.C."), ("100 $d", "1750-1749")),
    "life-too-long": (living("1700-1821"), living("1700-1820"), ("100 $d", "1700-1821")),
    "full-dates-unreadable": (
        person("678 $a1.2.3.4"),
        person("678 $aOrganist in 1750"),
        ("678 $a", "1.2.3.4"),
    ),
    "full-dates-impossible": (
        person("678 $a31.04.1700-"),
        person("678 $a30.04.1700-"),
        ("678 $a", "31.04.1700-"),
    ),
    "full-dates-conflict": (
        living("1700-1750$y1.1.1701-"),
        living("1700c-1750$y1.1.1701-"),
        ("100 $y", "1.1.1701-"),
    ),
    "variant-type-missing": (person("400 $aOther"), person("400 $aOther$jxx"), ("400 $j", "Other")),
    "variant-type-unlisted": (
        person("400 $aOther$jqq"),
        person("400 $aOther$jPseudonym"),
        ("400 $j", "qq"),
    ),
    "variant-type-retired": (
        person("400 $aOther$jdv"),
        person("400 $aOther$jda"),
        ("400 $j", "dv"),
    ),
    "relation-type-missing": (person("500 $02"), person("500 $02$iother"), ("500 $i", "people/2")),
    "relation-type-unlisted": (
        person("500 $02$ison of"),
        person("500 $02$iChild of"),
        ("500 $i", "son of"),
    ),
    "relation-to-self": (
        person("500 $001$ichild of"),
        person("500 $011$iother"),
        ("500 $0", "people/1"),
    ),
    "relation-against-gender": (
        person("375 $amale", "500 $02$imother of"),
        person("375 $afemale", "500 $02$imother of", "500 $03$isister of"),
        ("500 $i", "mother of"),
    ),
    "citation-without-information": (
        person("670 $aMGG$w2"),
        person("670 $aMGG$w2$bvide 6, 834"),
        ("670 $b", "publications/2"),
    ),
    "cited-name-not-recorded": (
        person("670 $w2$bNahme, Given [1700-1750]"),
        person("670 $w2$bNahme, Givén OFM [1700-1750]", "400 $aNahme, Given Second$jz"),
        ("670 $b", "Nahme, Given"),
    ),
    "name-not-inverted": (
        person("100 $aLudwig van Beethoven"),
        person("100 $aHildegard von Bingen$d1098-1179"),
        ("100 $a", "Ludwig van Beethoven"),
    ),
    "heading-not-latin": (person("100 $aГлинка, Михаил"), person("100 $aNguyễn, Đạo")),
    "gender-missing": (person("375"), person("375", "100 $aAnonymus")),
    "origin-beside-birthplace": (
        person("551 $01$igo", "551 $02$iha"),
        person("551 $01$iso", "551 $02$iha"),
        ("551 $i", "places/2"),
    ),
    "calendar-named": (
        person("678 $a21.03.1685 (Julian)-28.07.1750"),
        person("678 $a21.03.1685-28.07.1750"),
    ),
    "link-type-of-sources": (
        person("856 $uhttps://example.org/$zLetter$xDigitized"),
        person("856 $uhttps://example.org/$zLetter$xIIIF manifest"),
        ("856 $x", "Digitized"),
    ),
}
