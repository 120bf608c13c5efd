"""The published tables, recalculated."""
