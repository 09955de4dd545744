"""A server in a thread of the test's own process."""

import threading
import time
from contextlib import closing, contextmanager, suppress

import httpx
import lxml.html
import psutil

from rism_ld.catalogue.index_file import run_index
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.run import Run
from rism_ld.publish.load import load_store
from rism_ld.web.hot_reload import Sites
from rism_ld.web.server import WebServer, address_of, listen
from rism_ld.web.settings import SiteSettings

MARKUP = "<script>alert(1)</script><img src=x onerror=\"alert('2')\">&amp;"
BROWSER = {"Accept": "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"}


def load(folder, inputs, **options):
    load_store(Run(inputs, Options(validate=False, **options)), folder)
    return folder


def index(folder, inputs):
    """A folder that can be served with an endpoint."""
    run = Run(inputs, Options(validate=False))
    with run_index(run, folder):
        run.finish()
    return folder


@contextmanager
def serving(folder, mappings=None, **settings):
    """A client for the site of a store or an index."""
    sites = Sites(folder, SiteSettings(**settings), print, Options(mappings=mappings))
    with closing(sites), listen("127.0.0.1", 0) as listener:
        server, url = WebServer(sites), address_of(listener)
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            with httpx.Client(base_url=url, trust_env=False, timeout=120) as client:
                yield client
        finally:
            server.should_exit = True
            thread.join()


def page(client, path, **parameters):
    response = client.get(path, params=parameters or None, headers=BROWSER)
    assert response.status_code == 200, (path, response.text)
    assert response.headers["content-type"] == "text/html; charset=utf-8"
    return lxml.html.fromstring(response.text)


def text(element):
    return " ".join(element.text_content().split())


def section(document, title):
    (found,) = document.xpath("//section[normalize-space(h2/text()[1]) = $title]", title=title)
    return found


def facts(element):
    """The rows of the description lists: each caption with its values."""
    return {text(row[0]): list(map(text, row[1:])) for row in element.xpath(".//dl/div")}


def links(element):
    return {text(link): link.get("href") for link in element.iter("a")}


def listed(document):
    return [text(link) for link in document.xpath("//ol[@class='list']//a")]


def workers(module, parent=None):
    """The living children of a process, by default this one, that run this worker."""
    found = set()
    for child in psutil.Process(parent).children():
        with suppress(psutil.NoSuchProcess):
            if any(word.endswith(f".{module}") for word in child.cmdline()):
                found.add(child)
    return found


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)
