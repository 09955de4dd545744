"""Running rism-ld as it is in the working tree, or as it was in a commit."""

import io
import os
import subprocess
import sys
import tarfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parents[1]

RELEASES = ["bfdaf03", "2f07617"]
"""Oldest first. The tests of the promises run against each one."""


@dataclass(frozen=True)
class Version:
    """A tree of the project. It runs on the libraries that are installed for the working tree."""

    root: Path

    @property
    def environment(self) -> dict[str, str]:
        return os.environ | {"PYTHONPATH": str(self.root / "src")}

    def command(self, *arguments: object) -> list[str]:
        return [sys.executable, "-P", "-m", "rism_ld", *map(str, arguments)]

    def run(self, *arguments: object, **settings: Any) -> subprocess.CompletedProcess[str]:
        return self._run(self.command(*arguments), settings)

    def python(self, *arguments: object, **settings: Any) -> subprocess.CompletedProcess[str]:
        return self._run([sys.executable, "-P", *map(str, arguments)], settings)

    def _run(
        self, command: list[str], settings: dict[str, Any]
    ) -> subprocess.CompletedProcess[str]:
        settings = {"capture_output": True, "encoding": "utf-8", **settings}
        return subprocess.run(command, env=self.environment, check=False, **settings)


WORKING_TREE = Version(ROOT)


def check_out(commit: str, folder: Path) -> Version:
    """Raises `LookupError` where git or the commit is missing, as in a shallow clone."""
    try:
        archive = subprocess.run(
            ["git", "-C", ROOT, "archive", commit], capture_output=True, check=True
        )
    except (OSError, subprocess.CalledProcessError) as error:
        raise LookupError(f"git does not give the commit {commit}") from error
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return Version(folder)
