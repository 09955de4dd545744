"""RDF as plain strings: terms, namespaces and the formats that they are written in."""
