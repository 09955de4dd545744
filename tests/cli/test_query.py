import csv
import io
import json

import pytest
import rdflib
from typer.testing import CliRunner

import rism_ld
from rism_ld.cli.app import app
from rism_ld.errors import InputError, RemoteError, UsageError
from rism_ld.publish.load import load_store
from tests import servers
from tests.publish.support import PEOPLE, proxy, run_of


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    folder = tmp_path_factory.mktemp("store")
    load_store(run_of([PEOPLE]), folder)
    return ["--store", folder]


@pytest.fixture(scope="module")
def endpoint(tmp_path_factory):
    path = tmp_path_factory.mktemp("data") / "people.nt"
    rism_ld.convert([PEOPLE], validate=False).write(path)
    with servers.oxigraph(path) as url:
        yield ["--endpoint", url]


@pytest.fixture(params=["store", "endpoint", "data"])
def where(request):
    return ["--data", PEOPLE] if request.param == "data" else request.getfixturevalue(request.param)


def query(*arguments, text=None):
    arguments = ["query", *(["-"] if text is not None else []), *map(str, arguments)]
    return CliRunner().invoke(app, arguments, input=text, catch_exceptions=False).stdout


def test_a_bundled_query_with_a_parameter(where):
    assert query("active-in-city", *where, "--param", "city=Berlin").splitlines() == [
        "person                           name",
        "-------------------------------  --------------------------------------",
        "https://rism.online/people/2561  Bach, Carl Philipp Emanuel (1714-1788)",
    ]


def test_each_form_of_query(where):
    pindar = "?s schema:name 'Pindar' ; rld:birthYear ?year"
    answer = query(*where, "--format", "json", text=f"SELECT ?year ?none {{ {pindar} }}")
    (row,) = rdflib.query.Result.parse(io.StringIO(answer), format="json")
    assert tuple(row) == (rdflib.Literal(-517), None)
    assert query(*where, text=f"ASK {{ {pindar} }}") == "yes\n"
    assert json.loads(query(*where, "--format", "json", text="ASK { ?s a 1 }"))["boolean"] is False
    turtle = query(*where, text=f"CONSTRUCT {{ ?s rld:birthYear ?year }} {{ {pindar} }}")
    assert list(rdflib.Graph().parse(data=turtle).objects()) == [rdflib.Literal(-517)]


def test_text_stays_text(store):
    text = r'SELECT ?a ?b ?c { VALUES (?a ?b ?c) { ("=1+1" -517 "\u001B[2J\n") } }'
    table = query(*store, "--format", "csv", text=text).removeprefix("\ufeff")
    assert list(csv.reader(io.StringIO(table)))[1][:2] == ["'=1+1", "-517"]
    assert query(*store, text=text).splitlines()[2:] == ["=1+1  -517   [2J"]


def test_the_list_has_titles_and_parameters():
    listed = " ".join(query("--list").split())
    assert "active-in-city Who was active in a city in a period? --param city=" in listed


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_as_windows_saves_it(store, tmp_path, encoding):
    (tmp_path / "q.rq").write_bytes("# Köthen\r\nASK { ?s rdfs:label 'Köthen' }".encode(encoding))
    assert query(tmp_path / "q.rq", *store) == "yes\n"


def test_mistakes_are_named(store, endpoint):
    with pytest.raises(InputError, match="did you mean former-owners"):
        query("former-owner", *store)
    with pytest.raises(InputError, match="line 2: the prefix nowhere: is not declared"):
        query(*store, text="SELECT * { ?s rdfs:label ?o .\n ?s a nowhere:x }")
    with pytest.raises(InputError, match=r"rejected by .*400"):
        query(*endpoint, text="SELECT * { ?s a }")
    with pytest.raises(UsageError, match="only reads"):
        query(*endpoint, text="DROP ALL")
    with pytest.raises(UsageError, match="exactly one"):
        query("relatives", *store, *endpoint)
    with pytest.raises(UsageError, match="NAME=VALUE"):
        query("relatives", *store, "--param", "person")
    nowhere = f"http://127.0.0.1:{servers.free_port()}/"
    with pytest.raises(RemoteError, match="SERVICE failed"):
        query(*store, text=f"SELECT * {{ SERVICE <{nowhere}> {{ ?s ?p ?o }} }}")


def test_the_argument_may_be_the_query(where):
    assert query("ASK { ?s rld:birthYear 1685 }" + " " * 5000, *where) == "yes\n"


def test_an_empty_answer_names_the_term_that_the_graph_lacks(where):
    arguments = ["query", "SELECT * { ?s rld:birthyear ?year }", *map(str, where)]
    result = CliRunner().invoke(app, [*arguments, "--format", "csv"])
    assert (result.exit_code, result.stdout.strip()) == (0, '\ufeff"s","year"')
    assert "The graph has no rld:birthyear; did you mean rld:birthYear?" in result.stderr


def test_a_login_is_sent_only_on_request(endpoint, monkeypatch):
    for name in ("RISM_LD_USER", "RISM_LD_PASSWORD"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("RISM_LD_TOKEN", "s3cret")
    with proxy(endpoint[1]) as (url, seen):
        query("relatives", "--endpoint", url)
        query("relatives", "--endpoint", url, "--login")
    assert [request.headers.get("authorization") for request in seen] == [None, "Bearer s3cret"]


def test_an_answer_that_the_endpoint_has_capped_is_a_failure(endpoint):
    def capping(request, forward):
        return 200, {"X-SPARQL-MaxRows": "4"}, forward()[2]

    with proxy(endpoint[1], capping) as (url, _), pytest.raises(RemoteError, match="limit"):
        query("relatives", "--endpoint", url)
