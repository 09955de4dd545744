"""Whatever the nights bring, the graph equals a fresh conversion of what should be there."""

import random
import subprocess
import threading
from contextlib import suppress
from itertools import count

import httpx
import pyoxigraph
import pytest

from rism_ld.errors import RemoteError
from rism_ld.publish.load import EmbeddedGraph
from rism_ld.publish.push import Destination
from rism_ld.publish.sync import Progress, sync
from rism_ld.publish.sync_options import SyncOptions
from rism_ld.rdf.dataset import VOID
from rism_ld.rdf.namespaces import DCTERMS, RDF, XSD
from rism_ld.rdf.terms import text_of
from tests import servers
from tests.publish.support import (
    DROP,
    FailingGraph,
    Interrupted,
    converted,
    deleted_person,
    facts,
    numbered_person,
    numbered_source,
    proxy,
    push_with,
    read_back,
    run_of,
)
from tests.support import person, record

KEYS = [(kind, number) for kind in ("person", "source") for number in range(1, 7)]


class Library:
    """Keeps a catalogue, and exports a random piece of it each night."""

    def __init__(self, seed):
        self.chance, self.clock = random.Random(seed), 0
        self.records, self.merges = {}, {}

    def night(self):
        """The input, and whether to prune."""
        chance, outdated, changed = self.chance, [], {}
        prune = chance.random() < 0.4
        for key in chance.sample(KEYS, 4):
            earlier = self.records.pop(key, None)
            if earlier is None or chance.random() < 0.5:
                changed[key] = self.records[key] = self.version(*key)
                self.merges.pop(key, None)
            elif prune and chance.random() < 0.5:
                changed[key] = None  # left out without a word
                continue
            else:
                changed[key] = self.deletion(*key)
            outdated += [earlier] if earlier and chance.random() < 0.5 else []
        sent = [made for made in changed.values() if made]
        if not prune:
            return outdated + sent, False
        kinds = {kind for kind, _ in changed} | {chance.choice(KEYS)[0]}
        for kind in sorted(kinds):  # a kind is pruned only if the input holds a record of it
            self.records.setdefault((kind, 9), self.version(kind, 9))
        whole = [made for (kind, _), made in self.records.items() if kind in kinds]
        return chance.sample(whole, len(whole)) + outdated + sent, True

    def version(self, kind, number):
        self.clock += 1
        chance, time = (
            self.chance,
            f"005 2026{self.clock // 60 % 12 + 1:02}0112{self.clock % 60:02}00.0",
        )
        other = chance.randint(1, 8)
        named = f"$aPerson {other}$0pe{other}"
        if kind == "person":
            # All links give an entity one name, since the graph keeps no votes on its label.
            lines = [f"500 {named}", f"510 $aChoir$0ks2{other}", "375 $amale"]
            lines += [f"551 $aTown {other}", f"551 $aTown {other}$0places/9{other:04}"]
            return numbered_person(number, time, *chance.sample(lines, 2))
        lines = [f"700 {named}$4scr", "593 $aPrint$801", f"031 $a1$b1$c{other}$pCDEF"]
        # Headings: one that a record or stub may have too, one with years, a place and a siglum
        lines += [f"700 $aPerson {other}$4dte", f"700 $aHand$d170{other}-1780$4scr"]
        lines += [f"260 $aTown {other}", f"852 $aD-X{other}"]
        return numbered_source(number, time, "100 $aPerson 1$0pe1", *chance.sample(lines, 3))

    def deletion(self, kind, number):
        if kind == "source":
            made = record("LDR dm", f"001 sources/{number}")
            made.leader.record_status = "d"
            return made
        if self.chance.random() < 0.5:
            return deleted_person(number)
        successor = f"682 $0pe{number + 1}$aPerson {number + 1}"
        self.merges[kind, number] = deleted_person(number, successor, status="x")
        return self.merges[kind, number]

    def expected(self):
        return converted([*self.records.values(), *self.merges.values()])


@pytest.mark.parametrize("seed", range(5))
def test_with_runs_that_are_killed_midway(seed):
    library, store, kills = Library(seed), pyoxigraph.Store(), 0
    for _ in range(15):
        sent, prune = library.night()
        with suppress(Interrupted):
            kills += 1
            dying = FailingGraph(store, library.chance.randint(0, 15))
            sync(run_of(sent), dying, Progress(), SyncOptions(prune=prune))
            kills -= 1
        sync(run_of(sent), EmbeddedGraph(store), Progress(), SyncOptions(prune=prune))
        assert facts(store) == library.expected()
    assert kills > 3


def test_in_each_store(place):
    library = Library(5)
    for _ in range(6):
        sent, prune = library.night()
        place.write(sent, prune=prune)
        assert place.facts() == library.expected()


class LargeLibrary(Library):
    """Also has thousands of places, as Virtuoso's log replay spares a small database."""

    PLACES = range(1, 2_001)

    def __init__(self, seed):
        super().__init__(seed)
        self.revise(self.PLACES)

    def revise(self, numbers):
        for number in numbers:
            notes = [f"680 $aŽ {n}" for n in self.chance.sample(range(4), 2)]
            self.records["place", number] = record(f"001 places/{number}", "151 $aTown", *notes)

    def next_push(self, replace=False):
        """The input and the options of the next night."""
        self.revise(revised := self.chance.sample(self.PLACES, 100))
        changed = {("place", number) for number in revised}
        for number in range(101, 131):  # two datatypes for what Virtuoso takes for one value
            born = self.chance.choice(["1700", "01.01.1700"])
            self.records["person", number] = person(f"001 pe{number}", f"100 $aA$d{born}-1750")
            changed.add(("person", number))
        sent, prune = self.night()
        sent += [made for key, made in self.records.items() if prune or key in changed]
        if replace:
            sent, prune = [*self.records.values(), *self.merges.values()], False
        about = {"<urn:set>": {RDF.type: [VOID.Dataset], DCTERMS.title: [f'"{self.clock}"']}}
        return sent, {"prune": prune, "replace": replace, "description": about}

    def expected(self):
        title = str(self.clock), text_of(XSD.string)
        about = {text_of(RDF.type): text_of(VOID.Dataset), text_of(DCTERMS.title): title}
        return super().expected() | {("urn:set", *fact) for fact in about.items()}


@pytest.fixture(params=["oxigraph", "virtuoso"])
def server(request, monkeypatch, tmp_path):
    """A store on disk, its login, which cannot write a checkpoint, and a function that does."""
    if request.param == "oxigraph":
        with servers.oxigraph_server(location=tmp_path) as started:
            yield started, lambda: None
        return
    with servers.virtuoso_server(most_rows=100_000) as started:

        def as_dba(statement):
            command = ["isql-vt", f"127.0.0.1:{started.sql_port}", *servers.VIRTUOSO_LOGIN]
            subprocess.run([*command, f"EXEC={statement}"], check=True, capture_output=True)

        as_dba("USER_CREATE('anna', 'pass'); GRANT SPARQL_UPDATE TO \"anna\"")
        monkeypatch.setenv("RISM_LD_USER", "anna")
        monkeypatch.setenv("RISM_LD_PASSWORD", "pass")
        yield started, lambda: as_dba("checkpoint")


def crashing(process, chance):
    """Kills the store during one of the first writes."""
    writes, fatal = count(), chance.randint(1, 5)

    def behave(request, forward):
        if not request.writes or next(writes) != fatal:
            return forward()
        (killer := threading.Timer(chance.random() / 20, process.crash)).start()
        with suppress(httpx.TransportError):
            forward()
        killer.join()
        return DROP

    return behave


def test_with_a_store_that_crashes(server, graph, seed=0, rounds=1):
    (started, checkpoint), library = server, LargeLibrary(seed)

    def push(sent, options, endpoint=started.endpoint):
        push_with(sent, Destination(endpoint=endpoint, graph=graph, attempts=1), **options)

    push(*library.next_push(replace=True))
    checkpoint()
    for _ in range(rounds):
        for replace in (False, True, False):
            push(*library.next_push(replace))
        night = library.next_push()
        with (
            proxy(started.endpoint, crashing(started.process, library.chance)) as (url, _),
            pytest.raises(RemoteError),
        ):
            push(*night, url)
        push(*night)
        started.process.crash()
        assert read_back(started.endpoint, graph) == library.expected()
