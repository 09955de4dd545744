"""The consumers that write a run as RDF, to a stream or to files."""

from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import BinaryIO

from rism_ld.files import whole_file, writing_to
from rism_ld.pipeline.consumers import Block, Consumer
from rism_ld.pipeline.run import Run
from rism_ld.rdf.dataset import Statistics, counts_of
from rism_ld.rdf.formats import Format, choose_format


@contextmanager
def rdf_stream(run: Run, stream: BinaryIO, syntax: Format, name: object) -> Iterator[None]:
    """The run as one document. The body may read the run; if it does not, leaving it does."""
    # The header waits for the first block, so that unusable input writes nothing at all.
    lead, started = syntax.header.encode(), False

    def add(block: Block[bytes]) -> None:
        nonlocal lead, started
        with writing_to(name):
            stream.write(lead + block.data)
        lead, started = syntax.separator.encode(), True

    run.attach(Consumer(syntax.encode, add))
    yield
    run.finish()
    with writing_to(name):
        stream.write((b"" if started else lead) + syntax.footer.encode())
        stream.flush()


def count_statistics(run: Run) -> Statistics:
    """For the dataset's description. They are complete when the run has been read."""
    statistics = Statistics()
    run.attach(Consumer(counts_of, lambda block: statistics.add(block.data)))
    return statistics


@contextmanager
def rdf_files(run: Run, paths: Iterable[Path], format: str | None = None) -> Iterator[list[Format]]:
    """Files in `format` or in those that their suffixes name. They appear if the body ends well."""
    syntaxes = {path: choose_format(format, path) for path in paths}
    with ExitStack() as files, ExitStack() as documents:
        for path, syntax in syntaxes.items():
            stream = files.enter_context(whole_file(path))
            documents.enter_context(rdf_stream(run, stream, syntax, path))
        yield list(syntaxes.values())
