import pytest

from rism_ld.values.ids import record_path


@pytest.mark.parametrize(
    "text", ["123", "000123", "pe123", "PE123", "people/123", "https://rism.online/people/123"]
)
def test_every_style_names_one_person(text):
    assert record_path(text, "person") == "people/123"


@pytest.mark.parametrize(
    "text", ["ks123", "sources/123", "(DE-588)123", "n123", "https://example.org/people/123", "1 2"]
)
def test_other_numbers_never_become_a_person(text):
    assert record_path(text, "person") is None


def test_standard_terms_are_subjects():
    assert record_path("standard_terms/5", "subject") == "subjects/5"
