import pytest

from rism_ld.values.identifiers import linked_address, parse_identifier

BNF = "https://data.bnf.fr/ark:/12148/cb11898689q#about"
OCLC = "E39PBJrcqvXdm3kkwGr7HVG8md"


@pytest.mark.parametrize(
    ("agency", "text", "address"),
    [
        ("BNE", "XX992838", "https://datos.bne.es/resource/XX992838"),
        ("BNF", "ark:/12148/cb11898689q", BNF),
        ("BNF", "cb11898689q", BNF),
        ("BNF", "11898689", BNF),
        ("BNF", "https://catalogue.bnf.fr/ark:/12148/cb11898689q", BNF),
        (
            "CMO",
            "cmo_person_00000555",
            "https://corpus-musicae-ottomanicae.de/receive/cmo_person_00000555",
        ),
        ("CORAGO", "0000123", None),
        ("DNB", "118523813", "https://d-nb.info/gnd/118523813"),
        ("DNB", "11850553x", "https://d-nb.info/gnd/11850553X"),
        ("DNB", "4079154-3", "https://d-nb.info/gnd/4079154-3"),
        ("DNB", "http://d-nb.info/gnd/118523813/about", "https://d-nb.info/gnd/118523813"),
        ("ICCU", r"IT\ICCU\CFIV\000163", "http://id.sbn.it/bid/CFIV000163"),
        ("ISNI", "0000 0001 2283 635X", "https://isni.org/isni/000000012283635X"),
        ("LC", "n 83176163", "http://id.loc.gov/rwo/agents/n83176163"),
        ("LC", "n79-21425", "http://id.loc.gov/rwo/agents/n79021425"),
        ("NKC", "jn19990000387", None),
        ("NLP", "a11800033", "https://dbn.bn.org.pl/descriptor-details/A11800033"),
        ("OCLC", OCLC, f"https://id.oclc.org/worldcat/entity/{OCLC}"),
        ("ORCID", "0000000218250097", "https://orcid.org/0000-0002-1825-0097"),
        ("SWNL", "vtls000001", None),
        ("VIAF", "100221216", "http://viaf.org/viaf/100221216"),
        ("VIAF", "https://viaf.org/en/viaf/100221216/", "http://viaf.org/viaf/100221216"),
        ("WKP", "https://www.wikidata.org/wiki/Q1339", "http://www.wikidata.org/entity/Q1339"),
    ],
)
def test_valid(agency, text, address):
    found = parse_identifier(agency, text)
    assert (found.well_formed, found.check_passed, found.address) == (True, True, address)


@pytest.mark.parametrize(
    ("agency", "text"),
    [
        ("BNF", "ark:/12148/cb11898689r"),
        ("DNB", "118523814"),
        ("ISNI", "0000000122836351"),
        ("ORCID", "0000-0002-1825-0098"),
    ],
)
def test_wrong_check_character(agency, text):
    found = parse_identifier(agency, text)
    assert (found.well_formed, found.check_passed, found.address) == (True, False, None)


@pytest.mark.parametrize(
    ("agency", "text"),
    [("WKP", "1339"), ("VIAF", "1234567890123"), ("VIAF", "https://d-nb.info/gnd/118523813")],
)
def test_malformed_values_stay_as_entered(agency, text):
    found = parse_identifier(agency, text)
    assert (found.well_formed, found.value, found.address) == (False, text, None)


@pytest.mark.parametrize(
    ("texts", "address"),
    [
        (["(DE-101)040743357", "(DE-588)4074335-4"], "https://d-nb.info/gnd/4074335-4"),
        (["(DLC)n 79021425", "http://d-nb.info/gnd/11850553X"], "https://d-nb.info/gnd/11850553X"),
        (
            ["http://id.loc.gov/authorities/names/n79021425"],
            "http://id.loc.gov/rwo/agents/n79021425",
        ),
        (["(viaf)12304462"], "http://viaf.org/viaf/12304462"),
        (["118540238", "(DE-101)118540238", "(DE-588)no number"], None),
    ],
)
def test_links_in_other_agencies_records(texts, address):
    assert linked_address(texts, "person") == address
