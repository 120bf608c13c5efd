"""What the pier presses on the slab with, and pulls it with."""

from dataclasses import dataclass

from engine.base.numerals import figure
from engine.members.caisson_slab.model import CaissonSlab, SlabLoad
from engine.members.caisson_slab.shear import eccentricity
from engine.sheet.expression import Quantity, define, greatest, least, m_to_mm
from engine.sheet.source import OURS
from resources.translations import Text

# The arms of the couple, as a share of the pier's width.
COUPLE_ARM = 0.45
# An entered resultant is rounded.
_SLACK = 1.001
_TENSION = Text("引張合力", "Tension resultant")
_TENSION_OFFSET = Text("引張合力の位置", "Offset of the tension")


@dataclass(frozen=True)
class Resultant:
    """The `compression` stands at `offset` from the pier's centre, and any `tension` on the other side."""

    compression: Quantity
    offset: Quantity
    tension: tuple[Quantity, Quantity] | None = None


def derived(slab: CaissonSlab, load: SlabLoad) -> Resultant:
    V, B, e = load.q.vertical_kN, slab.pier(load.direction), eccentricity(load)
    if e.value <= COUPLE_ARM * B.value:
        return Resultant(V, e)
    arm = define(
        "e_c", COUPLE_ARM * B, "mm", Text("圧縮合力の位置", "Offset of the compression"), OURS
    )
    C = define(
        "C", V * (e + arm) / (2 * arm), "kN", Text("圧縮合力", "Compression resultant"), OURS
    )
    return Resultant(C, arm, (define("T", C - V, "kN", _TENSION), arm))


def entered(slab: CaissonSlab, load: SlabLoad) -> Resultant | None:
    if load.resultant_kN is None:
        return None
    q = load.q
    C, offset = q.resultant_kN, q.resultant_offset_mm
    T = define("T", C - q.vertical_kN, "kN", _TENSION)
    if T.value == 0:
        return Resultant(C, offset)
    arm = least(
        greatest((m_to_mm(abs(q.moment_kNm)) - C * offset) / T, 0), slab.pier(load.direction) / 2
    )
    return Resultant(C, offset, (T, define("e_t", arm, "mm", _TENSION_OFFSET)))


def imbalance(slab: CaissonSlab, load: SlabLoad, resultant: Resultant) -> Text | None:
    """Why it cannot be real, even with all the tension at the pier's edge."""
    C, edge = resultant.compression.value, slab.pier(load.direction).value / 2
    most = (C * resultant.offset.value + (C - load.vertical_kN) * edge) / 1e3
    if abs(load.moment_kNm) <= _SLACK * most:
        return None
    return Text(
        "入力した圧縮合力がつり合うモーメントは {most} kN·m までで，M = {M} kN·m とつり合わない。"
        "値を見直すか，空欄にして V と M から求めること。",
        "The entered resultant balances at most {most} kN·m, and M is {M} kN·m. Correct it, or "
        "clear it so that it follows from V and M.",
    ).format(most=figure(most), M=figure(abs(load.moment_kNm)))
