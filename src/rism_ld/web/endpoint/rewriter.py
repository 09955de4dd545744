"""The query rewriter, which confines a visitor's query to one graph of another store.

That store never sees the visitor's text. It gets the form of `canonical.py`, to which a
strict parser must agree, and in which nothing is left by which a standard query can reach further:
a dataset, GRAPH, SERVICE, a function or a property that the store may act on, or DESCRIBE, whose
meaning is the store's to choose.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import count

from rism_ld.rdf.namespaces import XSD
from rism_ld.rdf.terms import Term
from rism_ld.sparql.tokenizer import SparqlToken
from rism_ld.web.endpoint.canonical import canonical_tokens, written
from rism_ld.web.endpoint.federation import is_allowed, service_refusal
from rism_ld.web.http_error import HttpError

ONE_GRAPH = "This endpoint has one graph, its default graph, so a query cannot name another."

_TYPES = "boolean date dateTime decimal double float gYear int integer long string"
_CASTS = {XSD[name] for name in _TYPES.split()}
_SCHEMES = ("<http:", "<https:", "<urn:", "<mailto:")
_NO_PROPERTY = SparqlToken("iri", "<urn:rism-ld:no-such-property>")
_NOTHING = SparqlToken("", "")
_AFTER_OBJECT = {".", ";", ",", "]", "{", "}"}
_AFTER_OBJECT |= {"BIND", "FILTER", "GRAPH", "MINUS", "OPTIONAL", "SERVICE", "VALUES"}


@dataclass(frozen=True, kw_only=True)
class Limits:
    """What a rewritten query may reach."""

    graph: Term
    base_iri: str
    namespaces: tuple[str, ...]
    """Those of the catalogue's properties. No other property can match, so none is passed on."""
    service_hosts: Collection[str] = ()


@dataclass
class _Bracket:
    """What a bracket holds: `clauses` of a query, a `pattern`, an `expression` or `data`."""

    holds: str
    in_service: bool = False
    next_holds: str = ""
    """What a keyword has announced for the next bracket."""


def rewrite(query: str, limits: Limits) -> str:
    """The query to pass on, which is safe once a strict parser accepts it; or a `HttpError`."""
    tokens = _without_own_graph(canonical_tokens(query, limits.base_iri), limits.graph)
    if not tokens or tokens[0].text not in ("SELECT", "ASK", "CONSTRUCT", "DESCRIBE"):
        raise HttpError(
            400, "Malformed query: it must begin with SELECT, ASK, CONSTRUCT or DESCRIBE"
        )
    tokens = list(_checked(tokens, limits))
    if tokens[0].text == "DESCRIBE":
        tokens = canonical_tokens(_as_construct(tokens), limits.base_iri)
    at = _start_of_pattern(tokens)
    return f"{written(tokens[:at])} FROM {limits.graph} {written(tokens[at:])}"


def _without_own_graph(tokens: list[SparqlToken], graph: Term) -> list[SparqlToken]:
    """To name the one graph is to say nothing."""
    kept: list[SparqlToken] = []
    for token in tokens:
        kept.append(token)
        for naming in (["FROM", graph], ["FROM", "NAMED", graph], ["GRAPH", graph]):
            if [token.text for token in kept[-len(naming) :]] == naming:
                del kept[-len(naming) :]
    return kept


def _checked(tokens: list[SparqlToken], limits: Limits) -> Iterator[SparqlToken]:
    stack = [_Bracket("clauses", next_holds="data" if _has_template(tokens) else "")]
    at_subject = False
    padded = [_NOTHING, *tokens, _NOTHING]
    for before, token, after in zip(padded, tokens, padded[2:], strict=False):
        inside, text, ends_clause = stack[-1], token.text, False
        if text in ("FROM", "NAMED", "GRAPH"):
            raise HttpError(403, ONE_GRAPH)
        if text == "SELECT":
            inside.holds = "clauses"
        elif text in ("FILTER", "BIND"):
            inside.next_holds = "expression"
        elif text in ("VALUES", "SERVICE"):
            inside.next_holds = "data" if text == "VALUES" else "service"
        elif text in ("{", "(", "["):
            stack.append(_opened(text, inside))
        elif text in ("}", ")", "]") and len(stack) > 1:
            ends_clause = stack.pop().holds == "expression" or text == "}"
        if "SERVICE" in (before.text, text) or before.text == "SILENT":
            if text not in ("SERVICE", "SILENT") and not is_allowed(text, limits.service_hosts):
                raise service_refusal(limits.service_hosts)
        elif token.kind == "iri":
            in_pattern = inside.holds == "pattern" and inside.next_holds != "expression"
            if after.text == "(" and not (in_pattern or inside.holds == "data" or text in _CASTS):
                # A datatype before a bracket is refused too: no store may read it as a call.
                raise HttpError(403, f"{text} is not a function of SPARQL 1.1.")
            if not text.startswith((*_SCHEMES, f"<{limits.base_iri}")):
                raise HttpError(403, f"{text} is not an IRI that this endpoint passes on.")
            is_node = at_subject or before.text == "^^" or after.text in _AFTER_OBJECT
            is_foreign = not (text[1:].startswith(limits.namespaces) or inside.in_service)
            if in_pattern and is_foreign and not is_node:
                token = _NO_PROPERTY
        at_subject = ends_clause or text in ("{", ".")
        yield token


def _opened(sign: str, outer: _Bracket) -> _Bracket:
    announced = outer.next_holds
    if not (sign == "(" and announced == "data"):  # the variables of VALUES precede its rows
        outer.next_holds = ""
    if "data" in (announced, outer.holds):
        holds = "data"
    elif sign != "{" and (announced == "expression" or outer.holds != "pattern"):
        holds = "expression"
    else:
        holds = "pattern"
    return _Bracket(holds, outer.in_service or announced == "service")


def _has_template(tokens: list[SparqlToken]) -> bool:
    return [token.text for token in tokens[:2]] == ["CONSTRUCT", "{"]


def _start_of_pattern(tokens: list[SparqlToken]) -> int:
    """Where the dataset is named: at the first WHERE or brace outside brackets and the template."""
    depth = 0
    for at, token in enumerate(tokens):
        if not depth and token.text in ("WHERE", "{") and not (at == 1 and _has_template(tokens)):
            return at
        depth += (token.text in ("{", "(")) - (token.text in ("}", ")"))
    return len(tokens)


def _as_construct(tokens: list[SparqlToken]) -> str:
    """What the embedded store takes DESCRIBE to mean: the triples with that subject."""
    ends = (at for at, token in enumerate(tokens) if at and token.kind == "word")
    end = min(_start_of_pattern(tokens), next(ends, len(tokens)))
    named, rest = tokens[1:end], tokens[end:]
    if [token.text for token in named] == ["*"]:
        named = [token for token in dict.fromkeys(rest) if token.kind == "variable"]
    used = {token.text for token in tokens}
    s, p, o = next(
        names for n in count() if not used & set(names := (f"?s{n}", f"?p{n}", f"?o{n}"))
    )
    pattern = written(rest) if rest and rest[0].text in ("WHERE", "{") else f"{{}} {written(rest)}"
    parts = [
        f"{{ {{ SELECT ({token.text} AS {s}) {pattern} }} FILTER isIRI({s}) {s} {p} {o} }}"
        if token.kind == "variable"
        else f"{{ VALUES {s} {{ {token.text} }} {s} {p} {o} }}"
        for token in named
    ]
    return f"CONSTRUCT {{ {s} {p} {o} }} WHERE {{ {' UNION '.join(parts) or 'FILTER (false)'} }}"
