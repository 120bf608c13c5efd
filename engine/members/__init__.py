"""The kinds of member. In each, data flows model → analysis → checks → sheet."""
