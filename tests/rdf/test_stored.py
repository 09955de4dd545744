import gzip
import io
from functools import cache
from types import SimpleNamespace

import pytest

import rism_ld
from rism_ld.errors import InputError
from rism_ld.rdf.formats import FORMATS, JSONLD, RDFXML
from rism_ld.rdf.namespaces import RDFS, RLD
from rism_ld.rdf.stored import read_stored
from rism_ld.rdf.terms import literal
from tests.marc.writers import marcxml
from tests.support import EXAMPLES, person

formats = pytest.mark.parametrize("syntax", FORMATS, ids=lambda syntax: syntax.name)
# Text that would make the RDF look like MARC.
DECOY = person('100 $a<leader> "leader": http://www.loc.gov/MARC21/slim')


def triples(inputs):
    return set(rism_ld.convert(inputs, validate=False).triples())


@cache
def expected():
    return triples([DECOY, EXAMPLES])


def written(syntax, path, inputs=(DECOY, EXAMPLES)):
    rism_ld.convert(inputs, validate=False).write(path, syntax.name)
    return path.read_bytes()


@formats
def test_output_is_input_whatever_its_name(syntax, tmp_path, monkeypatch):
    content = written(syntax, tmp_path / "misleading.xml")
    assert triples(tmp_path / "misleading.xml") == expected()
    monkeypatch.setattr("sys.stdin", SimpleNamespace(buffer=io.BytesIO(gzip.compress(content))))
    assert triples("-") == expected()


@formats
def test_marc_under_the_name_of_rdf(syntax, tmp_path):
    path = tmp_path / f"people{syntax.suffix}"
    path.write_text(marcxml([person()]))
    assert triples(path) == triples(person())


@formats
def test_a_cut_off_file_is_refused(syntax, tmp_path):
    content = written(syntax, path := tmp_path / "out", [person()])
    cuts = [content[:-20], gzip.compress(content)[:-3]]
    if syntax.footer:
        cuts.append(content.removesuffix(syntax.footer.encode()))
    for cut in cuts:
        path.write_bytes(cut)
        with pytest.raises(InputError):
            triples(path)


def test_entities_are_refused(tmp_path):
    content = written(RDFXML, path := tmp_path / "out", [person()])
    path.write_bytes(content.replace(b"<rdf:RDF", b'<!DOCTYPE r [<!ENTITY a "b">]><rdf:RDF'))
    with pytest.raises(InputError, match="entities"):
        triples(path)


def test_a_context_is_never_fetched(tmp_path):
    (tmp_path / "context").write_text(JSONLD.header + JSONLD.footer)
    (tmp_path / "out").write_text(f'{{"@context": "{(tmp_path / "context").as_uri()}"}}')
    with pytest.raises(InputError, match="not valid as jsonld"):
        triples(tmp_path / "out")


def test_other_rdf_is_refused(tmp_path):
    (tmp_path / "other").write_text("<urn:a> <urn:b> <urn:c> .\n")
    with pytest.raises(InputError, match="not RDF as `rism-ld convert` writes it"):
        triples(tmp_path / "other")


@pytest.mark.parametrize("end", [b"\r\n", b"\r"])
@pytest.mark.parametrize("size", [1, 2, 1000])
def test_line_ends_in_rdfxml_are_no_part_of_a_value(end, size):
    class Trickle(io.BytesIO):
        def read(self, most):
            return super().read(min(most, size))

    node = {RLD.recordKind: [literal("person")], RDFS.label: [literal("one\n\ntwo\rthree")]}
    text = RDFXML.header + RDFXML.serialize({"<urn:one>": node}) + RDFXML.footer
    (record,) = read_stored(Trickle(text.encode().replace(b"\n", end)), "ours.rdf", RDFXML)
    assert record.nodes == {"<urn:one>": node}
