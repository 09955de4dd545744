"""Concordances as one self-contained web page, with the two engravings side by side."""

from base64 import b64encode
from collections import Counter
from collections.abc import Mapping
from html import escape
from pathlib import Path
from string import Template

from rism_ld.catalogue.pieces import Piece
from rism_ld.concordance.decisions import pair_of
from rism_ld.concordance.pairs import KINDS, Concordance, Pairing
from rism_ld.decision_table import Cells, answer
from rism_ld.files import whole_file
from rism_ld.melody.incipit import Incipit
from rism_ld.melody.svg_batch import can_engrave, drawings
from rism_ld.melody.verovio_input import engravable

SHOWN_PER_KIND = 250
"""An engraving is some 20 kB, and the page must stay quick to open."""

_TEMPLATE = Path(__file__).with_name("report.html")
_ANSWERS = {True: "Accepted. ", False: "Rejected. ", None: ""}


def write_report(path: Path, pairing: Pairing, answered: Mapping[frozenset[str], Cells]) -> None:
    pairs = pairing.pairs
    counts = Counter(pair.kind for pair in pairs)
    shown: dict[int, list[Concordance]] = {kind: [] for kind in counts}
    for pair in pairs:
        if len(shown[pair.kind]) < SHOWN_PER_KIND:
            shown[pair.kind].append(pairing.concordance(pair))
    drawn = drawings(p.code for some in shown.values() for c in some for p in (c.piece, c.other))
    links, sections = [], []
    for kind, concordances in shown.items():
        title = f"{KINDS[kind].capitalize()} ({counts[kind]:,})"
        links.append(f'<li><a href="#kind-{kind}">{title}</a></li>')
        sections.append(f'<h2 id="kind-{kind}">{title}</h2>')
        if counts[kind] > len(concordances):
            sections.append(f"<p>These are the best {len(concordances)}. A CSV file has all.</p>")
        for found in concordances:
            row = answered.get(pair_of(found.row()))
            sections.append(
                f"<article><h3>{_ANSWERS[answer(row) if row else None]}Score {found.score}: "
                f"<span>{escape(found.reason)}</span></h3>"
                f"{_figure(found.piece, drawn)}{_figure(found.other, drawn)}</article>"
            )
    remark = "" if can_engrave() else "Install Verovio (pip install verovio) to see the music."
    page = Template(_TEMPLATE.read_text(encoding="utf-8")).substitute(
        links="".join(links),
        sections="\n".join(sections),
        remark=remark if pairs else "None found.",
    )
    with whole_file(path) as file:
        file.write(page.encode(errors="backslashreplace"))


def _figure(piece: Piece, drawn: Mapping[Incipit, str]) -> str:
    title = escape(piece.title or piece.source)
    if piece.source.startswith(("https://", "http://")):
        title = f'<a href="{escape(piece.source)}">{title}</a>'
    music = ""
    if svg := drawn.get(piece.code):
        address = f"data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}"
        # Else a browser draws all of them before it shows the page.
        music = f'<img alt="The incipit, engraved" loading="lazy" src="{address}">'
        music += "".join(f"<p>{escape(remark)}</p>" for remark in engravable(piece.code)[1])
    return (
        f"<figure><figcaption><b>{escape(piece.composer or 'No composer')}</b><br>{title},"
        f" incipit {escape(piece.number)}</figcaption>{music}"
        f"<code>{escape(str(piece.code))}</code></figure>"
    )
