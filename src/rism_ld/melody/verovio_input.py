"""What Verovio can be trusted to draw of an incipit, and words for whatever it cannot."""

import re

from rism_ld.melody.incipit import Incipit
from rism_ld.values.notation import clef_fault, key_fault, notation_fault, time_fault
from rism_ld.values.notation.signatures import KEY, TIME, alterations

# With a modern clef Verovio draws c3 as common time, and nothing for the other mensural signs.
_MODERN_TIME = re.compile(r"c/?|[0-9]+(?:/[0-9]+)?")
_CHANGE = re.compile(rf"(\${KEY}|@{TIME})(?: |$)")
_REPEATED = re.compile(r"(?<![^/:])(?=[^/:]*+[/:]++i)|(?<=!)(?=[^!/f]*+!f)")
_OCTAVE = re.compile(r"'+|,+")
_NO_OWN_VALUE = re.compile(r"[',{xbn]*[-A-G]")
_LONGEST = 2000


def engravable(incipit: Incipit) -> tuple[Incipit, list[str]]:
    """The incipit as it is to be drawn, and sentences that say how that differs from the entry."""
    data, clef, key, time = incipit
    remarks = []
    if fault := notation_fault(data, clef):
        remarks.append(f"The engraving may be wrong, as the code has a fault: {fault.message()}.")
    if len(data) > _LONGEST:
        data = data[:_LONGEST]
        remarks.append("Only the beginning is engraved.")
    if clef_fault(clef):
        lack = f"The clef {clef} cannot be engraved" if clef else "No clef is entered"
        remarks.append(f"{lack}, so a treble clef is shown.")
        clef = "G-2"

    def kept(sign: str, value: str) -> bool:
        if not value or (_is_usual_key(value) if sign == "$" else _is_drawn(value, clef)):
            return True
        name = "key" if sign == "$" else "time"
        remarks.append(f"The {name} signature {value} is left out, as it cannot be engraved.")
        return False

    key, time = key * kept("$", key), time * kept("@", time)
    data = _CHANGE.sub(lambda change: change[0] * kept(change[1][0], change[1][1:]), data)
    return Incipit(_anchored(data), clef, key, time), list(dict.fromkeys(remarks))


def _is_drawn(time: str, clef: str) -> bool:
    if time_fault(time) or " " in time:
        return False
    return "+" in clef or _MODERN_TIME.fullmatch(time) is not None


def _is_usual_key(key: str) -> bool:
    """Verovio only counts the letters, and draws as many from the circle of fifths."""
    letters = alterations(key).keys()
    usual = "BEADGCF" if "b" in key else "FCGDAEB"
    return not key_fault(key) and (key[0] == "n" or letters == set(usual[: len(letters)]))


def _anchored(data: str) -> str:
    """Verovio reads a repeated bar or figure anew, with the octave and value that it ended on.
    Stating both at its beginning makes the repeat a true copy."""

    def marks(place: re.Match[str]) -> str:
        before = re.sub(r"[%@$]\S*|[=;][0-9]*", "", data[: place.start()])
        if not re.match(r"[^/!]*[A-G]", data[place.start() :]):
            return ""
        octave = ["'", *_OCTAVE.findall(before)][-1]
        value = ["4", *re.findall(r"(?:[0-9]\.*)+", before)][-1]
        single = not value[1:].strip(".") and _NO_OWN_VALUE.match(data, place.start())
        own_octave = re.match(r"[^A-G]*[',]", data[place.start() :])
        return octave * (not own_octave) + value * bool(single)

    return _REPEATED.sub(marks, data)
