"""What the working tree adds to and loses from the output of a commit, by property and by rule."""

import argparse
import json
import re
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from rism_ld.rdf.namespaces import PREFIXES, RDF, RLD
from tools import data
from tools.versions import RELEASES, WORKING_TREE, Version, check_out

# One run for each, because records with one number stand in several of the files.
_REAL_INPUTS = [
    ["rism/people-2022.xml.gz", "rism/sources-2022.xml.gz"],
    ["rism/sources-muscat-export.xml.gz"],
    ["rism/sources-2010.xml.gz"],
    ["rism/prints-padded-ids.xml.gz"],
    ["rism/sru-response.xml.gz"],
    ["rism/institutions-2018.xml.gz"],
    ["rism/works-malformed.xml"],
    ["reconciliation/iccu-people.xml.gz"],
    ["other/gnd", "other/lc", "other/aleph"],
    ["other/pymarc"],
]
# Not a record's number, which follows the only folder of its IRI.
_CHECKSUM = re.compile(r"(<https?://[^/]+/[^/>]+/[^/>]+/[^>]*?[/-])[0-9a-f]{8}>")
_NAMESPACES = {address: f"{prefix}:" for prefix, address in PREFIXES.items()}
_NAMESPACES["https://rism.online/"] = ""
_IRI = re.compile(f"<({'|'.join(map(re.escape, _NAMESPACES))})([^>]*)>")

Statement = tuple[str, str]
"""The property or rule that it is counted under, and the triple or finding."""


class Difference(NamedTuple):
    added: Counter[Statement]
    lost: Counter[Statement]


def compare(old: Version, inputs: list[Path], scratch: Path, exact: bool = False) -> Difference:
    def statements(version: Version, name: str) -> Counter[Statement]:
        output, report = scratch / f"{name}.nt", scratch / f"{name}.jsonl"
        done = version.run("convert", *inputs, "-o", output, "--report", report, "--jobs", 1)
        if done.returncode not in (0, 1):
            sys.exit(done.stderr)
        return Counter(_triples(output, exact)) + Counter(_findings(report, exact))

    with ThreadPoolExecutor() as pool:
        before, after = pool.map(statements, (old, WORKING_TREE), ("before", "after"))
    return Difference(after - before, before - after)


def _triples(path: Path, exact: bool) -> Iterator[Statement]:
    with path.open(encoding="utf-8", newline="\n") as lines:
        for line in lines:
            _, predicate, item = line[:-3].split(" ", 2)
            if exact or predicate != RLD.digest:
                group = f"a {item}" if predicate == RDF.type else predicate
                yield group, line[:-3] if exact else _CHECKSUM.sub(r"\1…>", line[:-3])


def _findings(path: Path, exact: bool) -> Iterator[Statement]:
    with path.open(encoding="utf-8", newline="\n") as lines:
        for found in map(json.loads, lines):
            text = "<{record}> {tag} ${subfield} {value!r}".format_map(found)
            group = "rule {rule} ({severity})".format_map(found)
            yield group, f"{text}: {found['message']}" if exact else text


def report(difference: Difference, examples: int) -> Iterator[str]:
    groups: dict[str, dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
    for sign, statements in zip("+-", difference, strict=True):
        for (group, text), count in statements.items():
            groups[_short(group)][sign][text] = count
    for group, sides in sorted(groups.items(), key=lambda g: (g[0].startswith("rule "), g[0])):
        yield f"{group}: {sides['+'].total():,} added, {sides['-'].total():,} lost"
        for sign in "-+":
            texts = sorted(sides[sign])
            for text in texts[:: max(len(texts) // max(examples, 1), 1)][:examples]:
                yield f"    {sign} {_short(text)[:240]}"
    if not groups:
        yield "No difference."


def _short(text: str) -> str:
    return _IRI.sub(lambda match: _NAMESPACES[match[1]] + match[2], text)


def _real_inputs() -> list[list[Path]]:
    data.need(*(name for names in _REAL_INPUTS for name in names))
    return [[data.find(name) for name in names] for names in _REAL_INPUTS]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.compare", description=__doc__)
    parser.add_argument("commit", nargs="?", default=RELEASES[-1], help="default: %(default)s")
    parser.add_argument("inputs", nargs="*", type=Path, help="default: all of the real records")
    parser.add_argument("--examples", type=int, default=3, metavar="N", help="for each line")
    parser.add_argument(
        "--exact", action="store_true", help="also compare digests, checksums and messages"
    )
    given = parser.parse_args()
    runs = [given.inputs] if given.inputs else _real_inputs()
    total = Difference(Counter(), Counter())
    with tempfile.TemporaryDirectory() as scratch:
        try:
            old = check_out(given.commit, Path(scratch, "tree"))
        except LookupError as error:
            parser.error(str(error))
        for inputs in runs:
            added, lost = compare(old, inputs, Path(scratch), given.exact)
            total.added.update(added)
            total.lost.update(lost)
    print(*report(total, given.examples), sep="\n")


if __name__ == "__main__":
    main()
