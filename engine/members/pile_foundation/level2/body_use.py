"""How near the piles have come to cracking, to yield and to their ultimate curvature."""

import math
from collections.abc import Sequence

from engine.mechanics.solver.equilibrium import State
from engine.mechanics.solver.gauges import Reading, peak_deformation, peak_moment
from engine.members.pile_foundation.level2.group import Rows


def body_readings(rows: Rows) -> tuple[list[Reading], list[Reading], list[Reading]]:
    """Of one beam: any one in a list brings about its cracking, its yield, or its failure."""
    cracks, yields, fails, head = [], [], [], rows.soil.beam.node_range.start
    for stretch in rows.curved:
        bending, nodes = (
            stretch.bending,
            slice(head + stretch.nodes.start, head + stretch.nodes.stop),
        )
        (phi_y, My), Mcr = (
            bending.yield_limit.xy,
            bending.cracking.xy[1] if bending.cracking else math.inf,
        )
        cracks.append(peak_moment(nodes, rows.count * Mcr))
        yields.append(peak_moment(nodes, rows.count * My))
        yields.append(peak_deformation(stretch.springs, phi_y))
        fails.append(peak_deformation(stretch.springs, bending.failing_curvature))
    return cracks, yields, fails


def worst_curvature(beams: Sequence[Rows], state: State) -> tuple[float, float]:
    """The curvature that is nearest to its ultimate one, and that one."""
    pairs = [
        (float(abs(state.deformation[stretch.springs]).max()), stretch.bending.failing_curvature)
        for rows in beams
        for stretch in rows.curved
    ]
    return max(pairs, key=lambda pair: pair[0] / pair[1])
