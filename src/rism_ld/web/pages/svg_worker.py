"""The worker that engraves Plaine & Easie code as SVG."""

from functools import partial

from rism_ld.melody.incipit import Incipit
from rism_ld.melody.svg import Engraver
from rism_ld.web.http_error import HttpError
from rism_ld.web.workers.child import Task, Write, limit_memory, work

_MEGABYTES = 1024


def engrave(engraver: Engraver, task: Task, write: Write) -> str:
    drawing = engraver.draw(Incipit(*task["incipit"]))
    if drawing is None:
        raise HttpError(422, "This is not Plaine & Easie code.")
    write(drawing)
    return "image/svg+xml"


if __name__ == "__main__":
    limit_memory(_MEGABYTES)
    work(partial(engrave, Engraver()))
