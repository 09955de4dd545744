import pytest

from rism_ld.values.folding import fold
from rism_ld.values.names import parse_heading, placeholder


@pytest.mark.parametrize(
    ("name", "folded"),
    [
        ("Bach, Johann_Sebastian (1685)", "bach johann sebastian 1685"),
        ("Kozłowski, Józef", "kozlowski jozef"),
        ("Strauß, Søren-Æ.", "strauss soren ae"),
        ("Prokofʹev, d´Alay, d'Anna", "prokof ev d alay d anna"),
    ],
)
def test_fold(name, folded):
    assert fold(name) == folded


def test_the_parts_of_a_heading():
    assert parse_heading("Strauss, Johann (Sohn) (1825-1899)") == (
        "Strauss, Johann (Sohn)",
        "1825-1899",
    )
    assert parse_heading("Bach (?), J.") == ("Bach (?), J.", "")


def test_a_placeholder_is_known_by_its_number_or_its_name():
    assert placeholder("https://rism.online/people/30004985", "Anonyme") == "Anonymus"
    assert placeholder("https://example.org/people/1", "compilations") == "Compilations"
    assert placeholder("https://rism.online/people/1", "Anonymus, Bernardus") is None
