"""A YAML file as a tree whose every value knows its place, so that mistakes can name it."""

import difflib
from collections.abc import Collection
from dataclasses import dataclass, replace
from pathlib import Path

import yaml

from rism_ld.errors import MappingError

# The base loader leaves every scalar a string, so that `tag: 024` is not an octal number.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(frozen=True, slots=True)
class Entry:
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
        return str(self.node.value)

    def choice(self, known: Collection[str], what: str) -> str:
        if self.text() not in known:
            raise self.mistake(_unknown(self.text(), known, what))
        return self.text()

    def items(self) -> list["Entry"]:
        """The members of a list. A single value counts as a list of one."""
        if isinstance(self.node, yaml.SequenceNode):
            return [replace(self, node=member) for member in self.node.value]
        return [self]

    def texts(self) -> list[str]:
        return [item.text() for item in self.items()]

    def pairs(self) -> list[tuple["Entry", "Entry"]]:
        if not isinstance(self.node, yaml.MappingNode):
            raise self.mistake("expected `name: value` pairs here")
        pairs = [(replace(self, node=k), replace(self, node=v)) for k, v in self.node.value]
        seen = set()
        for key, _ in pairs:
            if key.text() in seen:
                raise key.mistake(f"'{key.text()}' is given twice")
            seen.add(key.text())
        return pairs

    def keys(self, required: Collection[str], optional: Collection[str]) -> dict[str, "Entry"]:
        known = [*required, *optional]
        found = {key.choice(known, "key"): value for key, value in self.pairs()}
        for name in required:
            if name not in found:
                raise self.mistake(f"'{name}' is missing")
        return found


def _unknown(name: str, known: Collection[str], what: str) -> str:
    close = difflib.get_close_matches(name, list(known), n=1)
    hint = f"did you mean '{close[0]}'?" if close else f"use one of {', '.join(sorted(known))}"
    return f"unknown {what} '{name}'; {hint}"


def read_yaml(path: Path) -> Entry:
    try:
        node = yaml.compose(path.read_bytes(), _LOADER)
    except OSError as error:
        raise MappingError(f"{path}: {error.strerror}") from error
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise MappingError(f"{path}, line {line}: not valid YAML: {error.problem}") from error
    except yaml.YAMLError as error:
        raise MappingError(f"{path}: not UTF-8 text; save the file as UTF-8") from error
    if node is None:
        raise MappingError(f"{path}: the file is empty")
    return Entry(node, path)
