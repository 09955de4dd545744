"""The swap of a staging graph into the place of the live one, whatever the store makes of that."""

from collections.abc import Callable
from time import sleep

from rism_ld.errors import RemoteError
from rism_ld.publish.endpoint import RemoteGraph
from rism_ld.publish.target import ANY_TRIPLE
from rism_ld.remote import LONGEST_WAIT, retry_after

_UNSURE = (None, 502, 503, 504)
_NO_TRIPLE = "<urn:rism-ld:nothing> " * 3


def drop(graph: RemoteGraph, *, once: bool = False) -> None:
    graph.update(f"DROP SILENT GRAPH {graph.graph}", once=once)


def move(
    staging: RemoteGraph, live: RemoteGraph, patience: float, fill: Callable[[RemoteGraph], None]
) -> None:
    """A second move would replace the live graph with nothing, so it is never sent blindly.

    `fill` uploads everything once more, for a store that gives up halfway and does not roll back.
    """
    graphs = {"staging": staging.graph, "live": live.graph}
    if live.server.before_move:
        live.update(live.server.before_move.format_map(graphs))
    size, before = staging.count(ANY_TRIPLE), live.count(ANY_TRIPLE)
    attempts = live.client.attempts
    for attempt in range(1, attempts + 1):
        try:
            live.update(live.server.move.format_map(graphs), once=True)
            break
        except RemoteError:
            answer = live.client.last_response
            asked = retry_after(answer.headers.get("Retry-After") if answer else None) or 0
            status = answer.status_code if answer else None
            if status not in (429, *_UNSURE) or asked > LONGEST_WAIT:
                raise
            pause = max(asked, min(2 ** (attempt - 1), LONGEST_WAIT))
            if status in _UNSURE:  # the store may be at it, for about as long as the upload took
                pause = max(pause, 3 * patience)
            if _empties_within(staging, pause):
                break
            if (now := live.count(ANY_TRIPLE)) != before and status == 429:
                if now != size:
                    drop(live)
                    fill(live)
                drop(staging)
                break
            timed_out = status == 429 and live.server.times_out_with_429
            if timed_out or attempt == attempts or staging.count(ANY_TRIPLE) != size:
                raise
    _write_nothing(staging)
    if staging.matches(ANY_TRIPLE):
        raise RemoteError("the store reported the staging graph as moved, but it is not")
    if (arrived := live.count(ANY_TRIPLE)) != size:
        raise RemoteError(f"after the move the live graph holds {arrived:,} of {size:,} triples")


def _empties_within(staging: RemoteGraph, seconds: float) -> bool:
    for _ in range(rounds := max(1, round(seconds / 30))):
        sleep(seconds / rounds)
        _write_nothing(staging)
        if not staging.matches(ANY_TRIPLE):
            return True
    return False


def _write_nothing(staging: RemoteGraph) -> None:
    """QLever shows what an update that timed out has done only after the next write."""
    staging.update(f"DELETE DATA {{ GRAPH {staging.graph} {{ {_NO_TRIPLE}}} }}")
