"""The sheet of a cap, by subject."""
