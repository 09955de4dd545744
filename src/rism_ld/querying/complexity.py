"""The limits on a query. Oxigraph recurses over brackets and chains, and can overflow the stack."""

from rism_ld.limits import NESTING, QUERY_OPERATORS, QUERY_TOKENS, check_limit
from rism_ld.sparql.tokenizer import SparqlToken, tokenize

_OPENING, _CLOSING = ("(", "{", "[", "<<"), (")", "}", "]", ">>")
_NO_OPERATORS = {*_CLOSING, "^^", "=", "!=", "<", "<=", ">", ">="}
_TERMS = {"string", "iri", "variable", "blank", "name", "number", "language"}


def check_complexity(name: str, query: str) -> None:
    """Raise an `InputError` for a query over a limit. Long lists after VALUES and IN pass."""
    brackets: list[str] = []
    """What each open one holds: `rows` of VALUES, the `members` of IN, or else its own sign."""
    before, after_values, operators = SparqlToken("", ""), False, 0
    for count, token in enumerate(tokenize(query), 1):
        text, inside = token.text, brackets[-1] if brackets else ""
        if text in ("<", ">") and before.text == text:
            token = token._replace(text=(text := text * 2))
        if inside != "rows" and not (inside == "members" and text == ","):
            operators += _is_operator(before, token, inside)
        if text in _OPENING:
            rows = inside == "rows" or (after_values and text == "{")
            brackets.append("rows" if rows else "members" if before.text.upper() == "IN" else text)
            after_values &= text == "("
        elif text in _CLOSING and brackets:
            brackets.pop()
        after_values |= text.upper() == "VALUES"
        # In ?a<(1+1)>0 the parser reads an expression where the tokenizer sees an IRI.
        hidden = text if token.kind == "iri" and inside == "(" else ""
        operators += sum(map(hidden.count, "+-*!")) if len(hidden) > NESTING else 0
        before = token
        check_limit(name, len(brackets) + hidden.count("("), NESTING, "levels of nesting")
        check_limit(name, operators, QUERY_OPERATORS, "operators, patterns and brackets")
        check_limit(name, count, QUERY_TOKENS, "words and signs")


def _is_operator(before: SparqlToken, token: SparqlToken, inside: str) -> bool:
    """Whether a token lengthens a chain, as the `+1` of a sum and a term in a list do too."""
    if token.kind in ("sign", "other"):
        return token.text not in _NO_OPERATORS
    follows_term = before.kind in _TERMS or before.text in (")", "true", "false")
    is_term = token.kind in _TERMS - {"language"} or token.text in ("true", "false")
    in_list = is_term and follows_term and inside in ("", "(", "members")
    return in_list or token.text.upper() in ("AS", "MINUS", "OPTIONAL", "LATERAL")
