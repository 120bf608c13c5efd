"""The pile head joint in the 2012 edition."""

from engine.standard import head_joint as joint
from engine.standard.entry import tables, values
from engine.standard.h24.sources import CHECKED, RECALLED, table
from engine.standard.materials import BarGrade

ENTRIES = {
    **values(
        CHECKED,
        {
            joint.BEARING_SHARE: 0.3,
            joint.VIRTUAL_MARGIN: 200,
            joint.ANCHORED_STRESS[BarGrade.SD345]: 200,
            joint.EXTRA_DIAMETERS: 10,
            joint.WELD_THROATS: 1.4,
        },
    ),
    **tables(CHECKED, {joint.BOND: {21: 1.4, 24: 1.6, 27: 1.7, 30: 1.8}}),
    **values(
        table("4.3.1"),
        {
            joint.BAR_COMPRESSION[BarGrade.SD345]: 200,
            joint.BAR_COMPRESSION[BarGrade.SD390]: 230,
            joint.BAR_COMPRESSION[BarGrade.SD490]: 290,
        },
    ),
    **values(
        RECALLED,
        {
            joint.WIDEST_SHARE: 0.25,
            joint.WIDEST_BASE: 100,
            joint.WIDEST_MARGIN: 400,
            joint.ANCHORED_STRESS[BarGrade.SD390]: 230,
            joint.ANCHORED_STRESS[BarGrade.SD490]: 290,
        },
    ),
}
