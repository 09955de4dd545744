"""Diagnostics for a query: why it cannot be read, or why it may have found nothing."""

import re
from collections.abc import Callable, Iterable, Sequence
from difflib import get_close_matches
from functools import cache
from itertools import islice

from rism_ld.errors import one_line
from rism_ld.querying.completion import declared_prefixes, is_federated
from rism_ld.rdf.namespaces import PREFIXES, XSD
from rism_ld.rdf.terms import Term, iri, is_iri, local_name, prefixed, text_of
from rism_ld.sparql.tokenizer import SparqlToken, tokenize

_POSITION = re.compile(r"error at ([0-9]+):([0-9]+): ")
_CLOSING = {"{": "}", "(": ")", "[": "]"}
_MOST_TERMS = 40
_CONTEXT = 40


def syntax_problem(text: str, error: SyntaxError) -> str:
    """The line and the cause. The parser only lists the characters that it could have read."""
    message = " ".join(str(error).split())
    if not (position := _POSITION.match(message)):
        return message[:160]
    if problem := undeclared_prefix(text) or _unpaired_sign(text):
        return problem
    line, column = int(position[1]), int(position[2])
    if "variable that is unbound" in message:
        return f"line {line}: a selected variable is neither in GROUP BY nor aggregated"
    before = "\n".join(text.split("\n")[: line - 1])
    before += "\n" + "".join(text.split("\n")[line - 1 : line])[: column - 1]
    near = one_line(before)[-_CONTEXT:]
    cause = "an IRI is not valid" if "IRI parsing failed" in message else "this is not SPARQL"
    return f"line {line}: {cause}, near the end of: {near}"


def undeclared_prefix(text: str) -> str | None:
    known = PREFIXES | declared_prefixes(text)
    for token in tokenize(text):
        if token.kind == "name" and (prefix := token.text.partition(":")[0]) not in known:
            close = get_close_matches(prefix.lower(), known, n=1, cutoff=0.75)
            advice = f"did you mean {close[0]}:?" if close else f"add PREFIX {prefix}: <…>"
            return f"{_line(text, token)}: the prefix {prefix}: is not declared; {advice}"
    return None


def says_nothing(rows: Sequence[Sequence[Term | None]]) -> bool:
    """No rows, or the one row of zeros that counting nothing gives."""
    return len(rows) < 2 and all(not t or text_of(t) in ("", "0") for row in rows for t in row)


def lacking_terms(text: str, holds: Callable[[str], bool]) -> list[str]:
    """A sentence for each term of the query that the graph lacks. `holds` answers an ASK query."""

    @cache
    def occurs(term: Term) -> bool:
        patterns = f"?s {term} ?o", f"{term} ?p ?o", f"?s ?p {term}"
        return any(holds(f"ASK {{ {pattern} }}") for pattern in patterns)

    sentences = []
    for term, written in islice(_terms(text).items(), _MOST_TERMS):
        if not occurs(term):
            nearest = next(filter(occurs, _similar(term)), None)
            advice = f"; did you mean {prefixed(nearest)}?" if nearest else "."
            sentences.append(f"The graph has no {written}{advice}")
    if sentences and not holds("ASK { ?s ?p ?o }"):
        return ["The graph is empty. At an endpoint, the catalogue may be in a named graph."]
    return sentences


def _terms(text: str) -> dict[Term, str]:
    """The IRIs that the graph would have to hold, each as it is written."""
    if is_federated(text):
        return {}  # the terms may be another graph's
    prefixes, tokens, found = PREFIXES | declared_prefixes(text), list(tokenize(text)), {}
    words = ["", "", *(token.text.upper() for token in tokens)]
    in_template = False
    for at, token in enumerate(tokens):
        earlier, before = words[at : at + 2]
        in_template = before == "CONSTRUCT" if token.text == "{" else in_template and before != "}"
        if in_template or earlier == "PREFIX" or before in ("PREFIX", "BASE", "FROM", "NAMED"):
            continue
        prefix, _, local = token.text.partition(":")
        if token.kind == "name" and prefix in prefixes:
            address = prefixes[prefix] + local.replace("\\", "")
        else:
            address = token.text[1:-1] if token.kind == "iri" else ""
        if is_iri(address) and not address.startswith(XSD.address) and before != "^^":
            # A prefix that is declared with the wrong address would look right.
            misdeclared = prefix in PREFIXES and prefixes[prefix] != PREFIXES[prefix]
            found[iri(address)] = iri(address) if misdeclared else token.text
    return found


def _similar(term: Term) -> Iterable[Term]:
    """Terms of the data model, the likest first: the same name elsewhere, then like names."""
    model = _data_model()
    name = local_name(term).lower()
    if term in model.get(name, ()):
        return ()  # rightly spelled, and only not used by these records
    return (other for close in get_close_matches(name, model, 5, 0.7) for other in model[close])


@cache
def _data_model() -> dict[str, list[Term]]:
    """The terms of the data model that have a usual prefix, by their names in lower case."""
    from rism_ld.mapping.loader import load_mappings  # slow to import, and needed for a hint only
    from rism_ld.mapping.model import model_terms

    model: dict[str, list[Term]] = {}
    names = {name: term for term in model_terms(load_mappings()) if (name := prefixed(term))}
    for _, term in sorted(names.items()):
        model.setdefault(local_name(term).lower(), []).append(term)
    return model


def _unpaired_sign(text: str) -> str | None:
    opened: list[SparqlToken] = []
    for token in tokenize(text):
        if token.text in ("'", '"'):
            return f"{_line(text, token)}: a string is not closed"
        if token.text in _CLOSING:
            opened.append(token)
        elif token.text in _CLOSING.values():
            if not opened:
                return f"{_line(text, token)}: this {token.text} closes nothing"
            if _CLOSING[opened[-1].text] != token.text:
                break
            opened.pop()
    return f"{_line(text, opened[-1])}: a {opened[-1].text} is not closed" if opened else None


def _line(text: str, token: SparqlToken) -> str:
    return "line " + str(text.count("\n", 0, token.start) + 1)
