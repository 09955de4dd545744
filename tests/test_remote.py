from datetime import UTC, datetime, timedelta
from email.utils import format_datetime

import httpx
import pytest

from rism_ld import remote
from rism_ld.errors import RemoteError


@pytest.fixture
def waits(monkeypatch):
    made = []
    monkeypatch.setattr(remote, "sleep", made.append)
    return made


def send(*answers, **settings):
    """Send one request to a mock that gives these answers in turn."""
    left = list(answers)

    def answer(request):
        if isinstance(found := left.pop(0), Exception):
            raise found
        return found

    with httpx.Client(transport=httpx.MockTransport(answer)) as client:
        request = client.build_request("GET", "http://me:secret@127.0.0.1/sru?token=secret")
        return remote.send(client, request, **settings)


class CutOff(httpx.SyncByteStream):
    def __iter__(self):
        yield b"half"
        raise httpx.RemoteProtocolError("peer closed connection")


def test_passing_failures_are_retried_with_growing_waits(waits):
    failures = httpx.ConnectError("refused"), httpx.Response(503)
    cut = httpx.Response(200, stream=CutOff())
    assert send(*failures, cut, httpx.Response(200, text="whole")).text == "whole"
    assert waits == [1, 2, 4]


@pytest.mark.parametrize("status", [204, 400, 401, 403, 404, 501])
def test_other_answers_are_the_callers(waits, status):
    assert send(httpx.Response(status)).status_code == status
    assert waits == []


def test_retry_after_is_honoured(waits):
    send(httpx.Response(429, headers={"Retry-After": "30"}), httpx.Response(200))
    assert waits == [30]


def test_a_long_pause_is_reported_and_not_cut_short(waits):
    with pytest.raises(RemoteError, match="asks to wait 3,600 seconds"):
        send(httpx.Response(429, headers={"Retry-After": "3600"}))
    assert waits == []


def test_the_last_failure_is_one_line_without_credentials(waits):
    with pytest.raises(RemoteError) as caught:
        send(httpx.ReadTimeout(""), httpx.Response(502), attempts=2)
    assert str(caught.value) == "http://127.0.0.1/sru: HTTP 502 Bad Gateway (2 attempts)"
    assert waits == [1]


def test_a_request_that_cannot_be_made_is_not_retried(waits):
    with pytest.raises(RemoteError) as caught:
        send(httpx.LocalProtocolError("Illegal header value b'Bearer secret\\n'"))
    assert "secret" not in str(caught.value)
    assert waits == []


def test_retry_after_reads_seconds_and_dates():
    soon = format_datetime(datetime.now(UTC) + timedelta(seconds=100), usegmt=True)
    assert remote.retry_after(soon) == pytest.approx(100, abs=10)
    assert remote.retry_after("Wed, 21 Oct 2015 07:28:00 GMT") == 0
    assert remote.retry_after(" 7 ") == 7
    assert {remote.retry_after(value) for value in (None, "", "soon", "-1", "nan")} == {None}


@pytest.mark.parametrize("login", ["", "me@", "me:p@ss@", "me:p/a#ss@"])
def test_shown_url(login):
    assert remote.shown_url(f"https://{login}host:1/path?key=a@b") == "https://host:1/path"


def test_the_user_agent_is_a_valid_header():
    assert remote.user_agent().startswith("rism-ld/0.")
    assert remote.user_agent("Bücherei\n<a@example.org>").endswith(
        "(B%C3%BCcherei <a@example.org>)"
    )
