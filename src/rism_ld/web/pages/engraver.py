"""The worker that engraves Plaine & Easie code as SVG."""

import json
from functools import partial
from typing import Any

import verovio
from lxml import etree

from rism_ld.web.workers.child import Refusal, Task, Write, limit_memory, work

_MEGABYTES = 1024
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


def engrave(toolkit: Any, task: Task, write: Write) -> str:
    loaded = toolkit.loadData(json.dumps(task["incipit"]))
    drawing = only_shapes(toolkit.renderToSVG(1)) if loaded else None
    if drawing is None:
        raise Refusal(422, "This is not Plaine & Easie code.")
    write(drawing)
    return "image/svg+xml"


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


def _main() -> None:
    limit_memory(_MEGABYTES)
    verovio.enableLog(verovio.LOG_OFF)
    toolkit = verovio.toolkit()
    toolkit.setOptions(_OPTIONS)
    work(partial(engrave, toolkit))


if __name__ == "__main__":
    _main()
