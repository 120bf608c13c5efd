"""The caisson slab tab."""
