"""The list of commands, and the one place where an error becomes a line and an exit status."""

import gc
import logging
import os
import signal
import sys
import traceback
from types import FrameType
from typing import Annotated, Any, TextIO

import typer
from typer.core import TyperGroup

from rism_ld.cli.concordances import SeveralAgainst, concordances
from rism_ld.cli.convert import convert
from rism_ld.cli.harvest import harvest
from rism_ld.cli.load import load
from rism_ld.cli.melody import melody
from rism_ld.cli.push import push
from rism_ld.cli.query import query
from rism_ld.cli.reconcile import reconcile
from rism_ld.cli.serve import serve
from rism_ld.cli.validate import validate
from rism_ld.errors import RismLdError, one_line

_UNFORESEEN = 4


class _Commands(TyperGroup):
    def invoke(self, ctx: Any) -> Any:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:  # as after `| head`; typer would make it exit status 1
            _discard(sys.stdout, sys.stderr)
            raise typer.Exit(141) from None
        except EOFError as error:  # typer would take it for a closed prompt, with status 1 too
            raise RuntimeError(f"an input ends early: {error}") from error


def _discard(*streams: TextIO) -> None:
    """Python flushes these on its way out, and would fail on them once more."""
    for stream in streams:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


app = typer.Typer(
    cls=_Commands,
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
for command in (convert, validate, push, load, query, serve, reconcile, harvest, melody):
    app.command()(command)
app.command(cls=SeveralAgainst)(concordances)


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"rism-ld {version('rism-ld')}")
        raise typer.Exit


@app.callback()
def _main(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version and exit.")
    ] = False,
) -> None:
    """Publish RISM's music catalogue as linked data.

    \b
    Example:
      rism-ld convert people.xml.gz sources.xml.gz -o catalogue.ttl

    \b
    Exit status:
      0  done
      1  done, but a record was unreadable or findings reached the threshold
      2  wrong usage or unusable input
      3  a remote service failed
      4  an unforeseen failure
      130, 141, 143  stopped by Ctrl-C, a closed pipe or SIGTERM
    """


def _terminate(number: int, frame: FrameType | None) -> None:
    raise SystemExit(128 + number)  # unwinds, so that unfinished files are removed


class _Notices(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        # Looked up each time, because a progress bar stands in for it while it is shown.
        print(f"rism-ld: {record.getMessage()}", file=sys.stderr)


def run() -> None:
    logging.getLogger("rism_ld").addHandler(_Notices())
    signal.signal(signal.SIGTERM, _terminate)
    gc.set_threshold(100_000)  # a run builds large indexes, and collecting would only walk them
    try:
        app(prog_name="rism-ld")
        return
    except (SystemExit, KeyboardInterrupt):
        raise
    except BaseException as error:  # a panic in a Rust library is no Exception
        if os.environ.get("RISM_LD_TRACEBACK"):
            traceback.print_exc()
        error.__traceback__ = None  # frees the memory that may have run out
        message, status = _explained(error)
    print(f"rism-ld: {message}", file=sys.stderr)
    try:
        sys.stdout.flush()
    except OSError:  # such as a full disk behind it
        _discard(sys.stdout)
    sys.exit(status)


def _explained(error: BaseException) -> tuple[str, int]:
    if isinstance(error, RismLdError | OSError):
        return str(error), getattr(error, "exit_status", RismLdError.exit_status)
    if isinstance(error, MemoryError):
        return "there is not enough memory for this input", RismLdError.exit_status
    if isinstance(error, RecursionError):
        return "an input is nested too deeply", RismLdError.exit_status
    cause = f"{type(error).__name__}: {one_line(str(error)[:300])}".removesuffix(": ")
    return f"unforeseen failure: {cause}; RISM_LD_TRACEBACK=1 shows where", _UNFORESEEN
