"""The mappings and shapes that a run's options call for, checked and compiled."""

import difflib
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from rism_ld.errors import UsageError
from rism_ld.mapping.loader import Mappings, load_mappings
from rism_ld.options import Options
from rism_ld.validation.shapes import LINKS_FILE, load_shapes, shape_files
from rism_ld.validation.validator import Validator


class Rulebook(NamedTuple):
    mappings: Mappings
    within_records: Validator | None
    across_records: Validator | None


def rulebook(options: Options) -> Rulebook:
    if options.mappings or options.shapes:  # a library's files may change between two runs
        return _compile(options)
    return _bundled(replace(options, same_as={}, jobs=1, batch_size=1))


def _compile(options: Options) -> Rulebook:
    mappings = load_mappings(options.mappings)
    if options.kind and options.kind not in mappings.by_kind:
        kinds = ", ".join(mappings.by_kind)
        raise UsageError(f"no mapping for the kind '{options.kind}'; use one of {kinds}")
    if not options.validate:
        return Rulebook(mappings, None, None)
    files = shape_files(options.shapes)
    both = (
        load_shapes([file for file in files if file.name != LINKS_FILE]),
        load_shapes([file for file in files if file.name == LINKS_FILE]),
    )
    names = [rule.name for shapes in both for rule in shapes.rules.values()]
    for name in options.ignore:
        if name not in names:
            close = "".join(
                f"; did you mean '{n}'?" for n in difflib.get_close_matches(name, names, 1)
            )
            raise UsageError(f"there is no rule '{name}' to ignore{close}")
    code_lists = mappings.code_lists.values()
    within, across = (
        Validator(shapes, code_lists, options.engine, options.lang, options.ignore)
        for shapes in both
    )
    return Rulebook(mappings, within, across)


# A program that converts one record at a time compiles once.
_bundled = lru_cache(maxsize=8)(_compile)
