"""The checks of a cap, by subject."""
