"""Rows of `liquefaction`: one point of a ground under one motion."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from engine.base.numerals import typed
from engine.batch.row import Outcome, Row
from engine.inputs.errors import Problem
from engine.inputs.model import number_of
from engine.inputs.spec import Choice, Number
from engine.mechanics.soil.model import Layer, LiquefactionFormulas
from engine.mechanics.soil.strata import STRESS
from engine.members.common.liquefaction.screening import grading_excuse
from engine.standard import liquefaction as rules
from engine.standard.choice import standard_of
from engine.standard.liquefaction import Quake
from resources.translations import Text

_NOT_JUDGED = Text("液状化の判定対象外であり，DE = 1 とした", "Not a soil to judge, so DE is 1")


class LiquefactionRow(Row):
    RESULTS = ("Na", "RL", "R", "L", "FL", "DE")

    edition: Annotated[LiquefactionFormulas, Choice(Text("判定式", "Formulas"))] = (
        LiquefactionFormulas.H24
    )
    motion: Annotated[Quake, Choice(Text("地震動", "Motion"))]
    khgL: Annotated[
        float, Number(Text("地盤面の設計水平震度", "Surface coefficient"), "k_hgL", "", 0.01, 2)
    ]
    depth_m: Annotated[float, Number(Text("深さ", "Depth"), "z", "m", 0, 60)]
    N: Annotated[float, number_of(Layer, "N")]
    fines_percent: Annotated[
        float, replace(number_of(Layer, "fines_percent"), empty=None, help=None)
    ]
    D50_mm: Annotated[float | None, number_of(Layer, "D50_mm")] = None
    total_stress_kPa: Annotated[
        float, Number(Text("全上載圧", "Total overburden"), "σ_v", "kN/m²", 0.1, 5000)
    ]
    effective_stress_kPa: Annotated[float, Number(STRESS, "σ′_v", "kN/m²", 0.1, 5000)]

    def problems(self) -> Iterator[Problem]:
        if self.effective_stress_kPa > self.total_stress_kPa:
            cause = Text("全上載圧以下にしてください。", "It cannot be more than the total stress.")
            yield Problem(("effective_stress_kPa",), cause)

    def calculate(self) -> Outcome:
        std, q = standard_of(), self.q
        soil = rules.specimen(
            std,
            self.edition,
            q.depth_m,
            q.N,
            FC=q.fines_percent,
            D50=None if self.D50_mm is None else q.D50_mm,
            total=q.total_stress_kPa,
            effective=q.effective_stress_kPa,
        )
        found = rules.resistance(std, soil, self.motion, q.khgL)
        excuse = grading_excuse(std, self.fines_percent, None, self.D50_mm, None)
        if self.depth_m > (deepest := std.value(rules.JUDGED_DEPTH)):
            excuse = Text("深さ {z} m 以深", "below {z} m").format(z=typed(deepest))
        DE = rules.reduction_factor(std, found.FL.value, found.R.value, self.depth_m)
        numbers = [each.value for each in (soil.Na, soil.RL, found.R, found.L, found.FL)]
        if excuse:
            return Outcome([*numbers, 1.0], [_NOT_JUDGED.aside(excuse) + Text("。", ".")])
        return Outcome([*numbers, DE])
