"""Pushes to real servers. What is read back must equal a fresh conversion."""

import itertools
import random
import re
import subprocess
import threading

import pytest

from rism_ld.errors import RemoteError
from rism_ld.pipeline.documents import count_statistics, rdf_files
from rism_ld.publish.description import read_description
from rism_ld.publish.push import Destination
from rism_ld.publish.staging import staging_graph
from rism_ld.publish.sync import Changes
from rism_ld.rdf.dataset import DatasetMetadata, describe_file
from rism_ld.rdf.formats import NTRIPLES
from tests.publish.support import (
    AWKWARD,
    DROP,
    PEOPLE,
    SOURCES,
    converted,
    numbered_person,
    numbered_source,
    proxy,
    push_with,
    read_back,
    run_of,
    select,
)
from tests.support import COMMAND

SMALL = {"request_bytes": 64_000}
BEFORE = [
    numbered_person(1, "551 $aWeimar$igo", "500 $aPerson 2$0pe2$imarried to"),
    numbered_person(2, "375 $afemale", "400 $aOther, Name"),
    numbered_person(3),
    numbered_source(1, "100 $aPerson 1$0pe1", "700 $aUnnumbered$4scr$35", "852 $aD-B$xks1$35"),
]
AFTER = [
    numbered_person(1, "551 $aGotha$igo", "500 $aPerson 2$0pe2$imarried to"),
    numbered_person(4),
    numbered_source(1, "100 $aPerson 1$0pe1", "852 $aD-Dl$xks2"),
]


def pushed(inputs, endpoint, graph, *, to=None, **how):
    return push_with(inputs, Destination(endpoint=endpoint, graph=graph, **(to or {})), **how)


def staged(endpoint, graph):
    return read_back(endpoint, staging_graph(f"<{graph}>")[1:-1])


@pytest.mark.parametrize("update_only", [False, True])
def test_a_push_a_change_a_prune_and_a_replace(endpoint, graph, update_only):
    to = {"update_only": update_only}
    pushed(BEFORE[:1], endpoint, neighbour := f"{graph}2")
    assert pushed(BEFORE, endpoint, graph, to=to).added == 4
    assert read_back(endpoint, graph) == converted(BEFORE)

    changes = pushed(AFTER, endpoint, graph, to=to)
    assert (changes.added, changes.changed, changes.removed) == (1, 2, 0)
    assert read_back(endpoint, graph) == converted(AFTER + BEFORE[1:3])

    assert pushed(AFTER, endpoint, graph, to=to, prune=True).removed == 2
    assert read_back(endpoint, graph) == converted(AFTER)

    assert pushed(BEFORE, endpoint, graph, to=to, replace=True) == Changes(2, 2, 1, 0)
    assert read_back(endpoint, graph) == converted(BEFORE)
    assert not staged(endpoint, graph)
    assert read_back(endpoint, neighbour) == converted(BEFORE[:1])


def test_separate_pushes_agree_with_a_joint_one_and_then_write_nothing(endpoint, graph):
    expected = converted([PEOPLE, SOURCES])
    for number, files in enumerate(itertools.permutations([PEOPLE, SOURCES])):
        for file in files:
            pushed([file], endpoint, f"{graph}{number}", prune=True)
        assert read_back(endpoint, f"{graph}{number}") == expected
    with proxy(endpoint) as (url, seen):
        for files in ([PEOPLE], [SOURCES], [PEOPLE, SOURCES]):
            assert pushed(files, url, f"{graph}0", prune=True).records == 0
    assert seen and not any(request.writes for request in seen)


def test_more_records_than_the_store_lists_at_once(endpoint, graph):
    people = [numbered_person(n, f"500 $aRelative$0pe{1000 + n}") for n in range(1, 131)]
    pushed(people, endpoint, graph)
    changes = pushed(people[5:], endpoint, graph, prune=True)
    assert changes == Changes(removed=5, unchanged=125, stubs=10)
    assert read_back(endpoint, graph) == converted(people[5:])

    def repeat_the_first_page(request, forward):
        if b"ORDER" in request.body:
            return forward()
        return forward(body=re.sub(rb"OFFSET\+\d+\+LIMIT\+\d+", b"LIMIT+100", request.body))

    with proxy(endpoint, repeat_the_first_page) as (url, seen):
        assert pushed(people[5:], url, graph) == Changes(unchanged=125)
    assert any(b"ORDER" in request.body for request in seen)


def test_a_record_larger_than_a_request(endpoint, graph):
    def print_with(copies):
        return [numbered_source(1, *(f"852 $aD-B$xks1$c{copies}-{n}$3{n}" for n in range(copies)))]

    with proxy(endpoint) as (url, seen):
        pushed(print_with(450), url, graph, to=SMALL)
        pushed(print_with(300), url, graph, to=SMALL)
    assert read_back(endpoint, graph) == converted(print_with(300))
    assert max(len(request.body) for request in seen) <= SMALL["request_bytes"]


@pytest.mark.parametrize("update_only", [False, True])
def test_awkward_text_arrives_unchanged(endpoint, graph, update_only):
    for note in (AWKWARD, AWKWARD[::-1]):
        records = [numbered_person(1, f"680 $a{note}", f"500 $a{note}$0pe2")]
        pushed(records, endpoint, graph, to={"update_only": update_only})
        found = read_back(endpoint, graph)
        assert found == converted(records)
        assert [item[0] for _, predicate, item in found if predicate.endswith("#note")] == [note]
        assert pushed(records, endpoint, graph) == Changes(unchanged=1)


def test_a_dry_run_counts_and_writes_nothing(oxigraph, graph):
    pushed(BEFORE, oxigraph, graph)
    with proxy(oxigraph) as (url, seen):
        assert pushed(AFTER, url, graph, prune=True, dry_run=True) == Changes(1, 2, 2, 0)
        assert pushed(AFTER, url, graph, replace=True, dry_run=True) == Changes(1, 2, 2, 0)
    assert not any(request.writes for request in seen)


def test_a_killed_push_is_completed_by_the_next(endpoint, graph):
    midway, killed = threading.Event(), threading.Event()

    def stall_at_the_third_write(request, forward):
        answer = forward()
        if request.writes and answer[0] < 300 and next(writes) == 3:
            midway.set()
            killed.wait(60)
            return DROP
        return answer

    writes = itertools.count(1)
    with proxy(endpoint, stall_at_the_third_write) as (url, _):
        options = ["--endpoint", url, "--graph", graph, "--request-size", "64", "--no-validate"]
        with subprocess.Popen([*COMMAND, "push", PEOPLE, SOURCES, *options]) as process:
            reached = midway.wait(120)
            process.kill()
        killed.set()
    assert reached
    changes = pushed([PEOPLE, SOURCES], endpoint, graph)
    assert changes.added and changes.unchanged
    assert read_back(endpoint, graph) == converted([PEOPLE, SOURCES])


def test_a_push_through_a_failing_proxy(endpoint, graph, waits):
    faults = [429, 503, "lose the request", "lose the answer", "cut", *[None] * 7]
    chance = random.Random(1)

    def misbehave(request, forward):
        fault = chance.choice(faults)
        if fault in (429, 503):
            return fault, {"Retry-After": "77"}, b"busy"
        if fault == "lose the request":
            return DROP
        status, headers, body = forward()
        if fault == "cut":
            return status, headers | {"Content-Length": str(len(body) + 9)}, body
        return DROP if fault else (status, headers, body)

    with proxy(endpoint, misbehave) as (url, _):
        for records, how in ((BEFORE, {}), (AFTER, {"prune": True}), (BEFORE, {"replace": True})):
            pushed(records, url, graph, to={"attempts": 20}, **how)
            assert read_back(endpoint, graph) == converted(records)
    assert 77 in waits


@pytest.mark.parametrize("carried_out", [True, False])
def test_a_move_without_an_answer_is_repeated_only_if_it_was_lost(endpoint, graph, carried_out):
    moves = []

    def lose_the_first_move(request, forward):
        if not re.search(rb"MOVE|; DROP", request.body):
            return forward()
        moves.append(request)
        if len(moves) > 1:
            return forward()
        if carried_out:
            forward()
        return DROP

    pushed(BEFORE, endpoint, graph)
    with proxy(endpoint, lose_the_first_move) as (url, _):
        pushed(AFTER, url, graph, replace=True)
    assert len(moves) == (1 if carried_out else 2)
    assert read_back(endpoint, graph) == converted(AFTER)


def test_a_failed_replace_leaves_the_live_graph_as_it_was(endpoint, graph):
    def refuse_sources(request, forward):
        uploads_sources = request.writes and b"/sources/" in request.body
        return (507, {}, b"disk full") if uploads_sources else forward()

    pushed(BEFORE, endpoint, graph)
    with (
        proxy(endpoint, refuse_sources) as (url, _),
        pytest.raises(RemoteError, match=r"507.*disk full\. The live graph is as it was"),
    ):
        pushed([PEOPLE, SOURCES], url, graph, to=SMALL, replace=True)
    assert read_back(endpoint, graph) == converted(BEFORE)
    assert not staged(endpoint, graph)


def test_a_description_is_added_and_later_replaced(endpoint, graph, tmp_path):
    for number, records in enumerate((BEFORE, AFTER)):
        dump = tmp_path / "dump.nt"
        statistics = count_statistics(run := run_of(records))
        with rdf_files(run, [dump]):
            run.finish()
        about = DatasetMetadata(dataset_iri=f"https://example.org/dataset/{number}")
        (tmp_path / "void.ttl").write_text(
            describe_file(dump, NTRIPLES, statistics, about), encoding="utf-8"
        )
        description = read_description(tmp_path / "void.ttl")
        pushed([dump], endpoint, graph, prune=True, description=description)
    found = read_back(endpoint, graph)
    assert {fact for fact in found if "/dataset/1" not in fact[0]} == converted(AFTER)
    pattern = f"<{about.dataset_iri}> <http://rdfs.org/ns/void#triples> ?n"
    (row,) = select(endpoint, f"SELECT ?n WHERE {{ GRAPH <{graph}> {{ {pattern} }} }}")
    assert int(row["n"]["value"]) == len(converted(AFTER))
    with proxy(endpoint) as (url, seen):
        pushed([dump], url, graph, description=description)
    assert not any(request.writes for request in seen)
    pushed([dump], endpoint, graph, replace=True, description=description)
    assert read_back(endpoint, graph) == found


def test_a_store_without_uploads_gets_updates(oxigraph, graph):
    def no_graph_store(request, forward):
        return (404, {}, b"") if request.path.startswith("/store") else forward()

    with proxy(oxigraph, no_graph_store) as (url, _):
        pushed(BEFORE, url, graph)
        with pytest.raises(RemoteError, match="/store: HTTP 404"):
            pushed(AFTER, url, f"{graph}2", to={"store_url": url.replace("query", "store")})
    assert read_back(oxigraph, graph) == converted(BEFORE)


def test_virtuoso_refuses_a_wrong_login(virtuoso, graph, monkeypatch):
    with pytest.raises(RemoteError, match=r"401.*asks for a login \(see RISM_LD_USER"):
        pushed(BEFORE, virtuoso, graph)
    monkeypatch.setenv("RISM_LD_USER", "nobody")
    monkeypatch.setenv("RISM_LD_PASSWORD", "wrong")
    with pytest.raises(RemoteError, match=r"the login was refused.* 0 of 4 new records"):
        pushed(BEFORE, virtuoso, graph)
    assert not read_back(virtuoso, graph)


@pytest.mark.parametrize("replace", [False, True])
def test_a_year_becomes_the_first_day_of_that_year(endpoint, graph, replace):
    year, day = ([numbered_person(1, f"100 $aA$d{born}-1750")] for born in ("1700", "01.01.1700"))
    pushed(year, endpoint, graph)
    pushed(day, endpoint, graph, replace=replace)
    assert read_back(endpoint, graph) == converted(day)
