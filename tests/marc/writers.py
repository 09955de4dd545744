"""Records in each input format, written by pymarc or from the format's description."""

import io
import json
import tarfile
import zipfile

import pymarc

from rism_ld.marc.deletions import is_deleted
from rism_ld.marc.inputs import read_input
from rism_ld.marc.record import UnreadableRecordError
from tests.support import person

SECRET = "hushhush"


def people(*names):
    """people/1 and so on, each with an internal note."""
    return [
        person(f"001 pe{number}", f"100 1#$a{name}", f"667 $a{SECRET} note")
        for number, name in enumerate(names, 1)
    ]


def marcxml(records):
    body = "".join(pymarc.record_to_xml(made).decode() + "\n" for made in records)
    # pymarc writes character references, which would hide the file's encoding.
    for made in records:
        for sign in {sign for sign in str(made) if sign > "\x9f"}:
            body = body.replace(f"&#{ord(sign)};", sign)
    return f'<collection xmlns="http://www.loc.gov/MARC21/slim">\n{body}</collection>\n'


def json_array(records):
    return json.dumps([made.as_dict() for made in records], ensure_ascii=False, indent=1) + "\n"


def json_lines(records):
    return "".join(json.dumps(made.as_dict(), ensure_ascii=False) + "\n" for made in records)


def _lines(made, leader, blank, delimiter="$", escape=str):
    yield leader, "", str(made.leader).replace(" ", blank)
    for field in made.fields:
        if field.control_field:
            yield field.tag, "", field.data
        else:
            content = "".join(delimiter + code + escape(value) for code, value in field.subfields)
            yield field.tag, "".join(field.indicators), content


def _text(records, leader, blank, escape, between):
    return between.join(
        "".join(
            f"={tag}  {indicators.replace(' ', blank)}{content}\n"
            for tag, indicators, content in _lines(made, leader, blank, escape=escape)
        )
        for made in records
    )


def marcmaker(records):
    names = {ord("$"): "{dollar}", ord("{"): "{lcub}", ord("}"): "{rcub}", ord("\\"): "{bsol}"}
    return _text(records, "LDR", "\\", lambda value: value.translate(names), "\n")


def muscat(records):
    return _text(records, "000", "#", lambda value: value.replace("$", "_DOLLAR_"), "")


def aleph(records):
    return "".join(
        f"{number:09} {tag}{indicators:2} L {content}\n"
        for number, made in enumerate(records, 1)
        for tag, indicators, content in _lines(made, "LDR", "^", "$$")
    )


def iso2709(records):
    return b"".join(made.as_marc() for made in records)


TEXT_FORMATS = [marcxml, json_array, json_lines, marcmaker, muscat, aleph]
FORMATS = [*TEXT_FORMATS, iso2709]


def as_bytes(content):
    return content.encode() if isinstance(content, str) else content


def zipped(members, method=zipfile.ZIP_DEFLATED, *, streamed=False):
    class Pipe(io.BytesIO):
        def seek(self, *arguments):
            raise OSError

    buffer = Pipe() if streamed else io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def tarred(members, format=tarfile.PAX_FORMAT):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w", format=format) as archive:
        for name, content in members.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(as_bytes(content))
            archive.addfile(entry, io.BytesIO(as_bytes(content)))
    return buffer.getvalue()


class Outcome:
    """What reading a path gives."""

    def __init__(self, path, encoding=None):
        self.records, self.errors, self.files = [], [], []
        for raw in read_input(path, lambda count: None, encoding):
            self.files.append(raw.file)
            try:
                self.records.append(raw.parse())
            except UnreadableRecordError as error:
                assert SECRET not in str(error)
                self.errors.append(str(error))
        self.names = [made.value("100", "a") for made in self.records if not is_deleted(made)]
        self.deleted = [made.value("001") for made in self.records if is_deleted(made)]

    def whole(self):
        """The names, where nothing may have gone wrong."""
        assert self.errors == []
        return self.names
