"""The drawing of a cap."""

import math
from collections.abc import Sequence

from engine.base.numerals import typed
from engine.inputs.choices import Direction
from engine.members.common.pile_layout import spacing_dimensions
from engine.members.pile_cap.model import ColumnShape, PileCap
from engine.members.pile_cap.perimeter import Perimeter
from engine.members.pile_cap.punching_analysis import round_column
from engine.members.pile_cap.reactions import coordinates_mm
from engine.members.pile_cap.section_forces import cover, standing_water_m
from engine.members.pile_cap.shape import Plan
from engine.sheet.drawing import (
    PLAN,
    Disc,
    Drawing,
    Ink,
    Item,
    Label,
    Loads,
    Shape,
    View,
    across,
    box,
    centred_box,
    upright,
)
from resources.translations import Text, verbatim


def _column(plan: Plan) -> Shape:
    outline = round_column(plan, 0)
    (cx, cy), (a, b), r = outline.centre, outline.half_size, outline.reach
    points = [
        (cx + sx * a + r * math.cos(angle), cy + sy * b + r * math.sin(angle))
        for quarter, (sx, sy) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1)))
        for angle in (math.pi / 2 * (quarter + step / 12) for step in range(13 if r else 1))
    ]
    return Shape(points, Ink.VOID, closed=True)


def _plan(plan: Plan, perimeters: Sequence[Perimeter]) -> View:
    cap = plan.cap
    Bx, By, cx, cy = cap.width_x_mm, cap.width_y_mm, cap.column_offset_x_mm, cap.column_offset_y_mm
    rx, ry = (cap.column(way).value for way in Direction)
    items: list[Item] = [centred_box(Bx, By, Ink.CONCRETE), _column(plan)]
    for number, centre in enumerate(cap.layout.centres_mm(), 1):
        items.append(Disc(centre, cap.pile_diameter_mm / 2, Ink.HIDDEN, "pile_diameter_mm"))
        if cap.layout.count <= 36:
            items.append(Label(centre, verbatim(str(number))))
    items += [Shape(line, Ink.FAILURE) for each in perimeters for line in each.lines()]
    items += [
        *spacing_dimensions(cap.layout),
        across(-Bx / 2, Bx / 2, -By / 2, f"Bx = {typed(Bx)}", "width_x_mm", -2),
        upright(-By / 2, By / 2, -Bx / 2, f"By = {typed(By)}", "width_y_mm", -2),
        across(cx - rx / 2, cx + rx / 2, cy + ry / 2, f"rx = {typed(rx)}", "column_x_mm", 1),
    ]
    if cap.column_y_mm:
        items.append(
            upright(cy - ry / 2, cy + ry / 2, cx + rx / 2, f"ry = {typed(ry)}", "column_y_mm", 1)
        )
    if cx:
        items.append(across(0, cx, cy, f"cx = {typed(cx)}", "column_offset_x_mm", 2))
    if cy:
        items.append(upright(0, cy, cx, f"cy = {typed(cy)}", "column_offset_y_mm", 2))
    return View(PLAN, items)


def _elevation(cap: PileCap) -> View:
    B, h, d, c = (
        cap.width_x_mm / 2,
        cap.thickness_mm,
        cap.effective_depth_mm,
        cap.column_offset_x_mm,
    )
    left, right = c - cap.column_x_mm / 2, c + cap.column_x_mm / 2
    R, stub, positions = (
        cap.pile_diameter_mm / 2,
        0.12 * B,
        sorted(set(coordinates_mm(cap, Direction.X))),
    )
    front = 1e3 * cover(cap).value
    back = 1e3 * (cap.backfill_m or 0) if cap.column_shape is ColumnShape.WALL else front
    top = max(front, back) + stub
    items: list[Item] = [
        box(a, 0, b, soil, Ink.SAND) for a, b, soil in ((-B, left, back), (right, B, front)) if soil
    ]
    items += [
        box(-B, -h, B, 0, Ink.CONCRETE),
        box(left, 0, right, top, Ink.VOID),
        *(box(x - R, -h - stub, x + R, -h, Ink.VOID) for x in positions),
        Shape([(-0.97 * B, -d), (0.97 * B, -d)], Ink.STEEL, field="steel_x_mm2"),
        Loads((c, top), "V", "", "Mx"),
        upright(-d, 0, B, f"d = {typed(d)}", "effective_depth_mm", 1),
        upright(-h, 0, -B, f"h = {typed(h)}", "thickness_mm", -1),
        across(
            positions[0] - R,
            positions[0] + R,
            -h - stub,
            f"Dp = {typed(2 * R)}",
            "pile_diameter_mm",
            -1,
        ),
    ]
    if cap.top_steel_x_mm2:
        items.append(
            Shape([(-0.97 * B, d - h), (0.97 * B, d - h)], Ink.STEEL, field="top_steel_x_mm2")
        )
    if 0 < (water := 1e3 * standing_water_m(cap)) <= h + top:
        items.append(Shape([(-B, water - h), (B, water - h)], Ink.WATER, field="water_m"))
    return View(Text("側面図（橋軸方向）", "Elevation along x"), items)


def draw(plan: Plan, perimeters: Sequence[Perimeter]) -> Drawing:
    legend = Text(
        "太破線：押抜きせん断の照査断面　V，Mx はフーチング下面の中心での値",
        "Bold dashed: punching perimeters. V and Mx are taken at the centre of the underside.",
    )
    title = Text("フーチングの形状（単位 mm）", "Pile cap (mm)")
    return Drawing(title, [_plan(plan, perimeters), _elevation(plan.cap)], legend)
