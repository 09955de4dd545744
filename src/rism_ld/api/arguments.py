"""The inputs and settings that every function takes, and the run that they make."""

import os
from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, TypedDict, cast

from rism_ld.errors import notice
from rism_ld.pipeline.batches import Input
from rism_ld.pipeline.options import OnInvalid, Options
from rism_ld.pipeline.run import Run
from rism_ld.validation.engines import EngineName
from rism_ld.validation.findings import UNREADABLE_RECORD, Finding

if TYPE_CHECKING:
    from rism_ld.catalogue.catalogue import Catalogue

Files = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


class Settings(TypedDict, total=False):
    """The keyword arguments of whatever reads records. `Options` says what each one means."""

    base_iri: str
    kind: str | None
    encoding: str | None
    mappings: Path | None
    shapes: Path | None
    validate: bool
    engine: EngineName
    lang: str
    ignore: tuple[str, ...]
    on_invalid: OnInvalid
    same_as: Mapping[str, Sequence[str]]
    wrong_identifiers: Mapping[str, Sequence[str]]
    concordant: Mapping[str, Sequence[str]]
    jobs: int
    batch_size: int


def as_inputs(inputs: Input | Iterable[Input]) -> Iterable[Input]:
    single = isinstance(inputs, str | os.PathLike) or hasattr(inputs, "fields")
    return cast(Iterable[Input], [inputs] if single else inputs)


def as_paths(files: Files) -> list[Path]:
    return [Path(file) for file in ([files] if isinstance(files, str | os.PathLike) else files)]


def catalogue_of(
    inputs: Input | Iterable[Input], options: Options, *, bare: bool = False
) -> AbstractContextManager["Catalogue"]:
    from rism_ld.catalogue.index_file import temporary_catalogue

    checked = replace(options, validate=options.on_invalid != "keep")
    return temporary_catalogue(reporting_run(as_inputs(inputs), checked), bare=bare)


def reporting_run(inputs: Iterable[Input], options: Options) -> Run:
    """For a function that returns no findings: a record that is lost is at least a notice."""

    def on_finding(finding: Finding) -> None:
        if finding.rule == UNREADABLE_RECORD:
            notice("left out", finding.message)

    return Run(inputs, options, on_finding=on_finding, messages=False)
