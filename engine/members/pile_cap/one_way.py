"""One-way shear of a cap (JRA IV, 2012)."""

from engine.inputs.choices import Direction
from engine.members.pile_cap.model import PileCap
from engine.sheet.check import outside
from engine.sheet.expression import N_to_kN, Quantity, define, total
from engine.sheet.source import OURS
from engine.standard.edition import Standard
from engine.standard.shear import (
    C_DC,
    C_E,
    C_PT,
    CONCRETE_SHARE,
    LEVER_DIVISOR,
    STEEL_SHARE,
    TAU_C,
    c_ds,
)
from resources.translations import Text


def shear_strength(
    std: Standard, cap: PileCap, direction: Direction, a: Quantity, *, pulled: bool
) -> tuple[Quantity, tuple[Text, ...]]:
    """Ps, and where it leaves its tables on the unsafe side.

    Piles that pull load the top steel, and form no strut to the column.
    """
    span, d, fc = cap.span(direction), cap.q.effective_depth_mm, cap.q.fc_MPa
    b, steel = span.width, span.top_steel if pulled else span.bottom_steel

    pt = define("p_t", 100 * steel / (b * d), "%", Text("引張鉄筋比", "Tension steel ratio"))
    tau = std.read(TAU_C, fc)
    ce = std.read(C_E, d)
    cpt = std.read(C_PT, pt)
    cdc = std.read(C_DC, a / d)
    if pulled:
        cdc = define(cdc.symbol, 1, "", cdc.meaning, OURS)
    Sc = define(
        "S_c", N_to_kN(cdc * ce * cpt * tau * b * d), "kN", CONCRETE_SHARE, std.source(TAU_C)
    )
    shares = [Sc]
    if cap.stirrups:
        q = cap.stirrups.q
        Ss = (
            c_ds(std, a / d)
            * q.area_mm2
            * q.fy_MPa
            * d
            / (std.constant(LEVER_DIVISOR) * q.pitch_mm)
        )
        shares.append(define("S_s", N_to_kN(Ss), "kN", STEEL_SHARE, std.source(TAU_C)))
    remarks = (
        *std.beyond(TAU_C, fc.value, above=False),
        *std.beyond(C_E, d.value, below=False),
        *outside("pt (%)", min(pt.value, 1), 0.1, 1),
    )
    return define(
        "P_s", total(shares), "kN", Text("せん断耐力", "Shear strength"), std.source(TAU_C)
    ), remarks
