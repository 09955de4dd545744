"""The mappings and shapes that a run's options call for, checked and compiled."""

import difflib
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from rism_ld.errors import UsageError, notice
from rism_ld.mapping.loader import Mappings, load_mappings
from rism_ld.pipeline.idle_shapes import notice_idle_shapes
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.outward_shapes import outward_shapes
from rism_ld.validation.neighbours import Neighbours
from rism_ld.validation.shapes import LINKS_FILE, Shapes, load_shapes, shape_files
from rism_ld.validation.validator import Validator


class Rulebook(NamedTuple):
    """The compiled mappings, and the validators of a run that validates."""

    mappings: Mappings
    within_records: Validator | None
    across_records: Validator | None


def rulebook(options: Options, *, across: bool = True) -> Rulebook:
    """The options' rulebook. Without `across` it lacks the rules across records, as in a worker."""
    if options.mappings or options.shapes:  # a library's files may change between two runs
        return _compile(options, across)
    undecided = replace(options, same_as={}, wrong_identifiers={}, concordant={})
    return _bundled(replace(undecided, jobs=1, batch_size=1), across)


def _compile(options: Options, across: bool) -> Rulebook:
    mappings = load_mappings(options.mappings)
    if options.kind and options.kind not in mappings.by_kind:
        kinds = ", ".join(mappings.by_kind)
        raise UsageError(f"no mapping for the kind '{options.kind}'; use one of {kinds}")
    if not options.validate:
        return Rulebook(mappings, None, None)

    def validator(shapes: Shapes, neighbours: Neighbours | None = None) -> Validator:
        code_lists = mappings.code_lists.values()
        return Validator(
            shapes, code_lists, options.engine, options.lang, options.ignore, neighbours
        )

    files = shape_files(options.shapes)
    within = load_shapes([file for file in files if file.name.lower() != LINKS_FILE])
    neighbours, notices = outward_shapes(within, mappings, options.base_iri, options.ignore)
    if not across:
        return Rulebook(mappings, validator(within, neighbours), None)
    links = load_shapes([file for file in files if file.name.lower() == LINKS_FILE])
    for shapes in (within, links):
        notice_idle_shapes(shapes, mappings)
    for file, text in notices:
        notice(file, text)
    _check_ignored(
        options.ignore, [rule.name for s in (within, links) for rule in s.rules.values()]
    )
    return Rulebook(mappings, validator(within, neighbours), validator(links))


def _check_ignored(ignored: tuple[str, ...], names: list[str]) -> None:
    for name in ignored:
        if name not in names:
            close = "".join(
                f"; did you mean '{n}'?" for n in difflib.get_close_matches(name, names, 1)
            )
            raise UsageError(f"there is no rule '{name}' to ignore{close}")


# A cache, so that a program that converts one record at a time compiles once.
_bundled = lru_cache(maxsize=8)(_compile)
