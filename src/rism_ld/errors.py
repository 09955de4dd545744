"""Failures that a user can act on, and notices. Each is one line that names the cause."""

import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_silent = ContextVar("silent", default=False)


def notice(name: object, message: str) -> None:
    """Tell the user something about an input that does not end the run."""
    line = re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", f"{name}: {message}")
    if not _silent.get():
        logging.getLogger("rism_ld").warning("%s", line)


def one_line(text: str) -> str:
    """Somebody else's text, fit to be quoted in a message."""
    return "".join(filter(str.isprintable, " ".join(text.split())))


@contextmanager
def without_notices() -> Iterator[None]:
    """For reading an input ahead, so that nothing is said twice."""
    before = _silent.set(True)
    try:
        yield
    finally:
        _silent.reset(before)


class RismLdError(Exception):
    """Base of every error that rism-ld raises on purpose."""

    exit_status = 2


class UsageError(RismLdError):
    """The options make no sense, alone or together."""


class InputError(RismLdError):
    """An input is missing, empty or not in a format that rism-ld reads."""


class OutputError(RismLdError):
    """A result cannot be written."""


class MappingError(RismLdError):
    """A mapping file or a code list has a mistake."""


class ShapesError(RismLdError):
    """A shapes file has a mistake."""


class WorkerError(RismLdError):
    """A worker process ended without delivering its records."""


class InvalidRecordsError(RismLdError):
    """Records break the rules, and the run was told to fail in that case."""

    exit_status = 1


class RemoteError(RismLdError):
    """A remote service failed."""

    exit_status = 3
