import pytest

import rism_ld
from rism_ld.validation.findings import short_name
from tests.support import person


@pytest.mark.parametrize(
    ("address", "shown"),
    [
        ("https://rism.online/people/12", "people/12"),
        ("https://rism.online/inventory_items/3", "inventory_items/3"),
        ("https://d-nb.info/gnd/11850553X", "gnd/11850553X"),
        ("https://example.org/music/01448", "https://example.org/music/01448"),
    ],
)
def test_only_a_record_is_shortened_to_its_number(address, shown):
    assert short_name(address) == shown


def test_years_of_activity_that_the_release_accepted_are_no_violation():
    record = person("100 $aName, Given$dfl. 175?-1700p")
    assert {f.severity for f in rism_ld.validate(record)} == {"warning"}
    assert not [p for _, p, _ in rism_ld.convert(record).triples() if "active" in p]
