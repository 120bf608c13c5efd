"""One pile in its ground: its springs and its limits."""
