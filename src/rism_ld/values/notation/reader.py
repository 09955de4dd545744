"""Reads a line of Plaine & Easie code from left to right, and reads on after a fault."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from rism_ld.values.notation.faults import Fault, fault_at
from rism_ld.values.notation.signatures import CLEF, KEY, TIME, alterations, key_fault

MOST_NOTES = 1000
"""Repeats are written out up to this many notes, so that a short text cannot fill the memory."""
SEMITONES = {"C": 0, "D": 2, "E": 4, "F": 5, "G": 7, "A": 9, "B": 11}
ACCIDENTALS = {"n": 0, "x": 1, "b": -1, "xx": 2, "bb": -2}
LENGTHS = {value: 16 / 2**halvings for halvings, value in enumerate("0912486357")}
"""In quarter notes."""

_TOKEN = re.compile(
    rf"[A-G]|'+|,+|(?:[0-9]\.*)+|xx?|bb?|[:/]+|qq|=[0-9]*|;[0-9]*|!f*"
    rf"|%{CLEF}|%.?[-+][0-9]?|\${KEY}|@{TIME}|.",
    re.DOTALL,
)
_VALUE = re.compile(r"([0-9])(\.*)")
_FERMATA = re.compile(r"\([',0-9.xbn]{0,12}(?:[A-G][t+]{0,2}|[-=])\)")
_BAR_LINES = {"/", "//", "//:", "://", "://:"}
_GROUPS = {"{": "beam", "}": "beam", "(": "tuplet", ")": "tuplet", "qq": "graces", "r": "graces"}
# The first characters of what may stand between a sign and the note that it waits for.
_AFTER_ACCIDENTAL = frozenset("ABCDEFG")
_AFTER_CHORD = frozenset("ABCDEFG',xbn")
_AFTER_GRACE = frozenset("ABCDEFG',xbn0123456789")


class Note(NamedTuple):
    pitch: int
    """As in MIDI: middle C is 60."""
    letter: str
    length: float
    """Its written value in quarter notes, without regard to ties and tuplets."""
    grace: bool = False


class Reading(NamedTuple):
    notes: list[Note]
    """The melody: no rests, the top of each chord, tied notes once, and repeats written out."""
    fault: Fault | None


def read_notation(
    text: str,
    key: str = "",
    clef: str = "",
    *,
    as_drawn: bool = False,
    to_first_fault: bool = False,
) -> Reading:
    """A misplaced accidental or chord sign counts as it was meant. With `as_drawn` it is passed
    over, as it is in an engraving."""
    reader = _Reader(text, key, "+" in clef, as_drawn)
    for token in _TOKEN.findall(text):
        if reader.waiting:
            reader.check_waiting(token)
        _ACTIONS.get(token[0], _Reader.unknown)(reader, token)
        reader.at += len(token)
        if to_first_fault and reader.fault:
            break
    else:
        reader.check_waiting(" ")
        reader.end_bar()
    return Reading(reader.notes[:MOST_NOTES], reader.fault)


@lru_cache(maxsize=512)
def _lengths(values: str) -> list[float]:
    return [LENGTHS[value] * (2 - 0.5 ** len(dots)) for value, dots in _VALUE.findall(values)]


class _Reader:
    def __init__(self, text: str, key: str, mensural: bool, as_drawn: bool) -> None:
        self.text, self.mensural, self.as_drawn = text, mensural, as_drawn
        self.at = 0
        self.notes: list[Note] = []
        self.fault: Fault | None = None
        self.key, self.octave = alterations(key), 4
        self.rhythm, self.beat = [1.0], 0
        self.events = 0  # notes, chords and rests so far
        self.waiting: dict[str, int] = {}  # where each sign stands that needs a note after it
        self.accidental: int | None = None
        self.in_chord, self.grace = False, ""
        self.note_end = self.fermata_end = -1
        self.sounding: list[tuple[str, int]] = []  # the last note or chord: letters and octaves
        self.held: list[tuple[str, int]] = []  # those that a tie carries into it
        self.tie: int | None = None
        self.struck = False  # whether the last note or chord is in `notes`
        self.groups: dict[str, tuple[int, int]] = {}  # the open ones: where, and after which event
        self.figure: tuple[int, int] | None = None  # where it begins in the text and in the notes
        self.bar_start, self.last_bar = 0, slice(0)
        self.altered: dict[tuple[str, int], int] = {}
        self.changes = ""

    def report(self, kind: str, at: int | None = None) -> None:
        if self.fault is None:
            self.fault = fault_at(kind, self.text, self.at if at is None else at)

    def ahead(self, token: str, count: int = 1) -> str:
        end = self.at + len(token)
        return self.text[end : end + count]

    def check_waiting(self, token: str) -> None:
        first, waiting = token[0], self.waiting
        if first in _AFTER_ACCIDENTAL:
            return
        if "accidental" in waiting and not _FERMATA.match(self.text, self.at):
            self.report("accidental", waiting.pop("accidental"))
            if self.as_drawn or first in "-/:":
                self.accidental = None
        if "chord" in waiting and first not in _AFTER_CHORD:
            self.report("chord-unfinished", waiting.pop("chord"))
            self.in_chord &= first in "(0123456789" and not self.as_drawn
        if "grace" in waiting:
            if first not in _AFTER_GRACE:
                self.report("grace-without-note", waiting.pop("grace"))
                self.grace = self.grace if first in "{(" else ""
            elif self.grace == "g" and first.isdigit():
                self.report("grace-with-value", waiting["grace"])

    def note(self, letter: str) -> None:
        place = letter, self.octave
        if self.accidental is not None:
            self.altered[place], self.accidental = self.accidental, None
        altered = self.altered.get(place)
        pitch = 12 * self.octave + 12 + SEMITONES[letter]
        pitch += self.key.get(letter, 0) if altered is None else altered
        self.note_end = self.at + 1
        if self.waiting:
            self.waiting.clear()
        if self.in_chord:
            self.join_chord(place, pitch)
            return
        self.held = []
        if self.tie is not None:
            if place in self.sounding:
                self.held = self.sounding
            elif len(self.sounding) == 1 and not self.mensural:  # where + makes a ligature
                self.report("tie-to-other", self.tie)
            self.tie = None
        length = 0.5 if self.grace == "g" else self.next_length()
        self.sounding, self.struck = [place], not self.held
        if self.struck:
            grace = self.grace != "" or "graces" in self.groups
            self.notes.append(Note(pitch, letter, length, grace))
        self.events += 1
        self.grace = ""

    def join_chord(self, place: tuple[str, int], pitch: int) -> None:
        self.in_chord, self.grace = False, ""
        self.sounding.append(place)
        top = self.notes[-1]
        if pitch > top.pitch and place not in self.held:
            if self.struck:
                self.notes.pop()
            self.notes.append(top._replace(pitch=pitch, letter=place[0]))
            self.struck = True

    def next_length(self) -> float:
        self.beat += 1
        return self.rhythm[(self.beat - 1) % len(self.rhythm)]

    def rest(self, token: str) -> None:
        if self.tie is not None:
            self.report("tie-to-other", self.tie)
        self.tie, self.sounding = None, []
        self.events += 1
        if token == "-":
            self.next_length()
            return
        after = self.ahead(token, 8).lstrip(" " if token[1:] else " )")
        if token[1:2] == "0" or after[:1] not in ("", "/", ":") or "beam" in self.groups:
            self.report("bar-rest")

    def set_octave(self, token: str) -> None:
        self.octave = min(3 + len(token), 8) if token[0] == "'" else max(4 - len(token), 0)

    def set_rhythm(self, token: str) -> None:
        self.rhythm, self.beat = _lengths(token), 0
        if self.mensural and ("3" in token or "5" in token):
            self.report("mensural")

    def set_accidental(self, token: str) -> None:
        self.accidental, self.waiting["accidental"] = ACCIDENTALS[token], self.at

    def set_grace(self, token: str) -> None:
        if token == "qq":
            self.open(token)
            return
        if "graces" in self.groups:
            self.report("graces-open", self.groups["graces"][0])
        self.grace, self.waiting["grace"] = token, self.at

    def after_note(self, token: str) -> None:
        """A tie, a trill or the sign of a chord."""
        direct = self.at == self.note_end
        if token == "^":
            if not direct:
                self.report("chord-without-note")
            self.in_chord = bool(self.sounding) and (direct or not self.as_drawn)
            self.waiting["chord"] = self.at
        elif not direct or (token == "+" and self.tie is not None):
            self.report("trill" if token == "t" else "tie-without-note")
        else:
            self.note_end += 1
            if token == "+":
                self.tie = self.at

    def open(self, token: str) -> None:
        if token == "(" and (fermata := _FERMATA.match(self.text, self.at)):
            self.fermata_end = fermata.end() - 1
            return
        group = _GROUPS[token]
        if group == "beam" and list(self.groups)[-2:] == ["beam", "graces"]:
            group = "beam of graces"
        if group in self.groups:
            self.report(f"{_GROUPS[token]}-open", self.groups.pop(group)[0])
        if group == "beam" and self.mensural:
            self.report("mensural")
        self.groups[group] = self.at, self.events

    def close(self, token: str) -> None:
        if token == ")" and self.at == self.note_end:
            self.note_end += 1
        if self.at == self.fermata_end:
            return
        group = _GROUPS[token]
        if group == "beam" and "beam of graces" in self.groups:
            group = "beam of graces"
        if group not in self.groups:
            self.report(f"{group}-not-open")
            return
        if group != next(reversed(self.groups)):
            self.report("crossed")
        start, events = self.groups.pop(group)
        if events == self.events:
            self.report("empty", start)

    def count(self, token: str) -> None:
        closed = self.ahead(token) == ")"
        if "tuplet" not in self.groups or token == ";" or not closed:
            self.report("tuplet-count")

    def repeat_figure(self, token: str) -> None:
        if (self.figure is None) != (token == "!"):  # only the second ! has an f, and it must
            self.report("figure")
        if self.figure is None:
            self.figure = self.at, len(self.notes)
        else:
            self.repeat(slice(self.figure[1], len(self.notes)), len(token) - 1)
            self.figure = None

    def repeat_bar(self, _: str) -> None:
        before, after = self.text[self.at - 1 : self.at], self.text[self.at + 1 : self.at + 2]
        if not (self.events and before in ("/", ":") and after in ("/", ":", "")):
            self.report("repeated-bar")
        self.repeat(self.last_bar, 1)
        self.tie, self.sounding = None, []

    def repeat(self, span: slice, times: int) -> None:
        for _ in range(times):
            if len(self.notes) < MOST_NOTES:
                self.notes += self.notes[span]

    def bar_line(self, token: str) -> None:
        self.end_bar()
        if token not in _BAR_LINES:
            self.report("bar-line")

    def end_bar(self) -> None:
        if self.groups:
            group, (start, _) = next(iter(self.groups.items()))
            self.report(f"{group.split()[0]}-open", start)
            self.groups = {}
        if self.figure:
            self.report("figure", self.figure[0])
        self.last_bar, self.bar_start = slice(self.bar_start, len(self.notes)), len(self.notes)
        self.figure, self.altered, self.changes = None, {}, ""

    def change(self, token: str) -> None:
        sign, value = token[0], token[1:]
        if sign == "%" and not re.fullmatch(CLEF, value):
            self.report("clef")
        elif not value or (sign == "$" and key_fault(value)):
            self.report("key" if sign == "$" else "time")
        elif self.ahead(token) not in ("", " "):
            self.report("change")
        elif sign != "%" and sign in self.changes:
            self.report("second-change")
        if sign not in self.changes:
            self.changes += sign
        if sign == "$":
            self.key, self.altered = alterations(value), {}
        elif sign == "%":
            self.mensural = "+" in value

    def unknown(self, token: str) -> None:
        if token != " ":
            kinds = {".": "dot", "f": "figure"} | dict.fromkeys('"‘’‚“”„`´', "quotation-mark")
            self.report(kinds.get(token, "character"))


_ACTIONS: dict[str, Callable[[_Reader, str], None]] = {
    character: action
    for characters, action in (
        ("ABCDEFG", _Reader.note),
        ("-=", _Reader.rest),
        ("',", _Reader.set_octave),
        ("0123456789", _Reader.set_rhythm),
        ("xbn", _Reader.set_accidental),
        ("gq", _Reader.set_grace),
        ("+t^", _Reader.after_note),
        ("{(", _Reader.open),
        ("})r", _Reader.close),
        (";", _Reader.count),
        ("!", _Reader.repeat_figure),
        ("i", _Reader.repeat_bar),
        ("/:", _Reader.bar_line),
        ("%$@", _Reader.change),
    )
    for character in characters
}
