import uuid

import pytest

from tests import servers

_SKIPPED = "rism-ld/skipped"


def pytest_addoption(parser):
    parser.addoption("--skipped", action="store_true", help="run only what the last run skipped")


def pytest_collection_modifyitems(config, items):
    if config.getoption("--skipped"):
        names = tuple(config.cache.get(_SKIPPED, []))
        items[:] = [item for item in items if item.nodeid.startswith(names)]


def pytest_terminal_summary(terminalreporter, config):
    if hasattr(config, "cache") and not hasattr(config, "workerinput"):
        config.cache.set(_SKIPPED, [r.nodeid for r in terminalreporter.stats.get("skipped", [])])


def pytest_make_parametrize_id(val, argname):
    """Packed bytes hold the time, and parallel runners must agree on the name of each test."""
    return argname if isinstance(val, bytes) else None


@pytest.fixture(autouse=True)
def no_login(monkeypatch):
    for name in ("USER", "PASSWORD", "TOKEN"):
        monkeypatch.delenv(f"RISM_LD_{name}", raising=False)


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
