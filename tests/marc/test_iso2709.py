import pytest

from rism_ld.marc.window import BLOCK_BYTES
from tests.marc.writers import Outcome, iso2709, people
from tests.support import case, shared

A, B, C = (iso2709([made]) for made in people("A", "Bé", "C"))


def holding(*names, flag=b" "):
    """Records whose 100 $a has these bytes."""
    made = people(*("?" * len(name) for name in names))
    parts = (iso2709([r]).replace(b"?" * len(n), n) for r, n in zip(made, names, strict=True))
    return b"".join(part[:9] + flag + part[10:] for part in parts)


@pytest.mark.parametrize("flag", [b" ", b"a"])
@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (b"Dvo\xe9r\xe2ak", "Dvořák"),
        (b"\xa1\xe2od\xe2z, B\xa9", "Łódź, B♭"),
        (b"Vi\xf2\xe3et", "Việt"),
        (b"\x1b(NgLINKA\x1b(B, M.", "Глинка, M."),
        (b"\x1b$1!0!\x1b(B H\x1bb2\x1bsO", "一 H₂O"),
        (b"M\xe8uller &#x2013;", "Müller –"),
        (b"\x88Der \x89K\xe8onig", "Der König"),
        ("Dvořák".encode(), "Dvořák"),
    ],
)
def test_the_bytes_decide_whatever_the_leader_says(read, flag, written, meant):
    assert read(holding(written, flag=flag)).whole() == [meant]


@pytest.mark.parametrize("flag", [b" ", b"a"])
def test_a_code_page_is_not_taken_for_marc8(read, flag):
    names = ["Frédéric", "Müller", "Fauré", "Plain"]
    content = holding(*(name.encode("cp1252") for name in names), flag=flag)
    found = read(content)
    assert found.names == ["Plain"]
    assert ["--encoding" in error for error in found.errors] == [True] * 3
    assert read(content, "cp1252").whole() == names


def test_marc8_under_a_utf8_flag_is_told(read, caplog):
    read(holding(b"Jos\xe2e", flag=b" "))
    assert not caplog.text
    read(holding(b"Jos\xe2e", flag=b"a"))
    assert "marked as UTF-8 and read as MARC-8" in caplog.text


def test_marc8_can_be_named(read):
    assert read(holding(b"\xe2q"), "MARC8").whole() == ["q\u0301"]


def test_one_spoilt_character_costs_one_record(read):
    found = read(holding(b"M\xffller", *[b"Jos\xe2e"] * 20))
    assert (found.names, len(found.errors)) == (["José"] * 20, 1)


@pytest.mark.parametrize("byte", [b"\xa0", b"\xfc", b"\x92"])
def test_a_stray_byte_in_a_small_marc8_file(read, byte):
    found = read(holding(b"Jos\xe2e", b"No%b one" % byte, b"K\xe8onig"))
    assert found.names == ["José", "König"]
    (error,) = found.errors
    assert f"100 $a has the byte 0x{byte.hex().upper()}, which is not MARC-8" in error
    assert "--encoding" not in error


def test_a_stray_byte_long_before_the_first_accent(read):
    plain = A * (BLOCK_BYTES // len(A) + 1)
    found = read(holding(b"No\xa0one") + plain + holding(b"Jos\xe2e", b"K\xe8onig"))
    assert (found.names[-2:], len(found.errors)) == (["José", "König"], 1)


@pytest.mark.parametrize("name", [b"No\xa0one", "Łódź".encode() + b"\xa0"])
def test_a_stray_byte_in_utf8(read, name):
    found = read(holding(name, "José".encode(), "König".encode(), flag=b"a"))
    assert found.names == ["José", "König"]
    assert ["0xA0, which is not UTF-8" in error for error in found.errors] == [True]


def test_a_subfield_code_of_two_bytes(read):
    found = read(A + holding(b"xy").replace(b"\x1faxy", "\x1fßy".encode()) + C)
    assert found.names == ["A", "C"]
    assert ["100 has the subfield code 'ß'" in error for error in found.errors] == [True]


@pytest.mark.parametrize("stated", [b"0000", b"9999", b"2005", b"12005"])
def test_a_field_too_long_for_the_directory(read, stated, caplog):
    fields = b"pe2\x1e1 \x1fa" + b"n" * 12_000 + b"\x1e  \x1fanote\x1e\x1d"
    directory = b"001000400000100%b00004680000912009\x1e" % stated
    base = 24 + len(directory)
    long = b"%05dnz  a22%05dn  4500" % (base + len(fields), base) + directory + fields
    found = read(A + long + C)
    assert found.whole() == ["A", "n" * 12_000, "C"]
    assert found.records[1].value("680", "a") == "note"
    assert "1 record(s) have a field that is too long for the directory" in caplog.text


@pytest.mark.parametrize(
    ("name", "records", "causes"),
    [
        ("marc8-one-bad-byte", 3, ["245 $a has the byte 0xA0"]),
        ("odd-subfield-code", 0, ["subfield code 'ā'"]),
        ("long-field", 3, []),
    ],
)
def test_the_files_on_which_the_release_failed(name, records, causes):
    found = Outcome(case(f"records/{name}.mrc"))
    assert len(found.records) == records
    for cause, error in zip(causes, found.errors, strict=True):
        assert cause in error
        assert "encoding" not in error


@pytest.mark.parametrize("length", [b"00000", b"00050", b"99999"])
def test_a_wrong_length_is_told_and_costs_nothing(read, length, caplog):
    assert read(A + length + B[5:] + C).whole() == ["A", "Bé", "C"]
    assert "1 leader(s) give a wrong record length" in caplog.text


def test_lengths_that_count_characters(read):
    assert read(holding(b"Caf?").replace(b"?", "é".encode())).whole() == ["Café"]


def test_line_breaks_between_records(read):
    assert read(b"\r\n".join([A, B, C, b"\x1a"])).whole() == ["A", "Bé", "C"]


@pytest.mark.parametrize(
    ("middle", "error"),
    [
        (b"xxxxx" + B[5:], ", record pe2: the leader does not begin with"),
        (B[:28] + b"??" + B[30:], ", record pe2: the record's directory is damaged"),
        (B[: B.index(b"pe2")] + B[B.index(b"hush") :], ": the fields do not have the lengths"),
        (B.replace(b"note", b"no"), ", record pe2: the fields do not have the lengths"),
        (B[:-1], ", record pe2: the record breaks off"),
        (B[:-12], ", record pe2: the record breaks off"),
        (B[:40], ": the record breaks off"),
        (b"junk\x1d", ": the leader does not begin with"),
    ],
)
def test_a_malformed_record_costs_only_itself(read, middle, error):
    found = read(A + middle + C)
    assert found.names == ["A", "C"]
    assert [text.startswith(f"byte {len(A)}{error}") for text in found.errors] == [True]
    assert read(middle + C).names == ["C"]


def test_one_real_record_in_three_encodings():
    names = ("marc8", "utf8_with_leader_flag", "utf8_without_leader_flag")
    first, *others = (Outcome(shared(f"other/pymarc/{name}.dat")).records[0] for name in names)
    assert first.value("240", "a").startswith("De la solitude à la communauté")
    assert [other.fields for other in others] == [first.fields] * 2


@pytest.mark.parametrize(
    ("before", "now"), [(b"\n", b"\r\n"), (b"\r\n", b"\n"), (b"\r\n", b"\r\r\n")]
)
def test_a_transfer_in_text_mode(read, before, now):
    content = holding(b"One%btwo" % before, b"C").replace(before, now)
    assert read(content).whole() == ["One\ntwo", "C"]


def test_a_terminator_that_is_written_twice(read):
    assert read(b"\x1d".join([A, B, C, b""])).whole() == ["A", "Bé", "C"]


@pytest.mark.parametrize("taken_for", ["cp1252", "latin-1"])
@pytest.mark.parametrize("saved_as", ["utf-8", "utf-16"])
def test_utf8_that_was_encoded_again(read, taken_for, saved_as, caplog):
    content = iso2709(people("A", "Dvořák")).decode(taken_for).encode(saved_as)
    assert read(content).whole() == ["A", "Dvořák"]
    assert "1 record(s) were encoded as UTF-8 twice" in caplog.text


def test_marc8_that_was_saved_as_unicode_is_told(read, caplog):
    assert read(holding(b"Jos\xe9").decode("cp1252").encode()).whole() == ["José"]
    assert "MARC-8" not in caplog.text
    read(holding(b"Jos\xe2e").decode("cp1252").encode())
    assert "1 record(s) look like MARC-8 that was saved again" in caplog.text
