"""An engraving is an image of its own, so a page never waits for Verovio or embeds its markup."""

from contextlib import suppress

from starlette.responses import Response

from rism_ld.melody.incipit import Incipit
from rism_ld.web.http_error import HttpError
from rism_ld.web.site import Site

_LONGEST_INCIPIT = 5000
_NOT_ENGRAVED = (
    b'<svg xmlns="http://www.w3.org/2000/svg" width="300" height="24"><text y="17" fill="#666"'
    b' font-family="sans-serif" font-size="14">This code cannot be engraved.</text></svg>'
)


async def engraving(site: Site, incipit: Incipit) -> Response:
    drawing, lasts = _NOT_ENGRAVED, "no-store"
    if sum(map(len, incipit)) <= _LONGEST_INCIPIT:
        with suppress(HttpError):
            drawing, lasts = await site.engravers.fetch({"incipit": incipit}), "max-age=3600"
    policy = "default-src 'none'; style-src 'unsafe-inline'"
    headers = {"Cache-Control": lasts, "Content-Security-Policy": policy}
    return Response(drawing, media_type="image/svg+xml", headers=headers)
