"""Corpora of any size: all real sources and the persons of 2022, repeated under fresh numbers.

Each round has about 12,000 distinct records. Later rounds get fresh record numbers, identifiers,
shelfmarks and melodies. Names, titles, notes and dates repeat, as do links to persons without a
record.
"""

import gzip
import os
import random
import re
import tempfile
from collections.abc import Iterator
from itertools import count, islice
from pathlib import Path

from rism_ld.files import whole_file
from tools import data

CACHE = Path(os.environ.get("RISM_LD_CORPORA", Path(tempfile.gettempdir()) / "rism-ld-corpora"))

_SOURCE_FILES = (
    "sources-2022",
    "sources-muscat-export",
    "sources-2010",
    "prints-padded-ids",
    "sru-response",
)
# Chopin and Anonymus keep their numbers in every round, and so gather sources as they do at RISM.
_POPULAR = {b"pe51160", b"pe30004985"}
_RECORD = re.compile(rb"<record>.*?</record>", re.DOTALL)
_OWN_NUMBER = re.compile(rb'tag="001">0*(\w+)')
_NUMBER = re.compile(rb'((?:tag="001"|code="[0awu]")>)((?:pe)?)0*([0-9]+)<')
_SHELFMARK = re.compile(rb'(tag="852"(?:(?!</marc:datafield).)*?code="[cp]">[^<]+)', re.DOTALL)
_IDENTIFIER = re.compile(rb'(tag="024".*?code="a">)[^<]*(<.*?code="2">)[^<]*', re.DOTALL)
_NOTATION = re.compile(rb'(tag="031"(?:(?!</marc:datafield).)*?code="p">)([^<]+)', re.DOTALL)
# A change of clef or key, or an entity, has letters that are no notes.
_NOT_NOTES = re.compile(rb"(%[CFGg][-+][1-5]|\$[xbn][A-G\[\]]*|&#?\w+;)")
_STAMP, _MELODY = b"\0", b"\1"


def corpus(records: int) -> Path:
    """A gzipped MARCXML file, as the dump is. It is built once and then kept."""
    path = CACHE / f"mixed-{records}.xml.gz"
    if not path.exists():
        data.need(*(f"rism/{name}.xml.gz" for name in ("people-2022", *_SOURCE_FILES)))
        CACHE.mkdir(parents=True, exist_ok=True)
        with whole_file(path) as file:
            file.write(b'<marc:collection xmlns:marc="http://www.loc.gov/MARC21/slim">\n')
            for record in islice(_endless(), records):
                file.write(record)
            file.write(b"</marc:collection>\n")
    return path


def _endless() -> Iterator[bytes]:
    persons, sources = _records("people-2022"), _mixed([_records(n) for n in _SOURCE_FILES])
    yield from [*persons.values(), *sources.values()]
    fresh = (persons.keys() | sources.keys()) - _POPULAR
    person_templates = [_template(record, fresh, b"pe") for record in persons.values()]
    source_templates = [_template(record, fresh, b"").split(_MELODY) for record in sources.values()]
    identifiers = count(100_000_000)
    for round_number in count(1):
        stamp = b"%d" % round_number
        for template in person_templates:
            record = template.replace(_STAMP, stamp)
            yield _IDENTIFIER.sub(lambda m: b"%b%d%bVIAF" % (m[1], next(identifiers), m[2]), record)
        # One exchange of note names for the whole round keeps twins within it, and only there.
        notes = bytes.maketrans(b"CDEFGAB", bytes(random.Random(stamp).sample(b"CDEFGAB", 7)))
        for parts in source_templates:
            varied = (part.translate(notes) if n % 2 else part for n, part in enumerate(parts))
            yield b"".join(varied).replace(_STAMP, stamp)


def _records(name: str) -> dict[bytes, bytes]:
    """By their numbers, and with the prefix that today's dump has."""
    text = gzip.decompress(data.find(f"rism/{name}.xml.gz").read_bytes())
    found = _RECORD.findall(re.sub(rb"(</?)marc:", rb"\1", text))
    return {_OWN_NUMBER.findall(r)[0]: re.sub(rb"(</?)", rb"\1marc:", r) + b"\n" for r in found}


def _mixed(files: list[dict[bytes, bytes]]) -> dict[bytes, bytes]:
    """Each file is spread evenly over the round, so that a small corpus is a mixture too."""
    placed = [(n / len(file), item) for file in files for n, item in enumerate(file.items())]
    return dict(item for _, item in sorted(placed))


def _template(record: bytes, fresh: set[bytes], own_prefix: bytes) -> bytes:
    """Marks where the round's number goes, and encloses the notes of each incipit in marks."""

    def number(match: re.Match[bytes]) -> bytes:
        start, prefix, digits = match.groups()
        if not start.startswith(b"tag") and (prefix or own_prefix) + digits not in fresh:
            return match[0]
        return start + prefix + _STAMP + digits.zfill(10) + b"<"

    def melody(match: re.Match[bytes]) -> bytes:
        parts = enumerate(_NOT_NOTES.split(match[2]))
        return match[1] + b"".join(p if n % 2 else _MELODY + p + _MELODY for n, p in parts)

    record = _SHELFMARK.sub(lambda m: m[1] + b"-" + _STAMP, _NUMBER.sub(number, record))
    return _NOTATION.sub(melody, record)
