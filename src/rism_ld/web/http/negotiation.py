"""Choosing a media type by the Accept header."""

from collections.abc import Sequence


def negotiate(accept: str, offers: Sequence[str]) -> str | None:
    """The offer that the client likes best, and among equals the earlier; None if none will do."""
    ranges: dict[str, float] = {}
    for part in (accept.strip() or "*/*").lower().split(","):
        name, *parameters = (piece.strip() for piece in part.split(";"))
        weight = next((p[2:] for p in parameters if p.startswith("q=")), "1")
        try:
            ranges[name] = max(float(weight), ranges.get(name, 0))
        except ValueError:
            continue

    def liking(offer: str) -> tuple[float, int]:
        """The most specific range decides, and a type that is named beats a wildcard."""
        names = (offer, offer.partition("/")[0] + "/*", "*/*")
        return next(((ranges[n], -vague) for vague, n in enumerate(names) if n in ranges), (0, 0))

    best = max(offers, key=liking)
    return best if liking(best)[0] > 0 else None
