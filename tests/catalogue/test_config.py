"""A library's own fields, facets, sections and captions, without Python."""

import re

import pytest

import rism_ld
from rism_ld.errors import MappingError
from tests.support import graph_of, person, record, source
from tests.web import serving

PREFIX = "prefixes: {lib: 'https://example.org/terms#'}\n"
MAPPING = f"""{PREFIX}kind: source
fields:
  - {{tag: 950, subfields: {{a: lib:scribe, b: rld:extent, c: lib:secret}}}}
  - tag: 951
    node: {{property: lib:loan, path: loans}}
    subfields: {{a: lib:borrower}}
"""
RECORDS = [
    source("001 sources/1", "950 $aHand Alpha$bthree quires$cshibboleth", "951 $aOrchestra"),
    source("001 sources/2", "950 $aHand Alpha", "951 $aChoir", "951 $aOrchestra"),
    source("001 sources/3", "950 $aHand Beta"),
]


def local(tmp_path, config=None):
    folder = tmp_path / "mappings"
    (folder / "catalogue").mkdir(parents=True, exist_ok=True)
    (folder / "source.yaml").write_text(MAPPING)
    if config:
        (folder / "catalogue" / "ours.yaml").write_text(PREFIX + config)
    return folder


def numbers(rows):
    return [int(row["iri"].rpartition("/")[2]) for row in rows]


def test_a_local_text_is_searched_with_no_declaration(tmp_path):
    mappings = local(tmp_path)
    for words, expected in (("alpha", [1, 2]), ("choir", [2]), ("quires", [1])):
        assert numbers(rism_ld.search(words, data=RECORDS, mappings=mappings)) == expected


def test_a_store_is_searched_for_a_local_text_without_its_mappings(tmp_path):
    rism_ld.load(RECORDS, tmp_path / "store", mappings=local(tmp_path))
    assert numbers(rism_ld.search("beta", store=tmp_path / "store")) == [3]


def test_a_local_text_can_be_kept_from_the_search_or_ranked_higher(tmp_path):
    mappings = local(tmp_path, "search: {none: lib:secret, names: lib:scribe}")
    assert rism_ld.search("shibboleth", data=RECORDS, mappings=mappings) == []
    # Only in a name is so short a beginning enough.
    assert numbers(rism_ld.search("be", data=RECORDS, mappings=mappings)) == [3]


@pytest.mark.parametrize(
    "path", ["lib:loan / lib:borrower", "lib:loan/<https://example.org/terms#borrower>"]
)
def test_a_facet_follows_its_path_and_may_be_a_column(tmp_path, path):
    config = (
        f"facets: [{{name: lent, kinds: source, path: {path}}}]\ncolumns: {{source: {{to: lent}}}}"
    )
    rows = rism_ld.search("", {"lent": "orchestra"}, data=RECORDS, mappings=local(tmp_path, config))
    assert [list(row.items())[-1] for row in rows] == [
        ("to", "Orchestra"),
        ("to", "Choir | Orchestra"),
    ]


def test_a_facet_for_one_more_role(tmp_path):
    config = "facets: [{name: arranger, kinds: source, of: person, role: relators:arr}]"
    made = [
        source(f"001 sources/{n}", f"700 $aOther, An$0pe9$4{r}")
        for n, r in ((1, "scr"), (2, "arr"))
    ]
    found = rism_ld.search("", {"arranger": "pe9"}, data=made, mappings=local(tmp_path, config))
    assert numbers(found) == [2]


def test_the_site_has_the_facet_the_section_and_the_caption(tmp_path):
    config = """
facets: [{name: hand, title: <Hand>, kinds: source, path: lib:scribe}]
sections: {Scribes: lib:scribe}
captions: {lib:scribe: Written by}
hidden: lib:secret
"""
    mappings = local(tmp_path, config)
    store = serving.load(tmp_path / "store", RECORDS, mappings=mappings)
    with serving.serving(store) as client:
        assert client.get("/search?kind=source&hand=alpha").status_code == 400
    with serving.serving(store, mappings) as client:
        box = serving.page(client, "/search", kind="source").get_element_by_id("hand")
        page = serving.page(client, "/sources/1")
    assert serving.text(box) == "<Hand> Hand Alpha 2 Hand Beta 1"
    assert serving.facts(serving.section(page, "Scribes")) == {"Written by": ["Hand Alpha"]}
    assert serving.text(page.xpath("//section/h2")[-1]) == "Record"
    assert "shibboleth" not in page.text_content()


def test_an_index_before_another_store_keeps_its_configuration_until_given_another(tmp_path):
    def status(mappings):
        with serving.serving(site, mappings, endpoint="http://127.0.0.1:9/q", graph="urn:x:y") as c:
            return c.get("/search?kind=source&genre=Masses&shelf=Mus.+1").status_code

    site = serving.index(tmp_path / "site", RECORDS)
    config = "facets: [{name: shelf, kinds: source, path: rism:hasHolding / rld:shelfmark}]"
    assert [status(m) for m in (None, local(tmp_path, config), None)] == [400, 200, 200]


@pytest.mark.parametrize(
    ("config", "message"),
    [
        ("facet: []", "unknown key 'facet'; did you mean 'facets'?"),
        ("format: 2", "reads format 1 only"),
        ("search: {title: lib:x}", "did you mean 'titles'?"),
        ("facets: [{name: x, kinds: sources, path: lib:x}]", "did you mean 'source'?"),
        (
            "facets: [{name: x, kinds: source, path: lib:x / ours:y}]",
            "'ours:y' has no known prefix",
        ),
        ("facets: [{name: x, kinds: source}]", "exactly one of `path`"),
        ("facets: [{name: sort, kinds: source, path: lib:x}]", "'sort' cannot name a facet"),
        ("facets: [{name: a b, kinds: source, path: lib:x}]", "'a b' cannot name a facet"),
        ("facets: [{name: x, kinds: source, of: genre, role: lib:r}]", "'genre' has no roles"),
        ("facets: [{name: x, kinds: source, of: person}]", "`of` goes with `role`"),
        ("columns: {source: {x: genres}}", "did you mean 'genre'?"),
        ("blocks: Holding", "did you mean 'Holdings'?"),
    ],
)
def test_a_mistake_is_named_with_its_line(tmp_path, config, message):
    with pytest.raises(MappingError, match=rf"ours\.yaml, line 2: .*{re.escape(message)}"):
        rism_ld.search(data=RECORDS, mappings=local(tmp_path, config))


def test_the_genre_of_a_work_is_its_form():
    work = record("LDR z ", "001 works/1", "100 $aName$0pe1", "130 $aAve", "380 $aMotets$025240")
    (row,) = rism_ld.search("", {"genre": "Motets"}, among="work", data=[work])
    assert row["genre"] == "Motets"


def test_a_page_leaves_out_what_only_a_rule_needs(tmp_path):
    made = person("670 $aMGG$bUnknown, Form [1700]", "024 $a12$2VIAF", "024 $a12$2VIAF")
    assert {"unrecordedName", "repeatedIdentifier"} <= {
        p.fragment for p in graph_of(made).predicates()
    }
    with serving.serving(serving.load(tmp_path / "store", [made])) as client:
        shown = serving.page(client, "/people/1").text_content()
    assert "Unknown, Form" in shown
    assert not re.search("Unrecorded|Repeated", shown)
