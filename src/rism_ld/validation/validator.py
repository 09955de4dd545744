"""The validator, which runs shapes on records and words each result for a cataloguer."""

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import cached_property, lru_cache
from itertools import chain
from typing import Protocol

from rism_ld.rdf.codes import CodeList
from rism_ld.rdf.namespaces import PREFIXES, RDF, RDFS, RLD, SH
from rism_ld.rdf.terms import TRUE, Node, Nodes, Term, iri, language_of, text_of
from rism_ld.validation.engines import EngineName, start_pyshacl
from rism_ld.validation.fast_path.checker import FastPath
from rism_ld.validation.findings import Finding, Result, Severity, short_name
from rism_ld.validation.headings import Heading, heading_of
from rism_ld.validation.marc_fields import field_of, keeping_properties
from rism_ld.validation.neighbours import Neighbours
from rism_ld.validation.shapes import ShapeRule, Shapes, vocabulary

LANGUAGES = ("en", "de")

_WORDS = {
    "en": {"or": "or", "and": "and", "breaks": "breaks the rule {}"},
    "de": {"or": "oder", "and": "und", "breaks": "verletzt die Regel {}"},
}
_LANGUAGE_CODES = PREFIXES["languages"]
_NO_HEADING = Heading()
_PLACEHOLDER = re.compile(r"\{[$?](value|codes|today|reason)\}")


class Described(Protocol):
    """A record's entity, the nodes that it owns, and the stubs that it gives."""

    @property
    def entity(self) -> Term: ...
    @property
    def nodes(self) -> Nodes: ...
    @property
    def mentions(self) -> Nodes: ...


class Validator:
    """A set of shapes, ready to run in the fast path, in pySHACL, or partly in each."""

    def __init__(
        self,
        shapes: Shapes,
        code_lists: Iterable[CodeList],
        engine: EngineName = "native",
        language: str = "en",
        ignore: Collection[str] = (),
        neighbours: Neighbours | None = None,
    ) -> None:
        self._neighbours = neighbours
        self._rules = shapes.rules
        self._language = language
        self._code_lists = {codes.scheme: codes for codes in code_lists}
        self._notations = {
            concept: code.notation
            for codes in self._code_lists.values()
            for concept, code in codes.concepts.items()
        }
        self._message = lru_cache(maxsize=1024)(self._worded)
        self._reasoned = {
            shape
            for shape, rule in shapes.rules.items()
            if "reason}" in "".join(rule.messages.values())
        }
        keeping = keeping_properties(vocabulary(), self._code_lists.values())
        self._keeping = {
            shape: sorted(keeping.intersection(chain(*shapes.nodes[shape].values())))
            for shape in shapes.rules
        }
        switched_off = {
            shape: shapes.nodes[shape] | {SH.deactivated: [TRUE]}
            for shape, rule in shapes.rules.items()
            if rule.name in ignore
        }
        nodes = shapes.nodes | switched_off
        # pySHACL is the reference, and so gets every shape.
        self._fast_path = FastPath(nodes, shapes.rules) if engine == "native" else None
        self._rest = self._fast_path.rest if self._fast_path else nodes

    @cached_property
    def _pyshacl(self) -> Callable[[list[Nodes]], list[Result]]:
        return start_pyshacl(self._rest)

    def results(self, graphs: Sequence[Nodes]) -> list[list[Result]]:
        """The results in each graph."""
        checked = [self._fast_path.check(g) if self._fast_path else ([], True) for g in graphs]
        found = [results for results, _ in checked]
        waiting = {number for number, (_, needs_pyshacl) in enumerate(checked) if needs_pyshacl}
        while waiting:  # records with a node in common would merge, so they take turns
            owners: dict[Term, int] = {}
            turn = []
            for number in sorted(waiting):
                if owners.keys().isdisjoint(graphs[number]):
                    owners |= dict.fromkeys(graphs[number], number)
                    turn.append(graphs[number])
                    waiting.remove(number)
            for result in self._pyshacl(turn):
                if result.focus in owners:
                    found[owners[result.focus]].append(result)
        return found

    def findings(self, records: Sequence[Described], files: Sequence[str]) -> list[list[Finding]]:
        """Each record's findings. `files` holds the name of its file."""
        return list(map(self._findings, records, self._results(records), files))

    def severities(self, records: Sequence[Described]) -> list[list[Severity]]:
        """The severity of each of those findings, which is much quicker to get than its words."""
        return list(map(self._severities, records, self._results(records)))

    def _results(self, records: Sequence[Described]) -> list[list[Result]]:
        if not (neighbours := self._neighbours):
            return self.results([record.nodes for record in records])
        found = self.results([neighbours.added(r.nodes, r.mentions) for r in records])
        return list(map(neighbours.of_record, found, [record.nodes for record in records]))

    def _findings(self, record: Described, results: list[Result], file: str) -> list[Finding]:
        if not results:
            return []
        entity, nodes = record.entity, record.nodes
        about = nodes, text_of(entity), file, heading_of(entity, nodes)
        return in_order([self.finding(result, *about) for result in results])

    def _severities(self, record: Described, results: list[Result]) -> list[Severity]:
        rules = self._rules
        distinct = {(rules[r.shape].name, r.focus): rules[r.shape].severity for r in results}
        if len(distinct) < len(results):  # only their words tell whether two are one finding
            return [finding.severity for finding in self._findings(record, results, "")]
        severities = list(distinct.values())
        if "violation" in severities:
            return [
                _fitting(severity, record.nodes.get(record.entity, {})) for severity in severities
            ]
        return severities

    def finding(
        self, result: Result, nodes: Nodes, record: str, file: str, heading: Heading = _NO_HEADING
    ) -> Finding:
        rule = self._rules[result.shape]
        node = nodes.get(result.focus, {})
        field = field_of(rule, node, result.value, self._keeping[rule.shape])
        tag, _, subfield = field.partition(" $")
        value = self._text(_values(rule, result, nodes), nodes)
        reason = self._text(_own_values(rule, node), nodes) if rule.shape in self._reasoned else ""
        message = self._message(rule.shape, value, reason)
        place, result = (file, record, tag, subfield.strip()), Result(*result[:4], rule.path)
        severity = _fitting(rule.severity, nodes.get(iri(record), {}))
        return Finding(*place, value, rule.name, severity, message, result, *heading)

    def _text(self, terms: Sequence[Term], nodes: Nodes) -> str:
        """Of a text in several languages, only that in the language of the findings."""
        if len(terms) < 2:
            return self._shown(terms[0], nodes) if terms else ""
        tags = {term: language_of(term)[:2] for term in terms}
        if chosen := next((t for t in (self._language, "en") if t in tags.values()), None):
            terms = [term for term in terms if tags[term] in (chosen, "")]
        return ", ".join(sorted({self._shown(term, nodes) for term in terms}))

    def _shown(self, term: Term, nodes: Nodes) -> str:
        if term[0] == '"':
            return text_of(term)
        node = nodes.get(term, {})
        if RLD.recordKind not in node and (names := node.get(RDFS.label) or node.get(RDF.value)):
            return text_of(names[0])
        return self._notations.get(term) or short_name(text_of(term).removeprefix(_LANGUAGE_CODES))

    def _worded(self, shape: Term, value: str, reason: str) -> str:
        rule, words = self._rules[shape], _WORDS[self._language]
        choices = [rule.messages.get(self._language), rule.messages.get("en")]
        default = ("'{$value}' " if value else "") + words["breaks"].format(rule.name)
        template = next(filter(None, [*choices, *rule.messages.values()]), default)
        lists = [self._code_lists[s] for s in rule.code_lists if s in self._code_lists]

        def fill(match: re.Match[str]) -> str:
            if match[1] == "codes":
                return _listing([n for cs in lists for n in cs.current_notations()], words["or"])
            if match[1] == "today":
                today = [cs.successors(c, self._language) for cs in lists if (c := cs.find(value))]
                return _listing([_listing(names, words["or"]) for names in today], words["and"])
            return reason if match[1] == "reason" else value

        return _PLACEHOLDER.sub(fill, template)


def in_order(findings: list[Finding]) -> list[Finding]:
    """Sorted and without repeats, because the engines differ in both."""
    if len(findings) < 2:
        return findings
    keyed = {
        (f.record, f.tag, f.subfield, f.rule, f.value, f.result.focus if f.result else ""): f
        for f in sorted(findings, key=lambda f: [term or "" for term in f.result or ()])
    }
    return [keyed[key] for key in sorted(keyed)]


def _fitting(severity: Severity, top: Node) -> Severity:
    """A record that is only presumed to be RISM's must not be dropped for breaking its rules."""
    return "warning" if severity == "violation" and RLD.presumedKind in top else severity


def _own_values(rule: ShapeRule, node: Node) -> Sequence[Term]:
    return node.get(rule.path or "", ())


def _values(rule: ShapeRule, result: Result, nodes: Nodes) -> list[Term]:
    for path in rule.shows:
        terms = [result.focus]
        for predicate in path:
            terms = [found for term in terms for found in nodes.get(term, {}).get(predicate, ())]
        if terms:
            return terms
    # A flag says that something is wrong, and not with what.
    unhelpful = (
        None,
        result.focus if result.focus in nodes else None,
        TRUE if rule.shows else None,
    )
    return [] if result.value in unhelpful else [result.value or ""]


def _listing(items: list[str], conjunction: str) -> str:
    return f" {conjunction} ".join(filter(None, (", ".join(items[:-1]), *items[-1:])))
