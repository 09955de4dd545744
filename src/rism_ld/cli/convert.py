"""`rism-ld convert`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rism_ld.cli.options import ADMITTING, CHECKING, READING, Inputs, Report, with_options

if TYPE_CHECKING:
    from rism_ld.options import Options


@with_options(ADMITTING, CHECKING, READING)
def convert(
    inputs: Inputs,
    options: "Options",
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="FILE", help="Where to write. [default: standard output]"
        ),
    ] = None,
    format: Annotated[
        str | None,
        typer.Option(
            "--format",
            metavar="NAME",
            help="turtle, ntriples, nquads, jsonld or rdfxml. [default: by suffix, else turtle]",
        ),
    ] = None,
    report: Report = None,
) -> None:
    """Map records to RDF, validate them, and write the graph.

    \b
    Example:
      rism-ld convert people.xml.gz sources.xml.gz -o catalogue.ttl
    """
    from rism_ld.cli.running import running
    from rism_ld.files import whole_file
    from rism_ld.rdf.formats import choose_format

    file = None if output == Path("-") else output
    syntax = choose_format(format, file)
    with running(inputs, options, syntax, report, writes=[file]) as run:
        if file is None:
            run.write(sys.stdout.buffer)
            sys.stdout.buffer.flush()
        else:
            with whole_file(file) as stream:
                run.write(stream)
