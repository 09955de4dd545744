"""The options of a load or push, and the guards against a truncated input and mass removal."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from rism_ld.errors import InputError, UsageError, notice
from rism_ld.pipeline.run import Run

_LIMIT = re.compile(r"([0-9]{1,12})|([0-9]{1,3}(?:\.[0-9]{1,6})?) ?%")
_DOUBTS_SHOWN = 3


class TooManyRemovalsError(InputError):
    """The run would remove more than `--max-removed` allows."""


@dataclass(frozen=True, kw_only=True)
class SyncOptions:
    prune: bool = False
    dry_run: bool = False
    verify: bool = False
    max_removed: str | int | None = None
    """A number of records, or a share of those in the graph, such as `5%`."""
    changes: Path | None = None
    """The CSV file that lists the added, changed and removed records."""
    output: Sequence[Path] = ()
    """RDF files of the input, which the same pass writes."""

    def __post_init__(self) -> None:
        self._most_removed(0)

    @property
    def files(self) -> list[Path | None]:
        return [self.changes, *self.output]

    def check_outputs(self, index: object) -> None:
        if self.dry_run and (self.output or index):
            raise UsageError("--dry-run writes nothing, and goes with neither -o nor --index")

    def check_removals(self, removed: int, held: int) -> None:
        """`held` is the number of records in the graph before the run."""
        if not removed:
            return
        extent = f"{removed:,} of the graph's {held:,} records ({removed / held:.1%})"
        if (most := self._most_removed(held)) is not None and removed > most:
            raise TooManyRemovalsError(
                f"--max-removed {self.max_removed} refuses a run that would remove {extent}; "
                "nothing was written. --dry-run with --changes FILE lists them"
            )
        if 10 * removed > held:
            notice(
                f"this run {'would remove' if self.dry_run else 'removes'} {extent}",
                "to refuse a run that removes over a tenth, give --max-removed 10%",
            )

    def _most_removed(self, held: int) -> Fraction | None:
        if self.max_removed is None:
            return None
        match = _LIMIT.fullmatch(str(self.max_removed).strip())
        if not match or Fraction(match[2] or 0) > 100:
            raise UsageError(
                "--max-removed takes a number of records, such as 500, or a share of up to 100%, "
                f"such as 2%; not '{self.max_removed}'"
            )
        return Fraction(match[1]) if match[1] else Fraction(match[2]) * held / 100


def require_whole_input(run: Run, option: str) -> None:
    """A broken export must not empty the graph."""
    if doubts := run.doubts:
        more = f"; and {len(doubts) - _DOUBTS_SHOWN:,} more" if doubts[_DOUBTS_SHOWN:] else ""
        raise InputError(
            f"{option} refuses an input that may not be whole, and nothing was written. "
            f"{'; '.join(doubts[:_DOUBTS_SHOWN])}{more}"
        )
    if run.summary.unreadable:
        files = list(run.damaged_files)
        where = files[0] + (f" and {len(files) - 1:,} more file(s)" if files[1:] else "")
        raise InputError(
            f"{option} refuses an input with {run.summary.unreadable:,} unreadable record(s), "
            f"which it would remove, in {where}; nothing was written"
        )
    # Deletions alone prune nothing, as they hold no kind of record.
    if not (run.summary.records.total() or (run.deleted and option == "--prune")):
        raise InputError(f"{option} refuses an input that gives no records; nothing was written")
