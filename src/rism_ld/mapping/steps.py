"""Steps: what a mapping says about a subfield, compiled into the function that does it."""

import re
from functools import lru_cache

from rism_ld.mapping.draft import Scope
from rism_ld.mapping.rules import Action, Step
from rism_ld.mapping.transforms import STATEMENT_TRANSFORMS, TERM_TRANSFORMS, TermTransform
from rism_ld.rdf.codes import CodeList
from rism_ld.rdf.namespaces import RLD
from rism_ld.rdf.terms import Term, literal, web_address


def compile_step(action: Action) -> Step:
    step: Step
    if action.property is None:
        assert action.transform
        step = STATEMENT_TRANSFORMS[action.transform]
    elif action.codes:
        step = _coded(action.property, action.codes, dict(action.retired), action.lenient)
    elif action.transform:
        transform = TERM_TRANSFORMS[action.transform]
        if action.lenient:
            transform = transform._replace(unreadable=RLD.unusableValue)
        step = _transformed(action.property, transform)
    else:
        step = _plain(action.property)
    if action.on_record:
        step = _on_record(step)
    if action.read_as:
        step = _read_as(step, {text.casefold(): meaning for text, meaning in action.read_as})
    if action.match:
        step = _matching(step, action.match)
    if action.split:
        step = _split(step, action.split)
    if action.position is not None:
        step = _at(step, action.position)
    return step


def _plain(predicate: Term) -> Step:
    def step(value: str, scope: Scope) -> None:
        scope.node[predicate].append(literal(value))

    return step


def _transformed(predicate: Term, transform: TermTransform) -> Step:
    def step(value: str, scope: Scope) -> None:
        if term := transform.read(value):
            scope.node[predicate].append(term)
        else:  # RISM's rules report the specific properties, and hold for RISM's records alone
            kept_as = RLD.unreadableValue if scope.draft.foreign else transform.unreadable
            if kept_as == RLD.unreadableUrl and web_address(value):
                kept_as = RLD.urlWithText
            scope.keep_as_text(scope.node, kept_as, value)

    return step


def _coded(predicate: Term, codes: CodeList, retired: dict[str, str], lenient: bool) -> Step:
    unlisted = RLD.unusableValue if lenient else codes.unlisted_property
    # A library's own list may lack today's code, and then the former one stands.
    today = {old: found for old, new in retired.items() if (found := codes.find(new))}
    find = lru_cache(maxsize=512)(codes.find)

    def step(value: str, scope: Scope) -> None:
        code = find(value)
        if code is None:
            scope.keep_as_text(scope.node, unlisted, value)
            return
        scope.node[predicate].append(scope.recognize(today.get(code.notation, code)))
        if code.retired or code.notation in today:
            kept_as = code.node.get(RLD.retiredProperty, [codes.retired_property])[0]
            scope.keep_as_text(scope.node, kept_as, code.spelling)

    return step


def _on_record(inner: Step) -> Step:
    def step(value: str, scope: Scope) -> None:
        own, scope.node = scope.node, scope.draft.nodes[scope.whole]
        inner(value, scope)
        scope.node = own

    return step


def _read_as(inner: Step, meanings: dict[str, str]) -> Step:
    def step(value: str, scope: Scope) -> None:
        inner(meanings.get(value.casefold(), value), scope)

    return step


def _matching(inner: Step, pattern: re.Pattern[str]) -> Step:
    def step(value: str, scope: Scope) -> None:
        if (match := pattern.fullmatch(value)) and (part := match[match.lastindex or 0].strip()):
            inner(part, scope)

    return step


def _split(inner: Step, separator: str) -> Step:
    def step(value: str, scope: Scope) -> None:
        for part in value.split(separator):
            if part := part.strip():
                inner(part, scope)

    return step


def _at(inner: Step, position: int) -> Step:
    def step(value: str, scope: Scope) -> None:
        if sign := value[position : position + 1].strip(" #|"):
            inner(sign, scope)

    return step
