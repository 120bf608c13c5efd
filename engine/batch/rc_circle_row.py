"""A batch row for the working stresses in a solid circle of reinforced concrete."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from engine.batch.row import Outcome, Row
from engine.inputs.errors import Problem
from engine.inputs.spec import EMPTY, Number
from engine.mechanics.section.working_stress import RingedCircle
from engine.members.pile.model import AXIAL
from engine.standard.choice import standard_of
from engine.standard.materials import MODULAR_RATIO
from resources.translations import Text

_AREA = Number(Text("鉄筋の総断面積", "Total area of bars"), "A_s", "mm²", 50, 1e6)
_RADIUS = Number(Text("鉄筋の配置半径", "Radius of the bars"), "r_s", "mm", 50, 4000)
_NONE = Text("なし", "none")


class RcCircleRow(Row):
    RESULTS = ("concrete_MPa", "bar_tension_MPa", "bar_compression_MPa")

    diameter_mm: Annotated[float, Number(Text("断面の直径", "Diameter"), "D", "mm", 200, 8000)]
    bar_area_mm2: Annotated[float, _AREA]
    bar_radius_mm: Annotated[float, _RADIUS]
    inner_bar_area_mm2: Annotated[
        float | None,
        replace(
            _AREA,
            label=Text("2段目の総断面積", "Total area of inner bars"),
            symbol="A_s2",
            low=0,
            empty=_NONE,
        ),
    ] = None
    inner_bar_radius_mm: Annotated[
        float | None,
        replace(
            _RADIUS,
            label=Text("2段目の配置半径", "Radius of the inner bars"),
            symbol="r_s2",
            low=0,
            empty=_NONE,
        ),
    ] = None
    axial_kN: Annotated[float, AXIAL]
    moment_kNm: Annotated[float, Number(Text("曲げモーメント", "Moment"), "M", "kN·m", -1e7, 1e7)]

    def problems(self) -> Iterator[Problem]:
        inner_area, inner_radius = self.inner_bar_area_mm2 or 0, self.inner_bar_radius_mm or 0
        if 2 * self.bar_radius_mm >= self.diameter_mm:
            cause = Text(
                "断面の半径より小さくしてください。", "It must be less than the section's radius."
            )
            yield Problem(("bar_radius_mm",), cause)
        if inner_area and not inner_radius:
            yield Problem(("inner_bar_radius_mm",), EMPTY)
        if inner_radius and self.inner_bar_area_mm2 is None:
            yield Problem(("inner_bar_area_mm2",), EMPTY)
        if inner_radius > self.bar_radius_mm:
            cause = Text(
                "1段目の配置半径以下にしてください。", "It cannot be above the outer ring's radius."
            )
            yield Problem(("inner_bar_radius_mm",), cause)
        if self.bar_area_mm2 + inner_area > 0.15 * math.pi * self.diameter_mm**2 / 4:
            cause = Text("断面積の15%を超えています。", "It is over 15 % of the section.")
            yield Problem(("bar_area_mm2",), cause)

    def calculate(self) -> Outcome:
        rings = [(self.bar_radius_mm, self.bar_area_mm2)]
        if self.inner_bar_radius_mm and self.inner_bar_area_mm2:
            rings.append((self.inner_bar_radius_mm, self.inner_bar_area_mm2))
        found = RingedCircle(self.diameter_mm, tuple(rings)).stresses(
            standard_of().value(MODULAR_RATIO), 1e3 * self.axial_kN, 1e6 * self.moment_kNm
        )
        return Outcome([found.concrete, found.bar_tension, found.bar_compression])
