"""The 2012 (H24) edition: the value, source and mark of every entry."""

from engine.standard.h24 import columnar, common, footing, piles, seismic

ENTRIES = common.ENTRIES | seismic.ENTRIES | piles.ENTRIES | footing.ENTRIES | columnar.ENTRIES
