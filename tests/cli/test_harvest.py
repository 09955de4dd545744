import signal
import subprocess
import threading
from datetime import date
from xml.sax.saxutils import escape

import pymarc
import pytest

from rism_ld import remote
from rism_ld.errors import OutputError, RemoteError, UsageError
from rism_ld.marc import sru
from rism_ld.marc.harvest import harvest
from tests.marc.muscat import Muscat, Person, diagnostic, response, serving
from tests.support import COMMAND, read_marcxml, run

ALL = list(range(1, 251))


@pytest.fixture
def muscat(monkeypatch):
    for module in (remote, sru):
        monkeypatch.setattr(module, "sleep", lambda seconds: None)
    with serving(Muscat([Person(number) for number in ALL])) as server:
        yield server


@pytest.fixture
def output(tmp_path):
    return tmp_path / "people.xml"


def numbers(path):
    return [int(dict(fields)["001"].removeprefix("people/")) for fields in read_marcxml(path)]


def fail_from(muscat, request, answer=(503, "")):
    muscat.before = dict.fromkeys(range(request, request + 5), lambda: answer)


def test_every_page_ends_up_in_one_collection(muscat, output):
    harvest(muscat.url, output)
    assert numbers(output) == ALL
    assert len(muscat.requests) == 3
    first = pymarc.parse_xml_to_array(str(output), strict=True)[0]
    assert (first["001"].data, first["100"]["a"]) == ("people/1", "Müller & Söhne")
    assert list(output.parent.iterdir()) == [output]


@pytest.mark.parametrize("count", [0, 1, 2, 3, 4, 5])
@pytest.mark.parametrize("page_size", [1, 2, 3])
def test_paging_at_its_edges(muscat, output, count, page_size):
    del muscat.people[count:]
    harvest(muscat.url, output, page_size=page_size)
    assert numbers(output) == ALL[:count]


@pytest.mark.parametrize("deleted", [1, 2, 60, 99])
def test_deletions_during_the_harvest_skip_nothing(muscat, output, deleted):
    muscat.before[3] = lambda: muscat.people.__delitem__(slice(deleted))
    harvest(muscat.url, output)
    assert sorted(numbers(output)) == ALL


def test_insertions_during_the_harvest_repeat_nothing(muscat, output):
    muscat.before[2] = lambda: muscat.people.append(Person(0))
    done = harvest(muscat.url, output)
    assert numbers(output) == ALL
    assert (done.records, done.total) == (250, 251)


@pytest.mark.parametrize(("query", "expected"), [(None, [2, 3]), ("name=Bach", [3])])
def test_since_includes_the_whole_of_its_day(muscat, output, query, expected):
    muscat.people = [
        Person(1, "Bach", "2026-02-28T23:59:00"),
        Person(2, "Byrd", "2026-03-01T00:00:01"),
        Person(3, "Bach", "2026-04-01T10:00:00"),
    ]
    harvest(muscat.url, output, query, since=date(2026, 3, 1))
    assert numbers(output) == expected


def test_an_address_copied_from_a_browser(muscat, output):
    muscat.people[6].name = "Bach"
    harvest(f"{muscat.url}?operation=searchRetrieve&query=name%3DBach&startRecord=11", output)
    assert numbers(output) == [7]


def test_a_server_without_full_ids(muscat, output):
    muscat.parameters.remove("deprecatedIds")
    harvest(muscat.url, output)
    assert numbers(output) == ALL


@pytest.mark.parametrize(
    "answer",
    [(503, ""), (200, response(250)[:-30]), (200, response(250)), (200, diagnostic(2))],
    ids=["status", "cut-off", "no-records", "unavailable"],
)
def test_a_failure_is_retried_and_then_resumed(muscat, output, answer):
    muscat.before[2] = lambda: answer
    harvest(muscat.url, output)
    assert numbers(output) == ALL

    output.write_text("earlier")
    muscat.requests.clear()
    fail_from(muscat, 2, answer)
    with pytest.raises(RemoteError, match="100 records are kept"):
        harvest(muscat.url, output)
    assert output.read_text() == "earlier"

    muscat.before, muscat.requests = {}, []
    assert harvest(muscat.url, output).resumed == 100
    assert numbers(output) == ALL
    assert muscat.requests[0]["startRecord"] == "100"


@pytest.mark.parametrize("cut", [1, 500])
def test_a_half_written_page_is_fetched_again(muscat, output, cut):
    fail_from(muscat, 3)
    with pytest.raises(RemoteError):
        harvest(muscat.url, output)
    (journal,) = output.parent.iterdir()
    journal.write_bytes(journal.read_bytes()[:-cut])
    assert harvest(muscat.url, output).resumed == 100
    assert numbers(output) == ALL


def test_another_query_is_never_mixed_into_an_unfinished_harvest(muscat, output):
    muscat.people[200].name = "Bach"
    fail_from(muscat, 2)
    with pytest.raises(RemoteError):
        harvest(muscat.url, output)
    with pytest.raises(UsageError, match="--restart"):
        harvest(muscat.url, output, "name=Bach")
    harvest(muscat.url, output, "name=Bach", restart=True)
    assert numbers(output) == [201]


@pytest.mark.parametrize(
    ("settings", "answer", "cause"),
    [
        ({"query": "colour=red"}, None, "diagnostic 16: Problem 16; check --query"),
        ({"page_size": 101}, None, "diagnostic 60.*--page-size"),
        ({}, (200, "<html>Maintenance</html>"), "not an SRU search result"),
        ({}, (404, ""), "HTTP 404"),
    ],
)
def test_a_refusal_is_named_and_leaves_nothing(muscat, output, settings, answer, cause):
    fail_from(muscat, 1, answer)
    with pytest.raises(RemoteError, match=cause):
        harvest(muscat.url, output, **settings)
    assert len(muscat.requests) == 1
    assert not list(output.parent.iterdir())


def test_a_server_that_ignores_the_position(muscat, output):
    first = muscat.answer({"operation": "searchRetrieve", "version": "1.1", "query": "*"})
    fail_from(muscat, 1, (200, first))
    with pytest.raises(RemoteError, match="same page"):
        harvest(muscat.url, output)


def test_records_packed_as_strings(muscat, output):
    for person in muscat.people:
        person.data = escape(person.xml(full_ids=True))
    harvest(muscat.url, output)
    assert numbers(output) == ALL


def test_mistakes_are_found_before_any_request(muscat, output):
    with pytest.raises(UsageError, match="not an http"):
        harvest("127.0.0.1/sru", output)
    for unwritable in (output / "nowhere.xml", output.parent):
        with pytest.raises(OutputError):
            harvest(muscat.url, unwritable)
    assert not muscat.requests


def test_empty_and_malformed_records_cost_only_themselves(muscat, tmp_path):
    muscat.people[99].data = ""
    muscat.people[120].data = muscat.people[120].xml(full_ids=True).replace("&amp;", "&")
    result = run("harvest", muscat.url, "-o", tmp_path / "people.xml.gz", "--since", "2026-01-01")
    assert result.returncode == 1
    assert numbers(tmp_path / "people.xml.gz") == [n for n in ALL if n not in (100, 121)]
    assert "record people/121: not well-formed" in result.stderr
    assert "Wrote 248 records" in result.stderr
    assert "1 record without data" in result.stderr


def test_a_control_character_costs_no_record(muscat, output, caplog):
    muscat.people = [Person(1, "Bl\x0bow")]
    harvest(muscat.url, output)
    assert read_marcxml(output) == [[("001", "people/1"), ("100", [("a", "Blow")])]]
    assert "position 1, record people/1: dropped an illegal control character" in caplog.text


def test_a_killed_harvest_goes_on(muscat, output):
    asked, killed = threading.Event(), threading.Event()
    muscat.before[2] = lambda: asked.set() or killed.wait(60)
    with subprocess.Popen([*COMMAND, "harvest", muscat.url, "-o", output]) as process:
        assert asked.wait(60)
        process.send_signal(signal.SIGKILL)
    killed.set()
    assert not output.exists()
    assert harvest(muscat.url, output).resumed == 100
    assert numbers(output) == ALL


@pytest.mark.parametrize(
    ("typed", "sent"),
    [
        ("*", "*"),
        ("siglum=D-Dl AND changed>2026-01-31", "siglum=D-Dl AND changed>2026-01-31"),
        ("name=Bach*", "name=Bach*"),
        ("name=Łukaszewicz", 'name="Łukaszewicz"'),
        ("name = Johann Sebastian Bach AND id=7", 'name = "Johann Sebastian Bach" AND id=7'),
        ("name=Müller or name=d'Indy", 'name="Müller" or name="d\'Indy"'),
        ("title=Venus and Adonis", 'title="Venus and Adonis"'),
        ('title="War AND Peace" AND name=Dvořák', 'title="War AND Peace" AND name="Dvořák"'),
        ("(name=Süß OR name=Bach (Eisenach))", '(name="Süß" OR name="Bach (Eisenach)")'),
        ("Stabat mater", '"Stabat mater"'),
    ],
)
def test_search_terms_are_quoted(typed, sent):
    assert sru.with_quoted_terms(typed) == sent
    assert sru.with_quoted_terms(sent) == sent


def test_a_search_for_a_whole_name(muscat, output):
    muscat.people = [Person(1, "Anna Bach"), Person(2, "Johann Bach"), Person(3, "Łukasz")]
    harvest(muscat.url, output, "name=Johann Bach")
    assert numbers(output) == [2]


def test_a_harvest_that_began_unquoted_ends_so(muscat, output, monkeypatch, caplog):
    muscat.people = [Person(n, "Müller" if n % 2 else "Keller") for n in range(1, 11)]
    fail_from(muscat, 2)
    with monkeypatch.context() as earlier, pytest.raises(RemoteError):
        earlier.setattr("rism_ld.marc.harvest.with_quoted_terms", lambda query: query)
        harvest(muscat.url, output, "name=Müller", page_size=4)
    assert harvest(muscat.url, output, "name=Müller", page_size=4).resumed == 4
    assert numbers(output) == ALL[:10]
    assert '--restart searches for name="Müller"' in caplog.text


def test_the_bare_number_of_a_work_node_is_not_a_work_s(muscat, output):
    muscat.people, muscat.parameters = [Person(320)], muscat.parameters - {"deprecatedIds"}
    result = run("harvest", muscat.url.replace("people", "works"), "-o", output)
    assert "work nodes" in result.stderr
    assert [dict(fields)["001"] for fields in read_marcxml(output)] == ["work_nodes/320"]
