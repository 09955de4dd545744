def pytest_make_parametrize_id(val, argname):
    """Packed bytes hold the time, and parallel runners must agree on the name of each test."""
    return argname if isinstance(val, bytes) else None
