import pytest

from rism_ld.catalogue.instrumentation import terms_of


@pytest.mark.parametrize(
    ("statement", "terms"),
    [
        ("ob 1, 2", "ob"),
        ("S (2), vl (2), b", "S|vl|b"),
        ("Coro: S/T1, A/B1", "Coro|S|T|A|B"),
        ("Coro: SATB", "Coro|S|A|T|B"),
        ("B rip, T coro, Solo A", "B|T|A|Coro"),
        ("cl in B|b 1, 2, fag", "cl|fag"),
        ("timp in D and A", "timp"),
        ("cor in F, B", "cor|B"),
        ("org (= bc.fig)", "org|bc"),
        ("pf 4hands", "pf"),
        ("iSol: vl (fl)", "vl|fl"),
        ("ob d'amore, a-vla obl", "ob d'amore|a-vla"),
        ("V (X), Oboe, physharmonica", "V|ob|physharmonica"),
        ("no indication", ""),
    ],
)
def test_a_statement_gives_its_voices_and_instruments(statement, terms):
    assert terms_of(statement) == set(filter(None, terms.split("|")))
