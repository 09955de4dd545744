"""The intervals of all tunes, sliced into bitmaps with one bit for each tune.

A column holds one fact about every tune, such as the interval from its third note to its fourth,
as a symbol of four bits. Each of the four is a plane. Python's integers are the bitmaps, so one `&`
asks a question of every tune at once.
"""

from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

from rism_ld.melody.tunes import Tune, outline

NOTES = 18
"""How far into a tune the columns reach."""
PLANES = 4
ENDED = 0
"""The symbol of a tune that is too short for the column."""


class BitField(NamedTuple):
    name: str
    offset: int
    """Where its values lie in a tune's `row`."""
    longest_span: int
    symbol: Callable[[int], int]
    """For the difference between two values."""


def _interval(difference: int) -> int:
    """Without octaves, since a wrong octave is among the commonest slips."""
    return difference % 12 + 1


INTERVALS = BitField("intervals", 0, 3, _interval)
OUTLINE = BitField("outline", NOTES, 3, _interval)
DIRECTIONS = BitField("directions", 0, 1, lambda step: 2 + (step > 0) - (step < 0))
RHYTHM = BitField("rhythm", 2 * NOTES, 1, lambda difference: difference % 13 + 1)
_ROW = 3 * NOTES


def row(tune: Tune) -> bytes:
    parts = tune.pitches, outline(tune.pitches), tune.rhythm
    return b"".join([part[:NOTES].ljust(NOTES, b"\0") for part in parts])


def column_name(feature: BitField, start: int, span: int) -> str:
    return f"{feature.name} {start}+{span}"


def planes(rows: bytes) -> Iterator[tuple[str, int, bytes]]:
    """Each column's name, the number of a plane, and its bits with the first tune's lowest."""
    count = len(rows) // _ROW
    # Values are below 128, so with this added all bytes are subtracted at once without a borrow.
    high_bits = int.from_bytes(b"\x80" * count)
    for feature in (INTERVALS, OUTLINE, DIRECTIONS, RHYTHM):
        values = [rows[feature.offset + note :: _ROW][::-1] for note in range(NOTES)]
        numbers = [int.from_bytes(column) for column in values]
        for end in range(1, NOTES):
            long_enough = int(values[end].translate(b"0" + b"1" * 255), 2)
            for span in range(1, min(end, feature.longest_span) + 1):
                differences = (high_bits + numbers[end] - numbers[end - span]).to_bytes(count)
                for plane in range(PLANES):
                    bits = int(differences.translate(_digits(feature, plane)), 2) & long_enough
                    name = column_name(feature, end - span, span)
                    yield name, plane, bits.to_bytes((count + 7) // 8, "little")


@cache
def _digits(feature: BitField, plane: int) -> bytes:
    return bytes(b"01"[feature.symbol(byte - 128) >> plane & 1] for byte in range(256))


def members(bitmap: int) -> Iterator[int]:
    """The numbers of the bits that are set."""
    data = bitmap.to_bytes((bitmap.bit_length() + 7) // 8, "little")
    marks = data.translate(b"\0" + b"\1" * 255)
    at = marks.find(1)
    while at >= 0:
        for bit in _bits(data[at]):
            yield 8 * at + bit
        at = marks.find(1, at + 1)


@cache
def _bits(byte: int) -> list[int]:
    return [bit for bit in range(8) if byte >> bit & 1]
