"""What the tests of both promises need."""

from pathlib import Path

MADE_UP = Path(__file__).with_name("made-up.mrk")
"""What examples/ lacks: two concordances, an inventory, and values for the rarer filters."""
