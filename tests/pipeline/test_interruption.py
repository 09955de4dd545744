"""However a parallel run ends, it leaves no partial file and no process."""

import os
import signal
import subprocess
import threading
import time
from contextlib import suppress

import psutil
import pymarc
import pytest

from tests.support import COMMAND, source


def feed(pipe):
    """Records without end, so that the run is under way whenever the signal comes."""
    record = pymarc.record_to_xml(source("001 NUMBER"))
    with suppress(BrokenPipeError), pipe.open("wb") as file:
        file.write(b"<collection>")
        for number in range(1, 10_000_000):
            file.write(record.replace(b"NUMBER", b"%d" % number))


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.mark.parametrize(
    ("victim", "number", "status"),
    [
        ("everyone", signal.SIGINT, 130),
        ("parent", signal.SIGTERM, 143),
        ("worker", signal.SIGKILL, 2),
        ("parent", signal.SIGKILL, -9),
    ],
)
def test_ending_a_run(tmp_path, victim, number, status):
    pipe, folder = tmp_path / "records.xml", tmp_path / "out"
    os.mkfifo(pipe)
    folder.mkdir()
    output = folder / "graph.ttl"
    output.write_text("earlier")
    threading.Thread(target=feed, args=[pipe], daemon=True).start()
    command = [*COMMAND, "convert", pipe, "-o", output, "--jobs", "2"]
    with psutil.Popen(command, stderr=subprocess.PIPE, text=True, start_new_session=True) as run:
        try:
            wait_until(lambda: any(path.stat().st_size for path in folder.glob(".*")))
            children = run.children()
            workers = [child for child in children if "spawn_main" in " ".join(child.cmdline())]
            if victim == "everyone":  # as Ctrl-C does
                os.killpg(run.pid, number)
            else:
                (run if victim == "parent" else workers[0]).send_signal(number)
            _, errors = run.communicate(timeout=60)
        finally:
            with suppress(psutil.NoSuchProcess):
                run.kill()
    assert run.returncode == status
    assert "Traceback" not in errors
    assert output.read_text() == "earlier"
    if status != -9:  # nothing can tidy up after that
        assert list(folder.iterdir()) == [output]
    wait_until(lambda: all(map(ended, children)))
