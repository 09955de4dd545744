"""Listening and stopping."""

import asyncio
import os
import socket

import uvicorn

from rism_ld.errors import UsageError
from rism_ld.web.asgi import build_app
from rism_ld.web.hot_reload import Sites
from rism_ld.web.http.parameters import MOST_BYTES


def listen(host: str, port: int) -> socket.socket:
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
        family, _, _, _, address = min(found)  # IPv4 where a name has both
        listener = socket.create_server(address, family=family, backlog=1024)
    except (OSError, UnicodeError) as error:
        number = getattr(error, "errno", None) or 0
        reason = os.strerror(number) if number > 0 else "no such host"
        raise UsageError(f"cannot listen on {host}, port {port}: {reason}") from error
    # Else each body waits 40 ms for its headers to be acknowledged. Connections inherit this.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
    return listener


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


class WebServer(uvicorn.Server):
    """`run([listener])` serves until a signal comes or `should_exit` is set."""

    def __init__(self, sites: Sites) -> None:
        self._sites = sites
        config = uvicorn.Config(
            build_app(self._sites),
            loop="asyncio",
            http="h11",
            ws="none",
            lifespan="off",
            log_level="error",
            server_header=False,
            timeout_graceful_shutdown=3,
            # Lets an address that is too long get as far as the 413 that explains it.
            h11_max_incomplete_event_size=4 * MOST_BYTES,
        )
        super().__init__(config)

    async def main_loop(self) -> None:
        following = asyncio.ensure_future(self._sites.follow())
        try:
            await super().main_loop()
        finally:
            following.cancel()
            await asyncio.wait([following])

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        await self._sites.stop_workers()  # first, so that no runaway query is waited for
        await super().shutdown(sockets)
