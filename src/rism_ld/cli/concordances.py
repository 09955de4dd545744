"""`rism-ld concordances`."""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer
from typer.core import TyperCommand

from rism_ld.cli.options import READING, Inputs, with_options
from rism_ld.files import suffix_of

if TYPE_CHECKING:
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
    from rism_ld.cli.run_context import MelodyReader
    from rism_ld.cli.terminal import say_row
    from rism_ld.concordance import job
    from rism_ld.concordance.decisions import earlier_answers
    from rism_ld.concordance.pairs import KINDS
    from rism_ld.decision_table import answer

    read = MelodyReader(options)
    with job.concordances(read, inputs, against or None, output, min_score) as pairing:
        kinds = Counter(KINDS[pair.kind] for pair in pairing.pairs)
    say_row("Pairs", ", ".join(f"{n:,} {kind}" for kind, n in kinds.items()) or "none")
    if answered := earlier_answers(next((p for p in output if suffix_of(p) == ".csv"), None)):
        answers = Counter(map(answer, answered.values()))
        say_row("Decided", f"{answers[True]:,} yes, {answers[False]:,} no")
    if read.unreadable:
        raise typer.Exit(1)
