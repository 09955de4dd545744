import functools

import pytest

from tests.support import require
from tools.versions import RELEASES, check_out

pytest.register_assert_rewrite("tests.promises.support")


@pytest.fixture(scope="session")
def checked_out(tmp_path_factory):
    """Each commit is taken out of git once, in whatever order the tests ask for them."""

    @functools.cache
    def version_of(commit):
        try:
            version = check_out(commit, tmp_path_factory.mktemp("release"))
        except LookupError:
            require(False, f"the commit {commit}")
        running = version.python("-c", "import rism_ld; print(rism_ld.__file__)").stdout
        assert running.startswith(str(version.root))
        return version

    return version_of


@pytest.fixture(scope="session", params=RELEASES)
def release(request, checked_out):
    """A released commit, ready to run."""
    return checked_out(request.param)
