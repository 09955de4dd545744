"""What no single field of a compilation says: its case, and which work each part is."""

import re

from rism_ld.mapping.draft import Draft, Scope, new_node
from rism_ld.mapping.transforms.pairing import TitleEntry, may_be, pair
from rism_ld.rdf.namespaces import (
    BF,
    DCTERMS,
    OWL,
    PREFIXES,
    RDF,
    RDFS,
    RELATORS,
    RISM,
    RLD,
    SCHEMA,
    Namespace,
)
from rism_ld.rdf.terms import FALSE, TRUE, Node, Term, integer, literal, text_of
from rism_ld.values.folding import fold

_OTHER_TITLE = Namespace(PREFIXES["rdau"]).P60493
_AUTHORS = (RELATORS.aut, RELATORS.cmp, RELATORS.cre)
_AFTER_TITLE = {**dict.fromkeys("mnr", ", {}"), **dict.fromkeys("fgh", " ({})"), "o": "; {}"}
# "Name (1900-1980)" as a label has it, or "Name, 1900-1980" as 787 does.
_HEADING = re.compile(r"(.+?)(?: \(([^()]*[0-9][^()]*)\)|, ([^,()]*[0-9][^,()]*))?", re.DOTALL)


def title_element(value: str, scope: Scope) -> None:
    """Adds to the node's `dcterms:title`, joined as in a preferred title: `Sinfonien, D 759`."""
    titles = scope.node[DCTERMS.title]
    if titles:
        before = text_of(titles.pop())
        pattern = _AFTER_TITLE.get(scope.code, " {}" if before.endswith(".") else ". {}")
        value = before + pattern.format(value.strip("()") if "(" in pattern else value)
    titles.append(literal(value))


def compilation(draft: Draft) -> None:
    """Numbers the parts, pairs them with their works, and states the compilation's case."""
    top = draft.top
    _state_roles(draft)
    _identify_creators(draft)
    _drop_repeated_works(draft)
    for whole in _at(draft, SCHEMA.exampleOfWork):
        _describe_whole(draft, whole)
    formal = any(RLD.formalTitle in node for node in _at(draft, SCHEMA.exampleOfWork))
    if formal or _at(draft, DCTERMS.hasPart, RLD.containsWork):
        named = [n for n in _at(draft, DCTERMS.hasPart) if RLD.NamedPart in n.get(RDF.type, ())]
        collective = not named
        if named:
            _make_first_part(draft, named)
            _merge_parts_listed_twice(draft)
        top[RDF.type].append(RLD.Compilation)
        top[RLD.hasCollectiveTitle].append(TRUE if collective else FALSE)
        _join_parts_and_works(draft, collective)
        if draft.record.value("331", "a"):
            _note_persons_without_role(draft)
            if named and top[RLD.hasOneCreator] == [FALSE]:
                _compare_first_creator(draft)
    for work in _at(draft, RLD.containsWork, SCHEMA.exampleOfWork, RLD.hasSupplement):
        names = [_name(draft, creator) for creator in work.get(DCTERMS.creator, ())]
        if label := ": ".join(filter(None, [*names[:1], _text(work, DCTERMS.title)])):
            work[RDFS.label] = [literal(label)]


def _owned(draft: Draft, predicate: Term) -> list[Term]:
    """A library's own rules may give the same property text or links, which are left alone."""
    return [term for term in draft.top.get(predicate, ()) if term in draft.nodes]


def _at(draft: Draft, *predicates: Term) -> list[Node]:
    return [draft.nodes[term] for predicate in predicates for term in _owned(draft, predicate)]


def _text(node: Node, predicate: Term) -> str:
    return " ".join(map(text_of, node.get(predicate, ())))


def _heading(draft: Draft, agent: Term) -> tuple[str, str]:
    """An agent's name and life dates."""
    node = draft.nodes.get(agent) or draft.mentions.get(agent, {})
    match = _HEADING.fullmatch(_text(node, RDFS.label) or text_of(agent))
    assert match
    return match[1], match[2] or match[3] or ""


def _name(draft: Draft, agent: Term) -> str:
    return _heading(draft, agent)[0]


def _words(text: str) -> frozenset[str]:
    return frozenset(fold(text).split())


def _agents(draft: Draft, *predicates: Term) -> list[Term]:
    return [agent for predicate in predicates for agent in draft.top.get(predicate, ())]


def _state_roles(draft: Draft) -> None:
    for relationship in _at(draft, RISM.hasRelationship):
        for role in relationship.get(RISM.hasRole, ()):
            for agent in relationship.get(DCTERMS.relation, ()):
                draft.top[role].append(agent)


def _identify_creators(draft: Draft) -> None:
    """An access point gives its creator by name alone. The record's headings may know more."""
    headings = dict.fromkeys(_agents(draft, DCTERMS.creator, DCTERMS.contributor))
    works = _at(draft, RLD.containsWork, SCHEMA.exampleOfWork, RLD.hasSupplement)
    works = [work for work in works if work.get(DCTERMS.creator, [""])[0] in draft.nodes]
    named = dict.fromkeys(work[DCTERMS.creator][0] for work in works)
    known = {agent: _heading(draft, agent) for agent in headings}
    given = {creator: _heading(draft, creator) for creator in named}
    same: dict[Term, Term] = {}
    for creator in sorted(named, key=lambda term: (not given[term][1], term)):  # dated ones first
        name, dates = given[creator]
        namesakes = [agent for agent in known if fold(known[agent][0]) == fold(name)]
        fitting = [agent for agent in namesakes if known[agent][1] == dates]
        fitting = fitting or ([] if dates else namesakes)
        same[creator] = fitting[0] if len(fitting) == 1 else creator
        known.setdefault(same[creator], given[creator])
    for work in works:
        creator = work[DCTERMS.creator][0]
        agent = work[DCTERMS.creator][0] = same[creator]
        # A heading without dates shows that this person's access point has none.
        undated = agent in headings and not known[agent][1]
        is_person = SCHEMA.Person in draft.nodes[creator][RDF.type]
        if is_person and not given[creator][1] and not undated:
            work[RLD.lacksDates] = [TRUE]
        # Some catalogues put the creator's number where others have the work's.
        if agent in work.get(OWL.sameAs, ()):
            del work[OWL.sameAs]
    for creator, agent in same.items():
        if agent != creator:
            del draft.nodes[creator]


def _drop_repeated_works(draft: Draft) -> None:
    first: dict[tuple[tuple[Term, ...], ...], Term] = {}
    for work in _owned(draft, RLD.containsWork):
        node = draft.nodes[work]
        said = tuple(tuple(node.get(p, ())) for p in (DCTERMS.title, DCTERMS.creator, OWL.sameAs))
        if first.setdefault(said, work) != work:
            draft.top[RLD.containsWork].remove(work)
            del draft.nodes[work]


def _describe_whole(draft: Draft, work: Node) -> None:
    if DCTERMS.creator not in work and DCTERMS.creator in draft.top:
        work[DCTERMS.creator] += draft.top[DCTERMS.creator]
    if code := draft.code_lists["formal-titles"].find(_text(work, DCTERMS.title)):
        work[RLD.formalTitle].append(code.concept)
        draft.mentions[code.concept] = code.published


def _make_first_part(draft: Draft, further: list[Node]) -> None:
    """Without a collective title, the record's title fields describe the first part."""
    top = draft.top
    titles = [_text(node, DCTERMS.title) for node in further]
    top[RDFS.label] = [literal(" ; ".join(filter(None, [_text(top, RDFS.label), *titles])))]
    if DCTERMS.title in top:
        part = new_node([RLD.Part, RLD.NamedPart])
        # A library's own mapping may state other title information as bf:subtitle.
        for predicate in (DCTERMS.title, _OTHER_TITLE, BF.subtitle, BF.responsibilityStatement):
            if predicate in top:
                part[predicate] = top.pop(predicate)
        part[RDFS.label] = part[DCTERMS.title][:1]
        draft.attach(draft.entity, DCTERMS.hasPart, "parts", part)
        top[DCTERMS.hasPart].insert(0, top[DCTERMS.hasPart].pop())
    else:
        top[RLD.lacksFirstTitle].append(TRUE)
        top[RLD.marcField].append(literal("245" if draft.record.value("249", "a") else "331"))


def _merge_parts_listed_twice(draft: Draft) -> None:
    """A contents list beside the titles of the parts names the same parts again."""
    parts = {part: draft.nodes[part] for part in _owned(draft, DCTERMS.hasPart)}
    listed = [part for part, node in parts.items() if RLD.NamedPart not in node.get(RDF.type, ())]
    named = {_words(_text(n, DCTERMS.title)): n for p, n in parts.items() if p not in listed}
    for part in listed:
        draft.top[RLD.listedBesideTitles] += parts[part].get(DCTERMS.title, ())
        if same := named.get(_words(_text(parts[part], DCTERMS.title))):
            same[BF.responsibilityStatement] += parts[part].get(BF.responsibilityStatement, ())
            draft.top[DCTERMS.hasPart].remove(part)
            del draft.nodes[part]
    if listed:
        draft.top[RLD.marcField].append(literal("505" if draft.record.value("505", "t") else "521"))


def _note_persons_without_role(draft: Draft) -> None:
    roleless = [node for node in _at(draft, RISM.hasRelationship) if RISM.hasRole not in node]
    for agent in [agent for node in roleless for agent in node.get(DCTERMS.relation, ())]:
        classes = (draft.nodes.get(agent) or draft.mentions.get(agent, {})).get(RDF.type, ())
        if SCHEMA.Person in classes and agent in _agents(draft, DCTERMS.contributor):
            draft.top[RLD.personWithoutRole].append(literal(_name(draft, agent)))


def _compare_first_creator(draft: Draft) -> None:
    """In Aleph the creator of the first part comes first among the persons."""
    persons = draft.top.get(DCTERMS.contributor, ())
    works = _at(draft, DCTERMS.hasPart)[0].get(SCHEMA.exampleOfWork, ())
    creators = [c for work in works for c in draft.nodes[work].get(DCTERMS.creator, ())]
    if persons and creators:
        expected = _name(draft, creators[0])
        if fold(_name(draft, persons[0])) != fold(expected):
            draft.top[RLD.creatorNotFirst].append(literal(expected))


def _join_parts_and_works(draft: Draft, collective: bool) -> None:
    top = draft.top
    parts = _at(draft, DCTERMS.hasPart)
    works = [w for w in _owned(draft, RLD.containsWork) if DCTERMS.title in draft.nodes[w]]
    as_given, preferred = _entries(draft, parts, [draft.nodes[work] for work in works])
    creators = _creators_of_all(draft, [*as_given, *preferred])
    top[RLD.hasOneCreator].append(TRUE if creators else FALSE)
    paired = pair(as_given, preferred, complete=not collective)
    open_parts = [entry for p, entry in enumerate(as_given) if p not in paired]
    open_works = {w: entry for w, entry in enumerate(preferred) if w not in paired.values()}
    for p, subject in enumerate(_owned(draft, DCTERMS.hasPart)):
        part = draft.nodes[subject]
        part[SCHEMA.position].append(integer(p + 1))
        if p in paired:
            part[SCHEMA.exampleOfWork].append(works[paired[p]])
            continue
        if creators:
            part[SCHEMA.exampleOfWork].append(_untitled_work(draft, subject, creators))
        possible = any(may_be(as_given[p], work) for work in open_works.values())
        if not possible or len(open_works) < len(open_parts):
            part[RLD.lacksAccessPoint].append(TRUE)
            part[RLD.marcField].append(literal("700" if draft.record.value("245", "a") else "303"))
    for w, work in open_works.items():
        # Otherwise it may be one of the parts that are there, and must not be counted twice.
        if collective and not any(may_be(entry, work) for entry in open_parts):
            part = new_node([RLD.Part])
            part[SCHEMA.exampleOfWork].append(works[w])
            part[RDFS.label] += draft.nodes[works[w]][DCTERMS.title]
            draft.attach(draft.entity, DCTERMS.hasPart, "parts", part)
            if not parts:
                part[SCHEMA.position].append(integer(w + 1))


def _entries(
    draft: Draft, parts: list[Node], works: list[Node]
) -> tuple[list[TitleEntry], list[TitleEntry]]:
    preferred = [
        TitleEntry(_words(_text(work, DCTERMS.title)), frozenset(work.get(DCTERMS.creator, ())))
        for work in works
    ]
    agents = {*_agents(draft, DCTERMS.creator, *_AUTHORS), *(c for e in preferred for c in e[1])}
    names = {agent: _name(draft, agent) for agent in agents}
    as_given = [
        TitleEntry(
            _words(_text(part, DCTERMS.title)),
            _named_in(_words(_text(part, BF.responsibilityStatement)), names),
        )
        for part in parts
    ]
    return as_given, preferred


def _named_in(statement: frozenset[str], names: dict[Term, str]) -> frozenset[Term]:
    """Those whose surname a statement has; of namesakes, the ones whose forenames fit best."""
    surnames = {agent: _words(name.partition(",")[0]) for agent, name in names.items()}
    named = [agent for agent, surname in surnames.items() if surname and surname <= statement]
    shared = {agent: len(_words(names[agent]) & statement) for agent in named}
    return frozenset(
        agent
        for agent, count in shared.items()
        if all(count >= shared[other] for other in shared if surnames[other] == surnames[agent])
    )


def _creators_of_all(draft: Draft, entries: list[TitleEntry]) -> list[Term]:
    """Who created every part, alone or jointly; nobody if the parts have different creators."""
    named = [entry.creators for entry in entries if entry.creators]
    main = _agents(draft, DCTERMS.creator)
    for whole in _at(draft, SCHEMA.exampleOfWork):
        main = main or whole.get(DCTERMS.creator, [])
    if main:
        return main if all(creators & set(main) for creators in named) else []
    # Under a collective title the record may name just those parts that it finds important.
    parts = len(_owned(draft, DCTERMS.hasPart))
    works = [work.get(DCTERMS.creator) for work in _at(draft, RLD.containsWork)]
    if len(works) >= max(parts, 2) and all(works) and len(set(named)) == 1:
        return sorted(named[0])
    return []


def _untitled_work(draft: Draft, part: Term, creators: list[Term]) -> Term:
    """All that the record says about this part's work is who created it."""
    work = new_node([RLD.Work])
    work[DCTERMS.creator] += creators
    title = _text(draft.nodes[part], DCTERMS.title)
    work[RDFS.label].append(literal(f"{_name(draft, creators[0])}: {title}"))
    subject = f"{part[:-1]}/work>"
    draft.nodes[subject] = work
    return subject
