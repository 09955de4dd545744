import pytest

from rism_ld.values.life_dates import in_rism_notation, parse_life_dates

# Statement, birth and death in EDTF, years active.
IN_RISM_NOTATION = [
    ("1879-1967", "1879", "1967", None),
    ("1760c-1808", "1760~", "1808", None),
    ("1760c-1810c", "1760~", "1810~", None),
    ("1811a-1855p", "[..1811]", "[1855..]", None),
    ("1816*", "1816", None, None),
    ("1816c*", "1816~", None, None),
    ("1756+", None, "1756", None),
    ("516c-451c a.C.", "-0515~", "-0450~", None),
    ("991c-1033p", "0991~", "[1033..]", None),
    ("18.sc", None, None, (1700, 1799)),
    ("17/18", None, None, (1600, 1799)),
    ("4/3 a.C.", None, None, (-399, -200)),
    ("17.sc-18.sc", None, None, (1600, 1799)),
    ("1680c-18.sc", "1680~", "17XX", None),
    ("17.sc-1720", "16XX", "1720", None),
    # A year without * or + is neither a birth nor a death.
    ("1811a", None, None, (1811, 1811)),
    ("1811p", None, None, (1811, 1811)),
    ("1816c", None, None, (1816, 1816)),
]
OTHER_NOTATIONS = [
    ("1816-", "1816", None, None),
    ("1756†", None, "1756", None),
    ("1652p†", None, "[1652..]", None),
    ("-1756", None, "1756", None),
    ("ca. 1510-1587", "1510~", "1587", None),
    ("1577?-1637", "1577?", "1637", None),
    ("1685–1750.", "1685", "1750", None),
    ("\u200e1685-1750\u200f", "1685", "1750", None),
    ("n. 1660", "1660", None, None),
    ("1769-nd", "1769", None, None),
    ("63 a.C.-14", "-0062", "0014", None),
    ("sec. 19.", None, None, (1800, 1899)),
    ("sec. 18.-19.", None, None, (1700, 1899)),
    ("sec.18.2.metà-19.1.metà", None, None, (1750, 1849)),
    ("sec. 18. seconda metà", None, None, (1750, 1799)),
    ("sec. 19 prima metà", None, None, (1800, 1849)),
    ("1725ca-1750 ca.", "1725~", "1750~", None),
    ("1440 c.-dopo il 1521", "1440~", "[1521..]", None),
    ("1737fl", None, None, (1737, 1737)),
    ("menz. 1737", None, None, (1737, 1737)),
    ("13.2d", None, None, (1250, 1299)),
    ("fl. 1732-1735", None, None, (1732, 1735)),
    ("fl. 1737", None, None, (1737, 1737)),
    ("1738-181.", "1738", "181X", None),
    ("1629-169?", "1629", "169X", None),
    ("-181.", None, "181X", None),
    ("162.-168.", "162X", "168X", None),
    ("175.?-18..", "175X", "18XX", None),
    ("18---1944", "18XX", "1944", None),
    ("990-105.", "0990", "105X", None),
    ("15XX", None, None, (1500, 1599)),
    ("15XX-1620", "15XX", "1620", None),
    ("1976-....", "1976", None, None),
    ("100-165.", "0100", "0165", None),
    ("130?-202?", "0130?", "0202?", None),
    ("354-430.", "0354", "0430", None),
    ("0254-0184 av. J.-C.", "-0253", "-0183", None),
    ("1604/05-1664", "[1604..1605]", "1664", None),
    ("sec. 18. 2. metà-1803", "[1750..1799]", "1803", None),
    ("21.03.1685 (jul.)-28.07.1750", "1685", "1750", None),
    ("22.11.1879-31.12.1967", "1879", "1967", None),
    ("bapt. 07.09.1735-1782", None, "1782", None),
]


@pytest.mark.parametrize(("text", "birth", "death", "active"), IN_RISM_NOTATION + OTHER_NOTATIONS)
def test_statement(text, birth, death, active):
    dates = parse_life_dates(text)
    assert (dates.birth and dates.birth.edtf) == birth
    assert (dates.death and dates.death.edtf) == death
    assert dates.active == active
    assert in_rism_notation(text) == (text in [row[0] for row in IN_RISM_NOTATION])


@pytest.mark.parametrize(
    "text",
    [
        *("??", "unknown", "", "-", "18", "1685-50", "1700-1750-1800", "fl. 1750-1700", "0-12"),
        *("0497-0406", "1738-181"),
    ],
)
def test_unreadable(text):
    assert parse_life_dates(text) is None


@pytest.mark.parametrize(
    ("text", "birth", "death"),
    [
        ("22.11.1879-31.12.1967", "1879-11-22", "1967-12-31"),
        ("11.12.1864-", "1864-12-11", None),
        ("06.1715-1780", None, None),
        ("-12.12.1803", None, "1803-12-12"),
        ("29.02.1700-1750", None, None),
        ("21.03.1685 O.S.-1750", None, None),
        ("31.03.1685 (Gregorian calendar)-1750", "1685-03-31", None),
    ],
)
def test_whole_dates(text, birth, death):
    dates = parse_life_dates(text)
    assert dates.possible
    assert (dates.birth and dates.birth.iso_date) == birth
    assert (dates.death and dates.death.iso_date) == death


@pytest.mark.parametrize("text", ["31.02.1700-1750", "01.13.1700-", "29.02.1701-", "1750-1700"])
def test_impossible(text):
    assert not parse_life_dates(text).possible


@pytest.mark.parametrize(
    ("one", "other", "expected"),
    [
        ("1700-1750", "01.01.1701-1750", True),
        ("1700c-1750", "01.01.1703-1750", False),
        ("1700-1750p", "1700-01.01.1790", False),
        ("1700-1750", "fl. 1760-1770", True),
        ("18.sc", "fl. 1732-1735", False),
        ("18.sc", "1820-1880", True),
        ("1811a", "fl. 1790-1795", False),
        ("1811p", "fl. 1790-1795", True),
        ("1738-181.", "1738-03.04.1817", False),
        ("1738-181.", "1738-03.04.1827", True),
        ("1700-1750", "bapt. 02.01.1701-1750", False),
        ("1700-1750", "bapt. 02.01.1699-1750", True),
    ],
)
def test_contradiction(one, other, expected):
    assert parse_life_dates(one).contradicts(parse_life_dates(other)) == expected
    assert parse_life_dates(other).contradicts(parse_life_dates(one)) == expected
