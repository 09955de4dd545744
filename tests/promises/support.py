"""What the tests of both promises need."""

import csv
import io
from pathlib import Path

import pytest

from tools.versions import RELEASES

MADE_UP = Path(__file__).with_name("made-up.mrk")
"""What examples/ lacks: two concordances, an inventory, and values for the rarer filters."""


def since(commit):
    """Marks a test of what that release brought. It runs for the later ones too."""
    return pytest.mark.parametrize("release", RELEASES[RELEASES.index(commit) :], indirect=True)


def done(version, *arguments, **settings):
    result = version.run(*arguments, **settings)
    assert result.returncode == 0, result.stderr
    return result


def table(content):
    """The headings and the rows of CSV, from a file or as text."""
    text = content.read_text(encoding="utf-8") if isinstance(content, Path) else content
    reader = csv.DictReader(io.StringIO(text.removeprefix("\ufeff"), newline=""))
    return reader.fieldnames, list(reader)


def assert_come_first(then, now):
    """A later release may add columns, but only at the end."""
    assert then
    assert now[: len(then)] == then
