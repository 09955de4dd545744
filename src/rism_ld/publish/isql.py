"""Running SQL in Virtuoso through its own client, `isql`."""

import base64
import os
import re
import shutil
import subprocess
from dataclasses import dataclass

from rism_ld.errors import RemoteError, UsageError
from rism_ld.sparql.login import PASSWORD, USER

# Plain `isql` is mostly unixODBC's program of that name.
_PROGRAMS = ("isql-vt", "isql-v")
_ERROR = re.compile(r"^\*\*\* Error \w+: (?:\[[^\]]*\])*(.*)", re.MULTILINE)
_BAD_LOGIN = "CL034"
_CONNECTED = "connected"


@dataclass(frozen=True)
class Isql:
    host: str
    port: int

    def __post_init__(self) -> None:
        if not (os.environ.get(USER) and os.environ.get(PASSWORD)):
            raise UsageError(f"--bulk-load needs Virtuoso's SQL login in {USER} and {PASSWORD}")
        _program()

    def run(self, statement: str) -> list[str]:
        """The lines of the answer."""
        address = f"{self.host}:{self.port}"
        settings = ["VERBOSE=OFF", "BANNER=OFF", f"EXEC=select '{_CONNECTED}'; {statement};"]
        # Without a terminal it reads the password from its input, where no other user sees it.
        done = subprocess.run(
            [_program(), address, os.environ[USER], *settings],
            input=f"{os.environ[PASSWORD]}\n",
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            start_new_session=True,
            check=False,
        )
        lines = [line.strip() for line in done.stdout.splitlines() if line.strip()]
        errors = _ERROR.findall(done.stderr)
        if _CONNECTED not in lines:
            reason = errors[-1] if errors else f"status {done.returncode}"
            raise RemoteError(f"{address}: no SQL connection: {reason}; check --sql-port")
        # It tries to do without a password before it asks for one.
        if errors := [error for error in errors if not error.startswith(_BAD_LOGIN)]:
            raise RemoteError(f"{address}: {errors[0]}")
        if done.returncode:
            raise RemoteError(f"{address}: isql ended with status {done.returncode}")
        return lines[lines.index(_CONNECTED) + 1 :]


def sql_text(text: str) -> str:
    """An expression for a string. isql would expand a `$` even between quotation marks."""
    return f"decode_base64('{base64.b64encode(os.fsencode(text)).decode()}')"


def _program() -> str:
    if found := next(filter(None, map(shutil.which, _PROGRAMS)), None):
        return found
    raise UsageError(
        "--bulk-load needs the program isql-vt, from Debian's package virtuoso-opensource-7-bin"
    )
