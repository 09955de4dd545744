from rism_ld.store import open_store
from tests.publish.support import converted, facts, numbered_person
from tests.support import run, write_xml


def test_a_store_in_place_of_records_gets_one_line(tmp_path):
    run("load", write_xml(tmp_path / "p.xml", numbered_person(1)), "--store", "kept", cwd=tmp_path)
    result = run("validate", "kept", cwd=tmp_path)
    [line] = result.stderr.splitlines()
    assert (result.returncode, "kept: this is a store" in line) == (2, True)


def test_an_unreadable_record_gives_status_1_and_stops_a_prune(tmp_path):
    file = write_xml(tmp_path / "people.xml", numbered_person(1), numbered_person(2))
    file.write_bytes(file.read_bytes().replace(b"Person 2", b"<Person 2"))
    command = ["load", file, "--store", tmp_path / "store", "--no-validate"]
    result = run(*command)
    assert result.returncode == 1
    assert "Loaded      1 added" in result.stderr
    result = run(*command, "--prune")
    assert result.returncode == 2
    assert "--prune refuses" in result.stderr
    assert facts(open_store(tmp_path / "store")) == converted([numbered_person(1)])
