"""Hot reload: the site switches to a newly loaded catalogue while it runs.

The next site is prepared beside the current one and takes over between two requests. The old one
is closed when its last answer has been sent.
"""

import asyncio
import gc
import sys
from asyncio.subprocess import DEVNULL, PIPE
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from rism_ld.catalogue.index_file import (
    INDEX_FILE,
    check_index,
    open_index,
    remove_drafts,
    store_catalogue,
    upgrade_index,
)
from rism_ld.errors import InputError, RismLdError
from rism_ld.pipeline.options import Options
from rism_ld.store import check_store, edition
from rism_ld.web.settings import SiteSettings
from rism_ld.web.site import Site
from rism_ld.web.snapshots import keep_indexes, snapshot

POLL_SECONDS = 1.0


@dataclass(eq=False)
class _Edition:
    site: Site
    resources: ExitStack
    requests: int = 0


class Sites:
    """The current site, and earlier ones that still answer requests.

    It follows a store's folder or, where queries go to an endpoint, the folder of an index.
    """

    def __init__(
        self, folder: Path, settings: SiteSettings, tell: Callable[[str], None], options: Options
    ) -> None:
        self._folder, self._settings, self._tell, self._options = folder, settings, tell, options
        if not (settings.endpoint or folder.exists()):
            raise InputError(f"{folder}: no such store; make one with `rism-ld load`")
        remove_drafts(folder)
        if settings.endpoint:
            upgrade_index(folder / INDEX_FILE, options, tell)
        self._seen = self._state()
        self._editions: list[_Edition] = []
        with ExitStack() as stack:
            self._editions.append(self._open(self._snapshot(stack), stack))

    @contextmanager
    def current(self) -> Iterator[Site]:
        """For the length of one request."""
        used = self._editions[-1]
        used.requests += 1
        try:
            yield used.site
        finally:
            used.requests -= 1

    async def stop_workers(self) -> None:
        for each in list(self._editions):
            await each.site.close()

    def close(self) -> None:
        while self._editions:
            self._editions.pop().resources.close()

    async def follow(self) -> None:
        """Keep the site up to date, until this is cancelled."""
        while True:
            await asyncio.sleep(POLL_SECONDS)
            if (state := self._state()) not in (self._seen, None):
                await self._reload(state)
            if await self._close_unused() and gc.get_freeze_count():
                gc.unfreeze()  # or the first site would keep its memory for ever
                gc.collect()
                gc.freeze()

    async def _close_unused(self) -> bool:
        unused = [old for old in self._editions[:-1] if not old.requests]
        for old in unused:
            await old.site.close()
            self._editions.remove(old)
            await asyncio.to_thread(old.resources.close)
        return bool(unused)

    async def _reload(self, state: object) -> None:
        with ExitStack() as stack:
            try:
                copy = self._snapshot(stack)
            except InputError:
                return  # the next load is under way
            self._seen = state
            try:
                if not self._settings.endpoint:
                    await _index_apart(copy, self._options)
                self._editions.append(await asyncio.to_thread(self._open, copy, stack))
            except Exception as error:  # whatever is wrong with the new one, the old one works
                reason = str(error).replace(str(copy), str(self._folder))
                self._tell(f"Still serving the earlier catalogue: {reason}")
            else:
                self._tell("Now serving the newly loaded catalogue")

    def _state(self) -> object:
        """Differs after a load, and when another folder has taken this one's name."""
        with suppress(OSError, RismLdError):
            if self._settings.endpoint:
                index = (self._folder / INDEX_FILE).stat()
                return index.st_ino, index.st_mtime_ns
            return self._folder.stat().st_ino, edition(self._folder)
        return None

    def _snapshot(self, stack: ExitStack) -> Path:
        if not self._settings.endpoint:
            check_store(self._folder)
        return stack.enter_context(snapshot(self._folder))

    def _open(self, copy: Path, stack: ExitStack) -> _Edition:
        try:
            if self._settings.endpoint:
                if self._editions:  # `upgrade_index` has checked the first
                    check_index(copy / INDEX_FILE)
                catalogue = stack.enter_context(open_index(copy / INDEX_FILE))
            else:
                catalogue = stack.enter_context(store_catalogue(copy, self._options, self._tell))
                keep_indexes(copy, self._folder)
        except InputError as error:
            raise InputError(str(error).replace(str(copy), str(self._folder))) from error
        return _Edition(Site(catalogue, self._settings, copy), stack.pop_all())


async def _index_apart(store: Path, options: Options) -> None:
    """In a process of low priority, so that pages stay quick."""
    command = [sys.executable, "-P", "-m", "rism_ld.web.indexer", str(store), str(options.jobs)]
    command += [str(options.mappings)] if options.mappings else []
    process = await asyncio.create_subprocess_exec(
        *command, stdin=DEVNULL, stdout=DEVNULL, stderr=PIPE, process_group=0
    )
    try:
        _, errors = await process.communicate()
    finally:
        if process.returncode is None:
            process.terminate()
            await process.communicate()
    if process.returncode:
        lines = errors.decode(errors="replace").splitlines() or ["indexing was stopped"]
        raise RismLdError(lines[-1])
