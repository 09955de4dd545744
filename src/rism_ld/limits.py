"""Limits on input files and queries, which keep a faulty one from exhausting memory or stack."""

from rism_ld.errors import InputError, RismLdError

RECORD_BYTES = 10_000_000
NESTING = 128
TEXT_BYTES = 10_000_000
"""Of a file that is read whole: a query, a mapping, shapes, a code list or a description."""
YAML_VALUES = 500_000

STATEMENT_BYTES, JSON_STATEMENT_BYTES = (
    16_000_000,
    8_000_000,
)  # just below where Oxigraph's parsers give up
STATEMENTS = 1_000_000
RDF_CHARACTERS = 200_000_000
JSON_KEYS = 1000

TABLE_BYTES, TABLE_LINES = 500_000_000, 2_000_000
REPORT_BYTES, REPORT_LINES = 10_000_000_000, 20_000_000
TABLE_CELLS = 15_000_000
COLUMNS = 16_384  # as in Excel
ROW_CHARACTERS = 4 * RECORD_BYTES  # a finding has its value in the label and the message too
WORKBOOK_ELEMENTS = 15_000_000
ELEMENTS_AT_ONCE = 500_000

QUERY_TOKENS = 1_000_000
QUERY_OPERATORS = 4000


def check_limit(
    place: object, count: int, limit: int, what: str, failure: type[RismLdError] = InputError
) -> None:
    if count > limit:
        raise failure(f"{place}: over the limit of {limit:,} {what}")
