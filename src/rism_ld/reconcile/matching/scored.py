"""A candidate with its evidence."""

from dataclasses import dataclass
from typing import Literal

from rism_ld.reconcile.matching.entities import Entity
from rism_ld.reconcile.matching.features import Feature, Naming

Status = Literal["match", "review", "conflict"]

NOT_ALIKE = Naming(Feature("name", 0, "not alike"))


@dataclass(frozen=True, slots=True)
class Scored:
    candidate: Entity
    features: tuple[Feature, ...]
    naming: Naming = NOT_ALIKE
    status: Status = "review"
    remark: str = ""
    """Why the best candidate is no automatic match."""

    @property
    def score(self) -> int:
        """The features' points, kept between 0 and 100. It is not a percentage."""
        return max(0, min(100, round(self.total)))

    @property
    def total(self) -> float:
        return sum(feature.points for feature in self.features)

    @property
    def automatic(self) -> bool:
        return self.status == "match"

    @property
    def evidence(self) -> str:
        return " | ".join(filter(None, (self.remark, *map(str, self.features))))

    def points(self, *names: str) -> float:
        return sum(feature.points for feature in self.features if feature.name in names)
