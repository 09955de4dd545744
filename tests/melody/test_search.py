import csv
import json
import random
import sqlite3

import pytest

import rism_ld
from rism_ld.melody import index
from rism_ld.melody.incipit import Incipit
from rism_ld.melody.index import MelodyIndex, MelodyWriter
from rism_ld.melody.melody_query import read_query
from rism_ld.melody.tunes import pack
from tests.melody.pieces import CHORALE, HOLM, MINUET, MINUET_IN_F, number_of, piece
from tests.support import run, write_xml

ASKED = "4'G8CDEF/4GCC/A8FG"
VARIANTS = {
    MINUET_IN_F: "the same opening",
    "4'GCDEF/GCC/AFGAB": "another rhythm",
    "4'G8CDEF/gA4GCC/A8FGAB": "grace notes aside",
    "4'G8CDEF/4GC/A8FGAB": "other repeated notes",
    "8'E/4G8CDEF/4GCC/A8FGAB": "another upbeat",
    "4'G8CDEF/4G8E4CC/A8FGAB": "1 note more or less",
    "4'G8CDEF/4AC C/A8FGAB": "1 note changed",
    "4'G8CDAF/4GCC/B8FGAB": "2 notes changed",
}


def index_of(codes):
    db = sqlite3.connect(":memory:")
    writer = MelodyWriter(db)
    for number, code in enumerate(codes):
        writer.add(number, [("<incipit>", pack(Incipit(code)))])
    writer.finish()
    return MelodyIndex(db)


def test_exact_openings_come_first_and_each_hit_says_how_it_differs():
    hits = index_of([CHORALE, *reversed(VARIANTS)]).search(read_query(ASKED))
    assert [hit.reason for hit in hits] == list(VARIANTS.values())
    scores = [hit.score for hit in hits]
    assert scores == sorted(scores, reverse=True)
    assert scores[0] == 100 > scores[1]


@pytest.mark.parametrize(
    ("code", "reason"),
    [
        ("4'G8CDEF/4G,C'C/A8FG", "1 note in another octave"),
        ("4'G8CDExF/4GCC/A8FG", "1 note a semitone off"),
        ("4'A8CDEF/4GCC/A8FG", "1 note changed"),
        ("4'G8CDEF/4GCC/A8FC", "1 note changed"),
        ("8'CDEF/4GCC/A8FG", "another upbeat"),
        ("4'G8CDEF/4GCC/", "ends after 8 notes"),
        ("4'GGG8CCCDEF/4GGGCC/AAA8FG", "other repeated notes"),
    ],
)
def test_other_differences(code, reason):
    (hit,) = index_of([CHORALE, code]).search(read_query(ASKED))
    assert (hit.record, hit.reason) == (1, reason)


def test_grace_notes_may_be_asked_for_as_plain_notes():
    (hit,) = index_of(["4'GgA4FEgF4DC"]).search(read_query("G A F E F D C"))
    assert hit.score == 100


@pytest.mark.parametrize("asked", ["D G A B C D G G E C D", "DGABCDGGECD"])
def test_without_octaves_a_leap_may_go_either_way(asked):
    (hit,) = index_of([CHORALE, MINUET]).search(read_query(asked))
    assert (hit.record, hit.score) == (1, 99)
    assert hit.reason == "the same note names, with other octaves"


def test_the_limit_keeps_the_best_and_the_filter_comes_before_it():
    melodies = index_of([*["4'GCDEF/GCC/AFG"] * 50, MINUET])
    assert melodies.search(read_query(ASKED), limit=5)[0].record == 50
    assert [hit.record for hit in melodies.search(read_query(ASKED), {47, 49}, 5)] == [47, 49]


def test_an_index_of_several_parts_finds_every_melody(monkeypatch):
    monkeypatch.setattr(index, "_TUNES_PER_PART", 16)
    chance = random.Random(1)
    codes = ["".join(chance.choices("CDEFGAB", k=12)) for _ in range(70)]
    melodies = index_of(codes)
    assert [melodies.search(read_query(code[:10]))[0].record for code in codes] == list(range(70))


def test_an_empty_index_finds_nothing():
    assert index_of([]).search(read_query(ASKED)) == []


def test_from_python_a_source_comes_once_with_its_closest_incipit():
    melodies = rism_ld.Melodies(
        [piece(1, "4'GCDEF/GCC/AFG", MINUET, composer=HOLM), piece(2, CHORALE)]
    )
    (hit,) = melodies.search(ASKED)
    assert (number_of(hit.piece), hit.piece.number, hit.score) == (1, "1.2.1", 100)
    assert hit.piece.composer == "Holm, Agathe (1700-1760)"
    assert hit.piece.title.startswith("Masses")
    with pytest.raises(rism_ld.RismLdError, match="too short"):
        melodies.search("C D")


def test_the_command_searches_files_and_stores_alike(tmp_path):
    file = write_xml(tmp_path / "in.xml", piece(1, MINUET, composer=HOLM), piece(2, CHORALE))
    names = "D5 G4 A B C D G4 G"
    listed = run("melody", names, file)
    assert "100  Holm, Agathe (1700-1760): Masses" in listed.stdout
    assert "sources/1, incipit 1.1.1: the same opening" in listed.stdout
    from_file = run("melody", names, file, "--format", "csv").stdout.lstrip("\ufeff")
    rism_ld.load(file, store=tmp_path / "store")
    from_store = run("melody", names, "--store", tmp_path / "store", "--format", "json")
    assert [hit | {"score": "100"} for hit in json.loads(from_store.stdout)] == list(
        csv.DictReader(from_file.splitlines())
    )


def test_the_command_refuses_a_melody_before_it_reads():
    result = run("melody", "C D", "missing.xml")
    assert (result.returncode, "too short" in result.stderr) == (2, True)
