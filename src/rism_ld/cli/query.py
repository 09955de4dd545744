"""`rism-ld query`."""

import dataclasses
import sys
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rism_ld.cli.options import READING, AnswerFormat, with_options
from rism_ld.errors import RemoteError, UsageError

if TYPE_CHECKING:
    from pyoxigraph import Store

    from rism_ld.pipeline.options import Options
    from rism_ld.querying.answers import Answer
    from rism_ld.sparql.client import Table

_WIDEST_COLUMN = 80


@with_options(READING)
def query(
    options: "Options",
    name: Annotated[
        str | None,
        typer.Argument(
            metavar="NAME|FILE|TEXT",
            help="A bundled query, a file of SPARQL, or SPARQL itself; - is standard input.",
        ),
    ] = None,
    store: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Ask a store that load has made.")
    ] = None,
    endpoint: Annotated[
        str | None, typer.Option(metavar="URL", help="Ask a SPARQL endpoint.")
    ] = None,
    data: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="INPUT", help="Ask records, or RDF that convert wrote. May be repeated."
        ),
    ] = None,
    graph: Annotated[
        str | None, typer.Option(metavar="IRI", help="The named graph to ask at the endpoint.")
    ] = None,
    param: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=VALUE", help="Give a variable a value. May be repeated."),
    ] = None,
    format: Annotated[
        AnswerFormat, typer.Option(help="How to write the answer.")
    ] = AnswerFormat.table,
    login: Annotated[
        bool, typer.Option("--login", help="Log in at the endpoint, as push does.")
    ] = False,
    timeout: Annotated[
        int, typer.Option(metavar="SECONDS", min=1, help="How long to wait for the endpoint.")
    ] = 120,
    show: Annotated[
        bool, typer.Option("--show", help="Print the query instead of running it.")
    ] = False,
    list_: Annotated[bool, typer.Option("--list", help="Name the bundled queries.")] = False,
) -> None:
    """Run a SPARQL query on a store, at an endpoint or on files.

    \b
    Example:
      rism-ld query active-in-city --store catalogue --param city=Dresden
    """
    from rism_ld.cli.terminal import say
    from rism_ld.querying.answers import run_query
    from rism_ld.querying.bundled import find_query
    from rism_ld.querying.completion import complete

    if list_:
        _print_list()
        return
    if name is None:
        raise UsageError("name a query or a file; `rism-ld query --list` shows the bundled ones")
    written = find_query(name)
    found = written.given(_pairs(param or []))
    if show:  # without values it is something to start from, and stays easy to read
        sys.stdout.buffer.write((found.text if param else complete(written.text, {})).encode())
        return
    with ExitStack() as stack:  # the summary of a run follows the answer
        answer, hints = run_query(
            found,
            store=store,
            endpoint=endpoint or None,
            data=partial(_loaded, data, options, stack) if data else None,
            graph=graph,
            login=login,
            timeout=timeout,
            dashes="--",
        )
        _print_answer(answer, format)
        for hint in hints:
            say(hint)


def _loaded(data: list[Path], options: "Options", stack: ExitStack) -> "Store":
    from rism_ld.cli.run_context import running
    from rism_ld.publish.load import store_in_memory

    run = running(data, dataclasses.replace(options, validate=False))
    return store_in_memory(stack.enter_context(run))


def _pairs(given: list[str]) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for text in given:
        name, equals, value = text.lstrip("?$").partition("=")
        if not (name and equals):
            raise UsageError(f"--param takes NAME=VALUE, not '{text}'")
        if name in pairs:
            raise UsageError(f"--param {name} is given twice")
        if value.encode(errors="replace").decode() != value:
            raise UsageError(f"--param {name} is not in the terminal's encoding")
        pairs[name] = value
    return pairs


def _print_list() -> None:
    from rism_ld.cli.terminal import say
    from rism_ld.querying.bundled import bundled_queries
    from rism_ld.querying.completion import parameters

    queries = bundled_queries()
    width = max(len(found.name) for found in queries)
    for found in queries:
        say(f"{found.name:<{width}}  {found.title}", sys.stdout)
        for name, default in parameters(found.text).items():
            say(f"{'':<{width}}    --param {name}={default.strip('<>')}", sys.stdout)


def _print_answer(answer: "Answer", format: AnswerFormat) -> None:
    from rism_ld.querying import answer_formats
    from rism_ld.sparql.client import Table

    if format is AnswerFormat.csv:
        answer_formats.write_csv(answer, sys.stdout.buffer)
    elif format is AnswerFormat.json:
        answer_formats.write_json(answer, sys.stdout.buffer)
    elif isinstance(answer, bool):
        print("yes" if answer else "no")
    elif isinstance(answer, Table):
        _print_table(answer)
    else:
        answer_formats.write_turtle(answer, sys.stdout.buffer)
    sys.stdout.flush()
    if isinstance(answer, Table) and answer.capped:
        raise RemoteError("the answer has reached the endpoint's limit, so rows may be missing")


def _print_table(table: "Table") -> None:
    """Nothing is shortened: a cell that is too wide pushes the rest of its line aside."""
    from rich.cells import cell_len

    from rism_ld.cli.terminal import counted, say
    from rism_ld.rdf.terms import text_of

    rows = [[text_of(term) if term else "" for term in row] for row in table.rows]
    columns = zip(table.variables, *rows, strict=True)
    widths = [min(max(map(cell_len, column)), _WIDEST_COLUMN) for column in columns]
    for row in (table.variables, ["-" * width for width in widths], *rows):
        cells = [c + " " * (width - cell_len(c)) for c, width in zip(row, widths, strict=True)]
        say("  ".join(cells).rstrip(), sys.stdout)
    sys.stdout.flush()
    say(counted(len(rows), "row"))
