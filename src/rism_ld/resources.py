"""Where the bundled mappings, shapes, queries and vocabulary are."""

from pathlib import Path
from typing import Any

_PACKAGE = Path(__file__).parent
# A wheel carries the folders inside the package; a checkout has them at its top.
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parents[1]

MAPPINGS = _ROOT / "mappings"
SHAPES = _ROOT / "shapes"
QUERIES = _ROOT / "queries"
VOCABULARY = _ROOT / "vocabulary" / "rld.ttl"


def data_beside(module: str) -> Any:
    """The YAML file that has the name of a module's file. Its values are all text."""
    import yaml

    text = Path(module).with_suffix(".yaml").read_text(encoding="utf-8")
    return yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
