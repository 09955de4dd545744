"""Arrays of numbers, kept whole in the index and read in one piece."""

import sqlite3
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Numbers = NDArray[Any]
Mask = NDArray[np.bool_]

TABLE = "CREATE TABLE arrays (name TEXT PRIMARY KEY, type TEXT, data BLOB);"


def save(db: sqlite3.Connection, name: str, numbers: ArrayLike) -> None:
    """In the smallest type that holds them. None may be negative."""
    whole = np.asarray(numbers, np.int64)
    small = whole.astype(np.min_scalar_type(whole.max(initial=0)))
    db.execute("INSERT INTO arrays VALUES (?, ?, ?)", [name, small.dtype.str, small.tobytes()])


def load(db: sqlite3.Connection, name: str) -> Numbers:
    stored, data = db.execute("SELECT type, data FROM arrays WHERE name = ?", [name]).fetchone()
    return np.frombuffer(data, stored)


def inverse(order: Numbers) -> Numbers:
    """The place of each number in `order`."""
    places = np.empty(len(order), np.int32)
    places[order] = np.arange(len(order))
    return places


def runs(starts: Numbers, chosen: Numbers) -> tuple[Numbers, Numbers]:
    """Where run n is `starts[n]:starts[n + 1]`: all places of the chosen runs, and their sizes."""
    chosen = chosen.astype(np.intp, copy=False)
    firsts = starts[chosen].astype(np.intp)
    sizes = starts[chosen + 1] - firsts
    return np.repeat(firsts - (sizes.cumsum() - sizes), sizes) + np.arange(sizes.sum()), sizes
