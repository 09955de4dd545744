"""Samples of what `benchmarks.melody` measures in full."""

import pytest

import rism_ld
from benchmarks import melody as benchmark
from benchmarks import verovio_readings
from tests.support import shared


@pytest.fixture(scope="module")
def sources():
    return shared("rism/sources-2022.xml.gz")


@pytest.fixture(scope="module")
def read(sources):
    sample = verovio_readings.notations(sources)[::12]
    return list(zip(sample, verovio_readings.readings(sample), strict=True))


@pytest.fixture(scope="module")
def blind(sources, tmp_path_factory):
    """The known pairs, and the records without the fields that tell them."""
    hidden = tmp_path_factory.mktemp("melody") / "hidden.xml"
    truth = benchmark.hide_the_truth(sources, hidden)
    return truth, hidden


def test_the_reader_agrees_with_verovio(read):
    counts = benchmark.agreement(read)
    assert counts["objected to, and we object"] >= 0.95 * counts["objected to"] > 0
    assert counts["accepted, and we object"] <= 0.01 * counts["accepted"]
    assert counts["accepted, and the intervals are equal"] >= 0.99 * counts["accepted"]


def test_ten_notes_find_their_source(read, blind):
    melodies = rism_ld.Melodies(blind[1])
    for change, least in zip(benchmark.CHANGES, (0.97, 0.85, 0.85), strict=False):
        assert benchmark.share_found(melodies, benchmark.trials(read, change, 150)) >= least, change


def test_known_pairs_are_found(blind):
    truth, hidden = blind
    assert len(truth & benchmark.reported(hidden).keys()) >= 0.85 * len(truth) > 0
