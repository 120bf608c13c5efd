"""The pile head joint in the 2012 edition."""

from engine.standard.entry import Entry, Stated

ENTRIES: dict[Entry, Stated] = {}
