"""Publish RISM's music catalogue as linked data.

>>> conversion = rism_ld.convert("people.xml.gz")
>>> graph = conversion.graph()
>>> findings = list(conversion.findings())
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rism_ld.api import Conversion, convert, validate
    from rism_ld.errors import RismLdError
    from rism_ld.pipeline.options import Options
    from rism_ld.pipeline.summary import Summary
    from rism_ld.validation.findings import Finding

__all__ = ["Conversion", "Finding", "Options", "RismLdError", "Summary", "convert", "validate"]

_HOMES = {
    "Finding": "validation.findings",
    "Options": "pipeline.options",
    "RismLdError": "errors",
    "Summary": "pipeline.summary",
}


def __getattr__(name: str) -> object:
    """Import on first use, which keeps `--help` and the start of each worker quick."""
    if name not in __all__:
        raise AttributeError(f"module 'rism_ld' has no attribute '{name}'")
    return getattr(import_module(f"rism_ld.{_HOMES.get(name, 'api')}"), name)
