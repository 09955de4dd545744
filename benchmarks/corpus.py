"""Corpora of any size: the real persons and sources of 2022, repeated under fresh numbers."""

import gzip
import os
import re
import tempfile
from collections.abc import Iterator
from itertools import count, islice
from pathlib import Path

from rism_ld.files import whole_file

DATA = Path(os.environ.get("RISM_LD_DATA", Path(__file__).parents[2] / "shared" / "data"))
CACHE = Path(os.environ.get("RISM_LD_CORPORA", Path(tempfile.gettempdir()) / "rism-ld-corpora"))

# Chopin and Anonymus keep their numbers in every round, and so gather sources as they do at RISM.
_POPULAR = {b"pe51160", b"pe30004985"}
_RECORD = re.compile(rb"<marc:record>.*?</marc:record>\n", re.DOTALL)
_OWN_NUMBER = re.compile(rb'tag="001">(\w+)')
_NUMBER = re.compile(rb'(?:tag="001"|code="[0wu]")>((?:pe)?)([0-9]+)<')
_IDENTIFIER = re.compile(rb'(tag="024".*?code="a">)[^<]*(<.*?code="2">)[^<]*', re.DOTALL)


def corpus(records: int) -> Path:
    """A gzipped MARCXML file, as the dump is. It is built once and then kept."""
    path = CACHE / f"corpus-{records}.xml.gz"
    if not path.exists():
        CACHE.mkdir(parents=True, exist_ok=True)
        with whole_file(path) as file:
            file.write(b'<marc:collection xmlns:marc="http://www.loc.gov/MARC21/slim">\n')
            for record in islice(_endless(), records):
                file.write(record)
            file.write(b"</marc:collection>\n")
    return path


def _endless() -> Iterator[bytes]:
    persons, sources = (
        _RECORD.findall(gzip.decompress((DATA / "rism" / f"{name}-2022.xml.gz").read_bytes()))
        for name in ("people", "sources")
    )
    described = {_OWN_NUMBER.findall(record)[0] for record in persons + sources}
    yield from persons + sources
    # Each record becomes a template with a gap before every number that is to be fresh.
    person_parts, source_parts = (
        [_gaps(record, described - _POPULAR, prefix) for record in records]
        for records, prefix in ((persons, b"pe"), (sources, b""))
    )
    identifiers = count(100_000_000)
    for round_number in count(1):
        stamp = b"%d" % round_number
        for parts in person_parts:
            record = stamp.join(parts)
            yield _IDENTIFIER.sub(lambda m: b"%b%d%bVIAF" % (m[1], next(identifiers), m[2]), record)
        for parts in source_parts:
            yield stamp.join(parts)


def _gaps(record: bytes, fresh: set[bytes], own_prefix: bytes) -> list[bytes]:
    def mark(match: re.Match[bytes]) -> bytes:
        if not match[0].startswith(b"tag") and (match[1] or own_prefix) + match[2] not in fresh:
            return match[0]
        return match[0].replace(match[2] + b"<", b"\0" + match[2].zfill(10) + b"<")

    return _NUMBER.sub(mark, record).split(b"\0")
