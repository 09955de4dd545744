"""The canonical form of a query: standard terminals, spelled so that no parser can misread them.

Comments and declarations are gone, every IRI is absolute and written out, and every string is in
double quotes. Whatever is no terminal of the standard, as a store's own keyword, is refused.
"""

import re
from collections.abc import Iterator
from urllib.parse import urljoin

from rism_ld.rdf.namespaces import PREFIXES
from rism_ld.rdf.terms import iri, is_iri, literal, text_of
from rism_ld.sparql.escaping import for_sparql
from rism_ld.sparql.tokenizer import CODE_POINT, SparqlToken, tokenize
from rism_ld.web.http_error import HttpError

_KEYWORDS = """
    BASE PREFIX SELECT DISTINCT REDUCED AS CONSTRUCT DESCRIBE ASK FROM NAMED WHERE GROUP BY HAVING
    ORDER ASC DESC LIMIT OFFSET VALUES UNDEF OPTIONAL GRAPH SERVICE SILENT BIND MINUS UNION FILTER
    IN NOT EXISTS COUNT SUM MIN MAX AVG SAMPLE GROUP_CONCAT SEPARATOR STR LANG LANGMATCHES DATATYPE
    BOUND IRI URI BNODE RAND ABS CEIL FLOOR ROUND CONCAT STRLEN UCASE LCASE ENCODE_FOR_URI CONTAINS
    STRSTARTS STRENDS STRBEFORE STRAFTER YEAR MONTH DAY HOURS MINUTES SECONDS TIMEZONE TZ NOW UUID
    STRUUID MD5 SHA1 SHA256 SHA384 SHA512 COALESCE IF STRLANG STRDT SAMETERM ISIRI ISURI ISBLANK
    ISLITERAL ISNUMERIC REGEX SUBSTR REPLACE
"""
_WORDS = {word.lower(): word for word in _KEYWORDS.split()} | {w: w for w in ("a", "true", "false")}
_WELL_ESCAPED = re.compile(rf"""(?:[^\\]|\\[tbnrf\\"']|{CODE_POINT})*""")
_UNSENDABLE = re.compile(r"[\x00\ud800-\udfff]")


def canonical_tokens(query: str, base_iri: str) -> list[SparqlToken]:
    """What follows the declarations. Raises a `HttpError` for anything outside the standard."""
    prefixes, blanks, tokens = dict(PREFIXES), dict[str, int](), list[SparqlToken]()
    found = _terminals(query)
    for kind, text, _ in found:
        if not tokens and text == "BASE":
            base_iri = _address(_next(found, "iri"), base_iri)
        elif not tokens and text == "PREFIX":
            prefix = _next(found, "name").removesuffix(":")
            prefixes[prefix] = _address(_next(found, "iri"), base_iri)
        elif kind == "name":
            prefix, _, local = text.partition(":")
            if prefix not in prefixes:
                raise HttpError(400, f"Malformed query: the prefix {prefix}: is not declared")
            tokens.append(_iri(prefixes[prefix] + local.replace("\\", "")))
        elif kind == "iri":
            tokens.append(_iri(_address(text, base_iri)))
        elif kind == "string":
            quotes = 3 if text[:3] in ('"""', "'''") else 1
            tokens.append(SparqlToken(kind, for_sparql(literal(_unescaped(text[quotes:-quotes])))))
        elif kind == "blank":
            tokens.append(SparqlToken(kind, f"_:b{blanks.setdefault(text, len(blanks))}"))
        else:
            tokens.append(SparqlToken(kind, f"?{text[1:]}" if kind == "variable" else text))
    return tokens


def written(tokens: list[SparqlToken]) -> str:
    pieces: list[str] = []
    for token in tokens:
        joined = token.kind == "language" or "^^" in (token.text, *pieces[-1:])
        joined |= pieces[-1:] in (["COALESCE"], ["CONCAT"])  # Oxigraph allows no space there
        pieces += [token.text] if joined or not pieces else [" ", token.text]
    return "".join(pieces)


def _terminals(query: str) -> Iterator[SparqlToken]:
    for kind, text, _ in tokenize(query):
        if kind == "other" or (kind == "word" and text.lower() not in _WORDS):
            raise HttpError(400, f"Malformed query: {text[:40]!r} is no part of SPARQL 1.1")
        if kind == "string" and not _WELL_ESCAPED.fullmatch(text):
            raise HttpError(400, "Malformed query: an escape in a string is no part of SPARQL 1.1")
        yield SparqlToken(kind, _WORDS[text.lower()] if kind == "word" else text)


def _next(tokens: Iterator[SparqlToken], kind: str) -> str:
    token = next(tokens, None)
    if token is None or token.kind != kind:
        raise HttpError(400, "Malformed query: a declaration is incomplete")
    return token.text


def _address(reference: str, base_iri: str) -> str:
    address = _unescaped(reference[1:-1])
    # urljoin drops an empty fragment, with which many a namespace ends.
    return address if is_iri(address) else urljoin(base_iri, address) + "#" * (address[-1:] == "#")


def _iri(address: str) -> SparqlToken:
    if not is_iri(address):
        raise HttpError(400, f"Malformed query: {address[:80]!r} is not an IRI")
    return SparqlToken("iri", iri(address))


def _unescaped(text: str) -> str:
    if _UNSENDABLE.search(plain := text_of(f'"{text}"')):
        raise HttpError(400, "Malformed query: it has a character that no text may hold")
    return plain
