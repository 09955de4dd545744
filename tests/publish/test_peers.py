"""Stand-ins for other stores: Oxigraph, behind a proxy that has their faults."""

import re

import pytest

from rism_ld.errors import InputError, RemoteError
from rism_ld.publish.push import Destination
from rism_ld.publish.staging import staging_graph
from tests.publish.support import converted, numbered_person, proxy, push_with, read_back
from tests.support import person

BEFORE = [person("100 $aDvorak"), numbered_person(2)]
AFTER = [person("100 $aDvořák", "551 $aPraha"), numbered_person(3)]


def pushed(records, url, graph, server=None, **how):
    """Whatever kind of store is named, the addresses are Oxigraph's."""
    site = url.removesuffix("/query")
    urls = {"update_url": f"{site}/update", "store_url": f"{site}/store"}
    return push_with(records, Destination(endpoint=url, graph=graph, server=server, **urls), **how)


def as_latin1(request, forward):
    return forward(body=request.body.decode("latin-1").encode())


def test_a_store_that_reads_latin1_unless_told_otherwise(oxigraph, graph):
    def blazegraph(request, forward):
        told = "charset=utf-8" in request.headers["content-type"]
        return forward() if told else as_latin1(request, forward)

    with proxy(oxigraph, blazegraph) as (url, _):
        for records in (BEFORE, AFTER):
            pushed(records, url, graph, prune=True)
    assert read_back(oxigraph, graph) == converted(AFTER)


@pytest.mark.parametrize("before", [[], BEFORE], ids=["upload", "update"])
def test_garbled_text_is_noticed_and_later_written_again(oxigraph, graph, before):
    pushed(before, oxigraph, graph)
    with (
        proxy(oxigraph, as_latin1) as (url, _),
        pytest.raises(RemoteError, match=r"garbled the text of \S+/people/1"),
    ):
        pushed(AFTER, url, graph)
    pushed(AFTER, oxigraph, graph, prune=True)
    assert read_back(oxigraph, graph) == converted(AFTER)


def test_a_move_that_loses_triples(oxigraph, graph):
    def fuseki(request, forward):
        loss = f" ; DELETE WHERE {{ GRAPH <{graph}> {{ ?s a ?class }} }}".encode()
        return forward(body=request.body + loss * request.body.startswith(b"MOVE"))

    with proxy(oxigraph, fuseki) as (url, _):
        with pytest.raises(RemoteError, match=r"the live graph holds \d+ of \d+ triples"):
            pushed(BEFORE, url, graph, replace=True)
        pushed(AFTER, url, graph, "fuseki", replace=True)
    assert read_back(oxigraph, graph) == converted(AFTER)
    assert not read_back(oxigraph, staging_graph(f"<{graph}>")[1:-1])


def timing_out(damage):
    """Answers a move with 429. What it had done by then shows only after the next write."""
    hidden = []

    def qlever(request, forward):
        if move := re.match(rb"MOVE (\S+) TO (\S+)", request.body):
            hidden.append(damage.format(staging=move[1].decode(), live=move[2].decode()))
            return 429, {}, b"Operation timed out"
        if request.path.startswith("/update") and hidden:
            return forward(body=f"{hidden.pop()} ; ".encode() + request.body)
        return forward()

    return qlever


@pytest.mark.parametrize("server", ["qlever", "other"])
@pytest.mark.parametrize(
    "damage",
    [
        "CLEAR GRAPH {live}",
        "CLEAR GRAPH {live} ; INSERT {{ GRAPH {live} {{ ?s a ?c }} }} "
        "WHERE {{ GRAPH {staging} {{ ?s a ?c }} }}",
        "COPY {staging} TO {live}",
        "MOVE {staging} TO {live}",
    ],
)
def test_a_move_that_timed_out_halfway_is_mended_and_not_repeated(oxigraph, graph, server, damage):
    pushed(BEFORE, oxigraph, graph)
    with proxy(oxigraph, timing_out(damage)) as (url, seen):
        pushed(AFTER, url, graph, server, replace=True)
    assert sum(request.body.startswith(b"MOVE") for request in seen) == 1
    assert read_back(oxigraph, graph) == converted(AFTER)


def test_a_move_that_timed_out_at_once_fails_the_run(oxigraph, graph, monkeypatch):
    pushed(BEFORE, oxigraph, graph)
    monkeypatch.setenv("RISM_LD_TOKEN", "t")
    with (
        proxy(oxigraph, timing_out("CLEAR SILENT GRAPH <urn:none>")) as (url, seen),
        pytest.raises(RemoteError, match="429"),
    ):
        pushed(AFTER, url, graph, "qlever", replace=True)
    assert [r.path for r in seen if r.body.startswith(b"MOVE")] == ["/update?timeout=600s"]
    assert read_back(oxigraph, graph) == converted(BEFORE)


@pytest.mark.parametrize("path", ["/api", "/sparql", "/rism/sparql"])
@pytest.mark.parametrize("sign", ["statistics", "integers"])
def test_qlever_is_recognized_at_any_path(oxigraph, graph, path, sign):
    def qlever(request, forward):
        assert request.path.partition("?")[0] == path
        if "graph=" in request.path:
            return forward(request.path.replace(path, "/store", 1))
        status, headers, body = forward("/update" if request.writes else "/query")
        return status, headers, body.replace(b"#integer", b"#int") if sign == "integers" else body

    pages = {f"{path}?cmd=stats": b'{"name-index": "rism"}'} if sign == "statistics" else {}
    with proxy(oxigraph, qlever, pages) as (url, seen):
        push_with(AFTER, Destination(endpoint=url.replace("/query", path), graph=graph, attempts=1))
    assert any("graph=" in request.path for request in seen)
    assert read_back(oxigraph, graph) == converted(AFTER)


def test_replace_has_the_same_guards_as_prune(oxigraph, graph, tmp_path):
    pushed(BEFORE, oxigraph, graph)
    (cut := tmp_path / "cut.mrk").write_text("=001  people/1\n=100  1\\$aDvo")
    with proxy(oxigraph) as (url, seen):
        with pytest.raises(InputError, match="--max-removed 0 refuses"):
            pushed(AFTER, url, graph, replace=True, max_removed=0)
        with pytest.raises(InputError, match=r"--replace refuses.*cut\.mrk"):
            pushed([cut], url, graph, replace=True)
    assert not any(request.writes for request in seen)
