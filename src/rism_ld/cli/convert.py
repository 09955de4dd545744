"""`rism-ld convert`."""

import sys
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rism_ld.cli.options import (
    ADMITTING,
    CHECKING,
    READING,
    Attribution,
    DatasetIri,
    DownloadUrl,
    Inputs,
    License,
    Report,
    with_options,
)
from rism_ld.errors import UsageError

if TYPE_CHECKING:
    from rism_ld.pipeline.options import Options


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
    describe: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Write a description of the output in VoID and DCAT."),
    ] = None,
    dataset_iri: DatasetIri = None,
    title: Annotated[
        str | None, typer.Option(metavar="TEXT", help="For the description: the dataset's title.")
    ] = None,
    license: License = None,
    attribution: Attribution = None,
    download_url: DownloadUrl = None,
    sparql_url: Annotated[
        str | None, typer.Option(metavar="URL", help="For the description: your public endpoint.")
    ] = None,
) -> None:
    """Map records to RDF, validate them, and write the graph.

    \b
    Example:
      rism-ld convert people.xml.gz sources.xml.gz -o catalogue.ttl
    """
    from rism_ld.cli.running import running
    from rism_ld.files import whole_file
    from rism_ld.rdf.dataset import About, describe_file
    from rism_ld.rdf.formats import TURTLE, choose_format, format_of

    file = None if output == Path("-") else output
    syntax = choose_format(format, file)
    about = About(
        dataset_iri=dataset_iri,
        title=title,
        license=license,
        attribution=attribution,
        download_url=download_url,
        endpoint=sparql_url,
    )
    if describe is None and about != About():
        raise UsageError("the options that describe the dataset need --describe FILE")
    if describe and (file is None or (file.exists() and not file.is_file())):
        raise UsageError("--describe needs an output file to count and checksum; give -o FILE")
    if describe and format_of(describe) not in (TURTLE, None):
        raise UsageError(f"{describe}: a description is Turtle; give it the suffix .ttl")
    with running(inputs, options, syntax, report, writes=[file, describe]) as run:
        if file is None:
            run.write(sys.stdout.buffer)
            sys.stdout.buffer.flush()
            return
        # Opened first, so that a description that cannot be written fails before the work.
        with whole_file(describe) if describe else nullcontext() as description:
            with whole_file(file) as stream:
                run.write(stream)
            if description:
                description.write(describe_file(file, syntax, about).encode())
