import pytest

from tests.support import require
from tools.versions import RELEASES, check_out


@pytest.fixture(scope="session", params=RELEASES)
def release(request, tmp_path_factory):
    """A released commit, ready to run."""
    try:
        version = check_out(request.param, tmp_path_factory.mktemp("release"))
    except LookupError:
        require(False, f"the commit {request.param}")
    running = version.python("-c", "import rism_ld; print(rism_ld.__file__)").stdout
    assert running.startswith(str(version.root))
    return version
