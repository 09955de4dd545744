"""Personal names: the parts of a heading, and telling placeholders from people."""

from rism_ld.values.ids import RISM_ONLINE

_PLACEHOLDER_IRIS = {
    f"{RISM_ONLINE}people/30004985": "Anonymus",
    f"{RISM_ONLINE}people/30009236": "Compilations",
}
_PLACEHOLDER_NAMES = {name.casefold(): name for name in _PLACEHOLDER_IRIS.values()}


def parse_heading(heading: str) -> tuple[str, str]:
    """The name and the dates of `Bach, Johann Sebastian (1685-1750)`."""
    name, _, dates = heading.removesuffix(")").rpartition(" (")
    return (name, dates) if name and heading.endswith(")") else (heading, "")


def placeholder(iri: str, name: str) -> str | None:
    """`Anonymus` or `Compilations` if this heading stands in for a person and is none."""
    return _PLACEHOLDER_IRIS.get(iri) or _PLACEHOLDER_NAMES.get(name.casefold())
