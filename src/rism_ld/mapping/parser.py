"""The parser of a mapping file, which checks its parts and turns them into rules."""

import re
from dataclasses import replace

from rism_ld.mapping.link_fields import LINK_CLASSES
from rism_ld.mapping.rules import INTERNAL_TAGS, Action, Example, Group, LinkRule, NodeRule, Rule
from rism_ld.mapping.steps import compile_step
from rism_ld.mapping.templates import Templates
from rism_ld.mapping.transforms import STATEMENT_TRANSFORMS, TERM_TRANSFORMS
from rism_ld.mapping.yaml_file import YamlValue, pairs_of
from rism_ld.marc.record import CONTROL
from rism_ld.rdf.codes import CodeList
from rism_ld.rdf.namespaces import PREFIXES
from rism_ld.rdf.terms import Term, iri, is_iri

_RULE_KEYS = ("title", "when", "ignore", "group", "node", "link", "subfields", "value", "example")
_LINK_KEYS = ("id", "name", "stub", "direct", "also", "numbered", "lenient")
_CHOICE_KEYS = ("at", "split", "match", "as", "retired", "default")
_ACTION_KEYS = ("property", "transform", "codes", "on", "ignore", "lenient", *_CHOICE_KEYS)
_CURLY_QUOTED = re.compile("[“„‘](.+)[”“’]")


class Parser:
    def __init__(self, code_lists: dict[str, CodeList], prefixes: YamlValue | None) -> None:
        self._code_lists = code_lists
        self._prefixes = dict(PREFIXES)
        for name, address in prefixes.pairs() if prefixes else ():
            self._prefixes[name.text()] = address.text()

    def term(self, entry: YamlValue) -> Term:
        text = entry.text()
        prefix, _, name = text.partition(":")
        if text.startswith("<") or name.startswith("//"):
            address = text.strip("<>")
        elif prefix in self._prefixes and name:
            address = self._prefixes[prefix] + name
        else:
            raise entry.mistake(f"'{text}' has no known prefix; declare one under `prefixes`")
        if not is_iri(address):
            raise entry.mistake(f"'{address}' is not a valid IRI")
        return iri(address)

    def terms(self, entry: YamlValue | None) -> tuple[Term, ...]:
        return tuple(self.term(item) for item in entry.items()) if entry else ()

    def group(self, code: YamlValue, entry: YamlValue) -> Group:
        keys = entry.keys(("node",), ("number", "default", "apart", "text"))
        return Group(
            code=_code(code),
            node=self._node(keys["node"]),
            number=self.term(keys["number"]) if "number" in keys else None,
            default=_text(keys.get("default")),
            apart=flag(keys.get("apart")),
            text=self.term(keys["text"]) if "text" in keys else None,
        )

    def rule(self, entry: YamlValue, groups: list[str]) -> Rule:
        tags = [value for key, value in entry.pairs() if key.text() == "tag"]
        entry = replace(entry, rule=", ".join(tags[0].texts()) if tags else "")
        keys = entry.keys(("tag",), (*_RULE_KEYS, "extend"))
        if not keys.keys() & {"ignore", "subfields", "value", "link", "node"}:
            raise entry.mistake("a rule needs `subfields`, `value`, `link` or `ignore`")
        node = self._node(keys["node"]) if "node" in keys else None
        link = self._link(keys["link"]) if "link" in keys else None
        actions = {_code(c): self._actions(a) for c, a in pairs_of(keys.get("subfields"))}
        if "value" in keys:
            actions[CONTROL] = self._actions(keys["value"])
        rule = Rule(
            tags=tuple(_tag(item, "ignore" in keys) for item in keys["tag"].items()),
            title=_text(keys.get("title")) or "",
            when=tuple(_condition(name, values) for name, values in pairs_of(keys.get("when"))),
            ignore=_text(keys.get("ignore")),
            group=keys["group"].choice(groups, "group") if "group" in keys else None,
            node=node,
            link=link,
            example=_example(keys["example"]) if "example" in keys else None,
            extend=flag(keys["extend"]) if "extend" in keys else None,
        )
        if rule.extend and (other := keys.keys() & {"when", "ignore", "group", "node", "link"}):
            raise keys[min(other)].mistake("a rule with `extend: true` has only `subfields`")
        return with_actions(rule, actions)

    def _node(self, entry: YamlValue) -> NodeRule:
        keys = entry.keys(("property", "path"), ("class", "key", "label", "always", "order"))
        if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]*", keys["path"].text()):
            raise keys["path"].mistake("a path is one word of letters, digits and hyphens")
        key = templates(keys.get("key"))
        if any(re.search(r"[^A-Za-z0-9_.{}-]", text) for text in key.alternatives):
            raise keys["key"].mistake("a key has only letters, digits, . and - around its slots")
        return NodeRule(
            property=self.term(keys["property"]),
            path=keys["path"].text(),
            classes=self.terms(keys.get("class")),
            key=key,
            label=templates(keys.get("label")),
            constants=tuple((self.term(p), self.term(o)) for p, o in pairs_of(keys.get("always"))),
            order=subfield_codes(keys["order"]) if "order" in keys else (),
        )

    def _link(self, entry: YamlValue) -> LinkRule:
        keys = entry.keys(("to", "property"), _LINK_KEYS)
        return LinkRule(
            kind=keys["to"].choice(LINK_CLASSES, "kind of entity"),
            id_codes=subfield_codes(keys["id"]) if "id" in keys else ("0",),
            property=self.term(keys["property"]),
            name=templates(keys["name"]) if "name" in keys else Templates(["{a}"]),
            stub=tuple((self.term(p), _code(code)) for p, code in pairs_of(keys.get("stub"))),
            direct=self.term(keys["direct"]) if "direct" in keys else None,
            also=self.term(keys["also"]) if "also" in keys else None,
            numbered=flag(keys.get("numbered")),
            lenient=flag(keys.get("lenient")),
        )

    def _actions(self, entry: YamlValue) -> tuple[Action, ...]:
        return tuple(self._action(item) for item in entry.items())

    def _action(self, entry: YamlValue) -> Action:
        if entry.is_text:
            return Action(property=self.term(entry))
        keys = entry.keys((), _ACTION_KEYS)
        if "ignore" in keys:
            return Action(ignore=keys["ignore"].text())
        if "codes" in keys and "transform" in keys:
            raise entry.mistake("give `codes` or `transform`, not both")
        transform = keys.get("transform")
        if transform:
            transform.choice([*TERM_TRANSFORMS, *STATEMENT_TRANSFORMS], "transform")
        chooses_properties = _text(transform) in STATEMENT_TRANSFORMS
        if chooses_properties == ("property" in keys):
            problem = "is chosen by this transform" if chooses_properties else "is missing"
            raise entry.mistake(f"'property' {problem}")
        if "at" in keys and not keys["at"].text().isdecimal():
            raise keys["at"].mistake("`at` is a position, counted from 0")
        codes = keys["codes"].choice(self._code_lists, "code list") if "codes" in keys else ""
        return Action(
            property=self.term(keys["property"]) if "property" in keys else None,
            transform=_text(transform),
            codes=self._code_lists.get(codes),
            on_record="on" in keys and bool(keys["on"].choice(("record",), "place")),
            split=_text(keys.get("split")),
            position=int(keys["at"].text()) if "at" in keys else None,
            match=_pattern(keys["match"]) if "match" in keys else None,
            read_as=tuple((a.text(), b.text()) for a, b in pairs_of(keys.get("as"))),
            retired=tuple((a.text(), b.text()) for a, b in pairs_of(keys.get("retired"))),
            lenient=flag(keys.get("lenient")),
            default=_text(keys.get("default")),
        )


def with_actions(rule: Rule, added: dict[str, tuple[Action, ...]]) -> Rule:
    """The rule compiled with these subfields, which take the place of any that it has."""
    actions, node, link = rule.actions | added, rule.node, rule.link
    read = {*node.key.slots, *node.label.slots} if node else set()
    if link:
        read |= {*link.id_codes, *link.name.slots, *(code for _, code in link.stub)}
    steps = {c: tuple(compile_step(a) for a in actions[c] if not a.ignore) for c in actions}
    return replace(
        rule,
        actions=actions,
        steps=dict.fromkeys(read, ()) | steps,
        plain={
            code: found[0].property
            for code, found in actions.items()
            if found and found[0].property and found == (Action(found[0].property),)
        },
        read_once=frozenset(read - actions.keys()),
        defaults=tuple((c, a.default) for c in actions for a in actions[c] if a.default),
    )


def subfield_codes(entry: YamlValue) -> tuple[str, ...]:
    return tuple(map(_code, entry.items()))


def repeats(entry: YamlValue) -> dict[str, tuple[str, ...]]:
    return {_tag(tag, ignored=False): subfield_codes(codes) for tag, codes in entry.pairs()}


def templates(entry: YamlValue | None) -> Templates:
    for item in entry.items() if entry else ():
        if re.search("[{}]", re.sub(r"\{\w+\}", "", item.text())):
            raise item.mistake("braces in a template go around one subfield, as in {a}")
    return Templates(entry.texts() if entry else ())


def _text(entry: YamlValue | None) -> str | None:
    return entry.text() if entry else None


def flag(entry: YamlValue | None) -> bool:
    if entry is None or entry.text() in ("False", "FALSE"):
        return False
    return entry.text() in ("True", "TRUE") or entry.choice(("true", "false"), "value") == "true"


def _pattern(entry: YamlValue) -> re.Pattern[str]:
    try:
        return re.compile(entry.text())
    except re.error as error:
        raise entry.mistake(f"not a regular expression: {error}") from error


def _tag(entry: YamlValue, ignored: bool) -> str:
    tag = entry.text()
    if not re.fullmatch("[0-9A-Za-z]{3}", tag):
        raise entry.mistake(f"'{tag}' is not a tag of three characters")
    if tag in INTERNAL_TAGS and not ignored:
        raise entry.mistake(f"{tag} is an internal note, and those are never published")
    return tag


def _code(entry: YamlValue) -> str:
    if len(entry.text()) != 1:
        raise entry.mistake(f"'{entry.text()}' is not a subfield code of one character")
    return entry.text()


def _condition(name: YamlValue, values: YamlValue) -> tuple[str, tuple[str, ...]]:
    subject = name.text() if name.text() in ("ind1", "ind2") else _code(name)
    wanted = [value.casefold() for value in values.texts()]
    # Some editors make quotation marks curly, and YAML then takes them for a part of the value.
    wanted += [quoted[1] for quoted in map(_CURLY_QUOTED.fullmatch, wanted) if quoted]
    if subject in ("ind1", "ind2") and {" ", "\\"} & set(wanted):  # other ways to write a blank
        wanted.append("#")
    return subject, tuple(wanted)


def _example(entry: YamlValue) -> Example:
    keys = entry.keys(("marc", "turtle"), ())
    return Example(keys["marc"].text().strip(), keys["turtle"].text().strip())
