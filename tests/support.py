"""What many tests need: records from a few lines of MARC, the command, and the real data."""

import gzip
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pymarc
import pytest
import rdflib

import rism_ld
from rism_ld.rdf.namespaces import PREFIXES
from rism_ld.values.ids import FOLDERS
from tools import data

ROOT = Path(__file__).parents[1]
EXAMPLES = ROOT / "examples"
COMMAND = [sys.executable, "-m", "rism_ld"]

# `people:7` is as handy in a test as it is in the examples of the mapping files.
ALL_PREFIXES = PREFIXES | {folder: f"https://rism.online/{folder}/" for folder in FOLDERS.values()}


def require(available, what):
    """Skip where something is missing, but never in CI."""
    if not available:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is missing")


def shared(name):
    """A file or folder of the real data, by its name in the manifest."""
    for file in data.missing(name):
        require(False, f"{file.name} (see docs/real-data.md)")
    return data.find(name)


def case(name):
    """A made-up input on which a release failed."""
    path = data.CASES / name
    require(path.exists(), path)
    return path


def run(*arguments, **settings):
    """Run the command as a user would."""
    settings = {"capture_output": True, "encoding": "utf-8", "timeout": 300} | settings
    return subprocess.run([*COMMAND, *map(str, arguments)], check=False, **settings)


def record(*lines):
    """A pymarc record from lines such as `001 pe1` and `100 $aName$d1700-1750`."""
    made = pymarc.Record()
    for line in lines:
        tag, content = line[:3], line[4:]
        if tag == "LDR":
            made.leader = pymarc.Leader(f"00000n{content} a2200000 u 4500")
        elif tag < "010":
            made.add_field(pymarc.Field(tag, data=content))
        else:
            indicators, *parts = content.split("$")
            subfields = [pymarc.Subfield(part[0], part[1:]) for part in parts]
            pair = pymarc.Indicators(*indicators.replace("#", " ").ljust(2))
            made.add_field(pymarc.Field(tag, pair, subfields))
    return made


_PERSON = ("001 pe1", "042 $adifferentiated", "100 $aName, Given", "375 $aunknown")
_SOURCE = (
    "LDR dm",
    "001 sources/1",
    "100 $aName, Given$0pe1",
    "240 $aMasses$01$mV",
    "245 $aMissa",
    "593 $aManuscript copy$bNotated music$801",
    "650 $aMasses$01",
    "852 $aD-B$cMus. 1$xks1",
)


def changed(base, lines):
    """Lines replace the base's fields with their tag. A bare tag only removes them."""
    tags = {line[:3] for line in lines}
    kept = [line for line in base if line[:3] not in tags]
    return record(*kept, *(line for line in lines if len(line) > 3))


def person(*lines):
    """people/1, faultless but for these lines."""
    return changed(_PERSON, lines)


def source(*lines):
    """sources/1, faultless but for these lines."""
    return changed(_SOURCE, lines)


def write_xml(path, *records):
    body = b"\n".join(pymarc.record_to_xml(made) for made in records)
    path.write_bytes(
        b'<collection xmlns="http://www.loc.gov/MARC21/slim">\n%b\n</collection>' % body
    )
    return path


def graph_of(*records, **settings):
    return rism_ld.convert(list(records), **{"validate": False, **settings}).graph()


def says(graph, pattern):
    """Whether the graph matches a SPARQL pattern, with the prefixes declared."""
    return graph.query(f"ASK {{ {pattern} }}", initNs=ALL_PREFIXES).askAnswer


def term(name):
    prefix, local = name.split(":")
    return rdflib.URIRef(ALL_PREFIXES[prefix] + local)


def read_marcxml(path):
    """Each record as (tag, [(code, text)]) pairs, read without any of the project's code."""
    opener = gzip.open if path.suffix == ".gz" else open
    with opener(path, "rb") as file:
        root = ElementTree.parse(file).getroot()
    return [
        [
            (field.get("tag"), [(sub.get("code"), sub.text or "") for sub in field] or field.text)
            for field in element
            if field.get("tag")
        ]
        for element in root.iterfind(".//{*}record")
        if element.find("{*}datafield") is not None
    ]
