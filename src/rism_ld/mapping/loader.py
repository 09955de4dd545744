"""The loader of the bundled mappings, and of a library's own on top of them."""

from dataclasses import dataclass, field
from pathlib import Path

from rism_ld import resources
from rism_ld.errors import MappingError
from rism_ld.files import files_in
from rism_ld.mapping.parser import Parser, repeats, templates, with_actions
from rism_ld.mapping.rules import Group, Mapping, Rule
from rism_ld.mapping.templates import Templates
from rism_ld.mapping.tidy import TIDY_STEPS
from rism_ld.mapping.transforms import DETAIL_STEPS, FINISH_STEPS
from rism_ld.mapping.yaml_file import YamlValue, read_yaml
from rism_ld.rdf.codes import CodeList, load_code_lists
from rism_ld.rdf.terms import Term

FORMAT = "1"
"""The version of the mapping language, which a file may state as `format`."""

_SUBFOLDERS = ("vocabularies", "catalogue")
_RECORD_KEYS = ("class", "label", "details", "tidy", "repeats", "groups", "fields", "finish")
_FILE_KEYS = ("format", "kind", "prefixes", "include", *_RECORD_KEYS)


@dataclass(frozen=True, slots=True)
class Mappings:
    by_kind: dict[str, Mapping]
    code_lists: dict[str, CodeList]
    notices: list[tuple[Path, str]]
    """What a library's rules leave out of those that they replace."""


@dataclass(slots=True)
class _Layers:
    """One kind's mapping as its files are laid over each other."""

    classes: tuple[Term, ...] = ()
    label: Templates = field(default_factory=Templates)
    details: str = ""
    groups: dict[str, Group] = field(default_factory=dict)
    rules: dict[str, tuple[Rule, ...]] = field(default_factory=dict)
    tidy: tuple[str, ...] = ()
    repeats: dict[str, tuple[str, ...]] = field(default_factory=dict)
    finish: tuple[str, ...] = ()
    lost: list[tuple[Path, str]] = field(default_factory=list)


def load_mappings(folder: Path | None = None) -> Mappings:
    """A file in `folder` extends the mapping of its kind, and replaces the rules of its tags."""
    if folder and not (mapping_files(folder) or any((folder / n).is_dir() for n in _SUBFOLDERS)):
        raise MappingError(f"{folder}: not a folder with .yaml files, vocabularies/ or catalogue/")
    folders = [resources.MAPPINGS, *([folder] if folder else [])]
    code_lists = load_code_lists(folders)
    files = [read_yaml(path) for source in folders for path in mapping_files(source)]
    # A file without a kind holds rules that other files include by its name.
    shared: dict[str, list[YamlValue]] = {}
    for file in files:
        if "kind" not in _keys(file):
            shared.setdefault(file.path.stem, []).append(file)
    included = {n for f in files if "include" in _keys(f) for n in _keys(f)["include"].texts()}
    for name in shared.keys() - included:
        raise shared[name][0].mistake("'kind' is missing, and no other file includes this one")
    kinds: dict[str, _Layers] = {}
    for file in files:
        keys = _keys(file)
        if "kind" in keys:
            if "class" not in keys:  # only a file that brings a class starts a new kind
                keys["kind"].choice(kinds, "kind")
            layers = kinds.setdefault(keys["kind"].text(), _Layers())
            for entry in keys["include"].items() if "include" in keys else ():
                for part in shared[entry.choice(shared, "file to include")]:
                    _lay(part, layers, code_lists)
            _lay(file, layers, code_lists)
    by_kind = {kind: _mapping(kind, layers) for kind, layers in kinds.items()}
    lost = (found for layers in kinds.values() for found in layers.lost)
    return Mappings(by_kind, code_lists, list(dict.fromkeys(lost)))


def mapping_files(folder: Path) -> list[Path]:
    return files_in(folder, ".yaml", ".yml")


def _keys(file: YamlValue) -> dict[str, YamlValue]:
    keys = file.keys((), _FILE_KEYS)
    check_format(keys)
    return keys


def check_format(keys: dict[str, YamlValue]) -> None:
    if "format" in keys and keys["format"].text() != FORMAT:
        raise keys["format"].mistake(f"this version of rism-ld reads format {FORMAT} only")


def _lay(file: YamlValue, layers: _Layers, code_lists: dict[str, CodeList]) -> None:
    keys = _keys(file)
    parser = Parser(code_lists, keys.get("prefixes"))
    layers.classes += parser.terms(keys.get("class"))
    if "label" in keys:
        layers.label, layers.details = templates(keys["label"]), ""
    if "details" in keys:
        layers.details = keys["details"].choice(DETAIL_STEPS, "step")
    if "tidy" in keys:
        layers.tidy = tuple(step.choice(TIDY_STEPS, "step") for step in keys["tidy"].items())
    if "finish" in keys:
        layers.finish = tuple(step.choice(FINISH_STEPS, "step") for step in keys["finish"].items())
    if "repeats" in keys:
        layers.repeats |= repeats(keys["repeats"])
    for code, entry in keys["groups"].pairs() if "groups" in keys else ():
        layers.groups[code.text()] = parser.group(code, entry)
    rules: dict[str, tuple[Rule, ...]] = {}
    for entry in keys["fields"].items() if "fields" in keys else ():
        rule = parser.rule(entry, list(layers.groups))
        for tag in rule.tags:
            if rule.extend:
                layers.rules[tag] = _extended(layers.rules.get(tag, ()), rule)
                continue
            if any(not earlier.when for earlier in rules.get(tag, ())):
                raise entry.mistake(f"never applies, because an earlier rule takes every {tag}")
            rules[tag] = (*rules.get(tag, ()), rule)
    for tag, own in rules.items():
        if resources.MAPPINGS not in file.path.parents and (lost := _lost(own[-1], tag, layers)):
            layers.lost.append((file.path, lost))
        # Rules that all have conditions leave the other fields to the rules beneath.
        layers.rules[tag] = own + (layers.rules.get(tag, ()) if own[-1].when else ())


def _extended(beneath: tuple[Rule, ...], extension: Rule) -> tuple[Rule, ...]:
    rules = [rule if rule.ignore else with_actions(rule, extension.actions) for rule in beneath]
    if rules and not rules[-1].when and not rules[-1].ignore:
        return tuple(rules)
    return *(rule for rule in rules if rule.when), extension


def _lost(rule: Rule, tag: str, layers: _Layers) -> str:
    if rule.when or rule.ignore or rule.extend is not None:
        return ""
    mapped = {
        code
        for old in layers.rules.get(tag, ())
        for code, steps in old.steps.items()
        if steps or code in old.read_once
    }
    codes = " ".join(f"${code}" for code in sorted(mapped - rule.steps.keys()))
    return codes and (
        f"the rule for {tag} replaces the bundled one, so {codes} are not mapped; "
        "give it `extend: true` to keep them, or `extend: false` if that is meant"
    )


def _mapping(kind: str, layers: _Layers) -> Mapping:
    by_tag = dict(sorted(layers.rules.items(), key=lambda item: item[0].replace("LDR", "000")))
    rules = {id(rule): rule for rules in by_tag.values() for rule in rules}
    return Mapping(
        kind=kind,
        classes=layers.classes,
        label=layers.label,
        groups=layers.groups,
        rules=tuple(rules.values()),
        rules_by_tag=by_tag,
        tidy=tuple(TIDY_STEPS[name] for name in layers.tidy),
        repeats=layers.repeats,
        finish=tuple(FINISH_STEPS[name] for name in layers.finish),
        details=DETAIL_STEPS.get(layers.details),
    )
