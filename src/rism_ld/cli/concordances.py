"""`rism-ld concordances`."""

from collections import Counter
from contextlib import closing, suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer
from typer.core import TyperCommand

from rism_ld.cli.options import READING, Inputs, with_options
from rism_ld.errors import InputError, UsageError
from rism_ld.files import refuse_overwriting, suffix_of

if TYPE_CHECKING:
    from rism_ld.melody.catalogue import Catalogue
    from rism_ld.pipeline.options import Options


class SeveralAgainst(TyperCommand):
    """In `--against theirs/*.xml` every file is theirs, and not just the first."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        spelled_out: list[str] = []
        for argument in args:
            if spelled_out[-2:-1] == ["--against"] and not argument.startswith("-"):
                spelled_out.append("--against")
            spelled_out += argument.split("=", 1) if "--against=" in argument else [argument]
        return super().parse_args(ctx, spelled_out)


@with_options(READING)
def concordances(
    options: "Options",
    inputs: Inputs,
    output: Annotated[
        list[Path],
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            help="A .csv file, whose decisions are kept if it exists, or a .html report with"
            " engravings. May be repeated for one of each.",
        ),
    ],
    against: Annotated[
        list[Path] | None,
        typer.Option(metavar="INPUT...", help="Compare with these records, and not with itself."),
    ] = None,
    min_score: Annotated[
        int, typer.Option(metavar="N", min=1, max=100, help="Leave out pairs that score less.")
    ] = 70,
) -> None:
    """List pairs of incipits in different sources that are probably the same music.

    Write yes or no in the decision column of the CSV file, and give it to convert, load or push
    as --concordances.

    \b
    Examples:
      rism-ld concordances sources.xml.gz -o concordances.csv -o concordances.html
      rism-ld concordances ours.xml --against rism.xml.gz -o concordances.csv
    """
    from rism_ld.cli.printing import say_row
    from rism_ld.melody.catalogue import Catalogue
    from rism_ld.melody.concordances import KINDS, find_pairs
    from rism_ld.melody.decisions import answer, earlier_answers, update_rows
    from rism_ld.melody.report import write_report

    table, page = _outputs(output)
    refuse_overwriting([*inputs, *(against or ())], output)
    earlier_answers(table)  # a mistake in that file shows before the work, not after it
    with closing(Catalogue()) as catalogue:
        all_read = read_melodies(catalogue, inputs, options)
        first_against = catalogue.sources if against else None
        if against:
            all_read &= read_melodies(catalogue, against, options)
        pairs = find_pairs(catalogue, min_score, first_against)
        answered = earlier_answers(table)  # someone may have saved it since
        if table:
            update_rows(table, (pair.concordance(catalogue).row() for pair in pairs), answered)
        if page:
            write_report(page, pairs, catalogue, answered)
    kinds = Counter(KINDS[pair.kind] for pair in pairs)
    say_row("Pairs", ", ".join(f"{n:,} {kind}" for kind, n in kinds.items()) or "none")
    if answered:
        answers = Counter(map(answer, answered.values()))
        say_row("Decided", f"{answers[True]:,} yes, {answers[False]:,} no")
    if not all_read:
        raise typer.Exit(1)


def read_melodies(catalogue: "Catalogue", inputs: list[Path], options: "Options") -> bool:
    """Whether every record could be read. One that cannot sets the exit status only at the end."""
    from rism_ld.cli.running import running

    with suppress(typer.Exit), running(inputs, replace(options, validate=False)) as run:
        found = catalogue.read(run)
    if not found:
        raise InputError(f"{', '.join(map(str, inputs))}: no source has a melody in 031 $p")
    return not run.summary.unreadable


def _outputs(paths: list[Path]) -> tuple[Path | None, Path | None]:
    by_suffix: dict[str, Path] = {}
    for path in paths:
        suffix = suffix_of(path)
        if suffix not in (".csv", ".html") or suffix in by_suffix:
            raise UsageError(f"{path}: -o takes one file that ends in .csv and one in .html")
        if not path.parent.is_dir():
            raise UsageError(f"{path}: cannot be written, as its folder does not exist")
        by_suffix[suffix] = path
    return by_suffix.get(".csv"), by_suffix.get(".html")
