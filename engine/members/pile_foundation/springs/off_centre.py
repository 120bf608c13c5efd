"""Uneven rows across the load, which an analysis in the plane of the load does not see."""

from engine.base.numerals import figure
from engine.inputs.choices import Direction
from engine.members.common.pile_layout import PileLayout
from engine.sheet.expression import Quantity, define
from engine.sheet.source import OURS
from resources.translations import Text


def cross_shares(
    layout: PileLayout, direction: Direction, V: Quantity, moment_kNm: float = 0.0
) -> dict[float, Quantity]:
    """What an off-centre V, and a moment across the load, add to a pile, by its position across it.

    The piles' bending is not counted on to resist the tilt, which is on the safe side.
    """
    positions, centroid = layout.positions_mm(direction.other), layout.centroid_mm(direction.other)
    if not (centroid or moment_kNm) or len(positions) == 1:
        return {}
    offset = Text("載荷直角方向の荷重の偏心量", "Offset of the load, across it")
    e = Quantity("e_t", (moment_kNm / V.value if V.value else 0) - centroid / 1e3, "m", offset)
    squares = layout.squares_m2(direction.other)
    inertia = Quantity("Σt²", squares, "m²", Text("全杭の t の2乗和", "Sum of the squares of t"))
    arm = Text("杭群図心からの載荷直角方向の距離", "Distance from the centroid, across the load")
    meaning = Text("載荷直角方向の偏心による軸力", "Axial force from the offset across the load")
    return {
        p: define(
            "ΔP",
            V * e * Quantity("t", (p - centroid) / 1e3, "m", arm) / inertia,
            "kN",
            meaning,
            OURS,
        )
        for p in positions
    }


def off_centre_note(layout: PileLayout, direction: Direction) -> list[Text]:
    offset = abs(layout.centroid_mm(direction.other))
    note = Text(
        "杭群の図心が載荷直角方向に {e} mm ずれている。この偏心による軸力は見込んだが，ねじれは考慮していない。",
        "The centroid of the piles lies {e} mm aside of the load. The axial forces from that are "
        "counted, and the twist is not.",
    )
    return [note.format(e=figure(offset)).about(direction.label)] if offset else []
