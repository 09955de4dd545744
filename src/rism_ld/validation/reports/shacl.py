"""Findings as a standard sh:ValidationReport in Turtle."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import BinaryIO

from rism_ld.rdf.namespaces import RLD, SH
from rism_ld.rdf.terms import literal
from rism_ld.validation.findings import Finding, Result

_HEADER = f"""@prefix sh: <{SH.address}> .
@prefix rld: <{RLD.address}> .

_:report a sh:ValidationReport .
"""


@contextmanager
def shacl_report(file: BinaryIO, language: str) -> Iterator[Callable[[Finding], None]]:
    conforms = True

    def add(finding: Finding) -> None:
        nonlocal conforms
        conforms = False  # in SHACL any result means that, whatever its severity
        file.write(_result(finding, language).encode(errors="backslashreplace"))

    file.write(_HEADER.encode())
    yield add
    file.write(f"\n_:report sh:conforms {str(conforms).lower()} .\n".encode())


def _result(finding: Finding, language: str) -> str:
    # An unreadable record has neither node nor shape, so its file stands in as the focus.
    result = finding.result or Result(
        f"<https://w3id.org/rism-ld/rules#{finding.rule}>",
        literal(finding.file),
        None,
        SH.NodeConstraintComponent,
    )
    statements = {
        "a": "sh:ValidationResult",
        "sh:focusNode": result.focus,
        "sh:resultPath": result.path,
        "sh:value": result.value,
        "sh:resultSeverity": f"sh:{finding.severity.capitalize()}",
        "sh:resultMessage": f"{literal(finding.message)}@{language}",
        "sh:sourceShape": result.shape,
        "sh:sourceConstraintComponent": result.component,
        "rld:marcField": finding.field and literal(finding.field),
    }
    lines = " ;\n    ".join(f"{name} {term}" for name, term in statements.items() if term)
    return f"\n_:report sh:result [\n    {lines} ] .\n"
