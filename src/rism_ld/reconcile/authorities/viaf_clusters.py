"""Reading VIAF's JSON, which is XML turned into JSON without a schema."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from rism_ld.reconcile.identifier_keys import RISM_AGENCY, key_for
from rism_ld.reconcile.matching.entities import UNDIFFERENTIATED, Profile, from_name
from rism_ld.values.lifetimes import LifeDates

_CLUSTER_IRI = "http://viaf.org/viaf/"
_AGENCIES = {
    **{code: code for code in ("BNE", "BNF", "DNB", "ICCU", "ISNI", "LC", "NKC", "WKP")},
    "DE633": RISM_AGENCY,
    "PLWABN": "NLP",
}
_PLACE_TAG = "551"
_MOST_NAMES = 60


def without_prefixes(value: Any) -> Any:
    """The JSON without the prefix that each hit has on its keys: `ns2:`, `ns3:` and so on."""
    if isinstance(value, dict):
        return {key.rpartition(":")[2]: without_prefixes(item) for key, item in value.items()}
    return list(map(without_prefixes, value)) if isinstance(value, list) else value


def search_hits(answer: Any) -> list[Profile]:
    response = without_prefixes(answer)["searchRetrieveResponse"]
    clusters = list(_all(response, "records", "record", "recordData", "VIAFCluster"))
    total = int(_text(response["numberOfRecords"]))
    if response.get("diagnostics") or (total and not clusters):
        raise ValueError("the search failed")
    persons = [p for p in map(_person, clusters) if p.name and p.caution in ("", UNDIFFERENTIATED)]
    return [replace(found, hits_truncated=total > len(clusters)) for found in persons]


def cluster_or_successor(answer: Any) -> Profile | str | None:
    """The cluster; or the id of the one that it was merged into; or None if it was withdrawn."""
    answer = without_prefixes(answer)
    answer = answer.get("queryResult", answer)
    if "abandoned_viaf_record" in answer:
        successor = next(_all(answer, "abandoned_viaf_record", "redirect", "directto"), None)
        return None if successor is None else _number(successor)
    return _person(answer.get("VIAFCluster", answer))


def _person(cluster: dict[str, Any]) -> Profile:
    # A long viafID may arrive as a rounded float, so the address is asked first.
    about = next(_all(cluster, "Document", "about"), "")
    number = _number(about.rstrip("/").rpartition("/")[2] or cluster["viafID"])
    headings = [from_name(_text(text)) for text in _all(cluster, "mainHeadings", "data", "text")]
    fields = [
        *_all(cluster, "mainHeadings", "mainHeadingEl", "datafield"),
        *_all(cluster, "x400s", "x400", "datafield"),
    ]
    names = [*(heading.name for heading in headings), *map(_name, fields)]
    name, *variants = dict.fromkeys(filter(None, names)) or [""]
    related = _all(cluster, "x500s", "x500", "datafield")
    sources = [_text(source).partition("|") for source in _all(cluster, "sources", "source")]
    keys = [key_for(_AGENCIES[code], value) for code, _, value in sources if code in _AGENCIES]
    person = from_name(
        name,
        _dates(cluster, headings),
        id=_CLUSTER_IRI + number,
        variants=variants[:_MOST_NAMES],
        places=dict.fromkeys(_name(f) for f in related if str(f.get("tag")) == _PLACE_TAG),
        professions=map(_text, _all(cluster, "occupation", "data", "text")),
        identifiers=dict.fromkeys((f"VIAF:{number}", *filter(None, keys))),
    )
    if cluster["nameType"] != "Personal":
        return replace(person, caution="not a person")
    undifferentiated = any(
        isinstance(source, dict) and str(source.get("differentiated")).lower() == "false"
        for source in _all(cluster, "sources", "source")
    )
    if undifferentiated and len(sources) == 1:
        return replace(person, caution=UNDIFFERENTIATED)
    return person


def _dates(cluster: dict[str, Any], headings: list[Profile]) -> str:
    """The cluster's own years where they are those of a life, else what a heading says."""
    birth, death = (
        re.sub(r"^0.*|(?<=^[0-9]{4})-[0-9]{2}$|(-00)+$", "", str(cluster.get(key, 0)))
        for key in ("birthDate", "deathDate")
    )
    if cluster.get("dateType") == "lived" and (birth or death):
        return f"{birth}–{death}"
    return next((heading.dates for heading in headings if heading.life != LifeDates()), "")


def _name(field: dict[str, Any]) -> str:
    parts = [_text(part) for part in _all(field, "subfield") if part.get("code") == "a"]
    if field.get("dtype") == "UNIMARC":  # which has the forenames in $b
        parts += [_text(part) for part in _all(field, "subfield") if part.get("code") == "b"]
    return ", ".join(part.strip(" ,") for part in parts)


def _number(value: Any) -> str:
    if not re.fullmatch("[0-9]+", text := _text(value)):
        raise ValueError(f"{text} is no VIAF id")
    return text


def _text(value: Any) -> str:
    return str(value.get("content", value.get("value", "")) if isinstance(value, dict) else value)


def _all(value: Any, *path: str) -> Iterator[Any]:
    """Everything at the end of a path. A list of one arrives as its item, an empty one as ""."""
    if isinstance(value, list):
        for item in value:
            yield from _all(item, *path)
    elif not path:
        yield value
    elif isinstance(value, dict) and value.get(path[0]):
        yield from _all(value[path[0]], *path[1:])
