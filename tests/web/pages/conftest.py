import pytest

from tests.support import person, record, source
from tests.web.pages.storeless import site_without_store
from tests.web.serving import MARKUP

ADLER, BRANDT = "100 $aAdler, Anna$d1750-1810$0pe1", "100 $aBrandt, Bruno$0pe2"
SONGS = "650 $aSongs$02"
BERLIN, KRAKOW = "852 $aD-B$eStaatsbibliothek$xks1", "852 $aPL-Kk$eArchiwum$xks2"
RECORDS = [
    person(
        "100 $aAdler, Anna$d1750-1810",
        "024 $aQ42$2WKP",
        "375 $afemale",
        "500 $aAdler, Carl$ichild of$0pe3",
        "550 $aComposer",
        "551 $aWarszawa$iwo$0places/1",
        "551 $aWien$igo",
    ),
    person("001 pe2", "100 $aBrandt, Bruno$d1820-1890", "375 $amale", "551 $aWarszawa$iwo"),
    person("001 pe3", "100 $aAdler, Carl$d1720-1790", "551 $aWarszawa$igo", "551 $aWien$iwo"),
    person("001 pe4", "100 $aProkofʹev, Sergeĭ", "400 $aT͡Sereteli", "500 $aAdler$ichild of$0pe1"),
    record("001 ks1", "094 $aD-B$zD-Bds$qsiglum$2rism", "110 $aStaatsbibliothek$cBerlin$gD-B"),
    source(
        ADLER,
        "031 $a1$b1$c1$gG-2$oc$p4'CEGA/GFED/2C$tKyrie eleison",
        "041 $alat",
        "240 $aMasses$rg",
        "245 $aMissa solennis a quattro voci",
        "260 $c1780-1799",
        "500 $aWater has damaged the cover",
        "593 $aAutograph manuscript$801",
        "594 $bob$c2",
        "594 $bCoro S",
        "657 $aPascha$0liturgical_feasts/7",
        "690 $aBWV$n232$0lit11",
        "700 $aBrandt, Bruno$0pe2$4fmo",
        f"{BERLIN}$cMus. 10",
        "856 $uhttps://example.org/scan$zThe score$xDigitized",
    ),
    source(
        "001 sources/2",
        ADLER,
        "031 $a1$b1$c1$gG-2$nxFC$oc$p4'DFAB/AGFE/2D",
        "240 $aMasses$rG",
        "260 $c1700$801",
        "260 $c1900$802",
        "594 $bob d'amore",
        "690 $aBWV$n23$0lit11",
        "700 $aBrandt, Bruno$0pe2$4scr",
        "700 $aAdler, Carl$0pe3$4fmo",
        f"{KRAKOW}$c232/n",
    ),
    source(
        "001 sources/3",
        BRANDT,
        "031 $a1$b1$c1$gG-2$oc$p4'CEGB/GFED/2C",
        "240 $aSongs$rg$mV, pf",
        f"245 $a=1+1 {MARKUP}",
        "260 $c1840-1860",
        SONGS,
        "700 $aAdler, Anna$0pe1$4dte",
        f"{BERLIN}$cMus. 9",
    ),
    source("001 sources/4", f"{ADLER}$jMisattributed", "650 $aMasses", "852 $aD-B$cMus. 100"),
]


@pytest.fixture(scope="session")
def small(tmp_path_factory):
    """A client for four sources and four persons, whose every fact the tests can know."""
    with site_without_store(tmp_path_factory.mktemp("small"), RECORDS) as client:
        yield client
