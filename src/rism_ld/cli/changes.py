"""What `push` and `load` print about their writes."""

from time import monotonic

from rism_ld.cli.terminal import say, say_row
from rism_ld.publish.sync import Changes, Progress

_SECONDS_BETWEEN_LINES = 30


def reported_progress() -> Progress:
    """Plain lines, since these commands mostly run at night with a log file for a terminal."""
    last = monotonic()

    def report(done: Changes, planned: Changes) -> None:
        nonlocal last
        if monotonic() - last >= _SECONDS_BETWEEN_LINES:
            last = monotonic()
            say(f"Written {done.records:,} of {planned.records:,} records")

    return Progress(report)


def print_changes(changes: Changes, label: str) -> None:
    stubs = f"; {changes.stubs:,} stubs and concepts updated" if changes.stubs else ""
    damaged = f"; {changes.repaired:,} of the changed had been damaged" if changes.repaired else ""
    say_row(
        label,
        f"{changes.added:,} added, {changes.changed:,} changed, "
        f"{changes.removed:,} removed, {changes.unchanged:,} unchanged{damaged}{stubs}",
    )
