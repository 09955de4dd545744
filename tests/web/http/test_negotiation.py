import pytest

from rism_ld.web.http.negotiation import negotiate


@pytest.mark.parametrize(
    ("accept", "chosen"),
    [
        ("", "text/html"),
        ("*/*", "text/html"),
        ("TEXT/Turtle; charset=utf-8", "text/turtle"),
        ("*/*, text/turtle", "text/turtle"),
        ("text/*;q=0.9, text/html;q=0.1", "text/turtle"),
        ("text/html;q=0, */*", "text/turtle"),
        ("text/html;q=much, text/turtle", "text/turtle"),
        ("image/png", None),
        ("*/*;q=0", None),
    ],
)
def test_the_best_liked_offer_is_chosen(accept, chosen):
    assert negotiate(accept, ["text/html", "text/turtle"]) == chosen
