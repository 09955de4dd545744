"""A mapping file once it is checked and compiled. docs/mappings.md describes the language."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from rism_ld.mapping.draft import Draft, Scope
from rism_ld.mapping.templates import Templates
from rism_ld.marc.record import Record
from rism_ld.rdf.codes import CodeList
from rism_ld.rdf.terms import Term

INTERNAL_TAGS = ("667", "599")
"""Internal notes. They are taken out before any rule runs, and no mapping may name them."""

Step = Callable[[str, Scope], None]
"""What happens to one subfield's value."""


@dataclass(frozen=True, slots=True)
class Action:
    """One entry under a subfield: where its value goes, and in what form."""

    property: Term | None = None
    transform: str | None = None
    codes: CodeList | None = None
    on_record: bool = False
    split: str | None = None
    position: int | None = None
    match: re.Pattern[str] | None = None
    read_as: tuple[tuple[str, str], ...] = ()
    retired: tuple[tuple[str, str], ...] = ()
    lenient: bool = False
    default: str | None = None
    ignore: str | None = None


@dataclass(frozen=True, slots=True)
class NodeRule:
    """A node that the record owns, and how it hangs on its owner."""

    property: Term
    path: str
    classes: tuple[Term, ...]
    key: Templates
    label: Templates
    constants: tuple[tuple[Term, Term], ...]
    order: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Group:
    """A node that gathers the fields which share a value of one subfield, such as $8."""

    code: str
    node: NodeRule
    number: Term | None
    default: str | None
    apart: bool
    text: Term | None
    """With this, only a number names the group, and this property keeps any other value."""


@dataclass(frozen=True, eq=False)
class LinkRule:
    """A field that names another entity."""

    kind: str
    id_codes: tuple[str, ...]
    property: Term
    name: Templates
    stub: tuple[tuple[Term, str], ...]
    direct: Term | None
    also: Term | None = None
    numbered: bool = False
    lenient: bool = False

    @cached_property
    def codes(self) -> tuple[str, ...]:
        """The subfields on which the target and its stub depend."""
        return tuple({"a", *self.id_codes, *self.name.slots, *(code for _, code in self.stub)})


@dataclass(frozen=True, slots=True)
class Example:
    marc: str
    turtle: str


@dataclass(frozen=True, slots=True)
class Rule:
    tags: tuple[str, ...]
    title: str
    when: tuple[tuple[str, tuple[str, ...]], ...]
    ignore: str | None
    group: str | None
    node: NodeRule | None
    link: LinkRule | None
    example: Example | None
    extend: bool | None
    """Whether it adds to the rules beneath it or replaces them. None replaces, with a notice."""
    actions: dict[str, tuple[Action, ...]] = field(default_factory=dict)
    steps: dict[str, tuple[Step, ...]] = field(default_factory=dict)
    """By code, for every subfield that the rule accounts for."""
    plain: dict[str, Term] = field(default_factory=dict)
    """The codes whose only step is to state their text, which most are, with the property."""
    read_once: frozenset[str] = frozenset()
    """The codes of which only a link or a template reads the first value."""
    defaults: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True, slots=True)
class Mapping:
    """Everything that happens to one kind of record."""

    kind: str
    classes: tuple[Term, ...]
    label: Templates
    groups: dict[str, Group]
    rules: tuple[Rule, ...]
    rules_by_tag: dict[str, tuple[Rule, ...]]
    tidy: tuple[Callable[[Record], Record], ...]
    repeats: dict[str, tuple[str, ...]]
    """By tag, the subfields that begin another entry within one field."""
    finish: tuple[Callable[[Draft], None], ...]
    details: Callable[[Draft], list[str]] | None
    """Gives what is added to the label."""
