"""Rows of `footing`."""

from collections.abc import Iterator
from typing import Annotated

from engine.batch.row import Outcome, Row
from engine.inputs.errors import Problem
from engine.inputs.spec import Number
from engine.members.common.materials import ConcreteStrength, RebarYield
from engine.members.common.slab_limits import depth_problems
from engine.members.pile_cap.model import EffectiveDepth, Thickness
from engine.standard import footing
from engine.standard.choice import standard_of
from engine.standard.conditions import CONDITION, Condition
from resources.translations import Text

_NONE = Text("なし", "none")
_CRUSHES = Text(
    "鉄筋の降伏より先にコンクリートが圧壊する。My には Mu を示す。",
    "The concrete crushes before the bars yield, so My is given as Mu.",
)


class FootingRow(Row):
    """One rectangular section with its bottom in tension, and no stirrups."""

    RESULTS = ("concrete_MPa", "bar_MPa", "Mc_kNm", "My_kNm", "Mu_kNm", "concrete_shear_kN")

    condition: Annotated[Condition, CONDITION]
    width_mm: Annotated[float, Number(Text("幅", "Width"), "b", "mm", 100, 100_000)]
    thickness_mm: Thickness
    effective_depth_mm: EffectiveDepth
    steel_mm2: Annotated[float, Number(Text("引張鉄筋量", "Tension steel"), "A_s", "mm²", 10, 1e7)]
    fc_MPa: ConcreteStrength
    fy_MPa: RebarYield
    moment_kNm: Annotated[
        float | None, Number(Text("曲げモーメント", "Moment"), "M", "kN·m", 0, 1e8, empty=_NONE)
    ] = None
    shear_span_mm: Annotated[
        float | None, Number(Text("せん断スパン", "Shear span"), "a", "mm", 0, 100_000, empty=_NONE)
    ] = None

    def problems(self) -> Iterator[Problem]:
        return depth_problems(self.effective_depth_mm, self.thickness_mm)

    def calculate(self) -> Outcome:
        std, q = standard_of(), self.q
        s = footing.Rectangle(
            q.width_mm, q.thickness_mm, q.effective_depth_mm, q.steel_mm2, q.fc_MPa, q.fy_MPa
        )
        remarks = [] if footing.bars_yield(std, s) else [_CRUSHES]
        stresses = (
            (None, None)
            if self.moment_kNm is None
            else footing.working_stresses(std, s, q.moment_kNm)
        )
        moments = (
            footing.cracking_moment(std, s),
            footing.yield_moment(std, s),
            footing.ultimate_moment(std, s),
        )
        shear = None
        if self.shear_span_mm is not None:
            shear = footing.concrete_shear(std, s, self.condition, q.shear_span_mm / s.d)
            remarks += footing.shear_remarks(std, s, self.condition)
        return Outcome([x.value if x else None for x in (*stresses, *moments, shear)], remarks)
