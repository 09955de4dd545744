from tests.support import source

FIRST = "031 $a1$b1$c1"


def music(code="'4CDEF/", clef="G-2", key="", time="c"):
    given = {"g": clef, "n": key, "o": time, "p": code}
    return source(FIRST + "".join(f"${name}{value}" for name, value in given.items() if value))


CASES = {
    "notation-faulty": (music("'8{CD/EF}"), music("'8{CD}/{EF}"), ("031 $p", "'8{CD/EF}")),
    "notation-opens-with-change": (
        music("@3/4 '4CDE/"),
        music("'4CDEF/@3/4 GAB/"),
        ("031 $p", "@3/4 '4CDE/"),
    ),
    "notation-not-read": (
        source(f"{FIRST}$gC*3$o3/4|4/4$p%G-2 '4^CE>_Dp$2pe2"),
        source(f"{FIRST}$gG-2$oc$p'4CDEF/$2pe"),
        ("031 $p", "%G-2 '4^CE>_Dp"),
    ),
    "clef-faulty": (music(clef="G2"), music(clef="g-2"), ("031 $g", "G2")),
    "key-signature-faulty": (music(key="Es"), music(key="xFC[G]"), ("031 $n", "Es")),
    "time-signature-faulty": (music(time="[3/4]"), music(time="3/4 4/4"), ("031 $o", "[3/4]")),
    "incipit-number-joined": (source("031 $a1.1. 1"), source(FIRST), ("031 $a", "1.1.1")),
    "key-nonstandard": (source(f"{FIRST}$rg moll"), source(f"{FIRST}$rg"), ("031 $r", "g moll")),
    "clef-missing": (music(clef=""), music("", clef=""), ("031 $g", "1.1.1")),
    "time-signature-missing": (music(time=""), music("", time=""), ("031 $o", "1.1.1")),
    "incipit-number-gap": (
        source(FIRST, "031 $a1$b2$c2"),
        source("031 $a1$b2$c1", FIRST, "031 $a1$b1$c2"),
        ("031", "1.2.2"),
    ),
    "text-language-missing": (source(f"{FIRST}$tKyrie"), source(f"{FIRST}$tKyrie", "041 $agrc")),
    "role-not-indexed": (
        source(f"{FIRST}$eDido"),
        source(f"{FIRST}$eDido", "595 $aDido"),
        ("031 $e", "Dido"),
    ),
}
