import random

from rism_ld.pipeline.ancestry import Ancestry


def reaches(links, start, goal):
    seen, waiting = set(), [start]
    while waiting:
        if (source := waiting.pop()) not in seen:
            seen.add(source)
            waiting += [whole for part, whole in links if part == source]
    return goal in seen


def cycles(links):
    ancestry = Ancestry()
    for link in links:
        ancestry.add(*link)
    return set(ancestry.cycles())


def test_exactly_the_links_that_lead_back_are_found():
    chance = random.Random(1)
    for _ in range(300):
        links = sorted({tuple(chance.sample("abcdefgh", 2)) for _ in range(chance.randrange(12))})
        assert cycles(links) == {link for link in links if reaches(links, link[1], link[0])}


def test_at_any_depth():
    ring = [(str(n), str((n + 1) % 5000)) for n in range(5000)]
    assert cycles([*ring, ("outside", "7")]) == set(ring)
