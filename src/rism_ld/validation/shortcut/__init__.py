"""A short cut for the commonest parts of SHACL Core, which checks a record's nodes as they are.

An engine needs them written out, parses that text again, and tries every shape on it. Here most
shapes are settled once for all nodes with the same classes and properties. A shape that uses
anything else is left to the engine.
"""
