"""The real incipits as Verovio reads them, which is the reference for ours.

Nothing here uses the project's code. Verovio runs in a child process, since it can crash.
"""

import gzip
import json
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree


class Notation(NamedTuple):
    record: str
    clef: str
    keysig: str
    timesig: str
    data: str


class Reading(NamedTuple):
    objects: bool
    """To the notation itself, and not to a signature."""
    intervals: list[int]


def records(path: Path) -> list[ElementTree.Element]:
    return ElementTree.fromstring(gzip.decompress(path.read_bytes())).findall(".//{*}record")


def fields(record: ElementTree.Element, tag: str) -> list[dict[str, str]]:
    return [
        {subfield.get("code", ""): (subfield.text or "").strip() for subfield in reversed(field)}
        for field in record.iterfind(f"{{*}}datafield[@tag='{tag}']")
    ]


def number(record: ElementTree.Element) -> str:
    return record.findtext("{*}controlfield[@tag='001']", "").rpartition("/")[2]


def notations(path: Path) -> list[Notation]:
    return [
        Notation(number(record), *(field.get(code, "") for code in "gnop"))
        for record in records(path)
        for field in fields(record, "031")
        if field.get("p")
    ]


def readings(asked: list[Notation]) -> list[Reading]:
    child = subprocess.run(
        [sys.executable, __file__],
        input=json.dumps(asked).encode(),
        capture_output=True,
        check=True,
    )
    return [Reading(*reading) for reading in json.loads(child.stdout)]


def _main() -> None:
    import verovio

    verovio.enableLog(verovio.LOG_OFF)
    toolkit, found = verovio.toolkit(), []
    toolkit.setOptions({"inputFrom": "pae"})
    for _, *values in json.load(sys.stdin):
        code = json.dumps(dict(zip(Notation._fields[1:], values, strict=True)))
        objects = "data" in toolkit.validatePAE(code)
        toolkit.loadData(code)
        intervals = toolkit.getDescriptiveFeatures({}).get("intervalsChromatic", [])
        found.append(Reading(objects, list(map(int, intervals))))
    json.dump(found, sys.stdout)


if __name__ == "__main__":
    _main()
