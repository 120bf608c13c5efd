"""The project: its members, their links, older formats, and the search for a size."""
