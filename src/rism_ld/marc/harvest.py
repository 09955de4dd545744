"""Fetching all results of an SRU search into one MARCXML file, over as many runs as it takes."""

import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import BinaryIO

import httpx

from rism_ld.errors import OutputError, RemoteError, UsageError, notice
from rism_ld.files import whole_file
from rism_ld.marc.sru import EVERYTHING, Slot, SruSearch, changed_since, with_quoted_terms
from rism_ld.remote import checked_url, shown_url, user_agent

_JOURNAL_FORMAT = 1
_TIMEOUT_SECONDS = 120
_HEADER = (
    b'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n'
)
_FOOTER = b"</collection>\n"
_BARE_NUMBER = re.compile(r'(<controlfield tag="001">)\s*(?=[0-9]+\s*<)')


@dataclass
class Harvest:
    """How far a harvest has come."""

    position: int = 0
    total: int = 0
    """The number of results that the server last gave."""
    records: int = 0
    resumed: int = 0
    """How many of the records an earlier run fetched."""
    empty: int = 0
    work_nodes: bool = False
    """Whether the address gives work nodes, which are numbered apart from works."""
    problems: list[str] = field(default_factory=list)
    keys: set[str] = field(default_factory=set, repr=False)

    def add(self, position: int, total: int, slots: list[Slot]) -> None:
        self.position, self.total = position, total
        for slot in slots:
            self.keys.add(slot.key)
            self.records += bool(slot.xml)
            self.empty += not (slot.xml or slot.problem)
            if slot.problem:
                self.problems.append(f"record {slot.key}: {slot.problem}")


def harvest(
    url: str,
    output: Path,
    query: str | None = None,
    *,
    since: date | None = None,
    page_size: int = 100,
    restart: bool = False,
    on_page: Callable[[Harvest], None] = lambda state: None,
) -> Harvest:
    """`output` appears only when it is complete. Until then the pages go to a journal beside it."""
    server = httpx.URL(checked_url(url.strip(), login=True))
    query = query or server.params.get("query") or EVERYTHING
    query = changed_since(query, since) if since else query
    if output.is_dir():
        raise OutputError(f"{output}: cannot be written: it is a folder")
    path = output.with_name(f".{output.name}.harvest")
    state = Harvest(work_nodes=server.path.rstrip("/").endswith(("/sru/works", "/sru/work_nodes")))
    client = httpx.Client(
        headers={"User-Agent": user_agent()}, timeout=_TIMEOUT_SECONDS, follow_redirects=True
    )
    try:
        with client, path.open("w+b" if restart else "a+b") as journal:
            query = _resume(journal, shown_url(server), query, state, output)
            try:
                _fetch(SruSearch(client, server, query, page_size), journal, state, on_page)
            finally:
                if not state.keys:
                    path.unlink()
            with whole_file(output) as file:
                file.write(_HEADER)
                for _, _, slots in _pages(journal):
                    file.writelines(_written(slot, state) for slot in slots if slot.xml)
                file.write(_FOOTER)
        path.unlink(missing_ok=True)
    except OSError as error:
        raise OutputError(f"{output}: cannot be written: {error.strerror or error}") from error
    except RemoteError as error:
        if not state.records:
            raise
        kept = f"{state.records:,} records are kept, and the same command goes on from there"
        raise RemoteError(f"{error}; {kept}") from error
    return state


def _written(slot: Slot, state: Harvest) -> bytes:
    """An older Muscat gives a bare number, which would pass for that of a work."""
    xml = _BARE_NUMBER.sub(r"\1work_nodes/", slot.xml, count=1) if state.work_nodes else slot.xml
    return f"{xml}\n".encode()


def _resume(journal: BinaryIO, url: str, typed: str, state: Harvest, output: Path) -> str:
    """Take up what the journal holds, and give the query to go on with."""

    def header(query: str) -> dict[str, object]:
        return {"format": _JOURNAL_FORMAT, "url": url, "query": query}

    query = with_quoted_terms(typed)
    journal.seek(0)
    first = journal.readline()
    if not journal.read(1):
        journal.truncate(0)
        journal.seek(0)
        _append(journal, header(query))
    elif query != typed and first == _line(header(typed)):
        # Its positions count in the results of that query, and would skip records of another.
        notice(
            output,
            "this harvest goes on as it began, with its search terms unquoted, of which Muscat "
            f"may read only a part; --restart searches for {query}",
        )
        query = typed
    elif first != _line(header(query)):
        raise UsageError(
            f"{output}: an unfinished harvest with another address or query exists;"
            " finish it, or discard it with --restart"
        )
    for page in _pages(journal):
        state.add(*page)
    state.resumed = state.records
    return query


def _pages(journal: BinaryIO) -> Iterator[tuple[int, int, list[Slot]]]:
    """The journal's pages. One that an interruption left half written is removed."""
    journal.seek(0)
    whole = len(journal.readline())
    for line in journal:
        try:
            position, total, slots = json.loads(line[: line.index(b"\n")])
        except ValueError:
            break
        whole += len(line)
        yield position, total, [Slot(*slot) for slot in slots]
    journal.seek(whole)
    journal.truncate()


def _fetch(
    search: SruSearch, journal: BinaryIO, state: Harvest, on_page: Callable[[Harvest], None]
) -> None:
    """Results shift when a record is deleted meanwhile, and plain paging then skips one.

    So each page begins with the last record of the one before. If it begins with a record that
    has not been seen, some may have been skipped, and the harvest steps back.
    """
    previous: list[Slot] = []
    while True:
        overlap = state.position > 0 and len(previous) != 1
        start = state.position if overlap else state.position + 1
        total, slots = search.page(start)
        if len(slots) > 1 and slots == previous:
            raise search.failure("the server sends the same page again, whatever is asked for")
        new = list({slot.key: slot for slot in slots if slot.key not in state.keys}.values())
        position = start - 1 + len(slots) if slots else total
        stepping_back = start > 1 and overlap and new[:1] == slots[:1]
        if stepping_back:
            position = max(min(start, total) - search.page_size + 1, 0)
        _append(journal, [position, total, new])
        state.add(position, total, new)
        on_page(state)
        if position >= total and not stepping_back:
            return
        previous = [] if stepping_back else slots


def _append(journal: BinaryIO, entry: object) -> None:
    journal.write(_line(entry))
    journal.flush()


def _line(entry: object) -> bytes:
    return json.dumps(entry).encode() + b"\n"
