"""The country of a library, which its siglum begins with."""

from rism_ld.rdf.namespaces import CODE
from rism_ld.rdf.terms import Term, literal

# Sigla use the signs of motor vehicles. These are the ISO 3166 codes that they stand for.
_ISO = {
    **{"A": "AT", "AND": "AD", "ARM": "AM", "AUS": "AU", "B": "BE", "BIH": "BA", "BOL": "BO"},
    **{"C": "CU", "CDN": "CA", "D": "DE", "E": "ES", "EST": "EE", "F": "FR", "FIN": "FI"},
    **{"GCA": "GT", "H": "HU", "I": "IT", "IND": "IN", "IRL": "IE", "J": "JP", "L": "LU"},
    **{"M": "MT", "MEX": "MX", "MNE": "ME", "N": "NO", "P": "PT", "RA": "AR", "RCH": "CL"},
    **{"ROK": "KR", "ROU": "UY", "RP": "PH", "RUS": "RU", "S": "SE", "SRB": "RS", "V": "VA"},
    **{same: same for same in ("BG", "BR", "BY", "CH", "CN", "CO", "CZ", "DK", "GB", "GR", "HK")},
    **{same: same for same in ("HR", "IL", "IS", "LT", "LV", "MC", "MD", "NL", "NZ", "PE", "PK")},
    **{same: same for same in ("PL", "RO", "SI", "SK", "TR", "UA", "US", "VE", "ZA")},
}


def country_of(siglum: str) -> Term | None:
    """The concept of the code list; for a sign that is not known here, the sign as text."""
    sign, hyphen, _ = siglum.partition("-")
    if sign in _ISO and hyphen:
        return CODE[f"country{_ISO[sign]}"]
    return literal(sign) if hyphen and sign.isupper() and sign.isalpha() else None
