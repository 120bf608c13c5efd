"""The M-φ curve of the body, from its bars or as typed in."""

import math
from dataclasses import dataclass

import numpy as np

from engine.base.arrays import Array
from engine.inputs.choices import Direction, Outline
from engine.mechanics.materials.laws import MildSteel
from engine.mechanics.section.analysis import SectionAnalysis
from engine.mechanics.section.bending import (
    CRACKING,
    ULTIMATE,
    YIELD,
    Bending,
    BendingSection,
    Transformed,
    key_point,
)
from engine.mechanics.section.geometry import Bars, CrossSection, Patch, bar_angles
from engine.mechanics.solver.structure import Corners
from engine.members.columnar.model import ColumnarFoundation
from engine.members.columnar.parts import Corner, Reinforcement
from engine.sheet.expression import PI, Expr, Quantity, define, given, m_to_mm
from engine.standard.concrete_laws import (
    RECTANGLE_STRAIN,
    RECTANGLE_STRESS,
    concrete_model,
    flexural_tensile_strength,
)
from engine.standard.edition import Standard
from resources.translations import Text, verbatim


@dataclass(frozen=True)
class BodyCurve:
    """`ultimate_curvature` is None for a typed curve that has no ultimate point."""

    corners: Corners
    points: list[tuple[Text, float, float]]
    yield_moment: Quantity
    yield_curvature: float
    ultimate_curvature: float | None
    bending: Bending | None = None

    @classmethod
    def of(cls, bending: Bending) -> "BodyCurve":
        limit, last = bending.yield_limit, bending.ultimate.curvature.value
        points = [(point.name, *point.xy) for point in bending.points]
        return cls(bending.corners, points, limit.moment, limit.curvature.value, last, bending)

    @classmethod
    def typed(cls, points: tuple[Corner, ...]) -> "BodyCurve":
        corners = [(point.curvature_per_m, point.moment_kNm) for point in points]
        names = {1: [YIELD], 2: [YIELD, ULTIMATE]}.get(len(corners)) or [
            CRACKING,
            *[verbatim("")] * (len(corners) - 3),
            YIELD,
            ULTIMATE,
        ]
        named = [(name, *corner) for name, corner in zip(names, corners, strict=True)]
        phi, moment = key_point(YIELD, "y", *corners[names.index(YIELD)], exact=True)
        return cls(corners, named, moment, phi.value, corners[-1][0] if len(corners) > 1 else None)


def bar_positions(
    foundation: ColumnarFoundation, bars: Reinforcement, direction: Direction
) -> Array:
    """Rows of (along, across) the load, in mm. The pitch is widened to divide each side evenly."""
    insets = [bars.cover_mm]
    if foundation.wall_m and bars.inner_bars:
        insets.append(1e3 * foundation.wall_m - bars.cover_mm)
    rings = []
    for inset in insets:
        a, b = (500 * foundation.width(way).value - inset for way in (direction, direction.other))
        if foundation.shape is Outline.CIRCLE:
            angles = bar_angles(max(4, math.floor(2 * math.pi * a / bars.bar_pitch_mm)))
            rings.append(a * np.column_stack([-np.cos(angles), np.sin(angles)]))
            continue
        corners = np.array([(-a, -b), (a, -b), (a, b), (-a, b), (-a, -b)])
        for side, half in enumerate((a, b, a, b)):
            count = max(1, math.floor(2 * half / bars.bar_pitch_mm + 1e-9))
            rings.append(np.linspace(corners[side], corners[side + 1], count, endpoint=False))
    return np.concatenate(rings)


def bar_count(
    foundation: ColumnarFoundation, bars: Reinforcement, direction: Direction
) -> Quantity:
    count = len(bar_positions(foundation, bars, direction))
    return given("n_b", count, "", Text("軸方向鉄筋の本数", "Number of bars"))


def body_section(
    std: Standard, foundation: ColumnarFoundation, bars: Reinforcement, direction: Direction
) -> BendingSection:
    circle, q = foundation.shape is Outline.CIRCLE, bars.q
    h = define(
        "h_w", m_to_mm(foundation.width(direction)), "mm", Text("断面の高さ", "Section depth")
    )
    b = define(
        "b_w", m_to_mm(foundation.width(direction.other)), "mm", Text("断面の幅", "Section width")
    )

    def solid(depth: Expr, width: Expr) -> tuple[Expr, Expr]:
        return (
            (PI * depth**2 / 4, PI * depth**4 / 64)
            if circle
            else (width * depth, width * depth**3 / 12)
        )

    area, inertia = solid(h, b)
    patches = [Patch(h.value / 2, None if circle else b.value)]
    if foundation.wall_m:
        t = define("t_w", m_to_mm(foundation.q.wall_m), "mm", Text("壁厚", "Wall thickness"))
        hole = solid(h - 2 * t, b - 2 * t)
        area, inertia = area - hole[0], inertia - hole[1]
        patches.append(Patch(h.value / 2 - t.value, None if circle else b.value - 2 * t.value, -1))

    y = bar_positions(foundation, bars, direction)[:, 0]
    count = bar_count(foundation, bars, direction)
    steel_inertia = Text("鉄筋の断面二次モーメント", "Second moment of the bars")
    transformed = Transformed.of(
        (
            define("A_c", area, "mm²", Text("断面積", "Area of the section")),
            define(
                "I_c", inertia, "mm⁴", Text("断面二次モーメント", "Second moment of the section")
            ),
        ),
        (
            count * q.bar_area_mm2,
            Quantity("I_s", bars.bar_area_mm2 * float(y @ y), "mm⁴", steel_inertia),
        ),
        h / 2,
        q.Ec_MPa,
        flexural_tensile_strength(std, q.fc_MPa, bars.flexural_tensile_MPa),
    )
    confinement = q.confinement_MPa if bars.confined else None
    factors = None
    if bars.confined and not circle:
        factors = (
            std.unless_entered(RECTANGLE_STRESS, q.rectangle_a),
            std.unless_entered(RECTANGLE_STRAIN, q.rectangle_b),
        )
    concrete = concrete_model(
        std,
        q.fc_MPa,
        q.Ec_MPa,
        confinement,
        factors,
    )
    levels, counts = np.unique(y.round(6), return_counts=True)
    steel = Bars(MildSteel(bars.fy_MPa), levels, counts.astype(float) * bars.bar_area_mm2)
    return BendingSection(
        SectionAnalysis(CrossSection(concrete.law, patches, [steel])), transformed, concrete
    )
