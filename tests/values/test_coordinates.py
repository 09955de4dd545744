import pytest

from rism_ld.values.coordinates import parse_degrees


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        ("12.3730", "12.373"),
        ("-79.3839069", "-79.3839069"),
        ("+010.0", "10"),
        ("12,5", "12.5"),
        ("-0", "0"),
        ("W079.5", "-79.5"),
        ("E0123000", "12.5"),
        ("W0000739", "-0.1275"),
        ("180", "180"),
        ("180.1", None),
        ("N012.5", None),
        ("E0126000", None),
        ("1e2", None),
        ("Kraków", None),
    ],
)
def test_longitudes(text, degrees):
    assert parse_degrees(text, "EW", 180) == degrees
