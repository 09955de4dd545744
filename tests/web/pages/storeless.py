"""A site that has only its index, as with `--endpoint` while the store is down."""

import socket
from contextlib import contextmanager

from tests.web.serving import index, serving


@contextmanager
def site_without_store(folder, inputs):
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        endpoint = f"http://127.0.0.1:{unanswered.getsockname()[1]}/sparql"
        with serving(index(folder, inputs), endpoint=endpoint, graph="urn:x:graph") as client:
            yield client


def found(document):
    """The numbers of the listed entities, in their order."""
    paths = document.xpath(".//ol[@class='list']/li/div/a/@href")
    return [int(path.rpartition("/")[2]) for path in paths]


def counts(element, title):
    """The options of a filter: each with its count and its address."""
    options = element.xpath(".//*[@role='group'][h3 = $title]//li", title=title)
    return {li[0].text: (int(li[1].text.replace(",", "")), li[0].get("href")) for li in options}
