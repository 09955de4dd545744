"""The same persons linked by Splink, which learns its weights from the two files."""

import logging
from collections.abc import Iterable

from anyascii import anyascii

from rism_ld.reconcile.matching.entities import Profile
from rism_ld.values.folding import fold

THRESHOLD = 0.99


def best_candidates(ours: list[Profile], theirs: list[Profile]) -> dict[str, tuple[str, bool]]:
    """For each person, the likeliest candidate and whether it reaches the threshold."""
    import pandas
    import splink.comparison_library as compare
    from splink import DuckDBAPI, Linker, SettingsCreator, block_on

    def year(column: str) -> compare.CustomComparison:
        levels = [
            {"sql_condition": f"{column}_l IS NULL OR {column}_r IS NULL", "is_null_level": True},
            *({"sql_condition": f"abs({column}_l - {column}_r) <= {gap}"} for gap in (0, 1, 5)),
            {"sql_condition": "ELSE"},
        ]
        return compare.CustomComparison(levels, column)

    logging.getLogger("splink").setLevel(logging.ERROR)
    settings = SettingsCreator(
        link_type="link_only",
        probability_two_random_records_match=0.8 / max(len(ours), len(theirs)),
        comparisons=[
            compare.NameComparison("surname"),
            compare.NameComparison("forename"),
            year("birth"),
            year("death"),
        ],
        blocking_rules_to_generate_predictions=[block_on(c) for c in ("surname", "birth", "death")],
    )
    database = DuckDBAPI()
    tables = [
        database.index(
            pandas.DataFrame(_rows(persons)).astype({"birth": "Int64", "death": "Int64"}),
            dataset_display_name=name,
        )
        for name, persons in (("a_ours", ours), ("b_theirs", theirs))
    ]
    linker = Linker(tables, settings, log_level=logging.ERROR)
    linker.training.estimate_u_using_random_sampling(max_pairs=2e6, seed=1)
    for rule in block_on("surname", "forename"), block_on("birth", "death"):
        linker.training.estimate_parameters_using_expectation_maximisation(rule)
    pairs = linker.inference.predict(threshold_match_probability=1e-6).as_pandas_dataframe()
    best = pairs.sort_values("match_weight").groupby("unique_id_l").tail(1)
    return {
        row.unique_id_l: (row.unique_id_r, row.match_probability >= THRESHOLD)
        for row in best.itertuples()
    }


def _rows(persons: Iterable[Profile]) -> list[dict[str, object]]:
    rows: list[dict[str, object]] = []
    for person in persons:
        surname, _, forenames = anyascii(person.name).partition(",")
        words = fold(f"{forenames} {surname}").split() or [""]
        birth, death = person.life.birth, person.life.death
        rows.append(
            {
                "unique_id": person.id,
                "surname": words[-1],
                "forename": words[0] if len(words) > 1 else None,
                "birth": birth.year if birth and birth.last is None else None,
                "death": death.year if death and death.last is None else None,
            }
        )
    return rows
