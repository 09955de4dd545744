import os
import re
import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import httpx
import psutil
import pyoxigraph
import pytest

from tests.servers import free_port
from tests.support import COMMAND, EXAMPLES, person, run, write_xml
from tests.web.serving import load, wait_until, workers

ENDPOINT = ["--endpoint", "http://127.0.0.1:9/sparql", "--graph", "urn:g"]
RUNAWAY = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }"


@contextmanager
def served(*arguments, **settings):
    """The process and a client for it."""
    command = [*COMMAND, "serve", "--port", "0", *map(str, arguments)]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, **settings) as process:
        try:
            line = next(line for line in process.stderr if line.startswith("Serving"))
            (url,) = re.findall(r"http://127\.0\.0\.1:[0-9]+/", line)
            with httpx.Client(base_url=url, trust_env=False, timeout=120) as client:
                yield process, client
        finally:
            process.kill()


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def assert_one_line(result, words):
    assert result.returncode == 2
    assert len(result.stderr.splitlines()) == 1
    assert words in result.stderr


@pytest.mark.parametrize(
    ("stop", "status"), [(signal.SIGINT, 0), (signal.SIGTERM, 143), (signal.SIGKILL, -9)]
)
def test_stopping_leaves_no_process_behind(tmp_path, stop, status):
    if stop == signal.SIGKILL and sys.platform != "linux":
        pytest.skip("elsewhere a busy worker lasts until the time limit")
    environment = os.environ | {"TMPDIR": str(tmp_path)}
    arguments = EXAMPLES, "--no-validate", "--timeout", 600
    with served(*arguments, env=environment) as (process, client), ThreadPoolExecutor() as threads:
        assert 'class="note"' in client.get("/sources/9000000502/incipits/1.1.1.svg").text
        assert client.get("/sparql", params={"query": "ASK {}"}).json()["boolean"]
        children = psutil.Process(process.pid).children(recursive=True)
        (querier,) = workers("store_worker", process.pid)
        idle = querier.cpu_times().user
        threads.submit(client.get, "/sparql", params={"query": RUNAWAY})
        wait_until(lambda: querier.cpu_times().user > idle + 0.05)
        process.send_signal(stop)
        assert process.wait(60) == status
        assert process.stderr.read() == ""
    wait_until(lambda: all(map(is_gone, children)))
    assert stop == signal.SIGKILL or list(tmp_path.iterdir()) == []


def test_an_unreadable_record_does_not_keep_the_others_from_being_served(tmp_path):
    path = write_xml(tmp_path / "in.xml", person(), person("001 pe2", "100 $aBROKEN"))
    path.write_bytes(path.read_bytes().replace(b"BROKEN", b"&"))
    store = tmp_path / "store"
    with served(path, "--store", store, "--title", "Our <music>", "--no-validate") as (_, client):
        assert "Our &lt;music&gt;" in client.get("/people/1").text


def test_an_endpoint_needs_no_store_and_its_index_is_kept(tmp_path):
    path = write_xml(tmp_path / "in.xml", person())
    down = f"http://127.0.0.1:{free_port()}/sparql"
    where = "--endpoint", down, "--graph", "urn:example:g", "--no-validate"
    environment = os.environ | {"XDG_CACHE_HOME": str(tmp_path / "cache")}
    with served(path, *where, "--license", "https://example.org/terms", env=environment) as site:
        client = site[1]
        assert "Name, Given" in client.get("/people/1").text
        assert "<https://example.org/terms>" in client.get("/.well-known/void").text
        assert client.get("/sparql", params={"query": "ASK {}"}).status_code == 502
        again = "serve", path, *where, "--index-only"
        assert "is up to date" in run(*again, env=environment).stderr
        write_xml(path, person("100 $aName, Other"))
        assert run(*again, env=environment).returncode == 0
        wait_until(lambda: "Name, Other" in client.get("/people/1").text)
    assert not list(tmp_path.rglob("*.sst"))


def test_a_port_in_use_gets_one_line():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert_one_line(run("serve", EXAMPLES, "--port", port), f"{port}: Address already in use")


def test_a_locked_store_gets_one_line(tmp_path):
    store = load(tmp_path / "store", [person()])
    writer = pyoxigraph.Store(str(store))
    assert_one_line(run("serve", "--store", store, "--port", 0), "open for writing")
    del writer


def test_without_the_extra_it_says_what_to_install():
    code = "import sys; sys.modules['verovio'] = None; from rism_ld.cli.app import run; run()"
    command = [sys.executable, "-c", code, "serve", str(EXAMPLES)]
    assert_one_line(subprocess.run(command, capture_output=True, text=True), "[serve] extra")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "give records to serve"),
        (["--store", "nowhere"], "no such store"),
        ([EXAMPLES, "--timeout", "nan"], "time limit"),
        ([EXAMPLES, "--public-url", "example.org"], "public URL"),
        ([EXAMPLES, "--allow-service", "https://example.org/sparql"], "needs a host"),
        ([EXAMPLES, "--license", "free"], "must be an IRI"),
        ([EXAMPLES, "--graph", "urn:g"], "go with --endpoint"),
        ([EXAMPLES, *ENDPOINT[:2]], "needs --graph"),
        ([EXAMPLES, *ENDPOINT, "--allow-service", "127.0.0.1"], "the store itself"),
        ([EXAMPLES, *ENDPOINT, "--login"], "RISM_LD_USER"),
        ([*ENDPOINT, "--index", "nowhere"], "give `rism-ld serve` the records"),
    ],
)
def test_wrong_usage_gets_one_line(arguments, words):
    assert_one_line(run("serve", "--port", 0, *arguments), words)
