"""The nightly script of the manual, from download to live graph."""

import gzip
import os
import re
import shutil
import subprocess
import sys
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

from tests.publish.support import converted, numbered_person, numbered_source, read_back
from tests.support import ROOT, record, require, write_xml


@pytest.fixture
def exports(tmp_path):
    """A folder, and the address at which it is served."""
    (folder := tmp_path / "exports").mkdir()
    handler = partial(SimpleHTTPRequestHandler, directory=folder)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield folder, f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def test_good_nights_and_bad_ones(exports, oxigraph, graph, tmp_path):
    require(shutil.which("curl"), "curl")
    manual = (ROOT / "docs" / "publishing.md").read_text(encoding="utf-8")
    (script,) = re.findall(r"^```bash\n(.*?)^```", manual, re.M | re.S)
    folder, address = exports
    settings = {"DUMPS": address, "ENDPOINT": oxigraph, "GRAPH": graph}
    settings["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"

    def export(kind, *records):
        content = write_xml(tmp_path / "export.xml", *records).read_bytes()
        (folder / f"{kind}-latest.xml.gz").write_bytes(gzip.compress(content))

    def night():
        command = ["bash", "-c", script]
        return subprocess.run(command, cwd=tmp_path, env=os.environ | settings).returncode

    people = [numbered_person(number) for number in range(1, 61)]
    others = {"institution": record("001 ks1", "110 $aChoir"), "source": numbered_source(1)}
    for kind, made in others.items():
        export(kind, made)
    export("person", *people)
    assert night() == 0
    export("person", *people[:-1])
    assert night() == 0
    last = max((tmp_path / "changes").iterdir()).read_text(encoding="utf-8-sig").splitlines()
    assert last[1:] == ['"https://rism.online/people/60","removed","Person 60"']

    export("person", *people[:30])
    assert night() == 2
    (folder / "person-latest.xml.gz").write_text("<html><body>Down for maintenance</body></html>")
    assert night() == 2
    (folder / "person-latest.xml.gz").unlink()
    assert night() == 22
    assert read_back(oxigraph, graph) == converted([*people[:-1], *others.values()])
