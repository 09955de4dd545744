"""Reading a request, within limits."""

import re
from urllib.parse import parse_qsl

from starlette.datastructures import MultiDict
from starlette.requests import Request

from rism_ld.web.http_error import HttpError

MOST_BYTES = 1 << 20
FORM = "application/x-www-form-urlencoded"

_MOST_FIELDS = 1000
_NUMBER = re.compile("[0-9]{1,9}")


def media_type(request: Request) -> str:
    return request.headers.get("content-type", "").partition(";")[0].strip().lower()


async def parameters(request: Request, plain: dict[str, str] | None = None) -> MultiDict:
    """From the address and a form. `plain` names the parameter for a body of another type."""
    try:
        pairs = _pairs(request.scope["query_string"])
        if request.method == "POST" and (body := await _body(request)):
            plain, sent = plain or {}, media_type(request)
            if sent == FORM:
                pairs += _pairs(body)
            elif sent in plain:
                pairs.append((plain[sent], body.decode("utf-8-sig")))
            else:
                raise HttpError(415, f"Send the request as {' or '.join([FORM, *plain][:2])}.")
    except UnicodeDecodeError:
        raise HttpError(400, "The request is not in UTF-8.") from None
    except ValueError:
        raise HttpError(413, f"A request may have at most {_MOST_FIELDS:,} parameters.") from None
    return MultiDict(pairs)


def number(request: Request, name: str, default: int) -> int:
    text = request.query_params.get(name) or str(default)
    if not _NUMBER.fullmatch(text):
        raise HttpError(400, f"The parameter '{name}' must be a whole number of up to nine digits.")
    return int(text)


def _pairs(data: bytes) -> list[tuple[str, str]]:
    _check_size(len(data))
    return parse_qsl(data.decode(), True, errors="strict", max_num_fields=_MOST_FIELDS)


async def _body(request: Request) -> bytes:
    _check_size(int(request.headers.get("content-length", 0)))
    body = bytearray()
    async for piece in request.stream():
        body += piece
        _check_size(len(body))
    return bytes(body)


def _check_size(size: int) -> None:
    if size > MOST_BYTES:
        raise HttpError(413, f"A request may have at most {MOST_BYTES:,} bytes.")
