"""`rism-ld melody`."""

import json
import sys
from contextlib import closing
from typing import TYPE_CHECKING, Annotated

import typer

from rism_ld.cli.concordances import read_melodies
from rism_ld.cli.options import READING, Inputs, with_options
from rism_ld.cli.query import AnswerFormat

if TYPE_CHECKING:
    from rism_ld.melody.search import MelodyHit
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
    inputs: Inputs,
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
      rism-ld melody "8-GGG/2E/8-FFF/2D" sources.xml.gz --key-signature bBEA --format csv
    """
    from rism_ld.melody.catalogue import Catalogue
    from rism_ld.melody.query import read_query
    from rism_ld.melody.search import Searcher

    query = read_query(notes, key_signature)
    with closing(Catalogue()) as catalogue:
        all_read = read_melodies(catalogue, inputs, options)
        _print_hits(Searcher(catalogue).search(query, limit), format)
    if not all_read:
        raise typer.Exit(1)


def _print_hits(hits: list["MelodyHit"], format: AnswerFormat) -> None:
    from rism_ld.cli.printing import say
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
    say(f"{'Found':<11} {len(hits):,}")
