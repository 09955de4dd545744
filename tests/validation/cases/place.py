from tests.mapping.records import institution, place

CASES = {
    "place-name-missing": (place("151"), place("024 $a7012329$2TGN"), ("151 $a", "")),
    "place-name-repeated": (
        place("151 $aWrocław", "151 $aBreslau"),
        place("151 $aWrocław", "451 $aBreslau"),
        ("151 $a", "Breslau, Wrocław"),
    ),
    "coordinate-unreadable": (
        place("034 $d35.7$f139.7"),
        place("034 $d139.7$f35.7"),
        ("034 $f", "139.7"),
    ),
    "coordinates-incomplete": (institution("034 $f51.3"), institution("034 $d0$f51.3")),
    "country-unlisted": (institution("043 $cF"), institution("043 $cXA-FR"), ("043 $c", "F")),
}
