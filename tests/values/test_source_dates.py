import random
import re
from pathlib import Path

import pytest

from rism_ld.values.source_dates import parse_period, parse_source_date, says_undated


@pytest.mark.parametrize(
    ("text", "years"),
    [
        ("1818", (1818, 1818)),
        ("[1840?]", (1840, 1840)),
        ("1600-1679", (1600, 1679)),
        ("ca. 1740", (1740, 1740)),
        ("1700-1799 (18.sc)", (1700, 1799)),
        ("[18--?]", (1800, 1899)),
        ("[184-]", (1840, 1849)),
        ("18520208-18520305", (1852, 1852)),
        ("184712-184801", (1847, 1848)),
        ("183410--", (1834, 1834)),
        ("1681; (1683)", (1681, 1683)),
        ("1864 or 1866", (1864, 1866)),
        ("after 1827", (1827, None)),
        ("before 1855-07-31", (None, 1855)),
        ("after 1721 - before 1796", (1721, 1796)),
        ("1780 (1780p)", (1780, None)),
        ("[1732c]", (1732, 1732)),
        ("(1558)", (1558, 1558)),
        ("1924-26", (1924, 1926)),
        ("1815-03", (1815, 1815)),
        ("1697-05-20", (1697, 1697)),
        ("19th century, 2nd half", (1850, 1899)),
        ("[2nd half 18th c.]", (1750, 1799)),
        ("[19th-20th c.]", (1800, 1999)),
        ("17/18 sc.", (1600, 1799)),
        ("XVII-XIX", (1600, 1899)),
        ("1801-05", None),
        ("1800-1700", None),
        ("op. 1812", None),
        ("s. d.", None),
    ],
)
def test_range(text, years):
    assert parse_source_date(text) == years


# What each wording means, by the language and by the table of periods in RISM's guidelines.
WORDINGS = {
    (1863, 1863): """March 14th 1863 | March 14, 1863 | 14 Mar. 1863 | 14-Mar-1863 | 3/14/1863
        | 14. März 1863 | den 14ten Januar 1863 | le 1er août 1863 | 14 de marzo de 1863
        | li 14 maggio 1863 | die 14 Martii anno Domini 1863 | 14 8bris 1863 | 14 marca 1863 r.
        | 14. března 1863 | 14 III 1863 | 1863 Mar. 14 | 14.3.1863 | 1863.03.14 | 03/1863
        | 14-16 March 1863 | March-April 1863 | X-XII 1863 | 1863 March-April | Ende 1863
        | 1863 Christmas Day | Easter 1863 | Ostern 1863 | Pâques 1863 | carnevale 1863
        | MDCCCLXIII | M.DCCC.LXIII. | Anno M. D. CCC. LXIIJ | MDCCCLXIII [1863] | ©1863 | c1863
        | cop. 1863 | copyright 1863 | [approximately 1863] | um 1863 | vers 1863 | 1863 ca.
        | intorno al 1863 | hacia 1863 | [¿1863?] | około 1863 roku | kolem roku 1863 | ?1863?
        | [18]63
        | 1863 (Leipzig) | 1863 (14 March) | [s.d.] [1863] | o.J. (ca. 1863) | im Jahre 1863
        | 1836 (recte 1863) | 1836 [i.e. 1863] | 1836 [vielmehr 1863] | 5623 [1863]
        | an 71 [1863] | 1863~""",
    (1720, 1780): """[between 1720 and 1780] | zwischen 1720 und 1780 | [Entre 1720 et 1780]
        | tra il 1720 e il 1780 | entre 1720 y 1780 | inter 1720 et 1780 | między 1720 a 1780
        | mezi lety 1720 a 1780 | from 1720 to 1780 | von 1720 bis 1780 | de 1720 à 1780
        | dal 1720 al 1780 | od 1720 do 1780 | w latach 1720-1780 | 1720–80 | 1720/1780
        | after 1720, before 1780 | not before 1720 and not after 1780 | 1720p-1780a
        | 1720-03-27-1780-05-07 | ca. 1720-ca. 1780 | [1720..1780] | 1780 or 1720 | 1720c-1780c
        | 3 May 1720 - 4 June 1780 | 1720 (1720-1780) | 1720 (score), 1780 (parts)""",
    (None, 1877): """before 1877 | vor 1877 | avant 1877 | prima del 1877 | antes de 1877
        | ante 1877 | przed 1877 r. | před rokem 1877 | 19.4.1877a | not after 1877 | bis 1877
        | 1877 or earlier | nie po 1877 | ../1877 | [..1877] | pre-1877 | -1877""",
    (1739, None): """[not before 1739] | nach 1739 | après 1739 | dopo il 1739 | después de 1739
        | post 1739 | po 1739 | po roce 1739 | nicht vor 1739 | 1739 or later | 1739 (or later)
        | ab 1739 | from 1739 | 1739- | 1739/.. | post-1739 | non ante 1739""",
    (1600, 1699): """[S. XVII] | 17th century | seventeenth century | 17th-century | 17. Jh.
        | XVIIe siècle | 17ème s. | sec. XVII | Seicento | '600 | siglo XVII | saec. XVII
        | XVII w. | w XVII wieku | 17. století | 16-- | [16..] | 16XX | 16uu | 16?? | 17Jh.""",
    (1750, 1799): """second half of the 18th century | 2. Hälfte des 18. Jahrhunderts
        | 2. H. 18. Jh. | 2e moitié du XVIIIe siècle | seconda metà del Settecento
        | sec. 18. 2. metà | 2ª mitad del s. XVIII | II poł. XVIII w. | 2. pol. 18. stol.
        | 3rd-4th quarter of the 18th century | 18.2d | 18th century (2nd half)
        | sec. XVIII (1750-1799) | seconde moitié du dix-huitième siècle""",
    (1700, 1732): """1. Drittel 18. Jh. | premier tiers du XVIIIe s. | primer tercio del siglo XVIII
        | první třetina 18. století""",
    (1775, 1799): """last quarter of the 18th century | letztes Viertel des 18. Jh.
        | ultimo quarto del XVIII secolo | 4 ćw. XVIII w. | cuarto cuarto del siglo XVIII""",
    (
        1700,
        1710,
    ): """beginning of the 18th century | Anfang 18. Jh. | début XVIIIe | inizio sec. XVIII
        | principios del siglo XVIII | saec. XVIII in. | pocz. XVIII w. | začátek 18. století""",
    (1740, 1760): """mid-18th century | Mitte des 18. Jh. | milieu du 18e siècle | metà del '700
        | a mediados del siglo XVIII | połowa XVIII wieku | polovina 18. století""",
    (1790, 1810): """Ende 18./Anfang 19. Jh. | fin XVIIIe-début XIXe siècle | 18.ex-19.in
        | przełom XVIII i XIX w. | přelom 18. a 19. století | late 18th or early 19th century""",
    (
        1600,
        1799,
    ): "17./18. Jh. | s. XVII-XVIII | sec. 17.-18. | 17th or 18th century | XVII/XVIII w.",
    (1780, 1789): """1780s | 1780's | 1780er Jahre | années 1780 | década de 1780 | [178-?] | 178.
        | 178? | 178X | lata 80. XVIII w. | 80. léta 18. století | anni '80 del XVIII secolo
        | 80er Jahre des 18. Jh. | early 1780s""",
    (1798, 1801): "1798/01 | 1798/1801 | Winter 1798/1801",
    (1798, 1815): "1798-15",
    (1780, 1781): "1780/81 | 1780/1 | december 1780, january 1781 | 1780 [or 1781]",
    None: """1750 (copy of 1850) | 1750 (later copy) | 1750 (1850) | 1750 [1850] | 1750 [sic]
        | 1750 [!] | 1750 (Abschrift 19. Jh.) | 1780-1790 [i.e. 1791] | 1798-01 | 1800s | a. 1750
        | December-January 1881 | 28.12.-3.1.1881 | not 1750 | 850 a.C. | 18 | Easter | 1750 1760
        | 32 March 1750 | 5th quarter of the 18th century | before 1700 or after 1800 | late 1800
        | plate no. 1234 | 12345 | between 1750 | 1750 (?) recte | ( | -
        | op. [1812] | 1750 a""",
}


@pytest.mark.parametrize("years", WORDINGS, ids=str)
def test_wordings(years):
    read = {text: parse_source_date(text) for text in map(str.strip, WORDINGS[years].split("|"))}
    assert {text: found for text, found in read.items() if found != years} == {}


@pytest.mark.parametrize(
    ("start", "end", "years"),
    [
        ("1722~", "", (1722, 1722)),
        ("172X", "", (1720, 1729)),
        ("1713~/1714~", "", (1713, 1714)),
        ("[1720..1725]", "", (1720, 1725)),
        ("{1720,1722..1724}", "", (1720, 1724)),
        ("../1725", "", (None, 1725)),
        ("1725-03/", "", (1725, None)),
        ("1720-21", "", (1720, 1720)),  # spring
        ("1798-01", "", (1798, 1798)),
        ("1830", "1844", (1830, 1844)),
        ("183X", "184X", (1830, 1849)),
        ("", "1844", (None, 1844)),
        ("um 1830", "18440301", (1830, 1844)),
        ("1844", "1830", None),
        ("1830", "soon", None),
        ("../..", "", None),
        ("", "", None),
    ],
)
def test_the_period_of_a_work(start, end, years):
    assert parse_period(start, end) == years


def test_undated():
    wordings = """s. d. | [s.d.] | n.d.] | ? | (n.d.) | o.J. | sans date | senza data | [s.f.]
        | sine anno | [b.r.] | nedatováno | [date of publication not identified]"""
    assert [text for text in wordings.split("|") if not says_undated(text.strip())] == []
    assert not any(map(says_undated, ["1800?", "s.d. [1800]", "", "circa"]))


def test_the_manual_gives_the_years_that_are_read():
    manual = (Path(__file__).parents[2] / "docs" / "dates.md").read_text(encoding="utf-8")
    table = manual.partition("| Kind | Examples |")[2].partition("\n\n")[0].splitlines()[2:]
    assert table
    for row in table:
        _, examples, *years = row.strip("|").split("|")
        for text in re.findall("`(.+?)`", examples):
            assert parse_source_date(text) == tuple(int(y) if y.strip() else None for y in years)


def test_no_string_of_date_words_fails_or_runs_backwards():
    pieces = " ".join(WORDINGS.values()).replace("|", "( ) - / , ;").split()
    chance = random.Random(1)
    for _ in range(3000):
        text = chance.choice(["", " "]).join(chance.choices(pieces, k=chance.randint(1, 7)))
        for years in (parse_source_date(text), parse_period(text)):
            assert years is None or None in years or years[0] <= years[1], text
