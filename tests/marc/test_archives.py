import bz2
import gzip
import io
import lzma
import tarfile
import zipfile
from hashlib import sha256
from types import SimpleNamespace

import pytest

from rism_ld.errors import InputError
from rism_ld.marc.inputs import STANDARD_INPUT, read_input
from tests.marc.writers import FORMATS, Outcome, as_bytes, marcxml, people, tarred, zipped

# Names that do not compress, so that half of a file holds about half of them.
NAMES = [sha256(bytes([number])).hexdigest() for number in range(60)]
XML = marcxml(people(*NAMES)).encode()
PACKINGS = {
    "gzip": gzip.compress,
    "xz": lzma.compress,
    "bzip2": lambda data: bz2.compress(data[:3000]) + bz2.compress(data[3000:]),
    "zip": lambda data: zipped({"a": data}),
    "stored zip": lambda data: zipped({"a": data}, zipfile.ZIP_STORED),
    "streamed zip": lambda data: zipped({"d/": "", "d/a": data, "b": "text"}, streamed=True),
    "tar": lambda data: tarred({"a": data}),
    "tar.gz": lambda data: gzip.compress(tarred({"a": data})),
    "gzip in zip": lambda data: zipped({"a": gzip.compress(data)}),
    "zip in tar": lambda data: tarred({"a": zipped({"b": data})}),
}
packings = pytest.mark.parametrize("pack", PACKINGS.values(), ids=PACKINGS)


@packings
def test_from_a_file_and_from_a_pipe(read, pack, monkeypatch):
    assert read(pack(XML)).whole() == NAMES
    monkeypatch.setattr("sys.stdin", SimpleNamespace(buffer=io.BytesIO(pack(XML))))
    assert Outcome(STANDARD_INPUT).whole() == NAMES


@packings
def test_progress_adds_up_to_the_size_of_the_file(tmp_path, pack):
    (tmp_path / "input").write_bytes(content := pack(XML))
    counts = []
    list(read_input(tmp_path / "input", counts.append))
    assert sum(counts) == len(content)


@packings
@pytest.mark.parametrize("write", FORMATS)
def test_what_comes_before_a_cut_is_read(read, pack, write):
    content = pack(as_bytes(write(people(*NAMES)))).rstrip(b"\0")
    found = read(content[: len(content) * 2 // 3])
    assert 0 < len(found.names) < len(NAMES)
    assert found.names == NAMES[: len(found.names)]
    (error,) = found.errors
    assert "cut off" in error


@pytest.mark.parametrize("name", ["gzip", "xz", "bzip2", "zip", "streamed zip", "tar.gz"])
@pytest.mark.parametrize("lost", [1, 30])
def test_a_cut_after_the_last_record_is_reported_too(read, name, lost):
    (error,) = read(PACKINGS[name](XML)[:-lost]).errors
    assert "cut off" in error


def test_a_tar_archive_that_is_cut_between_members(read):
    content = tarred({"a": XML, "second": XML}, tarfile.USTAR_FORMAT)
    found = read(content[: content.index(b"second")])
    assert (found.names, len(found.errors)) == (NAMES, 1)


def test_a_wrong_checksum_is_reported(read):
    content = gzip.compress(XML)
    assert "damaged" in read(content[:-8] + bytes(4) + content[-4:]).errors[0]
    content = zipped({"a": XML, "b": XML}, zipfile.ZIP_STORED).replace(b"pe1<", b"pe0<", 1)
    found = read(content)
    assert ["damaged" in error for error in found.errors] == [True]
    assert found.names[-len(NAMES) :] == NAMES


@pytest.mark.parametrize(
    "pack", [zipped, tarred, lambda members: tarred(members, tarfile.GNU_FORMAT)]
)
def test_members_are_named_and_never_written(read, pack, tmp_path, caplog):
    one, long = marcxml(people("A")), "ü" * 120
    members = {"README": "Hello", "../up": one, long: one, "__MACOSX/._up": "\0", "d/.x": one}
    found = read(pack(members))
    assert found.files == [f"{tmp_path}/input/../up", f"{tmp_path}/input/{long}"]
    assert caplog.messages == [f"{tmp_path}/input/README: passed over, as it holds no MARC records"]
    assert [path.name for path in tmp_path.iterdir()] == ["input"]
    assert not (tmp_path.parent / "up").exists()


def test_an_encrypted_member(read):
    content = bytearray(zipped({"a": XML}))
    content[6] = content[content.index(b"PK\x01\x02") + 8] = 1
    with pytest.raises(InputError, match="encrypted"):
        read(bytes(content))


def test_the_limit_on_layers(read):
    content = XML
    for _ in range(4):
        content = gzip.compress(content)
    assert read(content).whole() == NAMES
    with pytest.raises(InputError, match="packed more than 4 times"):
        read(gzip.compress(content))


def test_hidden_members_behind_backslashes(read):
    members = {".\\export\\a.xml": marcxml(people("A")), "export\\._a.xml": b"\0\5\x16\7"}
    assert read(zipped(members)).whole() == ["A"]


def test_a_packing_that_is_not_read_is_named(read):
    with pytest.raises(InputError, match=r"packed with 7-Zip.*unpack it first"):
        read(b"7z\xbc\xaf\x27\x1c\0\4")
