"""The native SHACL engine: a fast path that runs SHACL Core on a record's nodes as they are.

pySHACL needs them written out, parses that text again, and tries every shape on it. Here most
shapes are settled once for all nodes with the same classes and properties. A shape that uses
anything unsupported is left to pySHACL.
"""
