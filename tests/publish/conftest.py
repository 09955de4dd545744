import pytest

from tests.publish.support import Embedded, Remote
from tests.servers import VIRTUOSO_LOGIN


@pytest.fixture(params=["embedded", "oxigraph", "virtuoso"])
def place(request, monkeypatch, tmp_path, graph):
    """An empty catalogue in each kind of store."""
    if request.param == "embedded":
        return Embedded(tmp_path / "store")
    if request.param == "virtuoso":
        monkeypatch.setenv("RISM_LD_USER", VIRTUOSO_LOGIN[0])
        monkeypatch.setenv("RISM_LD_PASSWORD", VIRTUOSO_LOGIN[1])
    return Remote(request.getfixturevalue(request.param), graph)


@pytest.fixture(autouse=True)
def waits(monkeypatch):
    """The pauses that the code asks for, none of which is taken."""
    asked = []
    monkeypatch.setattr("rism_ld.remote.sleep", asked.append)
    monkeypatch.setattr("rism_ld.publish.graph_swap.sleep", asked.append)
    return asked
