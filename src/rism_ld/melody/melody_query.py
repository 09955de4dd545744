"""Reads a melody that someone asks for: Plaine & Easie code, or the names of its notes."""

import re
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from rism_ld.errors import UsageError
from rism_ld.melody.incipit import Incipit
from rism_ld.melody.tunes import COMPARED_NOTES, FEWEST_NOTES, Tune, with_and_without_graces
from rism_ld.values.notation import Fault, Note, clef_fault, key_fault, read_notation, time_fault
from rism_ld.values.notation.reader import ACCIDENTALS, LENGTHS, SEMITONES
from rism_ld.values.notation.signatures import alterations

MOST_NOTES = 100
MOST_CHARACTERS = 1000

_SIGNATURES = re.compile(r"(?:[%$@][^\s%$@]*\s*)+(?<=\s)")
_NAME = re.compile(r"([A-Ga-g])(##|bb|[#b♯♭♮n]|)([0-8]?)")
_WORD = re.compile(r"[^\s,]+")
# No word of Plaine & Easie code looks like this.
_ONLY_A_NAME = re.compile(r"(?:^|[\s,])(?:[A-Ha-h][#♯♭♮]|[A-H]b?[0-8]?|[a-h]b?[0-8]?)(?:[\s,]|$)")
_ONLY_CODE = re.compile(r"['/{}()=^+$%@!]|(?:^|\s)(?:,|[0-9]\.*[-xbn,A-G])|[xbnA-G][A-G]")
_SIGNS = {"#": 1, "♯": 1, "##": 2, "b": -1, "♭": -1, "bb": -2, "n": 0, "♮": 0}
_CODE_OF_SIGN = {semitones: code for code, semitones in ACCIDENTALS.items()}
_VALUES = {
    length * (2 - 0.5**dots): value + "." * dots
    for value, length in LENGTHS.items()
    for dots in range(3)
}
# Word processors and phones turn apostrophes into these.
_APOSTROPHES = str.maketrans(dict.fromkeys("‘’′", "'") | dict.fromkeys('"“”″', "''"))


class MelodyError(UsageError):
    """A melody cannot be searched for."""


class MelodyQuery(NamedTuple):
    incipit: Incipit
    """What was asked, for engraving."""
    tunes: list[Tune]
    """Without its grace notes, and with them if it has any."""
    any_octave: bool
    """Whether no octave was given, so that a leap may go either way."""


def read_query(text: str, key: str = "", clef: str = "", time: str = "") -> MelodyQuery:
    """Code may begin with its own signatures, as in `%G-2 $xF @3/4 4'GAB/''2.D`."""
    if len(text) > MOST_CHARACTERS:
        raise MelodyError(
            f"the melody is too long: it has {len(text):,} characters, and {MOST_CHARACTERS:,} are"
            " the most; its opening is enough"
        )
    text = re.sub(r"\s", " ", text).translate(_APOSTROPHES).strip()
    given = {"%": clef.strip(), "$": key.strip(), "@": time.strip()}
    start = lead.end() if (lead := _SIGNATURES.match(text)) else 0
    given |= re.findall(r"([%$@])([^ %$@]*)", text[:start])
    clef, key, time = given.values()
    for name, value, check in (
        ("clef", clef, clef_fault),
        ("key signature", key, key_fault),
        ("time signature", time, time_fault),
    ):
        if value and (fault := check(value)):
            raise MelodyError(f"the {name} cannot be read: {fault.message()}")
    data = text[start:]
    if _ONLY_A_NAME.search(data) and not _ONLY_CODE.search(data):
        notes, has_rhythm = _named_notes(text, start, key), False
        any_octave = not re.search("[0-9]", data)
        data = as_code(notes, key)
    else:
        notes, fault = read_notation(data, key, clef)
        _refuse(fault, start)
        any_octave = not re.search("[',]", data)
        has_rhythm = re.search(r"[0-9]", re.sub(r"[%@=]\S*", "", data)) is not None
    _check_length(len(notes))
    tunes = with_and_without_graces(notes)
    clef = clef or ("F-4" if sum(note.pitch for note in notes) < 59 * len(notes) else "G-2")
    tunes = [tune if has_rhythm else tune._replace(rhythm=b"") for tune in tunes]
    return MelodyQuery(Incipit(data, clef, key, time), tunes, any_octave)


def like(incipit: Incipit) -> str | None:
    """A query for the melodies like this one, whatever its faults; None if it is too short."""
    notes, fault = read_notation(incipit.data, incipit.key)
    if len(notes) < FEWEST_NOTES:
        return None
    with suppress(MelodyError):
        if not fault and read_query(str(incipit)).incipit.data == incipit.data:
            return str(incipit)
    return as_code(notes[:COMPARED_NOTES])


def as_code(notes: Iterable[Note], key: str = "") -> str:
    """Plaine & Easie code without bar lines."""
    written, last_octave, last_value = [], "", ""
    in_force: dict[tuple[str, int], int] = {}
    for pitch, letter, length, grace in notes:
        octave = round((pitch - SEMITONES[letter]) / 12) - 1
        sign = pitch - SEMITONES[letter] - 12 * (octave + 1)
        usual = in_force.get((letter, octave), alterations(key).get(letter, 0))
        in_force[letter, octave] = sign
        marks, value = "'" * (octave - 3) + "," * (4 - octave), _VALUES.get(length, "4")
        written += [marks * (marks != last_octave), "q" * grace, value * (value != last_value)]
        written += [_CODE_OF_SIGN[sign] * (sign != usual), letter]
        last_octave, last_value = marks, value
    return "".join(written)


def _named_notes(text: str, start: int, key: str) -> list[Note]:
    """A note without an octave is the nearest of its name to the one before."""
    notes: list[Note] = []
    degree = None  # counts the lines and spaces of the staff
    for word in _WORD.finditer(text, start):
        if not (name := _NAME.fullmatch(word[0])):
            hint = "; the German H is B, and the German B is Bb" * (word[0][0] in "Hh")
            raise MelodyError(
                f"the melody cannot be read: at character {word.start() + 1}, {word[0][:12]!r} is"
                f" no note; write a letter from A to G, then perhaps # or b, as in F# or Bb{hint}"
            )
        letter = name[1].upper()
        place = "CDEFGAB".index(letter)
        if name[3] or degree is None:
            degree = 7 * int(name[3] or 4) + place
        else:
            degree += (place - degree + 3) % 7 - 3
            degree += 7 * ((degree < 7) - (degree >= 7 * 8))  # leaps that all go one way
        sign = _SIGNS[name[2]] if name[2] else alterations(key).get(letter, 0)
        notes.append(Note(12 * (degree // 7 + 1) + SEMITONES[letter] + sign, letter, 1.0))
    return notes


def _refuse(fault: Fault | None, start: int) -> None:
    if fault:
        message = fault._replace(position=fault.position + start).message()
        hint = "; names of notes need spaces between them, as in C D E F# G"
        raise MelodyError(
            f"the melody cannot be read: {message}{hint * (fault.excerpt[0] in '#♯♭acdef')}"
        )


def _check_length(count: int) -> None:
    if count < FEWEST_NOTES:
        raise MelodyError(
            f"the melody is too short: it has {count} note{'s' * (count != 1)}, and a search needs"
            f" at least {FEWEST_NOTES}; eight to twelve work best"
        )
    if count > MOST_NOTES:
        raise MelodyError(
            f"the melody is too long: it has more than {MOST_NOTES} notes; its opening is enough"
        )
