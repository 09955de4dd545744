"""What is wrong with the music and the numbers of incipits. A sound one gains no statement."""

import re

from rism_ld.mapping.draft import Draft, Scope
from rism_ld.rdf.namespaces import RISM, RLD
from rism_ld.rdf.terms import Term, literal
from rism_ld.values.notation import Fault, clef_fault, key_fault, notation_fault, time_fault
from rism_ld.values.notation.signatures import leading_change

_VERSION_2 = "pe2"
_JOINED_NUMBER = re.compile(r"([0-9]+)\.([0-9]+)\.([0-9]+)\.?")
_NUMBERS = (RLD.workNumber, RLD.movementNumber, RLD.incipitNumber)


def work_number(value: str, scope: Scope) -> None:
    """`rld:workNumber`. A whole number such as `1.1.1` is read as `$a`, `$b` and `$c`."""
    node, values = scope.node, scope.values
    joined = "." in value and _JOINED_NUMBER.fullmatch(value.replace(" ", ""))
    if not joined or "b" in values or "c" in values or value != values["a"]:
        node[RLD.workNumber].append(literal(value))
        return
    for code, predicate, number in zip("abc", _NUMBERS, joined.groups(), strict=True):
        values[code], node[predicate] = number, [literal(number)]
    node[RLD.joinedNumber].append(literal("$a{} $b{} $c{}".format(*joined.groups())))


def notation(value: str, scope: Scope) -> None:
    """`rld:notationFault` for the first fault in Plaine & Easie code, with its position, and
    `rld:leadingChange` for a change before the first note. Version 2 gets `rld:codeVersion`."""
    if _is_version_2(scope):
        scope.node[RLD.codeVersion].append(literal(_VERSION_2))
        return
    if change := leading_change(value):
        scope.node[RLD.leadingChange].append(literal(change))
    if fault := notation_fault(value, scope.values.get("g", "")):
        _state(RLD.notationFault, fault, scope)


def clef(value: str, scope: Scope) -> None:
    """`rld:clefFault` for a clef that Plaine & Easie does not have."""
    if fault := clef_fault(value):
        _respell(RISM.hasPAEClef, RLD.enteredClef, fault, scope)
        _state(RLD.clefFault, fault, scope)


def key_signature(value: str, scope: Scope) -> None:
    """`rld:keySignatureFault` for a key signature that Plaine & Easie does not have."""
    if fault := key_fault(value):
        _respell(RISM.hasPAEKeysig, RLD.enteredKeySignature, fault, scope)
        _state(RLD.keySignatureFault, fault, scope)


def time_signature(value: str, scope: Scope) -> None:
    """`rld:timeSignatureFault` for a time signature that Plaine & Easie does not have."""
    if fault := time_fault(value):
        _respell(RISM.hasPAETimesig, RLD.enteredTimeSignature, fault, scope)
        _state(RLD.timeSignatureFault, fault, scope)


def _respell(predicate: Term, as_entered: Term, fault: Fault, scope: Scope) -> None:
    """Where it is plain what is meant, that takes the place of the value as typed."""
    stated = scope.node.get(predicate)
    if fault.meant and stated and stated[-1] == literal(fault.excerpt) and not _is_version_2(scope):
        scope.node[as_entered].append(stated.pop())
        stated.append(literal(fault.meant))


def _is_version_2(scope: Scope) -> bool:
    system, code = scope.values.get("2", ""), scope.values.get("p", "")
    return system.lower() == _VERSION_2 or code.startswith(f";{_VERSION_2}")


def _state(predicate: Term, fault: Fault, scope: Scope) -> None:
    if not _is_version_2(scope):
        scope.node[predicate] += [f"{literal(fault.message(lang))}@{lang}" for lang in ("en", "de")]


def incipit_numbers(draft: Draft) -> None:
    """Names the first incipit whose number does not follow on from another's."""
    before = (0, 0, 0)
    for number in sorted(set(filter(None, map(_number, draft.top.get(RISM.hasIncipit, ()))))):
        work, movement, incipit = before
        if number > (work, movement, incipit + 1) and not _begins(number, work, movement):
            draft.top[RLD.incipitAfterGap].append(literal(".".join(map(str, number))))
            return
        before = number


def _begins(number: tuple[int, int, int], work: int, movement: int) -> bool:
    """Whether it is the first of the next movement or work. Older records count some from 0."""
    if number[0] == work:
        return number[1] == movement + 1 and number[2] <= 1
    return number[0] == work + 1 and number[1] <= 1 and number[2] <= 1


def _number(incipit: Term) -> tuple[int, int, int] | None:
    """From the end of its IRI."""
    try:
        work, movement, number = map(int, incipit[incipit.rfind("/") + 1 : -1].split("."))
    except ValueError:
        return None
    return work, movement, number
