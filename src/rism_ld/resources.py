"""Where the bundled mappings, shapes, queries and vocabulary are."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
# A wheel carries the folders inside the package; a checkout has them at its top.
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parents[1]

MAPPINGS = _ROOT / "mappings"
SHAPES = _ROOT / "shapes"
QUERIES = _ROOT / "queries"
VOCABULARY = _ROOT / "vocabulary" / "rld.ttl"
