"""The figures of a run."""

from collections import Counter
from dataclasses import dataclass, field


@dataclass
class Summary:
    records: Counter[str] = field(default_factory=Counter)
    """Records in the output, by kind."""
    uncovered: Counter[str] = field(default_factory=Counter)
    """Records of a kind that no mapping covers, by kind."""
    unreadable: int = 0
    repeated: int = 0
    """Records left out because another version of them, or their deletion, counts."""
    skipped: int = 0
    """Records left out because they have a violation."""
    stubs: int = 0
    """Entities that are linked to and have no record in the output."""
    triples: int = 0
    findings: Counter[str] = field(default_factory=Counter)
    """By severity."""
    unmapped: Counter[str] = field(default_factory=Counter)
    """Subfields that no rule maps or ignores, under names like `source 245 $c`."""
    deleted: int = 0
    """Records that the input marks as deleted."""
    by_file: Counter[str] = field(default_factory=Counter)
    """Records that were mapped, by file. Those left out for a violation count too."""
    headings: int = 0
    """Distinct names that records give without a number."""
