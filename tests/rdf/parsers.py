"""Two independent readings of a document."""

import warnings

import pyoxigraph
import rdflib


def document(syntax, nodes):
    blocks = [syntax.serialize({subject: node}) for subject, node in nodes.items()]
    return (syntax.header + syntax.separator.join(blocks) + syntax.footer).encode()


def by_oxigraph(content, syntax):
    return set(pyoxigraph.parse(content, pyoxigraph.RdfFormat.from_media_type(syntax.media_type)))


def by_rdflib(content, syntax):
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        dataset = rdflib.Dataset().parse(data=content, format=syntax.media_type)
        return {quad[:3] for quad in dataset.quads()}
