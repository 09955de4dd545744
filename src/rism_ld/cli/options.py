"""The options that several commands have, declared once."""

import functools
import inspect
import os
from collections.abc import Callable
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from rism_ld.files import refuse_overwriting
from rism_ld.values.ids import RISM_ONLINE


class Engine(StrEnum):
    native = "native"
    pyshacl = "pyshacl"


class Language(StrEnum):
    en = "en"
    de = "de"


class OnInvalid(StrEnum):
    keep = "keep"
    skip = "skip"
    fail = "fail"


class AnswerFormat(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


Inputs = Annotated[
    list[Path],
    typer.Argument(metavar="INPUT", help="Files or folders of records; - is standard input."),
]
AllUnmapped = Annotated[
    bool, typer.Option("--all-unmapped", help="List every unmapped subfield in the summary.")
]
Report = Annotated[
    list[Path] | None,
    typer.Option(
        "--report",
        metavar="FILE",
        help="Write every finding to a .csv, .jsonl, .html or .ttl file. May be repeated.",
    ),
]


def _option(annotation: Any, default: object, help: str, *names: str, **settings: Any) -> Any:
    return Annotated[annotation, typer.Option(*names, help=help, **settings)], default


# Keyed by the fields of Options, SyncOptions and About, but for the two files of decisions.
READING = {
    "jobs": _option(
        int | None,
        None,
        "Worker processes. [default: one per core, at most 8]",
        "--jobs",
        "-j",
        min=1,
        metavar="N",
    ),
    "base_iri": _option(str, RISM_ONLINE, "Where the IRIs of records begin.", metavar="IRI"),
    "kind": _option(
        str | None,
        None,
        "Take every record as this kind, such as person or source.",
        "--kind",
        metavar="KIND",
    ),
    "encoding": _option(
        str | None, None, "The encoding of input that does not tell its own.", metavar="NAME"
    ),
    "mappings": _option(Path | None, None, "Your own mappings and code lists.", metavar="DIR"),
}
CHECKING = {
    "shapes": _option(Path | None, None, "Your own rules, as SHACL in .ttl files.", metavar="DIR"),
    "ignore": _option(
        list[str] | None, None, "Do not check this rule. May be repeated.", metavar="RULE"
    ),
    "lang": _option(Language, Language.en, "The language of findings."),
    "engine": _option(Engine, Engine.native, "The SHACL engine."),
}
SYNCING = {
    "prune": _option(
        bool,
        False,
        "Also remove records that the input lacks, of the kinds that it holds.",
        "--prune",
    ),
    "dry_run": _option(bool, False, "Only count; write nothing.", "--dry-run"),
    "verify": _option(
        bool, False, "Compare every triple, not the digests, and repair what differs.", "--verify"
    ),
    "max_removed": _option(
        str | None, None, "Refuse a run that would remove more records than this.", metavar="N|N%"
    ),
    "changes": _option(
        Path | None, None, "List the added, changed and removed records, as CSV.", metavar="FILE"
    ),
    "output": _option(
        list[Path] | None,
        None,
        "Also write the input as RDF. May be repeated.",
        "--output",
        "-o",
        metavar="FILE",
    ),
}
DESCRIBING = {
    "dataset_iri": _option(
        str | None, None, "For the description: the dataset's own IRI.", metavar="IRI"
    ),
    "license": _option(
        str | None,
        None,
        "For the description: the licence. [default: CC BY 3.0 for RISM's records]",
        metavar="IRI",
    ),
    "attribution": _option(
        str | None, None, "For the description: a credit besides RISM's.", metavar="TEXT"
    ),
    "download_url": _option(
        str | None, None, "For the description: where the data can be had as a file.", metavar="URL"
    ),
}
ADMITTING = {
    "links": _option(
        list[Path] | None,
        None,
        "Add the links accepted in this file from reconcile, as owl:sameAs, and leave out the "
        "identifiers rejected in it. May be repeated.",
        metavar="FILE",
    ),
    "concordances": _option(
        Path | None,
        None,
        "Link the incipits accepted in this file from concordances.",
        metavar="FILE",
    ),
    "validate": _option(bool, True, "Check the records against the rules."),
    "on_invalid": _option(
        OnInvalid, OnInvalid.keep, "Keep a record with a violation, leave it out, or fail the run."
    ),
}
_APART = {"sync": SYNCING, "about": DESCRIBING}
"""These groups reach a command as dicts under these names, and not as a part of `options`."""


def with_options(*groups: dict[str, Any]) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Give a command these groups of options. It receives them as its argument `options`."""
    shared = {name: spec for group in groups for name, spec in group.items()}

    def decorate(command: Callable[..., None]) -> Callable[..., None]:
        @functools.wraps(command)
        def wrapper(**arguments: Any) -> None:
            from rism_ld.pipeline.options import Options

            written = dict(arguments)
            given = {name: value for name in shared if (value := arguments.pop(name)) is not None}
            for argument, group in _APART.items():
                if group in groups:
                    arguments[argument] = {name: given.pop(name) for name in group if name in given}
            if decisions := given.pop("links", None):
                from rism_ld.reconcile.decisions.file import decided_links

                files = [_not_written(file, written) for file in decisions]
                given["same_as"], given["wrong_identifiers"] = decided_links(*files)
            if decisions := given.pop("concordances", None):
                from rism_ld.concordance.decisions import accepted_concordances

                given["concordant"] = accepted_concordances(_not_written(decisions, written))
            command(options=Options(**{"jobs": _cores(), **given}), **arguments)

        own = [
            p
            for p in inspect.signature(command).parameters.values()
            if p.name not in ("options", *_APART)
        ]
        added = [
            inspect.Parameter(
                name, inspect.Parameter.KEYWORD_ONLY, annotation=hint, default=default
            )
            for name, (hint, default) in shared.items()
        ]
        wrapper.__signature__ = inspect.Signature(own + added)  # type: ignore[attr-defined]
        wrapper.__annotations__ = {p.name: p.annotation for p in own + added}
        return wrapper

    return decorate


def _not_written(decisions: Path, arguments: dict[str, Any]) -> Path:
    written = [arguments.get(name) for name in ("describe", "changes")]
    written += [path for name in ("output", "report") for path in arguments.get(name) or ()]
    refuse_overwriting([decisions], dict.fromkeys(written))
    return decisions


def _cores() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    # The parent cannot cut and write fast enough to keep more than about eight busy.
    return min(usable or 1, 8)
