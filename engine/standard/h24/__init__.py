"""The 2012 (H24) edition: the value, source and mark of every entry."""

from engine.standard.h24 import columnar, common, footing, head_joint, liquefaction, piles, seismic

ENTRIES = {
    **common.ENTRIES,
    **seismic.ENTRIES,
    **liquefaction.ENTRIES,
    **piles.ENTRIES,
    **head_joint.ENTRIES,
    **footing.ENTRIES,
    **columnar.ENTRIES,
}
