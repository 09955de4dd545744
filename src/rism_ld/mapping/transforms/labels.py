"""What tells an entity from others with its name."""

import re

from rism_ld.mapping.draft import Draft
from rism_ld.rdf.namespaces import RDFS, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import first_text, literal, text_of

_LONGEST_DETAIL = 60
_LEAF = re.compile(r"(?<![0-9] )\b[fp]\. ?[0-9]+[rv]?")
# As in "[caption title:]" and "[without title]"
_REMARK = re.compile(r"\[[^\[\]]*(?::|without title)\]|\|")


def siglum_label(draft: Draft) -> None:
    """Labels an institution with its name, its town and its siglum, whichever field has that."""
    top = draft.top
    name, town, siglum = (first_text(top, p) for p in (SCHEMA.name, RLD.location, RISM.hasSiglum))
    if name and town and f" {town} " not in f" {name} ":
        name = f"{name}, {town}"
    elif not siglum:
        return
    top[RDFS.label] = [literal(f"{name} ({siglum})" if name and siglum else name or siglum)]


def source_details(draft: Draft) -> list[str]:
    """The key, the catalogue or opus number, and the shelfmark or the edition of a source."""
    top = draft.top
    keys = [first_text(draft.mentions.get(key, {}), RDFS.label) for key in top.get(RLD.key, ())[:1]]
    number = _catalogue_number(draft)
    details = [first_text(top, RLD.subheading), first_text(top, RLD.arrangement), *keys, number]
    copy = _copy_or_edition(draft)
    if RISM.isPartOf in top:  # the items of one volume share its shelfmark
        record = draft.record
        leaf = _LEAF.search(record.value("590", "b") or record.value("300", "a") or "")
        if leaf:
            copy = f"{copy}, {leaf[0]}".lstrip(", ")
        elif RLD.hasCatalogueEntry not in top:
            details.append(_opening(draft))
    details.append(copy)
    return [_shortened(detail) for detail in details if detail]


def _catalogue_number(draft: Draft) -> str:
    record = draft.record
    for field in record.fields:
        if field.tag == "690" and (number := field.value("n")):
            return " ".join(filter(None, (field.value("a"), field.value("x"), number)))
    return first_text(draft.top, RLD.catalogueNumber) or first_text(draft.top, RLD.opusNumber)


def _opening(draft: Draft) -> str:
    """The first words of the text, or the title as written, where they add to the title."""
    label = text_of(draft.top[RDFS.label][0]).casefold()
    for place in (("031", "t"), ("245", "a")):
        words = _REMARK.sub("", draft.record.value(*place) or "").strip()
        if words.casefold() not in label:
            return words
    return ""


def _copy_or_edition(draft: Draft) -> str:
    record = draft.record
    copies = [field for field in record.fields if field.tag == "852"]
    if len(copies) == 1:
        shelfmark = copies[0].value("c") or copies[0].value("p")
        return " ".join(filter(None, (copies[0].value("a"), shelfmark)))
    places = (("260", "b"), ("028", "a"), ("260", "c"))
    imprint = [value for place in places if (value := record.value(*place))]
    return ", ".join(imprint) or record.value("510", "c") or ""


def _shortened(text: str) -> str:
    text = " ".join(text.split())
    if len(text) <= _LONGEST_DETAIL:
        return text
    return text[:_LONGEST_DETAIL].rsplit(" ", 1)[0].rstrip(" ,;:|/") + "…"
