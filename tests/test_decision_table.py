"""What all decision files share, tried on each kind."""

import pytest

from rism_ld.concordance.decisions import CONCORDANCES
from rism_ld.decision_table import answer
from rism_ld.errors import InputError
from rism_ld.reconcile.decisions.file import LINKS
from tests.reconcile.support import PEOPLE, rows_of, save

ONE, TWO = (f"https://rism.online/sources/{n}/incipits/1.1.1" for n in (1, 2))

each_kind = pytest.mark.parametrize(
    ("table", "row"),
    [
        (LINKS, {"person": f"{PEOPLE}1", "candidate": "c1", "status": "review"}),
        (CONCORDANCES, {"incipit": ONE, "other_incipit": TWO}),
    ],
    ids=["links", "concordances"],
)


def test_answers_as_programs_save_them():
    cells = ["WAHR", "FALSCH", "VRAI", "FAŁSZ", "1.0", "0.0", "0.5"]
    answers = [answer({"decision": cell}) for cell in cells]
    assert answers == [True, False, True, False, True, False, None]


@each_kind
def test_a_renewed_row_keeps_its_decision_and_the_editors_columns(table, row, tmp_path):
    edited = {"Notiz": "geprüft", "score": "1", **row, "decision": "ja", "still empty": "", "": ""}
    path = save(tmp_path / "table.csv", [edited], "cp1252", ";")
    (earlier,) = table.read(path)
    table.write(path, [table.renewed(earlier, row | {"score": "2"})])
    (now,) = rows_of(path)
    assert list(now.items())[len(table.columns) :] == [("Notiz", "geprüft"), ("still empty", "")]
    assert (now["decision"], now["score"]) == ("ja", "2")


@each_kind
def test_opposite_decisions_name_both_lines(table, row, tmp_path):
    path = save(tmp_path / "table.csv", [row | {"decision": d} for d in ("", "y", "oui", "0")])
    with pytest.raises(InputError, match="line 5: the opposite decision is on line 3"):
        table.read(path)


@each_kind
def test_a_missing_file_is_no_rows_only_on_request(table, row, tmp_path):
    assert table.read(tmp_path / "none.csv", missing_ok=True) == []
    with pytest.raises(InputError, match=r"none\.csv"):
        table.read(tmp_path / "none.csv")


@each_kind
def test_another_table_is_never_overwritten(table, row, tmp_path):
    (path := tmp_path / "budget.csv").write_text("item,cost\npaper,3\n")
    with pytest.raises(InputError, match="no header row"):
        table.write(path, [row])
    assert path.read_text() == "item,cost\npaper,3\n"
