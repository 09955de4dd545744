"""Single words of names: spellings that sound alike, and forenames across languages."""

import re
from functools import cache, lru_cache
from importlib.resources import files

from rapidfuzz.distance import OSA

from rism_ld.values.names import fold

_SOUNDS = {
    **{"ph": "f", "tz": "z", "ts": "z", "dt": "t", "ae": "a", "oe": "o", "ue": "u"},
    **{"w": "v", "y": "i", "j": "i", "c": "k", "q": "k", "x": "ks", "h": ""},
}
_SPELLING = re.compile(r"ph|t[zs]|dt|[aou]e|[wyjcqx]|(?<=.)h")
_DOUBLED = re.compile(r"(.)\1+")
_JOINED = re.compile(r"(giovan|gia[nm]|pier|marc|michel)(.{5,})")
_SHORTEST_WITH_A_SLIP = 5


@lru_cache(maxsize=1 << 16)
def sound(word: str) -> str:
    """One spelling for those that differ by habit alone: Wanhall and Vanhal, Müller and Mueller."""
    return _DOUBLED.sub(r"\1", _SPELLING.sub(lambda found: _SOUNDS[found[0]], word))


def initials(word: str) -> set[str]:
    """Philipp is shortened to P. or to F."""
    return {sound(word)[0], sound(word[0])[0]}


def one_slip_apart(one: str, other: str) -> bool:
    """Whether two sounds differ by a letter, and are long enough for that to be a slip."""
    long_enough = max(len(one), len(other)) >= _SHORTEST_WITH_A_SLIP
    return long_enough and OSA.distance(one, other, score_cutoff=1) <= 1


@cache
def _forenames() -> dict[str, str]:
    lines = files(__package__).joinpath("forenames.txt").read_text("utf-8").splitlines()
    groups = [fold(line).split() for line in lines if not line.startswith("#")]
    return {sound(form): sound(forms[0]) for forms in groups for form in forms}


def usual_form(forename: str) -> str | None:
    """The same for Johann, Giovanni and Jan; None for a forename that is not listed."""
    return _forenames().get(sound(forename))


@lru_cache(maxsize=1 << 16)
def split_joined(forename: str) -> tuple[str, ...]:
    """Giambattista is Gian Battista."""
    match = _JOINED.fullmatch(forename)
    if match and usual_form(match[2]):
        return match[1].replace("giam", "gian"), match[2]
    return (forename,)


@lru_cache(maxsize=1 << 16)
def compare_forename(one: str, other: str) -> tuple[float, str]:
    """How alike two forenames are, from 0 to 1, and in what way."""
    short, long = sorted((sound(one), sound(other)), key=len)
    if min(len(one), len(other)) == 1:
        return (0.72, "initials") if initials(one) & initials(other) else (0, "")
    if one == other:
        return 1, ""
    if short == long:
        return 0.98, "forename spelled otherwise"
    usual = usual_form(one), usual_form(other)
    if all(usual):
        return (0.95, "forename in another language") if usual[0] == usual[1] else (0, "")
    if one.endswith("a") != other.endswith("a") and len(long) - len(short) <= 2:
        return 0, ""  # Clementina is not Clementino
    if one_slip_apart(short, long):
        return 0.88, "similar forename"
    return (0.75, "shortened forename") if long.startswith(short) else (0, "")
