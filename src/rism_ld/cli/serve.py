"""`rism-ld serve`."""

import gc
from contextlib import ExitStack, closing, suppress
from hashlib import sha256
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Annotated

import typer

from rism_ld.cli.options import ADMITTING, CHECKING, DESCRIBING, READING, with_options
from rism_ld.cli.terminal import say
from rism_ld.errors import UsageError
from rism_ld.files import cache_folder

if TYPE_CHECKING:
    from rism_ld.pipeline.options import Options
    from rism_ld.web.settings import SiteSettings

_EXTRA = ("jinja2", "starlette", "uvicorn", "verovio")


@with_options(DESCRIBING, ADMITTING, CHECKING, READING)
def serve(
    options: "Options",
    about: dict[str, str],
    inputs: Annotated[
        list[Path] | None,
        typer.Argument(metavar="INPUT", help="Files or folders of records to load first."),
    ] = None,
    store: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="The store to serve. [default: a temporary one]"),
    ] = None,
    host: Annotated[
        str, typer.Option("--host", metavar="HOST", help="Where to listen.")
    ] = "127.0.0.1",
    port: Annotated[
        int, typer.Option(metavar="N", min=0, max=65535, help="The port; 0 takes a free one.")
    ] = 8000,
    title: Annotated[
        str, typer.Option(metavar="TEXT", help="The site's name.")
    ] = "Music catalogue",
    public_url: Annotated[
        str | None, typer.Option(metavar="URL", help="The site's address behind a proxy.")
    ] = None,
    timeout: Annotated[
        float, typer.Option(metavar="SECONDS", help="How long a query may run.")
    ] = 30,
    query_memory: Annotated[
        int,
        typer.Option(
            metavar="MB", min=128, max=1 << 30, help="The memory that a query may take, on Linux."
        ),
    ] = 4096,
    allow_service: Annotated[
        list[str] | None,
        typer.Option(metavar="HOST[:PORT]", help="Let SERVICE call this host. May be repeated."),
    ] = None,
    endpoint: Annotated[
        str | None,
        typer.Option(metavar="URL", help="Pass queries on to this store, and load none."),
    ] = None,
    graph: Annotated[
        str | None,
        typer.Option(metavar="IRI", help="For --endpoint: the one graph that visitors may read."),
    ] = None,
    login: Annotated[
        bool, typer.Option("--login", help="For --endpoint: log in there, as push does.")
    ] = False,
    index: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR", help="For --endpoint: where the site's index is kept. [default: a cache]"
        ),
    ] = None,
    index_only: Annotated[
        bool,
        typer.Option(
            "--index-only",
            help="For --endpoint: bring the index up to date and end. A running site takes it up.",
        ),
    ] = False,
    sparql_url: Annotated[
        str | None,
        typer.Option(metavar="URL", help="The endpoint to announce. [default: the site's own]"),
    ] = None,
) -> None:
    """Serve pages, a SPARQL endpoint and a reconciliation service for OpenRefine.

    \b
    Example:
      rism-ld serve people.xml.gz sources.xml.gz --store catalogue
    """
    if not (inputs or store or endpoint):
        raise UsageError("give records to serve, or a store with --store")
    if store and endpoint:
        raise UsageError("--store and --endpoint exclude each other; --index keeps the index")
    if (index or index_only) and not endpoint:
        raise UsageError("--index and --index-only go with --endpoint")
    if index_only and not inputs:
        raise UsageError("--index-only needs the records to index")
    if missing := [name for name in _EXTRA if not find_spec(name)]:
        raise UsageError(
            f"serve needs {', '.join(missing)}; install rism-ld with its [serve] extra"
        )

    from rism_ld.rdf.dataset import DatasetMetadata
    from rism_ld.web.hot_reload import Sites
    from rism_ld.web.server import WebServer, address_of, listen
    from rism_ld.web.settings import SiteSettings

    settings = SiteSettings(
        title=title,
        base_iri=options.base_iri,
        public_url=(public_url or "").rstrip("/"),
        query_seconds=timeout,
        query_megabytes=query_memory,
        service_hosts=tuple(name.lower() for name in allow_service or ()),
        about=DatasetMetadata(**about, endpoint=sparql_url),
        endpoint=endpoint or "",
        graph=graph or "",
        login=login,
    )
    kept = (index or _usual_index(settings)) if endpoint else store
    if index_only and inputs and kept:
        _index(inputs, options, kept)
        return
    # The port comes first, so that a long load is not in vain.
    with listen(host, port) as listener, ExitStack() as stack:
        folder = kept or Path(stack.enter_context(TemporaryDirectory(prefix="rism-ld-"))) / "store"
        if inputs:
            # An unreadable record has been reported, and is no reason not to serve the others.
            with suppress(typer.Exit):
                (_index if endpoint else _load)(inputs, options, folder)
        sites = Sites(folder, settings, say, options)
        server = WebServer(stack.enter_context(closing(sites)))
        gc.collect()
        gc.freeze()  # else each full collection stalls all requests to look at the loaded modules
        gc.set_threshold(50_000)  # a page makes thousands of objects, and frees them by itself
        with suppress(KeyboardInterrupt):
            say(f"Serving at {address_of(listener)} (Ctrl-C stops it)")
            server.run([listener])


def _load(inputs: list[Path], options: "Options", folder: Path) -> None:
    from rism_ld.cli.run_context import running
    from rism_ld.publish.load import load_store

    with running(inputs, options) as run:
        load_store(run, folder)


def _index(inputs: list[Path], options: "Options", folder: Path) -> None:
    from rism_ld.catalogue.index_file import (
        INDEX_FILE,
        is_current,
        remove_drafts,
        run_index,
        stamp_of_inputs,
    )
    from rism_ld.cli.run_context import running

    remove_drafts(folder)
    if is_current(folder / INDEX_FILE, stamp_of_inputs(inputs, options)):
        say(f"The index in {folder} is up to date")
        return
    say(f"Indexing names and links in {folder}")
    with running(inputs, options) as run, run_index(run, folder):
        run.finish()


def _usual_index(settings: "SiteSettings") -> Path:
    name = sha256(ascii((settings.endpoint, settings.graph)).encode()).hexdigest()[:16]
    return cache_folder() / "sites" / name
