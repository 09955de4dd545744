"""Two catalogues of made-up persons, half of whom are in both.

Surnames recur as they do in real files: a few are very common, and most occur once. They are drawn
by a Pitman-Yor process, and forenames are drawn as often as the Italian union catalogue has them.
"""

import csv
import gzip
import html
import random
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from tools import data

ICCU = "reconciliation/iccu-people.xml.gz"

# With these, 21,000 persons have about as many surnames as that catalogue.
_CONCENTRATION, _DISCOUNT = 900, 0.75
_RECORD = (
    '<record><controlfield tag="001">people/{}</controlfield><datafield tag="100" ind1="1" '
    'ind2=" "><subfield code="a">{}</subfield><subfield code="d">{}</subfield></datafield>'
    "</record>\n"
)


class Person(NamedTuple):
    surname: str
    forenames: str
    birth: int
    death: int


def write_catalogues(size: int, folder: Path) -> tuple[Path, Path]:
    """MARCXML and a table, with `size` persons each. One person has the same number in both."""
    chance = random.Random(size)
    persons = list(made_up(size + size // 2, chance))
    ours, theirs = folder / f"ours-{size}.xml", folder / f"theirs-{size}.csv"
    with ours.open("w", encoding="utf-8") as file:
        file.write('<collection xmlns="http://www.loc.gov/MARC21/slim">\n')
        for number, person in enumerate(persons[:size], 1):
            name = html.escape(f"{person.surname}, {person.forenames}")
            file.write(_RECORD.format(number, name, _dates(person, chance)))
        file.write("</collection>\n")
    with theirs.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(("id", "name", "dates"))
        for number, person in enumerate(persons[-size:], len(persons) - size + 1):
            person = _as_others_have_it(person, chance)
            dates = _dates(person, chance).replace("*", "-")
            writer.writerow((number, f"{person.forenames} {person.surname}", dates))
    return ours, theirs


def made_up(count: int, chance: random.Random) -> Iterator[Person]:
    text = gzip.decompress(data.find(ICCU).read_bytes()).decode()
    real = re.findall(r'tag="100".*?code="a">([^<]*)<', text, re.DOTALL)
    names = [m.groups() for n in real if (m := re.fullmatch(r"([A-Z]\w+), ([A-Z][\w ]+\w)", n))]
    surnames = [surname for surname, _ in names]
    unused = [surname for surname, _ in Counter(surnames).most_common()][::-1]
    drawn: list[str] = []
    bearers: Counter[str] = Counter()
    for _ in range(count):
        if chance.random() * (_CONCENTRATION + len(drawn)) < _CONCENTRATION + _DISCOUNT * len(
            bearers
        ):
            surname = unused.pop() if unused else ""
            while not surname or surname in bearers:
                start, end = chance.sample(surnames, 2)
                surname = start[: chance.randint(3, 5)] + end[-chance.randint(3, 5) :].lower()
        else:
            surname = chance.choice(drawn)
            while chance.random() * bearers[surname] < _DISCOUNT:
                surname = chance.choice(drawn)
        drawn.append(surname)
        bearers[surname] += 1
        birth = round(chance.triangular(1450, 1950, 1800))
        yield Person(surname, chance.choice(names)[1], birth, birth + chance.randint(28, 75))


def _as_others_have_it(person: Person, chance: random.Random) -> Person:
    luck = chance.random()
    if luck < 0.03:
        return person._replace(birth=person.birth + 1)
    if luck < 0.06 and len(person.surname) > 5:
        return person._replace(surname=person.surname[:3] + person.surname[4:])
    return person._replace(forenames=person.forenames.split()[0]) if luck < 0.15 else person


def _dates(person: Person, chance: random.Random) -> str:
    forms = (f"{person.birth}-{person.death}", f"{person.birth}*", "")
    return chance.choices(forms, (60, 15, 25))[0]
