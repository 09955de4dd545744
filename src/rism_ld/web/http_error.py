"""The one error that routes and workers raise."""


class HttpError(Exception):
    """A task or request that gets no answer, with the HTTP status and the reason."""

    def __init__(self, status: int, reason: str) -> None:
        super().__init__(reason)
        self.status = status
