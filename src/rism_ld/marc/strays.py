"""Files that lie among records and hold none: is it a README, or what a failed download left?"""

import re
from pathlib import PurePosixPath

from rism_ld.marc.window import BLOCK_BYTES, Window

FORMATS = "MARCXML, ISO 2709, MARC-in-JSON, MARCMaker or Aleph"
UNFINISHED = re.compile(r"\.(part|partial|crdownload|download|filepart|aria2)$", re.IGNORECASE)
"""What browsers and other programs call a file until they have all of it."""

_MARC_NAME = re.compile(r"\.(xml|marcxml|mrc|marc|mrk|seq)(\.(gz|bz2|xz))?$", re.IGNORECASE)
_OTHER_PACKINGS = {b"7z\xbc\xaf": "7-Zip", b"Rar!\x1a": "RAR", b"\x28\xb5\x2f\xfd": "Zstandard"}
_XML_END = re.compile(rb"(</[^<>]+|/|--)>$")
_COMPANION = re.compile(
    r"(read_?me|liesmich|licen[cs]e|copying|notice|changelog|citation|manifest|metadata|makefile"
    r"|datapackage|\w*sums?|thumbs\.db|desktop\.ini|files\.json)(?![^\W_])",
    re.IGNORECASE,
)
_OTHER_SUFFIX = re.compile(
    r"\.(md|rst|txt|log|pdf|rtf|docx?|odt|[ct]sv|xlsx?|ods|png|jpe?g|gif|svg|tiff?|md5|sha\d*|asc"
    r"|sig|sh|bat|py|ya?ml|toml|ini|xsd|xslt?|dtd|css|js|ttl|nt|nq|rdf|jsonld)(\.(gz|bz2|xz))?$",
    re.IGNORECASE,
)
_PAGE = re.compile(rb"<(?:!doctype\s+html|html|head|body|h1)[\s>]", re.IGNORECASE)
_DIAGNOSTIC = re.compile(rb"info:srw/diagnostic|<(?:\w+:)?diagnostics?[\s>]")
_ERROR = re.compile(
    rb"""\A(?:<\?xml[^>]*>)?[\s<{"]*(?:HTTP\S* ?)?(?:[45]\d\d\b(?! *[,;\t])"""
    rb"""|errors?(?:[:>"]| \d|\s*$)"""
    rb"|not found|forbidden|unauthori[sz]ed|access denied|bad gateway|too many requests"
    rb"|service (?:temporarily )?unavailable|internal server error|gateway time)",
    re.IGNORECASE,
)
# The head of each report that `--report` writes, and of RDF.
_OUR_OWN = re.compile(rb'<title>Findings</title>|\A\{"file": |<rdf:RDF\s|\A\{\s*"@context"')


def is_spoilt(window: Window) -> bool:
    """Whether a file among others, which is not MARC, was surely meant to be."""
    head = window.peek(BLOCK_BYTES).strip()
    whole = len(window.data) >= BLOCK_BYTES or _XML_END.search(head[-200:])
    other_xml = head.startswith(b"<") and whole and b"<html" not in head[:1000].lower()
    return bool(window.damage or (_MARC_NAME.search(window.name) and not other_xml))


def why_spoilt(window: Window) -> str:
    if window.damage:
        return str(window.damage)
    if not window.data.strip():
        return "the file is empty"
    for sign, packing in _OTHER_PACKINGS.items():
        if window.data.startswith(sign):
            return f"the file is packed with {packing}, which is not read; unpack it first"
    return f"no MARC records in this file; it is not {FORMATS}"


def why_suspect(window: Window) -> str | None:
    """What tells that a file without records stands where records should be, if anything does.

    Records are removed on the strength of this, so a file must show that it is something else.
    """
    name, head = PurePosixPath(window.name.replace("\\", "/")).name, window.peek(4096).strip()
    if _COMPANION.match(name) or _OUR_OWN.search(head):
        return None
    if not head:
        return "the file is empty"
    if _DIAGNOSTIC.search(head) and head.startswith(b"<"):
        return "it is an SRU diagnostic"
    if _ERROR.match(head) or (head.startswith(b"<") and _PAGE.search(head[:1000])):
        return "it looks like an error page"
    return None if _OTHER_SUFFIX.search(name) else "it may be a failed download"
