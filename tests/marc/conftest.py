import pytest

from tests.marc.writers import Outcome, as_bytes


@pytest.fixture
def read(tmp_path):
    """Reads content from a file whose name says nothing about it."""

    def read(content, encoding=None):
        path = tmp_path / "input"
        path.write_bytes(as_bytes(content))
        return Outcome(path, encoding)

    return read
