"""`rism-ld melody`."""

import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rism_ld.cli.options import READING, AnswerFormat, with_options
from rism_ld.errors import UsageError

if TYPE_CHECKING:
    from rism_ld.catalogue.pieces import MelodyHit
    from rism_ld.pipeline.options import Options

_COLUMNS = "score", "reason", "source", "composer", "title", "number", "incipit", "code"


@with_options(READING)
def melody(
    options: "Options",
    notes: Annotated[
        str,
        typer.Argument(
            metavar="MELODY", help="Note names such as 'C D E F# G', or Plaine & Easie code."
        ),
    ],
    inputs: Annotated[
        list[Path] | None, typer.Argument(metavar="INPUT", help="Files or folders of records.")
    ] = None,
    store: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Search a store, whose index is kept for the next time."),
    ] = None,
    key_signature: Annotated[
        str,
        typer.Option(metavar="CODE", show_default=False, help="Such as xF or bBE. [default: none]"),
    ] = "",
    limit: Annotated[int, typer.Option(metavar="N", min=1, help="The most sources to list.")] = 20,
    format: Annotated[
        AnswerFormat, typer.Option(help="How to write the answer.")
    ] = AnswerFormat.table,
) -> None:
    """Find the sources that open with a melody, in any key.

    \b
    Examples:
      rism-ld melody "G G G Eb F F F D" sources.xml.gz
      rism-ld melody "8-GGG/2E/8-FFF/2D" --key-signature bBEA --store catalogue
    """
    from rism_ld.catalogue.index_file import store_catalogue
    from rism_ld.catalogue.pieces import search_melody
    from rism_ld.cli.run_context import MelodyReader
    from rism_ld.cli.terminal import say
    from rism_ld.melody.melody_query import read_query

    query, read = read_query(notes, key_signature), MelodyReader(options)
    if bool(inputs) == bool(store):
        raise UsageError("give either INPUT or --store")
    with store_catalogue(store, options, say) if store else read(inputs or []) as catalogue:
        _print_hits(search_melody(catalogue, query, limit), format)
    if read.unreadable:
        raise typer.Exit(1)


def _print_hits(hits: list["MelodyHit"], format: AnswerFormat) -> None:
    from rism_ld.cli.terminal import say, say_row
    from rism_ld.spreadsheet import row_writer

    rows = [vars(hit) | vars(hit.piece) | {"code": str(hit.piece.code)} for hit in hits]
    if format is AnswerFormat.csv:
        write_row = row_writer(sys.stdout.buffer, _COLUMNS)
        for row in rows:
            write_row(str(row[name]) for name in _COLUMNS)
    elif format is AnswerFormat.json:
        print(json.dumps([{name: row[name] for name in _COLUMNS} for row in rows], indent=2))
    else:
        for hit in hits:
            piece = hit.piece
            heading = ": ".join(filter(None, (piece.composer, piece.title)))
            say(f"{hit.score:>3}  {heading}", sys.stdout)
            say(f"     {piece.source}, incipit {piece.number}: {hit.reason}", sys.stdout)
    sys.stdout.flush()
    say_row("Found", f"{len(hits):,}")
