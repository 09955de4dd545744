"""Finding concordances from start to end, for the command and for the Python API."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager
from pathlib import Path

from rism_ld.catalogue.catalogue import Catalogue
from rism_ld.concordance.decisions import earlier_answers, update_rows
from rism_ld.concordance.pairs import Pairing
from rism_ld.concordance.report import write_report
from rism_ld.errors import UsageError
from rism_ld.files import refuse_overwriting, suffix_of
from rism_ld.pipeline.batches import Input, named_files

Reader = Callable[[Iterable[Input]], AbstractContextManager[Catalogue]]
"""Makes a catalogue of some inputs, and tells the user what the caller wants told."""


@contextmanager
def concordances(
    read: Reader,
    inputs: Iterable[Input],
    against: Iterable[Input] | None,
    outputs: Sequence[Path],
    least_score: int,
) -> Iterator[Pairing]:
    """The pairs, once the outputs are written: a decision file, a report, or one of each."""
    if not 1 <= least_score <= 100:
        raise UsageError(f"the least score must be from 1 to 100, not {least_score}")
    table, page = _by_suffix(outputs)
    refuse_overwriting([*named_files(inputs), *named_files(against or ())], outputs)
    earlier_answers(table)  # a mistake in that file shows before the work, not after it
    with ExitStack() as stack:
        ours = stack.enter_context(read(inputs))
        theirs = None if against is None else stack.enter_context(read(against))
        pairing = Pairing(ours, theirs, least_score)
        answered = earlier_answers(table)  # someone may have saved it since
        if table:
            update_rows(table, (pairing.concordance(p).row() for p in pairing.pairs), answered)
        if page:
            write_report(page, pairing, answered)
        yield pairing


def _by_suffix(paths: Sequence[Path]) -> tuple[Path | None, Path | None]:
    by_suffix: dict[str, Path] = {}
    for path in paths:
        suffix = suffix_of(path)
        if suffix not in (".csv", ".html") or suffix in by_suffix:
            raise UsageError(f"{path}: -o takes one file that ends in .csv and one in .html")
        if not path.parent.is_dir():
            raise UsageError(f"{path}: cannot be written, as its folder does not exist")
        by_suffix[suffix] = path
    return by_suffix.get(".csv"), by_suffix.get(".html")
