import rism_ld
from tests.support import case, record, source


def test_one_notice_tells_how_many_why_and_what_helps(caplog):
    theirs = [
        source(f"001 {n}", f"003 https://library.example/{n}", "040 $aDE-633") for n in range(2, 5)
    ]
    records = [source(), *theirs, record("LDR z ", "001 7", "003 DE-633", "155 $aMasses")]
    rism_ld.convert(records, validate=False).summary()
    (message,) = caplog.messages
    assert message.startswith("4 of 5 records were left out: 3 because their 003")
    assert "--kind source. 1 because no mapping covers the kind 'genre'" in message
    caplog.clear()
    assert rism_ld.convert(theirs, validate=False, kind="source").summary().records.total() == 3
    assert not caplog.messages


def test_the_case(caplog):
    rism_ld.convert(case("records/foreign-003.mrk"), validate=False).summary()
    (message,) = caplog.messages
    assert "1 of 2 records" in message
    assert "--kind source" in message
