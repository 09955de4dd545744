import pytest


@pytest.fixture(autouse=True)
def waits(monkeypatch):
    """The pauses that the code asks for, none of which is taken."""
    asked = []
    monkeypatch.setattr("rism_ld.remote.sleep", asked.append)
    monkeypatch.setattr("rism_ld.publish.moving.sleep", asked.append)
    return asked
