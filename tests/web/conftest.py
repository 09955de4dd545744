import pytest

from tests.support import EXAMPLES, person, source
from tests.web.serving import MARKUP, load, serving


@pytest.fixture(scope="session")
def records():
    """The examples, a composer with several pages of sources, and records full of markup."""
    composer = "100 $aDvořák, Antonín$d1841-1904$0pe1"
    return [
        EXAMPLES,
        person("100 $aDvořák, Antonín$d1841-1904", "400 $aDworschak, Anton"),
        person("001 pe4", "100 $aDvor, Jan"),
        *(source(f"001 sources/{n}", composer, f"240 $aDance {n}") for n in range(100, 145)),
        source("001 sources/145", f"{composer}$jMisattributed", "240 $aPolka"),
        source(
            "001 sources/146",
            "100 $aMüller, Wenzel$0pe3",
            "700 $aDvořák$0pe1$4scr$801",
            *(f"774 $wsources/{n}" for n in range(111, 99, -1)),
        ),
        person(
            "001 pe2",
            f"100 $aMarkup {MARKUP}",
            f"024 $a{MARKUP}$2VIAF",
            f"400 $a{MARKUP}",
            f"550 $a{MARKUP}",
            f"551 $a{MARKUP}$igo",
            f"680 $a{MARKUP}",
            f"856 $ujavascript:alert(1)$z{MARKUP}",
            '856 $uhttps://example.org/"onmouseover="alert(1)',
        ),
        source(
            "001 sources/2",
            f"100 $aMarkup {MARKUP}$0pe2",
            f"031 $a1$b1$c1$d{MARKUP}$g{MARKUP}$n{MARKUP}$o{MARKUP}$p4'CDE/{MARKUP}",
            "031 $a1$b2$c1$gG-2$pnot music",
            "031 $dUnnumbered$gF-4",
            f"031 $a{MARKUP}$b..$c/?#%$gG-2$p4'CDE/",
            f"240 $a{MARKUP}$n{MARKUP}",
            f"852 $a{MARKUP}$c{MARKUP}$xks2",
        ),
    ]


@pytest.fixture(scope="session")
def store(records, tmp_path_factory):
    return load(tmp_path_factory.mktemp("web") / "store", records)


@pytest.fixture(scope="session")
def client(store):
    with serving(store) as client:
        yield client
