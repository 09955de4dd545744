"""The guard on SERVICE, which keeps a query from calling hosts that are not allowed.

No scanner of ours could be trusted to see strings, comments and names exactly as Oxigraph does, so
its own parser decides. Each "service" in the text is misspelled, which is harmless in a name,
string or comment and a syntax error where it was the keyword. Only one that precedes an allowed
address becomes GRAPH instead, which has the same grammar. If the result parses, the query is safe.
"""

import re
from collections.abc import Callable, Collection
from string import ascii_lowercase

from rism_ld.web.http_error import HttpError

HOST = re.compile(r"(?P<host>[a-z0-9.-]+|\[[0-9a-f:]+\])(?::(?P<port>[0-9]{1,5}))?", re.I | re.A)

_WORD = re.compile("(ser)(v)(ice)", re.I | re.A)
_KEYWORD = r"(?<![\w?$:/#-])service(?:\s*silent)?"
_ANY_CALL = re.compile(rf"{_KEYWORD}(?=[\s<?$#])", re.I)
_ADDRESS = rf"<(?P<scheme>https?)://{HOST.pattern}[/?>]"
_PLAIN_CALL = re.compile(rf"{_KEYWORD}(?=\s*{_ADDRESS})", re.I | re.A)
_ESCAPED_LETTER = re.compile(r"\\\\|\\(?:u00|U000000)([46][1-9A-Fa-f]|[57][0-9Aa])")
_PORTS = {"http": "80", "https": "443"}


def check_services(query: str, allowed: Collection[str], parse: Callable[[str], object]) -> None:
    """Raise a `HttpError` or a SyntaxError, unless `query` parses and all it calls is allowed."""
    query = _ESCAPED_LETTER.sub(lambda e: chr(int(e[1], 16)) if e[1] else e[0], query)
    if not _WORD.search(query):
        parse(query)
        return

    def sanction(call: re.Match[str]) -> str:
        return _as_graph(call) if _among(call, allowed) else call[0]

    try:
        parse(_misspelled(_PLAIN_CALL.sub(sanction, query)))
    except SyntaxError:
        parse(_misspelled(_ANY_CALL.sub(_as_graph, query)))  # is it malformed anyway?
        raise service_refusal(allowed) from None


def is_allowed(address: str, allowed: Collection[str]) -> bool:
    """Whether SERVICE may call this `<address>`."""
    match = re.match(_ADDRESS, address, re.I | re.A)
    return match is not None and _among(match, allowed)


def service_refusal(allowed: Collection[str]) -> HttpError:
    if not allowed:
        return HttpError(403, "SERVICE is not allowed on this endpoint.")
    hosts = ", ".join(sorted(allowed))
    return HttpError(
        403, f"SERVICE must be followed by a full <address> on one of these hosts: {hosts}"
    )


def _among(address: re.Match[str], allowed: Collection[str]) -> bool:
    host, port = address["host"].lower(), address["port"] or _PORTS[address["scheme"].lower()]
    return host in allowed or f"{host}:{port}" in allowed


def _as_graph(call: re.Match[str]) -> str:
    """As long as what it replaces, and with its line breaks, which may end a comment."""
    return "GRAPH" + re.sub(r"\S", " ", call[0][len("GRAPH") :])


def _misspelled(query: str) -> str:
    """With a spelling that the query lacks, so that no two names become one."""
    lower = query.lower()
    letter = next((c for c in ascii_lowercase if c != "v" and f"ser{c}ice" not in lower), None)
    if letter is None:
        raise HttpError(403, "This query cannot be checked for SERVICE.")
    return _WORD.sub(lambda w: w[1] + (letter if w[2] == "v" else letter.upper()) + w[3], query)
