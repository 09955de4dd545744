"""Engraves incipits as SVG. Odd code can crash Verovio, so import this in a child process."""

import json

import verovio
from lxml import etree

from rism_ld.melody.incipit import Incipit
from rism_ld.melody.verovio_input import engravable

_OPTIONS = {
    "inputFrom": "pae",
    "breaks": "none",
    "header": "none",
    "footer": "none",
    "adjustPageHeight": True,
    "adjustPageWidth": True,
    "pageMarginTop": 10,
    "pageMarginBottom": 10,
    "pageMarginLeft": 0,
    "pageMarginRight": 10,
    "scale": 42,
    "svgFormatRaw": True,
    "svgRemoveXlink": True,
}
_SHAPES = {"svg", "defs", "g", "use", "path", "polygon", "polyline", "rect", "ellipse"}
_EVENTS = {"note", "rest", "mRest", "multiRest"}
_STYLE = "ellipse,path,polygon,polyline,rect{stroke:currentColor}"


class Engraver:
    def __init__(self) -> None:
        verovio.enableLog(verovio.LOG_OFF)
        self._toolkit = verovio.toolkit()
        self._toolkit.setOptions(_OPTIONS)

    def draw(self, incipit: Incipit) -> bytes | None:
        """None if there is no music to draw. Show the remarks of `engravable` with a drawing."""
        data, clef, key, time = engravable(incipit)[0]
        code = json.dumps({"clef": clef, "keysig": key, "timesig": time, "data": data})
        return only_shapes(self._toolkit.renderToSVG(1)) if self._toolkit.loadData(code) else None


def only_shapes(svg: str) -> bytes | None:
    """The drawing with no text, script or link in it; None if it shows no music."""
    try:
        root = etree.fromstring(svg, etree.XMLParser(resolve_entities=False))
    except etree.XMLSyntaxError:
        return None
    for element in list(root.iterdescendants()):
        is_shape = isinstance(element.tag, str) and etree.QName(element).localname in _SHAPES
        if not is_shape or "placeholder" in element.get("class", ""):  # which only a style hid
            element.getparent().remove(element)  # type: ignore[union-attr]
    has_music = False
    for element in root.iter():
        element.text = element.tail = None
        has_music = has_music or element.get("class", "").partition(" ")[0] in _EVENTS
        for name, value in element.items():
            if name.startswith("on") or (name.endswith("href") and not value.startswith("#")):
                del element.attrib[name]
    etree.SubElement(root, "{http://www.w3.org/2000/svg}style").text = _STYLE
    return etree.tostring(root) if has_music else None
