"""The opening notes of an incipit, as bytes that are quick to store and to compare."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from math import log2
from typing import NamedTuple

from rism_ld.melody.incipit import Incipit, incipit_of
from rism_ld.rdf.namespaces import RISM
from rism_ld.rdf.terms import Nodes, Term
from rism_ld.values.notation import Note, read_notation

FEWEST_NOTES = 4
COMPARED_NOTES = 32


class Tune(NamedTuple):
    pitches: bytes
    rhythm: bytes
    """A logarithm of each length, so that doubled values differ by a constant. May be empty."""
    stripped: bool = False
    """Whether grace notes were left out."""


def tune_of(notes: Sequence[Note], *, stripped: bool = False) -> Tune:
    opening = notes[:COMPARED_NOTES]
    rhythm = bytes([_logarithm(note.length) for note in opening])
    return Tune(bytes([note.pitch for note in opening]), rhythm, stripped)


@lru_cache(maxsize=128)
def _logarithm(length: float) -> int:
    return round(5 * log2(length)) + 40


def with_and_without_graces(notes: Sequence[Note]) -> list[Tune]:
    """The one without comes first."""
    whole, main = tune_of(notes), [note for note in notes if not note.grace]
    if len(main) == len(notes) or len(main) < FEWEST_NOTES:
        return [whole]
    bare = tune_of(main, stripped=True)
    return [whole] if bare.pitches == whole.pitches else [bare, whole]


def tunes_of(incipit: Incipit) -> list[Tune]:
    """Each way in which someone may give this melody: with grace notes and without, and where the
    code has a fault also as the engraving shows it."""
    notes, fault = read_notation(incipit.data, incipit.key)
    tunes = with_and_without_graces(notes)
    if fault:
        drawn = tune_of(read_notation(incipit.data, incipit.key, as_drawn=True).notes)
        tunes += [drawn] if drawn.pitches != tunes[-1].pitches else []
    return [tune for tune in tunes if len(tune.pitches) >= FEWEST_NOTES]


def outline(pitches: bytes) -> bytes:
    """Without repeated notes."""
    return bytes([pitch for pitch, _ in groupby(pitches)])


@lru_cache(maxsize=1024)
def transposition(semitones: int, any_octave: bool = False) -> bytes:
    """A table for `bytes.translate`. With `any_octave` it puts all notes into the lowest."""
    return bytes((pitch + semitones) % (12 if any_octave else 256) for pitch in range(256))


def melodies_of(nodes: Nodes) -> list[tuple[Term, bytes]]:
    """The incipits of a record that can be searched, each with its tunes packed for the index."""
    found = [(iri, incipit_of(node)) for iri, node in nodes.items() if RISM.hasPAEData in node]
    return [(iri, packed) for iri, incipit in found if incipit and (packed := pack(incipit))]


def pack(incipit: Incipit) -> bytes:
    tunes = tunes_of(incipit)
    return b"".join(bytes([len(t.pitches), t.stripped]) + t.pitches + t.rhythm for t in tunes)


def unpack(packed: bytes) -> Iterator[Tune]:
    while packed:
        middle, end = 2 + packed[0], 2 + 2 * packed[0]
        yield Tune(packed[2:middle], packed[middle:end], bool(packed[1]))
        packed = packed[end:]
