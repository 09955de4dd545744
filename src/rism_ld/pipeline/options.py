"""The settings of a run, shared by every command that reads records."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from rism_ld.errors import UsageError
from rism_ld.rdf.terms import is_iri
from rism_ld.validation.engines import EngineName
from rism_ld.validation.validator import LANGUAGES
from rism_ld.values.identifiers import AGENCIES
from rism_ld.values.ids import RISM_ONLINE

OnInvalid = Literal["keep", "skip", "fail"]


@dataclass(frozen=True, kw_only=True)
class Options:
    base_iri: str = RISM_ONLINE
    """Where the IRIs of records begin, for a Muscat installation other than RISM's."""
    kind: str | None = None
    """Take every record as this kind, whatever it looks like."""
    encoding: str | None = None
    """The encoding of input that does not tell its own."""
    mappings: Path | None = None
    """A folder of mapping files and code lists that extend the bundled ones."""
    shapes: Path | None = None
    """A folder of shapes files that extend the bundled ones."""
    validate: bool = True
    engine: EngineName = "native"
    lang: str = "en"
    """The language of messages: `en` or `de`."""
    ignore: tuple[str, ...] = ()
    """The names of rules that are not checked."""
    on_invalid: OnInvalid = "keep"
    """What becomes of a record with a violation: it is kept, left out, or fails the run."""
    same_as: Mapping[str, Sequence[str]] = field(default_factory=dict, compare=False)
    """Further IRIs of an entity, by its own. Each becomes an owl:sameAs of its record."""
    wrong_identifiers: Mapping[str, Sequence[str]] = field(default_factory=dict, compare=False)
    """Keys such as `WKP:Q1339` that an entity's record has by mistake, by its IRI."""
    concordant: Mapping[str, Sequence[str]] = field(default_factory=dict, compare=False)
    """The incipits that are the same music as an incipit, by its IRI, for rld:concordantWith."""
    jobs: int = 1
    """The number of worker processes."""
    batch_size: int = 200
    """The most records that a worker gets at once. It has no bearing on the result."""

    def __post_init__(self) -> None:
        def settle(name: str, value: object) -> None:
            object.__setattr__(self, name, value)

        settle("base_iri", self.base_iri.rstrip("/") + "/")
        settle("mappings", Path(self.mappings) if self.mappings else None)
        settle("shapes", Path(self.shapes) if self.shapes else None)
        names = self.ignore if isinstance(self.ignore, str) else ",".join(self.ignore)
        settle("ignore", tuple(names.replace(",", " ").split()))
        if not is_iri(self.base_iri) or {"#", "?"} & set(self.base_iri):
            raise UsageError(f"the base IRI must look like {RISM_ONLINE}, not '{self.base_iri}'")
        for name, allowed in (
            ("engine", ("native", "pyshacl")),
            ("lang", LANGUAGES),
            ("on_invalid", ("keep", "skip", "fail")),
        ):
            if (value := getattr(self, name)) not in allowed:
                raise UsageError(f"{name} must be one of {', '.join(allowed)}, not '{value}'")
        linked = *self.same_as.values(), *self.concordant.values()
        for address in (other for others in linked for other in others):
            if not is_iri(address):
                raise UsageError(f"'{address}' cannot be linked, because it is not an IRI")
        for key in (key for keys in self.wrong_identifiers.values() for key in keys):
            if key.partition(":")[0] not in AGENCIES:
                raise UsageError(f"a wrong identifier is written like WKP:Q1339, not '{key}'")
        if min(self.jobs, self.batch_size) < 1:
            raise UsageError("jobs and batch_size must be at least 1")
        if self.on_invalid != "keep" and not self.validate:
            raise UsageError(f"invalid records cannot {self.on_invalid} without validation")
