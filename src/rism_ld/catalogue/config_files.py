"""Loads the catalogue's configuration: the bundled files, and a library's own on top of them."""

import re
from functools import cache
from pathlib import Path

import yaml

from rism_ld import resources
from rism_ld.catalogue.analyzer import FIELDS, NOTES
from rism_ld.catalogue.captions import vocabulary
from rism_ld.catalogue.code_lists import code_lists
from rism_ld.catalogue.config import (
    MELODY,
    PERIOD,
    RESERVED,
    ROLE,
    YEARS,
    Config,
    Facet,
    PropertyPath,
)
from rism_ld.catalogue.entity_kinds import KINDS
from rism_ld.catalogue.export import CELLS
from rism_ld.catalogue.facets import READERS, YES_OR_NO
from rism_ld.mapping.loader import check_format, load_mappings, mapping_files
from rism_ld.mapping.parser import Parser, flag
from rism_ld.mapping.yaml_file import YamlValue, pairs_of, read_yaml
from rism_ld.rdf.namespaces import RDF, RLD
from rism_ld.rdf.terms import Term

_FILE_KEYS = (
    *("format", "prefixes", "search", "dated", "facets", "synonyms", "columns", "sections"),
    *("blocks", "first", "headings", "hidden", "self-explanatory", "captions"),
)
_SOURCES_OF_VALUES = ("path", "reader", "of")
_FACET_KEYS = ("title", *_SOURCES_OF_VALUES, "role", "ids", "codes", "typed", "by-name")
_STEP = re.compile(r"<[^>]*>|\w+://\S+|[^/\s]+")


def load_config(mappings: Path | None = None) -> Config:
    """`mappings` is a library's own folder, which may have files in `catalogue/`."""
    return _load(mappings) if mappings else _bundled()


def _load(mappings: Path | None = None) -> Config:
    for_rules = [t for t, node in vocabulary().items() if RLD.ValidationProperty in node[RDF.type]]
    config = Config(
        fields={},
        dated=[],
        facets={kind: {} for kind in KINDS},
        synonyms={},
        columns={kind: {} for kind in KINDS},
        sections=[],
        placement={},
        blocks=[],
        first=[],
        headings=[],
        hidden=for_rules,
        self_explanatory=[],
        captions={},
    )
    _lay(resources.MAPPINGS, config)
    if mappings:
        for _, _, term in sorted(_text_rules(mappings) - _text_rules(None)):
            config.fields[term] = config.fields.get(term) or NOTES
        last = config.sections[-1]  # the record's own data stays at the foot of the page
        _lay(mappings, config)
        config.sections.sort(key=last.__eq__)
    return config


_bundled = cache(_load)


def _text_rules(folder: Path | None) -> set[tuple[str, str, Term]]:
    """The kind, the tag and the property of each subfield that is mapped as text."""
    return {
        (kind, tag, action.property)
        for kind, mapping in load_mappings(folder).by_kind.items()
        for rule in mapping.rules
        for tag in rule.tags
        for actions in rule.actions.values()
        for action in actions
        if action.property and not (action.codes or action.transform)
    }


def _lay(mappings: Path, config: Config) -> None:
    files = [read_yaml(path).keys((), _FILE_KEYS) for path in mapping_files(mappings / "catalogue")]
    parsers = [Parser({}, keys.get("prefixes")) for keys in files]
    # A column may name a facet of any file.
    for lay in (_lay_search, _lay_pages, _lay_columns):
        for keys, parser in zip(files, parsers, strict=True):
            check_format(keys)
            lay(keys, parser, config)


def _lay_search(keys: dict[str, YamlValue], parser: Parser, config: Config) -> None:
    for field, terms in pairs_of(keys.get("search")):
        name = field.choice((*FIELDS, "none"), "search field")
        config.fields.update(dict.fromkeys(parser.terms(terms), "" if name == "none" else name))
    config.dated.extend(kind.choice(KINDS, "kind") for kind in _items(keys, "dated"))
    config.synonyms.update((a.text(), b.text()) for a, b in pairs_of(keys.get("synonyms")))
    declared = [
        (kind.choice(KINDS, "kind"), own, _facet(entry, own, parser))
        for entry in _items(keys, "facets")
        for own in [entry.keys(("name", "kinds"), _FACET_KEYS)]
        for kind in own["kinds"].items()
    ]
    for kind, _, facet in declared:
        config.facets[kind][facet.name] = facet
    for kind, own, facet in declared:
        if "of" in own:
            facets = config.facets[kind]
            whole = facets[own["of"].choice(facets, "facet")]
            if whole.name == ROLE or ROLE not in facets or facets[ROLE].column != whole.name:
                raise own["of"].mistake(f"the facet '{whole.name}' has no roles")
            if facet.role:
                facets[facet.name] = whole._replace(
                    name=facet.name, title=facet.title, role=facet.role
                )


def _facet(entry: YamlValue, keys: dict[str, YamlValue], parser: Parser) -> Facet:
    name = keys["name"].text()
    if name in (*RESERVED, *PERIOD, *MELODY, YEARS) or not re.fullmatch(r"[a-z][a-z0-9_-]*", name):
        raise keys["name"].mistake(
            f"'{name}' cannot name a facet; use small letters, digits and hyphens, and none of "
            + ", ".join((*RESERVED, *PERIOD, *MELODY, YEARS))
        )
    if sum(key in keys for key in _SOURCES_OF_VALUES) != 1:
        raise entry.mistake("a facet needs exactly one of `path`, `reader` and `of`")
    if ("of" in keys) != (name == ROLE or "role" in keys):
        raise entry.mistake("`of` goes with `role`, or with the name role")
    reader = keys["reader"].choice(READERS, "reader") if "reader" in keys else ""
    codes = keys["codes"].choice(code_lists(), "bundled code list") if "codes" in keys else ""
    return Facet(
        name=name,
        title=keys["title"].text() if "title" in keys else name.capitalize(),
        column=keys.get("of", keys["name"]).text(),
        paths=[_path(path, parser) for path in _items(keys, "path")],
        reader=reader,
        role=parser.term(keys["role"]) if "role" in keys else "",
        ids=[kind.choice(KINDS, "kind") for kind in _items(keys, "ids")],
        codes=codes,
        typed=flag(keys["typed"]) if "typed" in keys else not (codes or reader in YES_OR_NO),
        by_name=flag(keys.get("by-name")),
    )


def _lay_columns(keys: dict[str, YamlValue], parser: Parser, config: Config) -> None:
    for kind, columns in pairs_of(keys.get("columns")):
        name = kind.choice(KINDS, "kind")
        for heading, content in columns.pairs():
            config.columns[name][heading.text()] = (
                content.choice([*config.facets[name], *CELLS], "facet or cell")
                if content.is_text and ":" not in content.text()
                else [_path(path, parser) for path in content.items()]
            )


def _lay_pages(keys: dict[str, YamlValue], parser: Parser, config: Config) -> None:
    for title, terms in pairs_of(keys.get("sections")):
        if title.text() not in config.sections:
            config.sections.append(title.text())
        config.placement.update(dict.fromkeys(parser.terms(terms), title.text()))
    config.blocks.extend(b.choice(config.sections, "section") for b in _items(keys, "blocks"))
    config.first.extend(parser.terms(keys.get("first")))
    config.headings.extend(parser.terms(keys.get("headings")))
    config.hidden.extend(parser.terms(keys.get("hidden")))
    config.self_explanatory.extend(text.text() for text in _items(keys, "self-explanatory"))
    config.captions.update((parser.term(a), b.text()) for a, b in pairs_of(keys.get("captions")))


def _path(entry: YamlValue, parser: Parser) -> PropertyPath:
    place, steps = entry.node.start_mark, _STEP.findall(entry.text()) or [entry.text()]
    return [parser.term(YamlValue(yaml.ScalarNode("", step, place), entry.path)) for step in steps]


def _items(keys: dict[str, YamlValue], name: str) -> list[YamlValue]:
    return keys[name].items() if name in keys else []
