from rism_ld.melody.svg import only_shapes
from tests.web.serving import workers

IMAGE = "/sources/9000000502/incipits/1.1.1.svg"


def test_only_shapes_are_kept():
    drawing = only_shapes(
        '<svg xmlns="http://www.w3.org/2000/svg" onload="bad()"><script>bad()</script>'
        '<g class="note">bad<!-- bad --><text>bad</text><use href="#head"/><use href="bad.svg"/>'
        "<foreignObject><p>bad</p></foreignObject></g></svg>"
    )
    assert b'<use href="#head"/>' in drawing
    assert b"bad" not in drawing


def test_a_drawing_without_music_or_with_broken_markup_is_none():
    assert only_shapes('<svg><g class="staff"/></svg>') is None
    assert only_shapes('<svg><g class="note"></svg>') is None


def test_an_engraver_that_died_is_replaced(client):
    assert 'class="note"' in client.get(IMAGE).text
    engravers = workers("svg_worker")
    assert engravers
    for process in engravers:
        process.kill()
    attempts = [client.get(IMAGE) for _ in range(len(engravers) + 1)]
    assert {response.status_code for response in attempts} == {200}
    assert 'class="note"' in attempts[-1].text
