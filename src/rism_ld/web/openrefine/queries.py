"""Checks the JSON that a client sends, and says what is wrong with it."""

import json
from collections import defaultdict
from typing import Any, TypedDict, TypeVar

from rism_ld.web.http_error import HttpError
from rism_ld.web.openrefine.properties import Property, kinds_named, property_named

BATCH_SIZE = 100
MOST_CELLS = 20_000

_T = TypeVar("_T")
_DEFAULT_LIMIT, _MOST_CANDIDATES = 10, 100
_LONGEST_TEXT, _MOST_VALUES = 300, 50
_JSON_NAMES: dict[type, str] = {dict: "an object", list: "a list", str: "a string"}


class ReconciliationQuery(TypedDict):
    name: str
    kinds: list[str]
    limit: int
    values: dict[str, list[str]]
    """By the id of the property."""


def read_queries(text: str) -> dict[str, ReconciliationQuery]:
    batch = _read(text, "queries")
    if len(batch) > BATCH_SIZE:
        raise HttpError(413, f"A batch may have at most {BATCH_SIZE} queries.")
    return {key: _query(_expect(query, dict, "each query")) for key, query in batch.items()}


def read_extension(text: str) -> tuple[list[str], dict[str, Property]]:
    """The ids, and the properties under the names by which they were asked for."""
    query = _read(text, "extend")
    ids = [_expect(item, str, "each id") for item in _expect(query.get("ids"), list, "'ids'")]
    names = [
        _expect(_expect(item, dict, "each property").get("id"), str, "a property's 'id'")
        for item in _expect(query.get("properties"), list, "'properties'")
    ]
    if len(ids) * max(len(names), 1) > MOST_CELLS:
        raise HttpError(413, f"Ask for at most {MOST_CELLS:,} cells at a time.")
    return ids, {name: property_named(name) for name in names}


def _read(text: str, name: str) -> dict[str, Any]:
    try:
        found = json.loads(text)
        json.dumps(found, ensure_ascii=False, allow_nan=False).encode()  # half a surrogate pair
    except (ValueError, RecursionError) as error:
        raise HttpError(400, f"'{name}' is not JSON: {error}") from None
    return _expect(found, dict, f"'{name}'")


def _query(query: dict[str, Any]) -> ReconciliationQuery:
    values: dict[str, list[str]] = defaultdict(list)
    for item in _expect(query.get("properties", []), list, "'properties'"):
        pid = _expect(_expect(item, dict, "each property").get("pid"), str, "'pid'")
        values[property_named(pid).id] += filter(None, map(_text, _listed(item.get("v"))))
    if "query" not in query and not values:
        raise HttpError(400, "Each query needs 'query' or 'properties'.")
    limit = query.get("limit") or _DEFAULT_LIMIT
    if not isinstance(limit, int | float) or limit < 1:
        raise HttpError(400, "'limit' must be a positive number.")
    types = [_expect(name, str, "'type'") for name in _listed(query.get("type")) if name]
    return ReconciliationQuery(
        name=_text(_expect(query.get("query", ""), str, "'query'")),
        kinds=[kind.name for kind in kinds_named(types)],
        limit=int(min(limit, _MOST_CANDIDATES)),
        values={pid: texts[:_MOST_VALUES] for pid, texts in values.items()},
    )


def _listed(value: object) -> list[object]:
    return value if isinstance(value, list) else [value]


def _text(value: object) -> str:
    if isinstance(value, dict):  # a cell that is itself reconciled
        value = value.get("name") or value.get("id")
    if isinstance(value, float) and value.is_integer():  # a year from a spreadsheet
        value = int(value)
    return "" if value is None else str(value).strip()[:_LONGEST_TEXT]


def _expect(value: object, kind: type[_T], what: str) -> _T:
    if not isinstance(value, kind):
        raise HttpError(400, f"{what[0].upper()}{what[1:]} must be {_JSON_NAMES[kind]}.")
    return value
