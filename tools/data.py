"""Finds the real data by its manifest. As a command, lists the files that are missing or differ."""

import argparse
import atexit
import functools
import hashlib
import os
import shutil
import sys
import tempfile
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from tools.versions import ROOT

# Absolute, because tests and benchmarks change their working folder.
DATA = (
    Path(os.environ.get("RISM_LD_DATA") or ROOT.parent / "shared" / "data").expanduser().absolute()
)
CASES = DATA.parent / "cases"
"""Made-up inputs on which a release failed. They have no origin to state, and so no manifest."""

_ADVICE = "RISM_LD_DATA names another folder, and docs/real-data.md says more."


@dataclass(frozen=True)
class DataFile:
    """An entry of the manifest. docs/real-data.md explains the fields."""

    name: str
    content: str
    origin: list[str]
    size: int
    sha256: str
    path: str = ""
    derived: str = ""
    credit: str = ""

    def fault(self) -> str | None:
        if not (DATA / self.name).is_file():
            return "missing"
        content = (DATA / self.name).read_bytes()
        if (len(content), hashlib.sha256(content).hexdigest()) != (self.size, self.sha256):
            return "differs from the manifest"
        return None

    def described(self, fault: str) -> str:
        lines = {
            "Content": self.content,
            "Origin": ", ".join(filter(None, [*self.origin, self.path])),
            "Derived": self.derived,
            "Put it at": str(DATA / self.name),
        }
        facts = (f"  {caption:<10} {text}" for caption, text in lines.items() if text)
        return "\n".join([f"{self.name}: {fault}", *facts])


MANIFEST = {
    name: DataFile(name, **entry)
    for name, entry in tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8")).items()
}


class MissingData(SystemExit):
    """Ends a benchmark or a tool with its message and status 1, and without a traceback."""

    def __init__(self, files: Iterable[DataFile]) -> None:
        super().__init__("\n".join([*(file.described("missing") for file in files), _ADVICE]))


def listed(name: str) -> list[DataFile]:
    """The manifest's file of that name, or its files in that folder."""
    if files := [file for file in MANIFEST.values() if f"{file.name}/".startswith(f"{name}/")]:
        return files
    raise LookupError(f"{name} is not in tools/data.toml; add it there, with its origin")


def missing(*names: str) -> list[DataFile]:
    return [file for name in names for file in listed(name) if not (DATA / file.name).is_file()]


def need(*names: str) -> None:
    """Names all the missing files at once, before any work is done."""
    if files := missing(*names):
        raise MissingData(files)


def find(name: str) -> Path:
    """A file of the manifest, or a folder that has the manifest's files and no others."""
    need(name)
    return DATA / name if name in MANIFEST else _copy_of_folder(name)


@functools.cache
def _copy_of_folder(name: str) -> Path:
    """A folder is read whole, so a file that is added to the original would change results."""
    scratch = Path(tempfile.mkdtemp(prefix="rism-ld-data-"))
    atexit.register(shutil.rmtree, scratch)
    for file in listed(name):
        (scratch / file.name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(DATA / file.name, scratch / file.name)
    return scratch / name


def main() -> None:
    argparse.ArgumentParser(prog="python -m tools.data", description=__doc__).parse_args()
    faults = [file.described(fault) for file in MANIFEST.values() if (fault := file.fault())]
    for fault in faults:
        print(fault)
    print(f"{len(MANIFEST) - len(faults)} of {len(MANIFEST)} files in {DATA} match the manifest.")
    if not CASES.is_dir():
        print(f"The made-up cases are not in {CASES}. Only tests read them.")
    if faults:
        print(_ADVICE)
        sys.exit(1)


if __name__ == "__main__":
    main()
