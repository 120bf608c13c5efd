"""The drawing of a cap, and its capacities against depth."""

from engine.base.numerals import typed
from engine.inputs.choices import Direction
from engine.members.common.pile_layout import spacing_dimensions
from engine.members.pile_cap import bending, punching
from engine.members.pile_cap.bending import FourPiles, governing
from engine.members.pile_cap.bending_analysis import equivalent_load, flexure, sagging_moment
from engine.members.pile_cap.model import PileCap
from engine.members.pile_cap.punching_analysis import (
    AT_COLUMN,
    column_demand,
    critical_perimeter,
    slab,
    strengths,
    verdict_index,
)
from engine.members.pile_cap.reactions import Reactions
from engine.sheet.chart import Chart
from engine.sheet.depth_chart import DEPTH_SCALES, depth_chart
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


def _plan(cap: PileCap) -> View:
    Bx, By, rx, ry = cap.width_x_mm, cap.width_y_mm, cap.column_x_mm, cap.column_y_mm
    items: list[Item] = [centred_box(Bx, By, Ink.CONCRETE), centred_box(rx, ry, Ink.VOID)]
    for number, centre in enumerate(cap.layout.centres_mm(), 1):
        items.append(Disc(centre, cap.pile_diameter_mm / 2, Ink.HIDDEN, "pile_diameter_mm"))
        if cap.layout.count <= 36:
            items.append(Label(centre, verbatim(str(number))))
    items += [Shape(line, Ink.FAILURE) for line in critical_perimeter(cap, None).lines()]
    items += [
        *spacing_dimensions(cap.layout),
        across(-Bx / 2, Bx / 2, -By / 2, f"Bx = {typed(Bx)}", "width_x_mm", -2),
        upright(-By / 2, By / 2, -Bx / 2, f"By = {typed(By)}", "width_y_mm", -2),
        across(-rx / 2, rx / 2, ry / 2, f"rx = {typed(rx)}", "column_x_mm", 1),
        upright(-ry / 2, ry / 2, rx / 2, f"ry = {typed(ry)}", "column_y_mm", 1),
    ]
    return View(PLAN, items)


def _elevation(cap: PileCap) -> View:
    B, h, d, r = cap.width_x_mm / 2, cap.thickness_mm, cap.effective_depth_mm, cap.column_x_mm / 2
    R, stub, positions = cap.pile_diameter_mm / 2, 0.12 * B, cap.layout.positions_mm(Direction.X)
    items: list[Item] = [
        box(-B, -h, B, 0, Ink.CONCRETE),
        box(-r, 0, r, stub, Ink.VOID),
        *(box(x - R, -h - stub, x + R, -h, Ink.VOID) for x in positions),
        Shape([(-0.97 * B, -d), (0.97 * B, -d)], Ink.STEEL, field="steel_x_mm2"),
        *(Shape([(min(max(x, -r / 2), r / 2), 0), (x, -d)], Ink.STRUT) for x in positions),
        Loads((0, stub), "V", "", "Mx"),
        upright(-d, 0, B, f"d = {typed(d)}", "effective_depth_mm", 1),
        upright(-h, 0, -B, f"h = {typed(h)}", "thickness_mm", -1),
    ]
    x = positions[0]
    items.append(across(x - R, x + R, -h - stub, f"Dp = {typed(2 * R)}", "pile_diameter_mm", -1))
    return View(Text("側面図（橋軸方向）", "Elevation along x"), items)


def draw(cap: PileCap) -> Drawing:
    legend = Text(
        "太線：圧縮ストラット　太破線：柱の押抜き照査断面",
        "Bold: struts. Bold dashed: the column's punching perimeter.",
    )
    title = Text("フーチングの形状（単位 mm）", "Pile cap (mm)")
    return Drawing(title, [_plan(cap), _elevation(cap)], legend)


def depth_variants(cap: PileCap) -> list[PileCap]:
    """The cap at other effective depths, with the same cover and steel."""
    cover = cap.thickness_mm - cap.effective_depth_mm
    depths = [scale * cap.effective_depth_mm for scale in DEPTH_SCALES]
    return [
        cap.model_copy(update={"effective_depth_mm": d, "thickness_mm": d + cover}) for d in depths
    ]


def charts(variants: list[PileCap], reactions: Reactions) -> list[Chart]:
    return [*_bending_charts(variants, reactions), _punching_chart(variants, reactions)]


def _bending_charts(variants: list[PileCap], reactions: Reactions) -> list[Chart]:
    depth, count = reactions.cap.effective_depth_mm, len(variants)
    title = Text("曲げ耐力と有効高", "Bending strength against depth")
    if loads := [four.yield_loads() for four in map(FourPiles.of, variants) if four]:
        series = [(Text("判定に用いる値", "Governing"), [governing(row).value for row in loads])]
        series += [
            (name, [row[i].value for row in loads]) for i, name in enumerate(bending.FORMULAS)
        ]
        axis, demand = Text("柱荷重 P (kN)", "Column load P (kN)"), equivalent_load(reactions).value
        return [depth_chart("bending", title, axis, depth, series, [demand] * count)]
    return [
        depth_chart(
            f"bending_{direction}",
            title.aside(direction.label),
            Text("曲げモーメント (kN·m)", "Moment (kN·m)"),
            depth,
            [(bending.FORMULAS[0], [flexure(v, direction).yield_moment().value for v in variants])],
            [moment.value] * count,
        )
        for direction in Direction
        if (moment := sagging_moment(reactions, direction))
    ]


def _punching_chart(variants: list[PileCap], reactions: Reactions) -> Chart:
    cap = reactions.cap
    rows = [strengths(variant, reactions.load, slab(variant, None)) for variant in variants]
    series = [
        (name, [row[i].value for row in rows if i < len(row)])
        for i, name in enumerate(punching.FORMULAS)
    ]
    series.insert(0, series.pop(verdict_index(cap)))
    return depth_chart(
        "punching",
        AT_COLUMN + Text("耐力と有効高", " against depth"),
        Text("押抜きせん断力 (kN)", "Punching force (kN)"),
        cap.effective_depth_mm,
        series,
        [column_demand(variant, reactions).value for variant in variants],
    )
