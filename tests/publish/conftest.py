import uuid

import pytest

from tests import servers


@pytest.fixture(scope="session")
def oxigraph():
    with servers.oxigraph() as endpoint:
        yield endpoint


@pytest.fixture(scope="session")
def virtuoso():
    with servers.virtuoso() as endpoint:
        yield endpoint


@pytest.fixture(params=["oxigraph", "virtuoso"])
def endpoint(request, monkeypatch):
    if request.param == "virtuoso":
        monkeypatch.setenv("RISM_LD_USER", servers.VIRTUOSO_LOGIN[0])
        monkeypatch.setenv("RISM_LD_PASSWORD", servers.VIRTUOSO_LOGIN[1])
    return request.getfixturevalue(request.param)


@pytest.fixture
def graph():
    return f"https://example.org/graph?id={uuid.uuid4().hex}&v=1#it"


@pytest.fixture(autouse=True)
def waits(monkeypatch):
    """The pauses that the code asks for, none of which is taken."""
    asked = []
    monkeypatch.setattr("rism_ld.remote.sleep", asked.append)
    monkeypatch.setattr("rism_ld.publish.replacing.sleep", asked.append)
    for name in ("USER", "PASSWORD", "TOKEN"):
        monkeypatch.delenv(f"RISM_LD_{name}", raising=False)
    return asked
