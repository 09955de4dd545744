"""The SPARQL that is put to Wikidata, and the persons that its rows describe.

It is standard SPARQL without the label service, so that it runs on any engine.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from rism_ld.rdf.terms import literal
from rism_ld.reconcile.identifier_keys import RISM_AGENCY, key_for
from rism_ld.reconcile.matching.dates import years_of
from rism_ld.reconcile.matching.entities import Profile
from rism_ld.values.lifetimes import Date, LifeDates

Rows = list[dict[str, str]]

ITEM = "http://www.wikidata.org/entity/"
NOT_A_HUMAN = "not a human"

_DIRECT = "http://www.wikidata.org/prop/direct/"
_PREFIXES = f"""\
PREFIX wd: <{ITEM}>
PREFIX wdt: <{_DIRECT}>
PREFIX p: <http://www.wikidata.org/prop/>
PREFIX psv: <http://www.wikidata.org/prop/statement/value/>
PREFIX pq: <http://www.wikidata.org/prop/qualifier/>
PREFIX wikibase: <http://wikiba.se/ontology#>
PREFIX owl: <http://www.w3.org/2002/07/owl#>
PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
PREFIX skos: <http://www.w3.org/2004/02/skos/core#>
"""
_AGENCIES = {
    "P5504": RISM_AGENCY,
    "P214": "VIAF",
    "P227": "DNB",
    "P213": "ISNI",
    "P244": "LC",
    "P268": "BNF",
    "P950": "BNE",
    "P396": "ICCU",
    "P691": "NKC",
    "P496": "ORCID",
    "P10832": "OCLC",
    "P7293": "NLP",
    "P1695": "NLP",
}
# Many persons have a label under "mul" alone. The first that an item has is the one shown.
_LANGUAGES = ("mul", "en", "de", "it", "fr", "es", "pl", "cs", "nl", "pt", "sv", "hu", "la")
_IN_LANGUAGES = f"FILTER(LANG(?value) IN ({', '.join(map(literal, _LANGUAGES))}))"
_EVENTS = {"birth": "P569", "death": "P570"}
_HUMAN = f"{ITEM}Q5"
_DECADE, _YEAR, _DAY = 8, 9, 11
_TIME = re.compile(r"\+?(-?[0-9]+)-([0-9]{2})-([0-9]{2})")


def identifier_query(keys: Iterable[str]) -> str | None:
    """The query for the items that have these identifiers; None if Wikidata has no such kind."""
    values: dict[str, set[str]] = defaultdict(set)
    for key in keys:
        agency, _, value = key.partition(":")
        values[agency].update(map(literal, _spellings(agency, value)))
    patterns = [
        f"{{ VALUES ?value {{ {' '.join(sorted(values[agency]))} }} ?item wdt:{name} ?value }}"
        for name, agency in _AGENCIES.items()
        if agency in values
    ]
    return _select("DISTINCT ?item", patterns) if patterns else None


def _spellings(agency: str, value: str) -> list[str]:
    """Today's form of an identifier at Wikidata, and any earlier one."""
    if agency == RISM_AGENCY:
        return [value, value.replace("people/", "pe")]
    if agency == "BNF":
        return [value.rpartition("cb")[2]]
    if agency == "ISNI":
        return [value, " ".join(re.findall("....", value))]
    if agency == "ICCU":
        return [value, f"IT\\ICCU\\{value[:4]}\\{value[4:]}"]
    return [value]


def redirect_query(items: Iterable[str]) -> str:
    return _select("?item ?new", [f"{_values(items)} ?item owl:sameAs ?new"])


def details_query(items: Iterable[str]) -> str:
    """The query for the items' facts, one to a row, since joining them would multiply the rows."""
    properties = " ".join(f"wdt:{name}" for name in _AGENCIES)
    facts = {
        "label": f"?item rdfs:label ?value {_IN_LANGUAGES}",
        "alias": f"?item skos:altLabel ?value {_IN_LANGUAGES}",
        "class": "?item wdt:P31 ?value",
        "identifier": f"VALUES ?detail {{ {properties} }} ?item ?detail ?value",
        "place": f"?item (wdt:P19|wdt:P20|wdt:P937)/rdfs:label ?value {_IN_LANGUAGES}",
        "profession": '?item wdt:P106/rdfs:label ?value FILTER(LANG(?value) = "en")',
    }
    for event, name in _EVENTS.items():
        facts[event] = (
            f"?item p:{name} ?statement . ?statement a wikibase:BestRank ; psv:{name} ?time . "
            "?time wikibase:timeValue ?value ; wikibase:timePrecision ?detail . "
            "OPTIONAL { ?statement pq:P1480|pq:P1319|pq:P1326 ?doubt }"
        )
        facts[f"plain {event}"] = f"?item wdt:{name} ?value"
    values = _values(items)
    patterns = [f'{{ {values} {text} BIND("{fact}" AS ?fact) }}' for fact, text in facts.items()]
    return _select("?item ?fact ?value ?detail ?doubt (LANG(?value) AS ?language)", patterns)


def _values(items: Iterable[str]) -> str:
    return f"VALUES ?item {{ {' '.join(f'wd:{item}' for item in sorted(items))} }}"


def _select(variables: str, patterns: list[str]) -> str:
    body = "\n  UNION ".join(patterns)
    return f"{_PREFIXES}SELECT {variables} WHERE {{\n  {body}\n}}"


def item_of(address: str) -> str | None:
    """The Q number in an item's IRI."""
    match = re.fullmatch(f"{re.escape(ITEM)}(Q[1-9][0-9]*)", address)
    return match[1] if match else None


def items_in(rows: Rows) -> set[str]:
    """The answer to `identifier_query`. Properties have identifiers too, as examples."""
    return {item for row in rows if (item := item_of(row["item"]))}


def redirects_in(rows: Rows) -> dict[str, str]:
    """The answer to `redirect_query`."""
    return {row["item"].removeprefix(ITEM): new for row in rows if (new := item_of(row["new"]))}


def persons_in(rows: Rows) -> dict[str, Profile]:
    """The answer to `details_query`, by Q number."""
    facts: dict[str, dict[str, Rows]] = defaultdict(lambda: defaultdict(list))
    for row in sorted(rows, key=lambda row: row["value"]):
        facts[row["item"].removeprefix(ITEM)][row["fact"]].append(row)
    return {item: _person(item, facts[item]) for item in facts}


def _person(item: str, facts: dict[str, Rows]) -> Profile:
    def values(*names: str) -> tuple[str, ...]:
        return tuple(dict.fromkeys(row["value"] for name in names for row in facts[name]))

    facts["label"].sort(key=lambda row: _LANGUAGES.index(row["language"]))
    name, *variants = values("label", "alias") or ("",)
    birth, death = (_date(facts[event] or facts[f"plain {event}"]) for event in _EVENTS)
    classes = values("class")
    return Profile(
        ITEM + item,
        name,
        years_of(LifeDates(birth, death)),
        LifeDates(birth, death),
        tuple(variants),
        values("place"),
        values("profession"),
        identifiers=tuple(dict.fromkeys((f"WKP:{item}", *_keys(facts["identifier"])))),
        caution=NOT_A_HUMAN if classes and _HUMAN not in classes else "",
    )


def _keys(rows: Rows) -> Iterator[str]:
    for row in rows:
        if key := key_for(_AGENCIES[row["detail"].removeprefix(_DIRECT)], row["value"]):
            yield key


def _date(rows: Rows) -> Date | None:
    """The date of these statements, uncertain if their years differ. A century is left out."""
    dates = []
    for row in rows:
        precision = int(row.get("detail", _YEAR))
        if precision >= _DECADE and (match := _TIME.match(row["value"])):
            year, month, day = map(int, match.groups())
            if precision == _DECADE:
                dates.append(Date(year // 10 * 10 + 5, "circa"))
            elif "doubt" in row:
                dates.append(Date(year, "circa"))
            else:
                dates.append(Date(year, "exact", month, day) if precision >= _DAY else Date(year))
    if len(set(dates)) < 2:
        return dates[0] if dates else None
    years = sorted(date.year for date in dates)
    middle = Date(years[len(years) // 2])
    settled = years[0] == years[-1] and any(date.qualifier == "exact" for date in dates)
    return middle if settled else replace(middle, qualifier="uncertain")
