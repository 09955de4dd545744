"""Imports run one way, and the command line starts without the heavy libraries."""

import ast
import subprocess
import sys
from collections import Counter
from graphlib import TopologicalSorter

from tests.support import ROOT

SOURCE = ROOT / "src"
# A part may import those on earlier lines, and those before it on its own.
LAYERS = [
    "errors limits resources files table_file spreadsheet decision_table remote store",
    "values rdf marc sparql",
    "mapping validation",
    "pipeline",
    "melody catalogue concordance",
    "publish querying reconcile",
    "api web",
    "cli __main__ __init__",
]
ORDER = " ".join(LAYERS).split()
APART = [
    ("validation", "mapping"),
    ("querying", "publish"),
    ("reconcile", "publish"),
    ("marc", "rdf"),
    ("rdf", "values"),
]
# The same within a package, for those of its parts that are named.
INNER_ORDER = {
    "reconcile": ["matching", "decisions", "authorities", "proposals"],
    "web": ["workers", "http", "pages", "endpoint", "openrefine", "asgi", "server"],
}


def imports():
    modules = {
        ".".join(p.relative_to(SOURCE).with_suffix("").parts): p for p in SOURCE.rglob("*.py")
    }
    graph = {}
    for module, path in modules.items():
        named = set()
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                named |= {node.module, *(f"{node.module}.{alias.name}" for alias in node.names)}
            elif isinstance(node, ast.Import):
                named |= {alias.name for alias in node.names}
        packages = {f"{name}.__init__" for name in named if name != "rism_ld"}
        graph[module] = (named | packages) & modules.keys() - {module}
    return graph


def test_imports_run_one_way():
    for module, imported in imports().items():
        part = module.split(".")[1]
        for other in (name.split(".")[1] for name in imported):
            assert ORDER.index(other) <= ORDER.index(part), f"{module} imports {other}"
            assert (part, other) not in APART, f"{module} imports {other}"


def test_imports_run_one_way_within_a_package():
    for module, imported in imports().items():
        package, part = [*module.split("."), ""][1:3]
        order = INNER_ORDER.get(package, [])
        for other in (n.split(".")[2] for n in imported if n.startswith(f"rism_ld.{package}.")):
            if part in order and other in order:
                assert order.index(other) <= order.index(part), f"{module} imports {other}"


def test_a_name_has_one_meaning():
    """A command is named after its job, and `routes` and `blocking` mean the same everywhere."""
    files = [path for path in SOURCE.rglob("*.py") if path.stem != "__init__"]
    modules = Counter(path.stem for path in files if path.parent.name != "cli")
    classes = Counter(
        node.name
        for path in files
        for node in ast.parse(path.read_text(encoding="utf-8")).body
        if isinstance(node, ast.ClassDef) and not node.name.startswith("_")
    )
    assert {name for name, uses in (modules + classes).items() if uses > 1} == {
        "routes",
        "blocking",
    }


def test_the_manual_names_every_part():
    page = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    for part in {module.split(".")[1] for module in imports()} - {"__init__", "__main__"}:
        assert f"`{part}`" in page or f"`{part}/`" in page, part


def test_no_module_imports_itself_through_others():
    graph = {
        module: {n for n in names if "__init__" not in n} for module, names in imports().items()
    }
    assert list(TopologicalSorter(graph).static_order())


def test_help_loads_no_heavy_library():
    code = "import sys, rism_ld.cli.app; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"rdflib", "lxml", "pyoxigraph", "httpx", "starlette", "yaml"} & set(loaded)
