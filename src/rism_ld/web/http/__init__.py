"""Reading a request, and choosing the form of its answer."""
