from rism_ld.cli.push import ServerName
from rism_ld.publish.servers import SERVERS
from tests import servers
from tests.publish.support import PEOPLE, SOURCES, converted, read_back
from tests.support import run


def test_a_night_at_a_library(tmp_path):
    dump, void = tmp_path / "dump.ttl.gz", tmp_path / "void.ttl"
    about = ["--describe", void, "--dataset-iri", "urn:dataset", "--title", "Ours"]
    assert run("convert", PEOPLE, SOURCES, "-o", dump, "--no-validate", *about).returncode == 0
    with servers.oxigraph() as endpoint:
        where = ["--endpoint", endpoint, "--graph", "urn:graph"]
        result = run("push", dump, *where, "--prune", "--no-validate", "--description", void)
        found = read_back(endpoint, "urn:graph")
    assert result.returncode == 0
    assert "Pushed      25 added, 0 changed, 0 removed, 0 unchanged" in result.stderr
    assert {f for f in found if not f[0].startswith("urn:dataset")} == converted([PEOPLE, SOURCES])
    assert ("Ours", "http://www.w3.org/2001/XMLSchema#string") in {item for *_, item in found}


def test_an_unreachable_endpoint_gives_one_line_and_status_3():
    endpoint = f"http://127.0.0.1:{servers.free_port()}/query"
    where = ["--endpoint", f"{endpoint}?token=s3cret", "--graph", "urn:graph"]
    result = run("push", PEOPLE, *where, "--retries", "0", "--no-validate")
    assert result.returncode == 3
    assert result.stderr == (
        f"rism-ld: {endpoint}: cannot connect: Connection refused. Nothing was written.\n"
    )


def test_a_description_needs_a_file_to_describe(tmp_path):
    result = run("convert", PEOPLE, "--describe", tmp_path / "void.ttl")
    assert (result.returncode, result.stdout) == (2, "")
    assert "-o FILE" in result.stderr


def test_each_known_server_can_be_named():
    assert list(ServerName) == list(SERVERS)
