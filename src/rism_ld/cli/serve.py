"""`rism-ld serve`."""

import gc
from contextlib import ExitStack, suppress
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rism_ld.cli.options import ADMITTING, CHECKING, READING, with_options
from rism_ld.errors import UsageError

if TYPE_CHECKING:
    from rism_ld.pipeline.options import Options

_EXTRA = ("jinja2", "numpy", "pyroaring", "starlette", "uvicorn", "verovio", "zstandard")


@with_options(ADMITTING, CHECKING, READING)
def serve(
    options: "Options",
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
) -> None:
    """Serve pages, a SPARQL endpoint and a reconciliation service for OpenRefine.

    \b
    Example:
      rism-ld serve people.xml.gz sources.xml.gz --store catalogue
    """
    if not inputs and store is None:
        raise UsageError("give records to serve, or a store with --store")
    if missing := [name for name in _EXTRA if not find_spec(name)]:
        raise UsageError(
            f"serve needs {', '.join(missing)}; install rism-ld with its [serve] extra"
        )

    from tempfile import TemporaryDirectory

    from rism_ld.cli.printing import say
    from rism_ld.web.index.catalogue import open_catalogue
    from rism_ld.web.server import Server, address_of, listen
    from rism_ld.web.settings import Settings
    from rism_ld.web.site import Site

    settings = Settings(
        title=title,
        base_iri=options.base_iri,
        public_url=(public_url or "").rstrip("/"),
        query_seconds=timeout,
        query_megabytes=query_memory,
        service_hosts=tuple(name.lower() for name in allow_service or ()),
    )
    # The port comes first, so that a long load is not in vain.
    with listen(host, port) as listener, ExitStack() as stack:
        folder = store or Path(stack.enter_context(TemporaryDirectory(prefix="rism-ld-"))) / "store"
        if inputs:
            _load(inputs, options, folder)
        server = Server(Site(stack.enter_context(open_catalogue(folder, say)), settings))
        gc.collect()
        gc.freeze()  # else each full collection stalls all requests to look at the loaded modules
        gc.set_threshold(50_000)  # a page makes thousands of objects, and frees them by itself
        with suppress(KeyboardInterrupt):
            say(f"Serving at {address_of(listener)} (Ctrl-C stops it)")
            server.run([listener])


def _load(inputs: list[Path], options: "Options", folder: Path) -> None:
    from rism_ld.cli.running import running
    from rism_ld.publish.load import load_store
    from rism_ld.rdf.formats import NTRIPLES

    # An unreadable record has been reported, and is no reason not to serve the others.
    with suppress(typer.Exit), running(inputs, options, NTRIPLES) as run:
        load_store(run, folder)
