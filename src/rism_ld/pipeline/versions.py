"""Which version of a record counts, where an input holds several or also deletes it.

Output is streamed and cannot be taken back, so this is settled before any record is mapped: a
quick search of the input for numbers that occur twice, and only if there are any, a closer look.
"""

import re
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from rism_ld.errors import RismLdError, notice, without_notices
from rism_ld.marc.deletions import is_deleted, successors
from rism_ld.marc.kinds import identify
from rism_ld.marc.numbers import CutRecord
from rism_ld.marc.record import Record, UnreadableRecordError
from rism_ld.pipeline.batches import Input, Item, can_be_read_twice, items_of, numbers_in
from rism_ld.pipeline.options import Options
from rism_ld.rdf.namespaces import DCTERMS, RLD
from rism_ld.rdf.stored import StoredRecord
from rism_ld.rdf.terms import Term, first_text, iri, text_of
from rism_ld.values.ids import parse_id

_TIME = re.compile(r"[12][0-9]{3}[01][0-9][0-3][0-9][0-9]{0,7}")
_PUNCTUATION = str.maketrans("", "", "-:.T ")


class Version(NamedTuple):
    time: str = ""
    """The digits of 005, as far as they go."""
    deleted: bool = False
    merged: bool = False
    """Deleted in favour of a successor."""

    def supersedes(self, earlier: "Version") -> bool:
        """Whether it takes the place of a version that comes before it in the input."""
        if self.deleted and earlier.merged and not self.merged:
            return False
        known = min(len(self.time), len(earlier.time))
        if self.time[:known] != earlier.time[:known]:
            return self.time > earlier.time
        # A deletion seldom tells its time, so there the order decides.
        return self.deleted or earlier.deleted or len(self.time) > len(earlier.time)


def version_of(record: Record) -> Version:
    deleted = is_deleted(record)
    return Version(_time(record.value("005")), deleted, deleted and bool(successors(record)))


def stored_version(stored: StoredRecord) -> Version:
    top = stored.nodes.get(stored.entity) or stored.mentions[stored.entity]
    merged = DCTERMS.isReplacedBy in top
    return Version(_time(first_text(top, RLD.recordModified)), merged, merged)


def _time(written: str | None) -> str:
    match = written and _TIME.match(written.translate(_PUNCTUATION))
    return match[0] if match else ""


class Versions:
    """What reading ahead has found. A pipe cannot be read ahead, so there the first one stays."""

    def __init__(self, inputs: Iterable[Input], options: Options) -> None:
        self._inputs, self._options = inputs, options
        self._losers: dict[int, Term] = {}
        """By their place in the input."""
        self._equals: set[int] = set()
        self._written: dict[Term, Version] | None = {}
        self._too_late: list[Term] = []

    def read_ahead(self) -> None:
        """Before any record is asked about."""
        inputs, options = self._inputs, self._options
        if isinstance(inputs, Collection) and all(map(can_be_read_twice, inputs)):
            self._written = None
            # Whatever is wrong with the input is told when it is read for good.
            with without_notices(), suppress(RismLdError):
                if repeated := _repeated_numbers(inputs, options.base_iri):
                    self._compare(_candidates(inputs, options, repeated))

    def is_outdated(self, place: int, entity: Term) -> bool:
        """Whether the record at this place in the input loses to another."""
        return self._losers.get(place) == entity

    def keep(self, entity: Term, version: Version) -> None:
        if self._written is not None and any(version):
            self._written[entity] = version

    def pass_over(self, place: int, entity: Term, version: Version) -> None:
        """Take note of a version that comes after another one was kept."""
        if self._written is not None:
            later = version.supersedes(self._written.get(entity, Version()))
        else:  # unless they are equals, the two have different numbers and so were not found
            later = place not in self._equals and version.supersedes(Version())
        if later:
            self._too_late.append(entity)

    def tell(self) -> None:
        if late := self._too_late:
            notice(
                text_of(late[0]) + (f" and {len(late) - 1:,} more" if late[1:] else ""),
                "the first version was kept, though a later one or a deletion follows; these are "
                "found only in files, not in a pipe, and only under the same 001",
            )

    def _compare(self, candidates: Iterable[tuple[int, Term, Version]]) -> None:
        leading: dict[Term, tuple[Version, list[int]]] = {}
        for place, entity, version in candidates:
            leader, places = leading.setdefault(entity, (version, []))
            if version == leader and not version.deleted:
                places.append(place)  # of equals, the first that is not skipped as invalid is kept
            elif not places or version.supersedes(leader):
                self._losers |= dict.fromkeys(places, entity)
                # Nothing older than a deleted version brings the record back.
                time = version.time or (leader.time if version.deleted else "")
                leading[entity] = version._replace(time=time), [place]
            else:
                self._losers[place] = entity
        self._equals = {place for _, places in leading.values() for place in places[1:]}


def _repeated_numbers(inputs: Collection[Input], base_iri: str) -> set[str]:
    """Person 7 is not source 7, but a bare 7 may be either."""
    kinds: dict[str, tuple[str | None, ...]] = {}
    shared: dict[tuple[str | None, ...], tuple[str | None, ...]] = {}
    repeated = set()
    for written in numbers_in(inputs):
        kind, number = parse_id(written, base_iri) or (None, written)
        seen = kinds.get(number, ())
        if seen and (kind is None or kind in seen or None in seen):
            repeated.add(number)
        else:
            seen += (kind,)
            kinds[number] = shared.setdefault(seen, seen)
    return repeated


def _candidates(
    inputs: Collection[Input], options: Options, repeated: set[str]
) -> Iterator[tuple[int, Term, Version]]:
    def is_repeated(written: str) -> bool:
        found = parse_id(written, options.base_iri)
        return (found.number if found else written) in repeated

    for place, item in enumerate(items_of(inputs, options.encoding)):
        if isinstance(item, CutRecord) and not any(map(is_repeated, item.numbers())):
            continue
        if found := _identified(item, options):
            yield place, *found


def _identified(item: Item, options: Options) -> tuple[Term, Version] | None:
    if isinstance(item, StoredRecord):
        version = stored_version(item)
        return (item.entity, version) if item.kind or version.deleted else None
    try:
        record = item.parse()
    except UnreadableRecordError:
        return None
    return iri(identify(record, options.base_iri, options.kind).iri), version_of(record)
