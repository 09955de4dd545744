"""Text made from subfields, such as `{a} ({d})`, for labels and the keys of nodes."""

import re
from collections.abc import Callable, Iterable

_SLOT = re.compile(r"\{(\w+)\}")


class Templates:
    """Alternatives, of which the first one counts that has a value for all of its slots."""

    def __init__(self, alternatives: Iterable[str] = ()) -> None:
        self.alternatives = tuple(alternatives)
        # Splitting leaves the fixed text at the even places and the slots at the odd ones.
        self._parts = [_SLOT.split(alternative) for alternative in self.alternatives]
        self.slots = {slot for parts in self._parts for slot in parts[1::2]}

    def fill(self, value_of: Callable[[str], str | None]) -> str | None:
        for parts in self._parts:
            text = parts[0]
            for place in range(1, len(parts), 2):
                value = value_of(parts[place])
                if value is None:
                    break
                text += value + parts[place + 1]
            else:
                return text
        return None
