"""Persons out of a table, however a spreadsheet saved it."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from rism_ld.errors import notice
from rism_ld.reconcile.authorities.workbook import sheets
from rism_ld.reconcile.identifier_keys import RISM_AGENCY, agency_of, key_for
from rism_ld.reconcile.matching.dates import dates_in_cells
from rism_ld.reconcile.matching.entities import Profile, from_name
from rism_ld.spreadsheet import read_table
from rism_ld.values.identifiers import AGENCIES

_TABLE_NAME = re.compile(r"\.(csv|tsv|tab|txt|xls[xm]?|ods)(\.gz)?$", re.IGNORECASE)
_MARC_AS_TEXT = re.compile(rb'=(LDR|001) |<record|<marc:|"leader"\s*:\s*"|\d{9} (LDR|FMT|001)   L ')
_AGENCY_HEADINGS = {
    **{agency: agency.lower() for agency in AGENCIES},
    "DNB": "dnb gnd",
    "WKP": "wkp wikidata",
    RISM_AGENCY: "rism",
}
_HEADINGS = {
    "id": "id identifier 001",
    "name": "name names heading surname last_name nachname cognome",
    "forename": "forename forenames first_name given_name vorname",
    "dates": "dates life_dates lifedates years lebensdaten",
    "birth": "birth born birth_date birth_year date_of_birth",
    "death": "death died death_date death_year date_of_death",
    "variants": "variants variant",
    "places": "places place",
    "professions": "professions profession occupation",
    **_AGENCY_HEADINGS,
}
_ID_WORDS = ("id", "ids", "identifier", "number", "no", "nr", "nummer", "uri", "url", "link", "qid")
# These count only where the table has none of the above for the same thing.
_OTHER_HEADINGS = {
    "id": "person_id record_id local_id record_number number nr no",
    "name": "full_name person_name preferred_name family_name lastname label person composer nom "
    "familienname apellido",
    "forename": "firstname first_names given_names vornamen prénom prenom nome nombre",
    "dates": "date lifespan life_span life_years birth_death daten",
    "birth": "birthdate birthyear year_of_birth dob geboren geburtsjahr geburtsdatum geburt "
    "naissance date_de_naissance nascita data_di_nascita",
    "death": "deathdate deathyear year_of_death dod gestorben sterbejahr todesjahr sterbedatum "
    "todesdatum tod décès date_de_décès morte data_di_morte",
    "variants": "aliases alias other_names variant_names alternative_names namensvarianten",
    "places": "birthplace birth_place place_of_birth ort geburtsort",
    "professions": "occupations beruf",
    **{
        agency: " ".join(
            f"{name}_{word} {name}{word} {word}_{name}"
            for name in names.split()
            for word in _ID_WORDS
        )
        + {"WKP": " qid q_id", "LC": " lccn lcnaf"}.get(agency, "")
        for agency, names in _AGENCY_HEADINGS.items()
    },
}
_SCIENTIFIC = re.compile(r"[0-9](?:[.,][0-9]+E\+?|E\+)[0-9]{2}", re.IGNORECASE)
_AS_A_NUMBER = re.compile(r"([0-9]+|[0-9]{1,3}(?:[.,'’\s][0-9]{3})+)(?:[.,]00?)?")
_DIGITS_KEPT = 15


def is_table(path: Path) -> bool:
    if path.suffix.lower() == ".txt" and path.is_file():  # which MARC as text may be called too
        with path.open("rb") as file:
            return not _MARC_AS_TEXT.search(file.read(2000).replace(b"\0", b""))  # UTF-16 too
    return _TABLE_NAME.search(path.name) is not None


def persons_in_table(
    path: Path, encoding: str | None, leave_out: Callable[[str, str], None]
) -> list[Profile]:
    """`leave_out` gets the reason and the line of each row that gives no person."""
    table = read_table(
        path,
        ("id", "name"),
        _by_heading(_HEADINGS),
        encoding,
        fallbacks=_by_heading(_OTHER_HEADINGS),
        sheets=sheets,
    )
    if assumed := table.guessed_encoding:
        notice(path, f"not UTF-8, so read as {assumed}; else give --encoding")
    if not {"dates", "birth", "death"} & set(table.columns):
        notice(path, "no column is headed dates, birth or death")
    others = {column for _, cells in table.rows for column in cells} - _HEADINGS.keys()
    if unused := [column for column in table.columns if column in others]:
        notice(path, f"these columns are not used: {', '.join(map(repr, unused))}")
    ids = Counter(cells["id"] for _, cells in table.rows)
    persons: dict[str, Profile] = {}
    more_names: dict[str, dict[str, None]] = defaultdict(dict)
    for line, cells in table.rows:
        place = f"{path}, line {line}"
        person = _person(cells, place)
        if not (person.id and person.name):
            leave_out("the id or the name is missing", f"line {line}")
            continue
        if _is_rounded(person.id, repeated=ids[person.id] > 1):
            notice(place, f"a spreadsheet has rounded the id {person.id}; save that column as text")
            # Several persons may have it now, and none is another's variant.
            person = replace(person, id=f"{person.id} ({person.name.replace('|', ' ')})")
        if (first := persons.setdefault(person.id, person)) is person:
            continue
        if other := _what_differs(first, person):
            leave_out(f"the id {person.id} is repeated with other {other}", f"line {line}")
        else:  # one row for each form of the name
            more_names[person.id] |= dict.fromkeys(person.names)
    for id, names in more_names.items():
        persons[id] = replace(persons[id], variants=(*persons[id].variants, *names))
    return list(persons.values())


def _by_heading(headings: dict[str, str]) -> dict[str, str]:
    return {word: column for column, words in headings.items() for word in words.split()}


def _is_rounded(number: str, repeated: bool = False) -> bool:
    """Whether a number lost digits. A last zero or two may be chance, unless the number recurs."""
    lost = number.lstrip("0")[_DIGITS_KEPT:] if number.isdecimal() else ""
    zeros = set(lost) == {"0"} and (repeated or len(lost) > 2)
    return zeros or _SCIENTIFIC.fullmatch(number) is not None


def _what_differs(first: Profile, again: Profile) -> str:
    if again.dates not in ("", first.dates):
        return "dates"
    agencies = set(map(agency_of, first.identifiers))
    new = set(again.identifiers) - set(first.identifiers)
    return "identifiers" if agencies.intersection(map(agency_of, new)) else ""


def _person(cells: dict[str, str], place: str) -> Profile:
    keys = []
    for agency in filter(cells.get, _AGENCY_HEADINGS):
        for value in _several(cells, agency):
            if _is_rounded(value):
                notice(place, f"a spreadsheet has rounded the {agency} identifier {value}")
            elif key := _key(agency, value):
                keys.append(key)
            else:
                notice(place, f"'{value}' is no {agency} identifier")
    person = from_name(
        " ".join(", ".join(filter(None, (cells["name"], cells.get("forename")))).split()),
        id=cells["id"],
        variants=_several(cells, "variants"),
        places=_several(cells, "places"),
        professions=_several(cells, "professions"),
        identifiers=keys,
    )
    dates, life, unread = dates_in_cells(*(cells.get(c, "") for c in ("dates", "birth", "death")))
    for text in unread or ([person.name] if person.unread and not dates else []):
        notice(place, f"the date in '{text}' cannot be read, so this row is no automatic match")
    return replace(person, dates=dates, life=life, unread=bool(unread)) if dates else person


def _key(agency: str, value: str) -> str | None:
    """The key of an identifier, which as a number may have gained commas and lost zeros."""
    if number := _AS_A_NUMBER.fullmatch(value):
        value = re.sub("[^0-9]", "", number[1])
    padded = value.zfill(16) if agency == "ISNI" and value.isdecimal() else value
    return key_for(agency, padded)


def _several(cells: dict[str, str], column: str) -> list[str]:
    text = cells.get(column)
    return [part.strip() for part in re.split("[;|\n]", text) if part.strip()] if text else []
