"""Rewrites tests/expected/: the triples and findings of each file in examples/."""

import re
import tempfile
from pathlib import Path

import rism_ld
from tools.versions import ROOT

FOLDER = ROOT / "tests" / "expected"


def expected_files() -> dict[Path, str]:
    files = {}
    with tempfile.TemporaryDirectory() as scratch:
        for example in sorted((ROOT / "examples").glob("*.xml")):
            conversion, output = rism_ld.convert(example), Path(scratch, "output.ttl")
            conversion.write(output)
            files[FOLDER / f"{example.stem}.ttl"] = _for_review(output.read_text(encoding="utf-8"))
            findings = (f"{f.severity} {f.rule}: {f}\n" for f in conversion.findings())
            files[FOLDER / f"{example.stem}.findings.txt"] = "".join(findings)
    return files


def _for_review(turtle: str) -> str:
    """Without the digests, which would change beside every line that matters."""
    return re.sub(r'rld:digest "[^"]*"', 'rld:digest "…"', turtle)


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for stale in FOLDER.iterdir():
        stale.unlink()
    for path, content in expected_files().items():
        path.write_text(content, encoding="utf-8")
