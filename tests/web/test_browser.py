import pytest
from playwright.sync_api import expect

from tests.browser import chromium_page


@pytest.fixture(scope="module")
def browser():
    with chromium_page() as page:
        yield page.context.browser


@pytest.fixture
def visit(browser, client):
    """Opens pages, none of which may raise an error or a dialog, or ask another host."""
    faults, pages, site = [], [], str(client.base_url)

    def open_page(path, **settings):
        page = browser.new_page(**settings)
        page.on("pageerror", lambda error: faults.append(error))
        page.on("dialog", lambda dialog: faults.append(dialog.message))
        page.on("request", lambda r: r.url.startswith(site) or faults.append(r.url))
        page.goto(site + path)
        pages.append(page)
        return page

    expect.set_options(timeout=60_000)
    yield open_page
    for page in pages:
        page.close()
    assert faults == []


def test_from_a_name_to_an_incipit_without_javascript(visit):
    page = visit("", java_script_enabled=False)
    page.get_by_role("searchbox").fill("jean sebastien")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Bach, Johann Sebastian (1685-1750)").click()
    page.get_by_role("link", name="Bach, Johann Sebastian: Preludes; C major").click()
    image = page.get_by_role("img", name="incipit 1.1.1")
    image.scroll_into_view_if_needed()
    expect(image).to_have_js_property("complete", True)
    size = image.bounding_box()
    assert size["width"] > 200
    assert size["height"] > 40  # a staff, and not the one line of a notice


def test_running_an_example_and_a_query_of_ones_own(visit):
    page = visit("query")
    page.locator("a[href*=dynasties]").click()
    page.get_by_role("button", name="Run query").click()
    expect(page.locator("tbody")).to_contain_text("Bach")

    page.get_by_label("Query").fill("SELECT ?who { ?who rld:birthYear 1841")
    expect(page.locator("pre .variable").first).to_have_text("?who")
    page.keyboard.press("Control+Enter")
    expect(page.get_by_role("alert")).to_contain_text("line 1: a { is not closed")

    page.get_by_label("Query").fill("SELECT ?who { ?who rld:birthYear 1841 }")
    page.get_by_role("button", name="Run query").click()
    page.get_by_role("link", name="people/1", exact=True).click()
    expect(page.locator("h1")).to_have_text("Dvořák, Antonín (1841-1904)")


def test_nothing_overflows_a_phone(visit, client):
    page = visit("", viewport={"width": 360, "height": 740})
    wide = "query?query=SELECT * { ?s ?p ?o } LIMIT 5"
    searches = "search?q=markup", "search?kind=person", "search?melody=G C E G C E&key=cMajor"
    pages = "people/2539", "people/1", "people/2", "sources/2", "places/9000000101"
    for path in ("", *pages, "vocabulary", wide, *searches):
        page.goto(f"{client.base_url}{path}")
        assert page.evaluate("document.documentElement.scrollWidth") == 360, path


def test_filters_are_chosen_and_removed_with_the_keyboard_alone(visit):
    page = visit("search?kind=source", java_script_enabled=False)

    def press(name):
        for _ in range(200):
            page.keyboard.press("Tab")
            focused = page.locator(":focus")
            if name in (focused.get_attribute("aria-label") or focused.text_content()):
                with page.expect_navigation():
                    page.keyboard.press("Enter")
                return
        pytest.fail(f"Tab does not reach {name}")

    press("Filters")
    press("Dvořák, Antonín (1841-1904)")
    expect(page.locator("#total")).to_have_text("45")
    press("Remove Composer")
    assert page.url.endswith("/search?kind=source")


def test_a_melody_is_played_on_the_keyboard(visit):
    page = visit("")
    page.get_by_role("link", name="search by melody").click()
    for note in ("D4", "G4", "B4", "D4", "G4", "F#4"):
        page.get_by_role("button", name=note, exact=True).click()
    page.get_by_role("button", name="Undo").click()
    page.get_by_role("button", name="Bb4").focus()
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    expect(page.get_by_label("Melody", exact=True)).to_have_value("D4 G4 B4 D4 G4 B4")
    expect(page.get_by_role("img", name="The melody that you entered")).to_be_visible()
    page.get_by_role("button", name="Find melody").click()
    expect(page.locator("#source-list li").first).to_contain_text("Preludes; C major")


def test_a_citation_is_copied(visit):
    page = visit("sources/100", permissions=["clipboard-read", "clipboard-write"])
    page.get_by_role("button", name="Copy").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()").endswith("rism.online/sources/100")
