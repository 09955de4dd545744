import json

import pytest

from tests.marc.writers import people

A, B, C = (json.dumps(made.as_dict()) for made in people("A", "B", "C"))
LAYOUTS = {"array": "[{},\n{},\n{}]\n", "lines": "{}\n{}\n{}\n"}


@pytest.mark.parametrize("layout", LAYOUTS.values(), ids=LAYOUTS)
@pytest.mark.parametrize(
    "broken",
    [
        B[:-1],
        B[:-2],
        B[:-20],
        B.replace('"B"', '"B'),
        B.replace('"B"', '"B}'),
        B.replace('"B"', "B"),
        B.replace('"B"', '["B"]'),
        B.replace('"subfields"', '"sub"'),
        B.replace('"B"', "[" * 5000 + "]" * 5000),
        B.replace('"B"', '{"a":' * 5000 + "1" + "}" * 5000),
    ],
    ids=range(10),
)
def test_a_malformed_record_costs_only_itself(read, layout, broken):
    for position in range(3):
        records = [A, C]
        records.insert(position, broken)
        found = read(layout.format(*records))
        assert found.names == ["A", "C"]
        (error,) = found.errors
        assert error.startswith((f"line {position + 1}, record pe2", f"line {position + 2}, rec"))


@pytest.mark.parametrize("other", ["null", '"text"', "{}", '{"leader": "", "fields": []}'])
def test_something_else_among_the_records(read, other):
    found = read(f"[{A}, {other}, {C}]")
    assert (found.names, len(found.errors)) == (["A", "C"], 1)


def test_text_that_looks_like_a_record(read):
    name = '}]} {"leader": \\'
    assert read(json.dumps([made.as_dict() for made in people(name)])).whole() == [name]


def test_numbers_nulls_and_further_keys(read):
    fields = '[{"001": 7}, {"100": {"subfields": [{"a": "A", "d": null, "0": 1.10, "a": "B"}]}}]'
    (made,) = read(f'{{"_id": {{"n": 1}}, "fields": {fields}}}').records
    assert made.fields == [
        ("001", "", [("", "7")]),
        ("100", "  ", [("a", "A"), ("0", "1.10"), ("a", "B")]),
    ]
