import pytest

from tests.reconcile.services import service
from tests.reconcile.support import CLUSTER, PEOPLE, decide, outline, rows_of
from tests.support import EXAMPLES, person, read_marcxml, record, run, write_xml


@pytest.fixture
def folder(tmp_path):
    write_xml(
        tmp_path / "people.xml",
        person("100 $aRossi, Luigi$d1700-1760"),
        person("001 2", "100 $aVerdi, Anna", "024 $a22$2VIAF"),
    )
    table = "id;name;dates;viaf;wikidata\na;Luigi Rossi;1700-1760;;\nb;Anna Verdi;;22;Q2\n"
    (tmp_path / "ours.csv").write_text(table)
    return tmp_path


def test_matches_that_a_second_local_file_displaces_are_told(folder):
    (folder / "theirs.csv").write_text("id;name;viaf\nz;Anna Verdi;22\n")
    command = ["reconcile", "people.xml", "-o", "links.csv", "--against"]
    for _ in range(2):
        assert "not found again" not in run(*command, "ours.csv", cwd=folder).stderr
    told = f"not found again: 2, such as a for {PEOPLE}1; give each local file a decision file"
    assert told in run(*command, "theirs.csv", cwd=folder).stderr


def test_from_proposals_to_links(folder):
    links = folder / "links.csv"
    command = ["reconcile", "people.xml", "--against", "ours.csv", "-o", links]
    result = run(*command, "--ignore-identifiers", cwd=folder)
    assert (result.returncode, result.stdout) == (0, "")
    assert "1 match, 1 review" in result.stderr
    assert "1 with a local id alone" in result.stderr
    assert " ".join(rows_of(links)[0]) == (
        "person name dates candidate candidate_name candidate_dates rank score status evidence "
        "decision candidate_links links_of shared_identifiers"
    )
    decide(links, {"b": "yes"}, encoding="utf-16", delimiter="\t")
    run("reconcile", "--links", links, "--marc", "024.xml", "--quickstatements", "q", cwd=folder)
    assert ("024", [("a", "Q2"), ("2", "WKP")]) in read_marcxml(folder / "024.xml")[0]
    assert (folder / "q").read_text() == 'Q2\tP5504\t"people/2"\n'
    graph = run("convert", "people.xml", "--links", links, "--format", "nt", cwd=folder).stdout
    same = [line.split()[0:3:2] for line in graph.splitlines() if "#sameAs" in line]
    assert sorted(same) == [
        [f"<{PEOPLE}2>", f"<{CLUSTER}22>"],
        [f"<{PEOPLE}2>", "<http://www.wikidata.org/entity/Q2>"],
    ]


def test_a_failed_service_gives_status_3_and_keeps_what_it_has(folder):
    def answer(request):
        found = {"viafID": 22, "nameType": "Personal"}
        return found if request.path == "/22" else (403, b"", {})

    with service(answer) as server:
        options = ["--viaf-url", server.url, "--contact", "me@example.org", "--cache", "cache"]
        result = run(
            "reconcile", "people.xml", "--against", "viaf", "-o", "o", *options, cwd=folder
        )
    assert result.returncode == 3
    assert "1 of 2 persons are in o; the same command resumes" in result.stderr.splitlines()[-1]
    assert outline(folder / "o") == [("2", "22", "match")]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("people.xml --against ours.csv", "give INPUT, --against and -o"),
        ("people.xml --against wikidta -o o.csv", "takes wikidata, viaf or a file"),
        ("people.xml --against viaf --viaf-url http://127.0.0.1:1 -o o --contact=", "--contact"),
        ("people.xml --against ours.csv -o o.csv --marc ours.csv", "would be overwritten"),
        ("people.xml --against people.xml -o ours.csv", "no header row with the columns person"),
    ],
)
def test_wrong_usage_changes_no_file(folder, arguments, message):
    before = {path: path.read_bytes() for path in folder.iterdir()}
    result = run("reconcile", *arguments.split(), cwd=folder)
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert message in result.stderr
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_persons_among_records_without_a_mapping_and_from_rdf(tmp_path):
    people = EXAMPLES / "people.xml"
    mixed = write_xml(tmp_path / "mixed.xml", record("001 5", "150 $aMasses"), person())
    run("convert", people, "-o", tmp_path / "people.ttl")
    run("reconcile", mixed, tmp_path / "people.ttl", "--against", people, "-o", tmp_path / "l.csv")
    found = (tmp_path / "l.csv").read_text(encoding="utf-8")
    assert 'people/1"' in found
    assert 'people/2539"' in found
