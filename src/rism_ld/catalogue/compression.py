"""A record's nodes as a few hundred bytes, which are quick to make and to read."""

import marshal
from functools import cache

from zstandard import DICT_TYPE_RAWCONTENT, ZstdCompressionDict, ZstdCompressor, ZstdDecompressor

from rism_ld.errors import InputError
from rism_ld.rdf.namespaces import STARTS
from rism_ld.rdf.readers import read_turtle
from rism_ld.rdf.terms import Nodes
from rism_ld.resources import VOCABULARY


@cache
def common_text() -> bytes:
    """What most records repeat, and so need not hold. The index keeps its own copy."""
    terms = [*sorted(read_turtle(VOCABULARY, InputError)), *STARTS]
    return "".join(term for term in terms if term[0] == "<").encode()


@cache
def _compressor() -> ZstdCompressor:
    return ZstdCompressor(1, _dictionary(common_text()))


def pack(nodes: Nodes) -> bytes:
    return _compressor().compress(marshal.dumps({s: dict(node) for s, node in nodes.items()}))


def unpack(packed: bytes, common: bytes) -> Nodes:
    nodes: Nodes = marshal.loads(ZstdDecompressor(_dictionary(common)).decompress(packed))
    return nodes


@cache
def _dictionary(common: bytes) -> ZstdCompressionDict:
    return ZstdCompressionDict(common, DICT_TYPE_RAWCONTENT)
