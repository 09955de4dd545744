"""Identifiers of other agencies (024): their syntax, check characters and addresses."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from urllib.parse import unquote

_BNF_ALPHABET = "0123456789bcdfghjkmnpqrstvwxz"
_BNF_ARK = "ark:/12148/"
# An archive or a viewer takes another address in its path or query, after one of these signs.
_MORE_THAN_AN_ADDRESS = re.compile(r"\s|[^=/?#:](?<!%..)https?://|[,;|]www\.", re.IGNORECASE)


def _bnf_check(name: str) -> str:
    total = sum(place * _BNF_ALPHABET.index(sign) for place, sign in enumerate(name, 1))
    return _BNF_ALPHABET[total % 29]


def _bnf_is_right(value: str) -> bool:
    return _bnf_check(value.removeprefix(_BNF_ARK)[:-1]) == value[-1]


def _gnd_is_right(value: str) -> bool:
    if "-" in value:  # numbers from the files that were merged into the GND follow other rules
        return True
    total = sum(weight * int(digit) for weight, digit in enumerate(reversed(value[:-1]), 2))
    return "0123456789X"[-total % 11] == value[-1]


def _iso_7064_is_right(value: str) -> bool:
    total = 0
    for digit in value.replace("-", "")[:-1]:
        total = (total + int(digit)) * 2
    return "0123456789X"[(12 - total) % 11] == value[-1]


def _bnf(value: str) -> str:
    match = re.fullmatch(r"(?:ark:/?12148/)?(?:cb)?([0-9]{8})([0-9a-z]?)", value.lower())
    if not match:
        return value
    return f"{_BNF_ARK}cb{match[1]}{match[2] or _bnf_check('cb' + match[1])}"


def _gnd(value: str) -> str:
    return value.upper().removeprefix("(DE-588)")


def _iccu(value: str) -> str:
    return re.sub(r"^IT\\ICCU|\\", "", value.upper())


def _isni(value: str) -> str:
    return value.upper().replace("-", "").removeprefix("ISNI")


def _orcid(value: str) -> str:
    digits = _isni(value)
    return "-".join(re.findall("....", digits)) if len(digits) == 16 else value


def _lccn(value: str) -> str:
    # As printed, "n 79-21164" leaves out the zeros that pad its serial number to six digits.
    start, hyphen, serial = value.lower().partition("-")
    return start + serial.zfill(6) if hyphen else start


def _tgn(value: str) -> str:
    return value.lower().removeprefix("tgn:").removesuffix("-place")


@dataclass(frozen=True, slots=True)
class Agency:
    """How one agency writes its identifiers."""

    syntax: str
    normalize: Callable[[str], str] = str
    address: str | None = None
    # False where the address is a page about the entity, so that owl:sameAs would be wrong.
    denotes_entity: bool = True
    check: Callable[[str], bool] | None = None


# Keyed by the codes of mappings/vocabularies/identifier-schemes.ttl.
AGENCIES = {
    "BNE": Agency("XX[0-9]{4,7}", str.upper, "https://datos.bne.es/resource/{}"),
    "BNF": Agency(
        f"{_BNF_ARK}cb[0-9]{{8}}[0-9a-z]", _bnf, "https://data.bnf.fr/{}#about", check=_bnf_is_right
    ),
    "CMO": Agency(
        "cmo_[a-z]+_[0-9]{8}", str.lower, "https://corpus-musicae-ottomanicae.de/receive/{}", False
    ),
    "CORAGO": Agency(".+"),
    "DNB": Agency(
        "(1[012]?[0-9]{7}|3[0-9]{7}|[1-9][0-9]{0,7}-)[0-9X]",
        _gnd,
        "https://d-nb.info/gnd/{}",
        check=_gnd_is_right,
    ),
    "GEONAMES": Agency("[1-9][0-9]{0,8}", str, "https://sws.geonames.org/{}/"),
    "ICCU": Agency("[A-Z0-9]{3}V[0-9]{6}", _iccu, "http://id.sbn.it/bid/{}", False),
    "ISIL": Agency("[A-Z]{1,4}-[0-9A-Za-z/:-]{1,11}"),
    "ISNI": Agency("[0-9]{15}[0-9X]", _isni, "https://isni.org/isni/{}", check=_iso_7064_is_right),
    "LC": Agency("[a-z]{1,3}([0-9]{8}|[0-9]{10})", _lccn, "http://id.loc.gov/rwo/agents/{}"),
    "MOC": Agency("[A-Za-z][0-9A-Za-z/:-]{0,15}"),
    "NKC": Agency("[a-z]{2,4}[0-9]{2,14}", str.lower),
    "NLP": Agency(
        "981[0-9]{10,13}|A[0-9]{7}[0-9X]",
        str.upper,
        "https://dbn.bn.org.pl/descriptor-details/{}",
        False,
    ),
    "OCLC": Agency("E[0-9A-Za-z]{20,30}", str, "https://id.oclc.org/worldcat/entity/{}"),
    "ORCID": Agency(
        "([0-9]{4}-){3}[0-9]{3}[0-9X]", _orcid, "https://orcid.org/{}", check=_iso_7064_is_right
    ),
    "SWNL": Agency(".+"),
    "TGN": Agency("[0-9]{7}", _tgn, "http://vocab.getty.edu/tgn/{}-place"),
    "VIAF": Agency("[1-9]([0-9]{1,8}|[0-9]{18,21})", str, "http://viaf.org/viaf/{}"),
    "WKP": Agency("Q[1-9][0-9]*", str.upper, "http://www.wikidata.org/entity/{}"),
}

# In the order in which they are preferred.
_LINKS = {
    "DNB": re.compile(r"(\((?:DE-588|DNB|GND)\))|https?://d-nb\.info/gnd/", re.I),
    "LC": re.compile(
        r"(\((?:DLC|LC)\))|https?://id\.loc\.gov/(?:rwo/agents|authorities/names)/", re.I
    ),
    "VIAF": re.compile(r"(\(viaf\))|https?://(?:www\.)?viaf\.org/viaf/", re.I),
    "WKP": re.compile(r"(\((?:wikidata|WKP)\))|https?://(?:www\.)?wikidata\.org/", re.I),
    "ISNI": re.compile(r"(\(isni\))|https?://(?:www\.)?isni\.org/", re.I),
    "ORCID": re.compile(r"(\(orcid\))|https?://orcid\.org/", re.I),
    "BNF": re.compile(r"(\(BNF\))|https?://(?:data|catalogue)\.bnf\.fr/ark:", re.I),
}
_BEFORE_ADDRESS = re.compile(r"\([\w-]+\) ?(?=https?://)")
_URL = re.compile(r"https?://([^/]+)/(?:[^?#]*/)?([^/?#]+?)(?:\.html|/about)?/?(?:[?#].*)?", re.I)


@dataclass(frozen=True, slots=True)
class Identifier:
    """An identifier in its agency's normal form, or as entered if it does not fit the syntax."""

    agency: str
    value: str
    well_formed: bool
    check_passed: bool = True

    @property
    def key(self) -> str:
        """Such as `VIAF:12304462`, as in `rld:identifierKey`."""
        return f"{self.agency}:{self.value}"

    @property
    def address(self) -> str | None:
        """The IRI that the agency gives it; None if there is none or the value is wrong."""
        valid = self.well_formed and self.check_passed
        return address_of(self.agency, self.value) if valid else None

    @property
    def denotes_entity(self) -> bool:
        return AGENCIES[self.agency].denotes_entity


def address_of(agency: str, value: str, kind: str = "person") -> str | None:
    """The IRI that an agency gives the entity of this kind with this identifier."""
    # The Library of Congress has IRIs for agents. For other things it has only their headings.
    if agency == "LC" and kind not in ("person", "family", "institution", "meeting"):
        file = "subjects" if value.startswith("sh") else "names"
        return f"http://id.loc.gov/authorities/{file}/{value}"
    pattern = AGENCIES[agency].address
    return pattern.format(value) if pattern else None


def is_one_address(text: str) -> bool:
    """False where a web address has a space in it, or is followed by a remark or another one."""
    return not _MORE_THAN_AN_ADDRESS.search(text)


def bare_link(text: str) -> str:
    """A number or address without the `(uri)` before it or the punctuation that ends its field."""
    prefix = _BEFORE_ADDRESS.match(text)
    return text[prefix.end() if prefix else 0 :].rstrip(" .,;")


def is_dnb_record_number(text: str) -> bool:
    """The DNB numbers its records with the GND's check character, also where the two differ."""
    return bool(re.fullmatch("[0-9]{8,9}[0-9X]", text)) and _gnd_is_right(text)


def linked_address(texts: Iterable[str], kind: str) -> str | None:
    """The IRI that another agency's record links to, by `(DE-588)118540238` or the like."""
    texts = [bare_link(text) for text in texts]
    for agency, start in _LINKS.items():
        for text in texts:
            if match := start.match(text):
                found = parse_identifier(agency, text.removeprefix(match[1] or ""))
                if found.well_formed:
                    return address_of(agency, found.value, kind)
    return None


def parse_identifier(agency: str, text: str) -> Identifier:
    """Read a value, which may be a whole URL, as an identifier of one of the `AGENCIES`."""
    rules = AGENCIES[agency]
    url = _URL.fullmatch(text.removesuffix("/about"))
    foreign = url and rules.address and _domain(url[1]) != _domain(rules.address.split("/")[2])
    value = rules.normalize("".join((unquote(url[2]) if url else text).split()))
    if foreign or not re.fullmatch(rules.syntax, value):
        return Identifier(agency, text, well_formed=False)
    return Identifier(agency, value, True, rules.check is None or rules.check(value))


def _domain(host: str) -> list[str]:
    return host.lower().split(".")[-2:]
