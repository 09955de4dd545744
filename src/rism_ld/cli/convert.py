"""`rism-ld convert`."""

import sys
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rism_ld.cli.options import (
    ADMITTING,
    CHECKING,
    DESCRIBING,
    READING,
    AllUnmapped,
    Inputs,
    Report,
    with_options,
)
from rism_ld.errors import UsageError

if TYPE_CHECKING:
    from rism_ld.pipeline.options import Options


@with_options(DESCRIBING, ADMITTING, CHECKING, READING)
def convert(
    inputs: Inputs,
    options: "Options",
    about: dict[str, str],
    output: Annotated[
        list[Path] | None,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            help="Where to write. May be repeated. [default: standard output]",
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
    describe: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Describe the last output file in VoID and DCAT."),
    ] = None,
    title: Annotated[
        str | None, typer.Option(metavar="TEXT", help="For the description: the dataset's title.")
    ] = None,
    sparql_url: Annotated[
        str | None, typer.Option(metavar="URL", help="For the description: your public endpoint.")
    ] = None,
    all_unmapped: AllUnmapped = False,
) -> None:
    """Map records to RDF, validate them, and write the graph.

    \b
    Example:
      rism-ld convert people.xml.gz sources.xml.gz -o catalogue.ttl
    """
    from rism_ld.cli.run_context import running
    from rism_ld.files import whole_file
    from rism_ld.pipeline.documents import count_statistics, rdf_files, rdf_stream
    from rism_ld.rdf.dataset import DatasetMetadata, describe_file
    from rism_ld.rdf.formats import TURTLE, choose_format, format_of

    named = list(dict.fromkeys(output or [Path("-")]))
    files = [path for path in named if path != Path("-")]
    dataset = DatasetMetadata(**about, title=title, endpoint=sparql_url)
    if describe is None and dataset != DatasetMetadata():
        raise UsageError("the options that describe the dataset need --describe FILE")
    if describe and (not files or (files[-1].exists() and not files[-1].is_file())):
        raise UsageError("--describe needs an output file for its size and checksum; give -o FILE")
    if describe and format_of(describe) not in (TURTLE, None):
        raise UsageError(f"{describe}: a description is Turtle; give it the suffix .ttl")
    reading = running(inputs, options, report, writes=[*files, describe], all_unmapped=all_unmapped)
    with reading as run, ExitStack() as stack:
        # Opened first, so that a description that cannot be written fails before the work.
        described = describe and (stack.enter_context(whole_file(describe)), count_statistics(run))
        if files != named:
            syntax = choose_format(format)
            stack.enter_context(rdf_stream(run, sys.stdout.buffer, syntax, "standard output"))
        with rdf_files(run, files, format) as syntaxes:
            run.finish()
        if described:
            file, statistics = described
            file.write(describe_file(files[-1], syntaxes[-1], statistics, dataset).encode())
