"""A progress bar on standard error, shown only on a terminal."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass


@dataclass
class ProgressBar:
    total: int | None = None
    done: int = 0
    redraw: Callable[[], None] = lambda: None

    def advance(self, count: int = 1) -> None:
        self.done += count
        self.redraw()


@contextmanager
def progress_bar(label: str, total: int | None = None) -> Iterator[ProgressBar]:
    bar = ProgressBar(total)
    if not sys.stderr.isatty():
        yield bar
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as shown:
        task = shown.add_task(label, total=total)
        bar.redraw = lambda: shown.update(task, total=bar.total, completed=bar.done)
        yield bar
