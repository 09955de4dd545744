"""Query completion: the prefixes that a query does not declare, and its parameters' values."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from rism_ld.errors import UsageError
from rism_ld.querying.name_filters import match_names, takes_names
from rism_ld.rdf.namespaces import PREFIXES, XSD
from rism_ld.rdf.terms import Term, iri, is_iri, literal, typed
from rism_ld.sparql.escaping import for_sparql
from rism_ld.sparql.tokenizer import SparqlToken, tokenize
from rism_ld.values.ids import RISM_ONLINE

FORMS = ("SELECT", "ASK", "CONSTRUCT", "DESCRIBE")

_UPDATES = {"INSERT", "DELETE", "LOAD", "CLEAR", "CREATE", "DROP", "COPY", "MOVE", "ADD", "WITH"}
_QUOTED = re.compile(r'"(.*)"(?:@([a-zA-Z]+(?:-[a-zA-Z0-9]+)*)|\^\^(\S+))?', re.DOTALL)
_RECORD = re.compile(r"[a-z]+/[0-9]+")
_BARE = {XSD.integer: "[+-]?[0-9]+", XSD.decimal: r"[+-]?[0-9]*\.[0-9]+", XSD.boolean: "true|false"}


def form_of(text: str) -> str:
    """One of `FORMS`. An update is refused, as some stores run one that is sent as a query."""
    words = [token.text.upper() for token in tokenize(text) if token.kind == "word"]
    if _UPDATES & set(words):
        raise UsageError("this is an update, and `query` only reads")
    if form := next((word for word in words if word in FORMS), None):
        return form
    raise UsageError(f"this is not a SPARQL query: it has none of {', '.join(FORMS)}")


def is_federated(text: str) -> bool:
    return any(token.text.upper() == "SERVICE" for token in tokenize(text))


def parameters(text: str) -> dict[str, str]:
    """Each variable that a VALUES clause gives a single value, with that default as written."""
    return {name: text[start:end].strip() for name, start, end in _defaults(list(tokenize(text)))}


def complete(text: str, given: Mapping[str, str]) -> str:
    """The text with the values bound and the prefixes declared. Line numbers stay as they are."""
    for name, value in given.items():
        text = _bind(text, name, unicodedata.normalize("NFC", value))  # as the catalogue's text is
    used = {token.text.split(":")[0] for token in tokenize(text) if token.kind == "name"}
    undeclared = used - declared_prefixes(text).keys()
    missing = [prefix for prefix in PREFIXES if prefix in undeclared]
    return "".join(f"PREFIX {prefix}: <{PREFIXES[prefix]}> " for prefix in missing) + text


def declared_prefixes(text: str) -> dict[str, str]:
    words = [token.text for token in tokenize(text)]
    triples = zip(words, words[1:], words[2:], strict=False)
    return {name[:-1]: address[1:-1] for word, name, address in triples if word.upper() == "PREFIX"}


def with_names_matched(text: str) -> str:
    """The text with the filters that it marks as taking a name widened; see `names.py`."""
    values = {}
    for name, value in parameters(text).items():
        if takes_names(text, name) and value[0] + value[-1] in ('""', "''", "<>"):
            values[name] = value if value[0] == "<" else f'"{value[1:-1]}"'
    return match_names(text, values)


def _bind(text: str, name: str, value: str) -> str:
    tokens = list(tokenize(text))
    if defaults := [(start, end) for found, start, end in _defaults(tokens) if found == name]:
        if takes_names(text, name):
            term = _name_or_iri(value)
        else:
            term = _like(text[slice(*defaults[0])].strip(), name, value)
        edits = [(start, end, f" {term} ") for start, end in defaults]
    else:
        clause = f" VALUES ?{name} {{ {_term(value)} }} "
        edits = [(start, start, clause) for start in _groups_with(tokens, name)]
    if not edits:
        known = ", ".join(parameters(text))
        raise UsageError(f"the query has no ?{name}" + (f"; it takes {known}" if known else ""))
    for start, end, new in sorted(edits, reverse=True):
        text = text[:start] + for_sparql(new) + text[end:]
    return text


def _name_or_iri(value: str) -> Term:
    """As text either way, which is what a filter for names compares."""
    quoted, address = _QUOTED.fullmatch(value), _iri(value)
    return literal(address[1:-1] if address else quoted[1] if quoted else value)


def _like(default: str, name: str, value: str) -> Term:
    """The default tells which type is meant: a shelfmark may look like a number."""
    if default[0] in "\"'" and default[-1] in "\"'":
        return _term(value) if _QUOTED.fullmatch(value) else literal(value)
    if default[0] == "<":
        term = iri(RISM_ONLINE + value) if _RECORD.fullmatch(value) else _term(value)
        if term[0] != "<":
            raise UsageError(f"{name} must be an IRI such as {default}, not '{value}'")
        return term
    if re.fullmatch(_BARE[XSD.integer], default) and not re.fullmatch(_BARE[XSD.integer], value):
        raise UsageError(f"{name} must be a whole number such as {default}, not '{value}'")
    return _term(value)


def _term(value: str) -> Term:
    """Whatever the value is, the result is one term and so cannot change the query."""
    if quoted := _QUOTED.fullmatch(value):
        text, language, datatype = quoted.groups()
        if not datatype:
            return literal(text) + (f"@{language}" if language else "")
        if named := _iri(datatype):
            return typed(text, named)
    for pattern in _BARE.values():
        if re.fullmatch(pattern, value):
            return value
    return _iri(value) or literal(value)


def _iri(value: str) -> Term | None:
    prefix, colon, local = value.partition(":")
    if colon and prefix in PREFIXES:
        address = PREFIXES[prefix] + local
    elif value.startswith("<") and value.endswith(">"):
        address = value[1:-1]
    else:
        address = value if prefix in ("http", "https", "urn") else ""
    return iri(address) if is_iri(address) else None


def _defaults(tokens: list[SparqlToken]) -> Iterator[tuple[str, int, int]]:
    for at in range(len(tokens) - 4):
        keyword, variable, brace, *rest = tokens[at : at + 7]
        if keyword.text.upper() == "VALUES" and variable.kind == "variable" and brace.text == "{":
            # One term is one token, or a string with a language or a datatype.
            length = {"@": 2, "^": 3}.get(rest[1].text[0], 1)
            if [token.text for token in rest[length : length + 1]] == ["}"]:
                yield variable.text[1:], brace.start + 1, rest[length].start


@dataclass
class _Group:
    start: int
    takes_values: bool
    mentions: bool = False


def _groups_with(tokens: list[SparqlToken], name: str) -> Iterator[int]:
    """Where each group begins that uses the variable, as outer values do not reach filters."""
    open_groups: list[_Group] = []
    in_values = selected = False
    for before, token, after in zip(
        [tokens[0], *tokens], tokens, [*tokens[1:], tokens[0]], strict=False
    ):
        if token.text == "{":
            plain = before.text.upper() != "CONSTRUCT" and after.text.upper() != "SELECT"
            takes_values = plain and not in_values
            open_groups.append(_Group(token.start + 1, takes_values, selected and takes_values))
            in_values, selected = False, selected and not takes_values
        elif token.text == "}" and open_groups:
            group = open_groups.pop()
            if group.mentions:
                yield group.start
        elif token.text.upper() == "VALUES":
            in_values = True
        elif token.kind == "variable" and token.text[1:] == name:
            if open_groups and open_groups[-1].takes_values:
                open_groups[-1].mentions = True
            else:  # in a SELECT clause or a template, which the next group feeds
                selected = True
