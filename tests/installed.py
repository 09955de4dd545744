"""The main jobs, done by an installed package in a folder with a copy of examples/.

.ci/check-wheel runs this, to show that the wheel holds every file that the commands read.
"""

import re
import subprocess
from pathlib import Path
from urllib.request import urlopen

import rism_ld


def run(*arguments):
    return subprocess.check_output(["rism-ld", *arguments], encoding="utf-8")


def main():
    assert "site-packages" in rism_ld.__file__
    run("convert", "examples", "-o", "one.ttl", "--report", "findings.html")
    assert "place-type-unlisted" in Path("findings.html").read_text(encoding="utf-8")
    # Batches this small make it spawn workers.
    rism_ld.convert("examples", jobs=2, batch_size=2).write("two.ttl")
    assert Path("one.ttl").read_bytes() == Path("two.ttl").read_bytes()

    run("load", "one.ttl", "--store", "store")
    assert "Bach" in run("query", "musical-dynasties", "--store", "store")

    Path("names.csv").write_text('id,name,dates\n7,"Bach, Giovanni Sebastiano",1685-1750\n')
    run("reconcile", "examples/people.xml", "--against", "names.csv", "-o", "links.csv")
    assert '"match"' in Path("links.csv").read_text(encoding="utf-8")

    command = ["rism-ld", "serve", "--store", "store", "--port", "0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            site = next(
                found[0] for line in server.stderr if (found := re.search(r"http\S+", line))
            )
            for path, expected in [
                ("people/2539", b"Eisenach"),
                ("sources/9000000502/incipits/1.1.1.svg", b"notehead"),
                ("vocabulary", b"birthYear"),
                ("static/style.css", b"body"),
                ("sparql?query=ASK%7B%7D", b"true"),
            ]:
                with urlopen(site + path, timeout=60) as response:
                    assert expected in response.read(), path
        finally:
            server.terminate()


if __name__ == "__main__":
    main()
