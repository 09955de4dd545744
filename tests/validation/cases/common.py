from tests.mapping.records import institution
from tests.support import person, source


def identifier(text):
    return person(f"024 {text}")


CASES = {
    "cataloguing-language-not-offered": (
        person("040 $bcze"),
        person("040 $bger"),
        ("040 $b", "cze"),
    ),
    "id-missing": (person("001"), person("001 1"), ("001", "")),
    "id-unreadable": (person("001 n79"), person("001 079"), ("001", "n79")),
    "time-unreadable": (
        person("005 20230229120000.0"),
        person("005 20240229120000.0"),
        ("005", "20230229120000.0"),
    ),
    "cataloguing-language-unlisted": (person("040 $bxyz"), person("040 $bpor"), ("040 $b", "xyz")),
    "link-unreadable": (source("700 $0ks2$4scr"), source("700 $0pe2$4scr"), ("700 $0", "ks2")),
    "name-missing": (person("551 $igo"), person("551 $02$igo"), ("551 $a", "")),
    "url-missing": (person("856 $zScan"), person("856 $uhttp://example.org/$zScan")),
    "name-not-linked": (
        source("710 $aAbbey$4fmo"),
        source("710 $aAbbey$02$4fmo"),
        ("710 $0", "Abbey"),
    ),
    "place-not-linked": (person("551 $aWien$igo"), person("551 $aWien$02$igo"), ("551 $0", "Wien")),
    "identifier-value-missing": (
        identifier("$2VIAF"),
        identifier("$a12$2VIAF"),
        ("024 $a", "VIAF"),
    ),
    "identifier-agency-missing": (identifier("$a12"), identifier("$a12$2viaf"), ("024 $2", "12")),
    "identifier-agency-unlisted": (
        identifier("$a12$2VIAV"),
        identifier("$aQ1$2wikidata"),
        ("024 $2", "VIAV"),
    ),
    "identifier-syntax": (identifier("$aQ1x$2WKP"), identifier("$aQ1$2WKP"), ("024 $a", "Q1x")),
    "wikidata-without-q": (
        identifier("$a1339$2WKP"),
        identifier("$a1339$2VIAF"),
        ("024 $a", "1339"),
    ),
    "identifier-check-character": (
        identifier("$a118523814$2DNB"),
        identifier("$a4079154-3$2DNB"),
        ("024 $a", "118523814"),
    ),
    "identifier-is-url": (
        identifier("$ahttp://viaf.org/viaf/12$2VIAF"),
        identifier("$a0000 0001 2283 635X$2ISNI"),
        ("024 $a", "http://viaf.org/viaf/12"),
    ),
    "bnf-not-ark": (
        identifier("$acb11898689q$2BNF"),
        identifier("$aark:/12148/cb11898689q$2BNF"),
        ("024 $a", "cb11898689q"),
    ),
    "place-type-missing": (
        person("551 $aWien$02"),
        person("551 $aWien$02$iwl"),
        ("551 $i", "places/2"),
    ),
    "place-type-unlisted": (
        person("551 $02$iqq"),
        person("551 $02$iPlace of origin"),
        ("551 $i", "qq"),
    ),
    "place-type-retired": (person("551 $02$ixx"), person("551 $02$iha"), ("551 $i", "xx")),
    "url-not-http": (
        source("852 $aD-B$c1$x1$uwww.example.org"),
        source("852 $aD-B$c1$x1$uhttp://example.org/a%20b"),
        ("852 $u", "www.example.org"),
    ),
    "url-with-text": (
        person("856 $uhttp://example.org/1 (title page)$zScan"),
        person("856 $uhttps://web.archive.org/web/2020/http://example.org/1$zScan"),
        ("856 $u", "http://example.org/1 (title page)"),
    ),
    "url-repeated": (
        person("856 $uhttp://example.org/1$uhttp://example.org/2$zScans"),
        person("856 $uhttp://example.org/1$zScan", "856 $uhttp://example.org/2$zScan"),
    ),
    "url-without-note": (
        person("856 $uhttp://example.org/"),
        person("856 $uhttp://example.org/$yScan"),
        ("856 $z", "http://example.org/"),
    ),
    "link-type-unlisted": (
        person("856 $uhttp://example.org/$zScan$xPDF"),
        person("856 $uhttp://example.org/$zScan$xIIIF manifest"),
        ("856 $x", "PDF"),
    ),
    "link-type-retired": (
        source("856 $uhttp://example.org/$zScan$xDigitalization"),
        source("856 $uhttp://example.org/$zScan$xDigitized"),
        ("856 $x", "Digitalization"),
    ),
    "link-type-missing": (
        person("856 $uhttps://example.org/$zLetter"),
        institution("856 $uhttps://example.org/$zHome"),
        ("856 $x", "https://example.org/"),
    ),
    "value-unusable": (
        source("596 $aA/I$b1$cB 12"),
        source("596 $aA/I$b1$c12"),
        ("596 $c", "B 12"),
    ),
    "identifier-repeated": (
        person("024 $a12$2VIAF", "024 $a12$2viaf"),
        person("024 $a12$2VIAF", "024 $a13$2VIAF"),
        ("024 $a", "VIAF:12"),
    ),
    "dnb-record-number": (
        person("024 $a040743357$2DNB"),
        person("024 $a4074335-4$2DNB"),
        ("024 $a", "040743357"),
    ),
}
