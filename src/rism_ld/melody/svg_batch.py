"""Engraves many incipits in a child process, which an odd one may crash without harm."""

import json
import subprocess
import sys
from collections.abc import Iterable
from importlib.util import find_spec

from rism_ld.melody.incipit import Incipit

_SECONDS_TO_START, _SECONDS_EACH = 30, 0.2


def can_engrave() -> bool:
    return find_spec("verovio") is not None


def drawings(incipits: Iterable[Incipit]) -> dict[Incipit, str]:
    """The SVG of each incipit that can be drawn."""
    waiting = list(dict.fromkeys(incipits)) if can_engrave() else []
    drawn: dict[Incipit, str] = {}
    while waiting:
        lines = _engraved(waiting)
        if not lines:  # not even the sign that it has started
            break
        drawn |= zip(waiting, map(json.loads, lines[1:]), strict=False)
        waiting = waiting[len(lines) :]  # without the one that stopped it
    return {incipit: svg for incipit, svg in drawn.items() if svg}


def _engraved(incipits: list[Incipit]) -> list[bytes]:
    try:
        output = subprocess.run(
            [sys.executable, "-P", "-m", __name__],
            input=json.dumps(incipits).encode(),
            capture_output=True,
            timeout=_SECONDS_TO_START + _SECONDS_EACH * len(incipits),
            check=False,
        ).stdout
    except subprocess.TimeoutExpired as stuck:
        output = stuck.stdout or b""
    return output.split(b"\n")[:-1]


def _main() -> None:
    from rism_ld.melody.svg import Engraver

    engraver = Engraver()
    print(flush=True)
    for fields in json.load(sys.stdin):
        print(json.dumps((engraver.draw(Incipit(*fields)) or b"").decode()), flush=True)


if __name__ == "__main__":
    _main()
