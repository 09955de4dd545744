"""A YAML file as a tree whose every value knows its place, so that mistakes can name it."""

import difflib
from collections.abc import Collection
from dataclasses import dataclass, replace
from pathlib import Path

import yaml

from rism_ld.errors import MappingError
from rism_ld.files import read_text
from rism_ld.limits import NESTING, YAML_VALUES, check_limit

# The base loader leaves every scalar a string, so that `tag: 024` is not an octal number.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(frozen=True, slots=True)
class YamlValue:
    node: yaml.Node
    path: Path
    rule: str = ""

    def mistake(self, message: str) -> MappingError:
        rule = f", rule {self.rule}" if self.rule else ""
        return MappingError(f"{self.path}, line {self.node.start_mark.line + 1}{rule}: {message}")

    @property
    def is_text(self) -> bool:
        return isinstance(self.node, yaml.ScalarNode)

    def text(self) -> str:
        if not self.is_text or not self.node.value:
            raise self.mistake("expected one value here; quote it if it begins with { or [")
        text = str(self.node.value)
        # YAML trims plain spaces only from a value without quotes.
        return text if getattr(self.node, "style", None) else text.strip("\xa0") or text

    def choice(self, known: Collection[str], what: str) -> str:
        if self.text() not in known:
            raise self.mistake(_unknown(self.text(), known, what))
        return self.text()

    def items(self) -> list["YamlValue"]:
        """The members of a list. A single value counts as a list of one."""
        if isinstance(self.node, yaml.SequenceNode):
            return [replace(self, node=member) for member in self.node.value]
        return [self]

    def texts(self) -> list[str]:
        return [item.text() for item in self.items()]

    def pairs(self) -> list[tuple["YamlValue", "YamlValue"]]:
        if not isinstance(self.node, yaml.MappingNode):
            raise self.mistake("expected `name: value` pairs here")
        pairs = [(replace(self, node=k), replace(self, node=v)) for k, v in self.node.value]
        seen = set()
        for key, _ in pairs:
            if key.text() in seen:
                raise key.mistake(f"'{key.text()}' is given twice")
            seen.add(key.text())
        return pairs

    def keys(self, required: Collection[str], optional: Collection[str]) -> dict[str, "YamlValue"]:
        known = [*required, *optional]
        found = {key.choice(known, "key"): value for key, value in self.pairs()}
        for name in required:
            if name not in found:
                raise self.mistake(f"'{name}' is missing")
        return found


def pairs_of(entry: YamlValue | None) -> list[tuple[YamlValue, YamlValue]]:
    return entry.pairs() if entry else []


def _unknown(name: str, known: Collection[str], what: str) -> str:
    close = difflib.get_close_matches(name, list(known), n=1)
    hint = f"did you mean '{close[0]}'?" if close else f"use one of {', '.join(sorted(known))}"
    return f"unknown {what} '{name}'; {hint}"


def _unseen(text: str, line: int) -> str:
    """A cause that an editor does not show. The parser may stumble a line after it."""
    for number, content in list(enumerate(text.split("\n"), 1))[max(line - 2, 0) : line]:
        if content.lstrip(" ").startswith("\t"):
            return f"; line {number} is indented with a tab, so use spaces"
        if ":\xa0" in content or "-\xa0" in content:
            return f"; line {number} has a no-break space, so type a plain one"
    return ""


def _check_size(path: Path, text: str) -> None:
    """Before a tree is built, which recurses. An alias counts as all that it stands for."""
    opened: list[tuple[str | None, int]] = []
    sizes: dict[str | None, int] = {}
    values = 0
    for event in yaml.parse(text, _LOADER):
        place = f"{path}, line {event.start_mark.line + 1 if event.start_mark else 1}"
        if isinstance(event, yaml.AliasEvent):
            if any(anchor == event.anchor for anchor, _ in opened):
                raise MappingError(f"{place}: *{event.anchor} is used within itself")
            values += sizes.get(event.anchor, 1)
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, before = opened.pop()
            sizes[anchor] = values - before
        elif isinstance(event, yaml.NodeEvent):
            if isinstance(event, yaml.CollectionStartEvent):
                opened.append((event.anchor, values))
            values += 1
        check_limit(place, len(opened), NESTING, "levels of nesting", MappingError)
        check_limit(place, values, YAML_VALUES, "values", MappingError)


def read_yaml(path: Path) -> YamlValue:
    text = read_text(path, MappingError)
    try:
        _check_size(path, text)
        node = yaml.compose(text, _LOADER)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        problem = ", ".join(filter(None, (error.context, error.problem))) + _unseen(text, line)
        raise MappingError(f"{path}, line {line}: not valid YAML: {problem}") from error
    except yaml.reader.ReaderError as error:
        line = text.partition(chr(error.character))[0].count("\n") + 1
        problem = f"the control character U+{error.character:04X} is not allowed"
        raise MappingError(f"{path}, line {line}: not valid YAML: {problem}") from error
    if node is None:
        raise MappingError(f"{path}: the file is empty")
    return YamlValue(node, path)
