import json
from urllib.parse import quote

import pytest
from jsonschema import Draft7Validator
from referencing import Registry, Resource
from referencing.jsonschema import DRAFT7

from tests.support import shared
from tests.web.serving import facts, page, text

BACH = {"id": "people/2539", "name": "Bach, Johann Sebastian (1685-1750)"}


def valid(document, name):
    """The document, once the specification's schema has accepted it."""
    schemas = {
        path.stem: json.loads(path.read_text(encoding="utf-8"))
        for path in shared("reconciliation/api-0.2").glob("*.json")
    }
    registry = Registry().with_resources(
        (schema["$id"], Resource(schema, DRAFT7)) for schema in schemas.values()
    )
    Draft7Validator(schemas[name], registry=registry).validate(document)
    return document


def match(client, **query):
    queries = json.dumps(valid({"q0": query}, "reconciliation-query-batch"))
    answer = client.post("/reconcile", data={"queries": queries}).json()
    return valid(answer, "reconciliation-result-batch")["q0"]["result"]


def clues(**values):
    return [{"pid": pid.replace("_", ":"), "v": value} for pid, value in values.items()]


@pytest.fixture(scope="module")
def manifest(client):
    return valid(client.get("/reconcile").json(), "manifest")


def follow(client, service, **parameters):
    return client.get(service["service_url"] + service["service_path"], params=parameters).json()


@pytest.mark.parametrize(
    "query",
    [
        {"query": "Johann Sebastian Bach (1685-1750)"},
        {"query": "Bach, Jean-Sebastien", "properties": clues(rld_lifeDates="1685-1750")},
        {"query": "Bach, Joh. Seb.", "properties": clues(rld_birthYear=1685, rld_deathYear=1750.0)},
        {
            "query": "Johann Sebastian Bach",
            "type": ["https://schema.org/Person"],
            "properties": clues(schema_birthDate="21.03.1685", schema_deathDate=["1750-07-28"]),
        },
        {"properties": clues(WKP="http://www.wikidata.org/entity/Q1339")},
    ],
)
def test_a_person_is_matched_on_more_than_a_name(client, query):
    best, *others = match(client, **query)
    assert (best["id"], best["name"], best["match"]) == (*BACH.values(), True)
    assert best["type"] == [{"id": "person", "name": "Person"}]
    assert best["features"]
    assert not any(other["match"] or other["score"] > best["score"] for other in others)


@pytest.mark.parametrize(
    "query", ["Bach, Johann Sebastian", "Bach, Johann Sebastian (1748-1778)", "Anonymus"]
)
def test_a_name_alone_or_with_other_dates_is_no_match(client, query):
    assert not any(found["match"] for found in match(client, query=query, type="person"))


def test_another_agencys_person_is_offered_only_where_rism_has_none(client):
    assert match(client, query="Handel, George Frideric")[0]["id"].startswith("https://d-nb.info/")
    assert all("gnd" not in found["id"] for found in match(client, query="Bach, Johann Sebastian"))


def test_an_institution_is_found_by_name_and_matched_by_siglum(client):
    by_name = match(client, query="Example Library", type="institution")[0]
    assert (by_name["id"], by_name["match"]) == ("institutions/9000000201", False)
    by_siglum = match(client, query="Example Library", properties=clues(rism_hasSiglum="XX-Lib"))[0]
    assert (by_siglum["id"], by_siglum["match"]) == ("institutions/9000000201", True)


@pytest.mark.parametrize(
    ("query", "id"),
    [
        *[(text, BACH["id"]) for text in ("people/2539", "pe2539", "2539", "Q1339", "12304462")],
        *[(text, BACH["id"]) for text in ("VIAF:12304462", "(viaf)12304462")],
        ("https://rism.online/people/2539", BACH["id"]),
        ("https://www.wikidata.org/wiki/Q1339", BACH["id"]),
        ("XX-Lib", "institutions/9000000201"),
        ("institutions/9000000201", "institutions/9000000201"),
    ],
)
def test_an_id_siglum_or_identifier_as_the_query_returns_its_entity(client, query, id):
    (found,) = match(client, query=query)
    assert (found["id"], found["match"]) == (id, True)


def test_an_id_of_another_type_or_of_nobody_returns_nothing(client):
    assert match(client, query="people/2539", type="institution") == []
    assert match(client, query="people/404") == []


def test_an_identifier_is_no_match_against_the_dates(client):
    (found,) = match(client, query="Q1339", properties=clues(schema_birthDate="26/09/1748"))
    assert (found["id"], found["match"]) == (BACH["id"], False)


def test_an_unknown_id_previews_as_a_page(client):
    answer = client.get("/reconcile/preview", params={"id": "<b>404"})
    assert answer.headers["Content-Type"].startswith("text/html")
    assert "&lt;b&gt;404" in answer.text


def test_type_and_limit_narrow_the_result(client):
    assert len(match(client, query="Bach")) > 2
    assert len(match(client, query="Bach", limit=2)) == 2
    assert match(client, query="Bach, Johann Sebastian", type="planet") == []
    assert match(client, query="") == []


def test_a_batch_may_come_by_get(client):
    queries = json.dumps({"a": {"query": "Antonin Dvorak"}, "b": {"query": "Qqq"}})
    answer = client.get("/reconcile", params={"queries": queries}).json()
    assert (answer["a"]["result"][0]["id"], answer["b"]["result"]) == ("people/1", [])


def test_view_and_preview_show_the_entity(client, manifest):
    view, preview = (
        page(client, manifest[part]["url"].replace("{{id}}", quote(BACH["id"], safe="")))
        for part in ("view", "preview")
    )
    assert text(view.find(".//h1")) == text(preview.find(".//h1")) == BACH["name"]
    assert facts(preview)["Place of birth"] == ["Eisenach"]
    assert client.get("/reconcile/preview?id=people/404").status_code == 404


@pytest.mark.parametrize(
    ("what", "plural", "prefix", "first"),
    [
        ("entity", "entities", "bach joh seb", "people/2539"),
        ("entity", "entities", "people/1", "people/1"),
        ("property", "properties", "year of b", "rld:birthYear"),
        ("type", "types", "inst", "institution"),
    ],
)
def test_suggestions(client, manifest, what, plural, prefix, first):
    answer = follow(client, manifest["suggest"][what], prefix=prefix)
    assert valid(answer, f"suggest-{plural}-response")["result"][0]["id"] == first
    rest = follow(client, manifest["suggest"][what], prefix=prefix, cursor=1)
    assert rest["result"] == answer["result"][1:]


def test_data_is_extended(client, manifest):
    answer = follow(client, manifest["extend"]["propose_properties"], type="person")
    proposed = [p["id"] for p in valid(answer, "data-extension-property-proposal")["properties"]]
    assert "rism:hasSiglum" not in proposed
    unproposed = ["http://www.w3.org/2004/02/skos/core#note", "no such"]
    query = {
        "ids": ["people/2539", "people/404"],
        "properties": [{"id": name} for name in proposed + unproposed],
    }
    answer = client.post("/reconcile", data={"extend": json.dumps(query)}).json()
    bach, nobody = valid(answer, "data-extension-response")["rows"].values()
    assert bach["rld:birthYear"] == [{"int": 1685}]
    assert bach["schema:birthPlace"] == [{"str": "Eisenach"}]
    assert bach["WKP"] == [{"str": "Q1339"}]
    assert {"id": "people/2561", "name": "Bach, Carl Philipp Emanuel (1714-1788)"} in bach[
        "schema:children"
    ]
    assert [bach[name] for name in unproposed] == [[{"str": "Thomaskantor from 1723"}], []]
    assert not any(nobody.values())


@pytest.mark.parametrize(
    ("field", "value", "status"),
    [
        ("queries", "{", 400),
        ("queries", "[]", 400),
        pytest.param("queries", "[" * 100_000, 400, id="deep"),
        ("queries", '{"q": "Bach"}', 400),
        ("queries", '{"q": {}}', 400),
        ("queries", '{"q": {"query": 1}}', 400),
        ("queries", '{"q": {"query": "\\ud800"}}', 400),
        ("queries", '{"q": {"query": "a", "limit": "all"}}', 400),
        ("queries", '{"q": {"query": "a", "limit": NaN}}', 400),
        ("queries", '{"q": {"query": "a", "type": [{}, 1]}}', 400),
        ("queries", '{"q": {"properties": [{"v": 1}]}}', 400),
        pytest.param(
            "queries", json.dumps({n: {"query": "a"} for n in range(101)}), 413, id="many"
        ),
        ("extend", '{"ids": "people/1", "properties": []}', 400),
        ("extend", '{"ids": [], "properties": ["WKP"]}', 400),
        ("other", "", 400),
    ],
)
def test_a_bad_request_is_explained(client, field, value, status):
    response = client.post("/reconcile", data={field: value})
    assert response.status_code == status
    assert response.json()["message"]
