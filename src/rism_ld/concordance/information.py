"""How much each note of a tune tells, in bits: next to nothing where it is the obvious one."""

from itertools import pairwise

# By semitones. Roughly the negative logarithm of how often an interval is sung or played.
_INTERVALS = {0: 2.0, 1: 2.6, 2: 2.2, 3: 3.8, 4: 4.0, 5: 4.0, 7: 4.6, 12: 4.6}
_WIDE_LEAP = 6.0
_OBVIOUS = 0.25
_SCALE = 0.8
_TRIAD = 1.2
_TRIADS = [{(root + n) % 12 for n in (0, third, 7)} for root in range(12) for third in (3, 4)]
_ARPEGGIOS = {
    (second, third)
    for triad in _TRIADS
    if 0 in triad
    for second in triad - {0}
    for third in triad - {second}
}


def pitch_bits(pitches: bytes) -> list[float]:
    """For the step to each note. The first note has none, since any key will do."""
    bits = [0.0]
    steps = [after - before for before, after in pairwise(pitches)]
    heard: set[tuple[int, int]] = set()
    last = None
    for step in steps:
        size = abs(step)
        worth = _INTERVALS.get(size, _WIDE_LEAP)
        if last is not None:
            if (last, step) in heard or step == last == 0:
                worth = _OBVIOUS
            elif step * last > 0 and size <= 2 and abs(last) <= 2:
                worth = _SCALE
            elif (last % 12, (last + step) % 12) in _ARPEGGIOS:
                worth = _TRIAD
            heard.add((last, step))
        bits.append(worth)
        last = step
    return bits


def rhythm_bits(rhythm: bytes) -> list[float]:
    """For each note's value, given the one before it."""
    bits = [0.0]
    heard: set[tuple[int, int]] = set()
    for values in pairwise(rhythm):
        bits.append(0.2 if values in heard else 0.5 if values[0] == values[1] else 1.8)
        heard.add(values)
    return bits
