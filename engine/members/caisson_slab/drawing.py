"""The slab with the line along which its strength is counted."""

import math

from engine.base.numerals import typed
from engine.inputs.choices import Direction, Outline
from engine.members.caisson_slab.capacity import (
    contact_share,
    corner_length,
    has_corners,
    whole_contact,
)
from engine.members.caisson_slab.model import CaissonSlab
from engine.sheet.drawing import (
    PLAN,
    Disc,
    Drawing,
    Ink,
    Item,
    Loads,
    Point,
    Shape,
    View,
    across,
    box,
    centred_box,
    upright,
)
from engine.sheet.expression import Quantity
from resources.translations import Text


def failure_line(slab: CaissonSlab, direction: Direction, e: Quantity | None) -> list[list[Point]]:
    """Pieces of the line, with the first coordinate along `direction` and the load toward +."""
    (B, av), (W, aw) = (
        (slab.pier(way).value / 2, slab.clear_span(way).value)
        for way in (direction, direction.other)
    )
    if e is not None and e.value >= B:
        return []
    partial = e if e is not None and not whole_contact(slab, direction, e) else None
    if slab.shape is Outline.CIRCLE:
        reach = math.pi * (contact_share(slab, partial) if partial else 1)
        angles = [reach * step / 30 for step in range(-30, 31)]
        return [[((B + av / 2) * math.cos(a), (B + av / 2) * math.sin(a)) for a in angles]]
    front, flank = [(B + av / 2, 0.0), (B + av / 2, W)], [(B, W + aw / 2)]
    quarter = [front, flank]
    if has_corners(slab):
        steps = [step / 8 for step in range(1, 9)]
        ys = [corner_length(slab, direction).value * step for step in steps]
        xs = [corner_length(slab, direction.other).value * step for step in steps]
        front += [(B + (av**2 - y**2) / (2 * av), W + y) for y in ys]
        flank[:0] = [(B + x, W + (aw**2 - x**2) / (2 * aw)) for x in reversed(xs)]
    flank.append((B - 3 * (B - partial.value) if partial else 0.0, W + aw / 2))
    mirrors = [(sx, sy) for sx in ((1,) if partial else (1, -1)) for sy in (1, -1)]
    return [[(sx * x, sy * y) for x, y in line] for line in quarter for sx, sy in mirrors]


def _field(slab: CaissonSlab, stem: str, direction: Direction) -> str:
    if slab.shape is Outline.CIRCLE:
        return "pier_diameter_mm" if stem == "pier" else f"{stem}_mm"
    return f"{stem}_{direction}_mm"


def _plan(slab: CaissonSlab, lines: list[list[Point]]) -> View:
    x, y, r = Direction.X, Direction.Y, slab.support_mm
    (Bx, ax), (By, ay) = ((slab.pier(way).value, slab.clear_span(way).value) for way in Direction)
    rings = ((ax + r, ay + r, Ink.CONCRETE), (ax, ay, Ink.HIDDEN), (0, 0, Ink.VOID))
    items: list[Item] = [
        Disc((0, 0), Bx / 2 + dx, ink)
        if slab.shape is Outline.CIRCLE
        else centred_box(Bx + 2 * dx, By + 2 * dy, ink)
        for dx, dy, ink in rings
    ]
    items += [Shape(line, Ink.FAILURE) for line in lines]
    items += [
        across(-Bx / 2, Bx / 2, 0, typed(Bx), _field(slab, "pier", x), 1),
        across(Bx / 2, Bx / 2 + ax, 0, typed(ax), _field(slab, "clear_span", x), 1),
    ]
    if slab.shape is Outline.RECTANGLE:
        items += [
            upright(-By / 2, By / 2, Bx / 2, typed(By), _field(slab, "pier", y), 1),
            upright(By / 2, By / 2 + ay, Bx / 2, typed(ay), _field(slab, "clear_span", y), 1),
        ]
    return View(PLAN, items)


def _section(slab: CaissonSlab, direction: Direction, sides: tuple[int, ...]) -> View:
    B, h, r = slab.pier(direction).value / 2, slab.thickness_mm, slab.support_mm
    inner = B + slab.clear_span(direction).value
    outer, stub = inner + r, 0.15 * (inner + r)
    d = slab.effective_depth_x_mm if direction is Direction.X else slab.effective_depth_y_mm
    items: list[Item] = [
        box(-outer, -h, outer, 0, Ink.CONCRETE),
        box(-B, 0, B, stub, Ink.VOID),
        *(box(side * inner, -h - stub, side * outer, -h, Ink.VOID) for side in (1, -1)),
        Shape(
            [(-0.97 * outer, -d), (0.97 * outer, -d)],
            Ink.STEEL,
            field=f"steel_{direction}_mm2_per_m",
        ),
        *(Shape([(side * B, 0), (side * inner, -h)], Ink.FAILURE) for side in sides),
        Loads((0, stub), "V", "", "M"),
        upright(-d, 0, outer, f"d{direction} = {typed(d)}", f"effective_depth_{direction}_mm", 1),
        upright(-h, 0, -outer, f"h = {typed(h)}", "thickness_mm", -1),
        across(-outer, -inner, -h - stub, f"r = {typed(r)}", "support_mm", -1),
    ]
    return View(Text("断面図", "Section").aside(direction.label), items)


def draw(
    slab: CaissonSlab, direction: Direction = Direction.X, e: Quantity | None = None, sign: int = 1
) -> Drawing:
    lines = [
        [(sign * a, b) if direction is Direction.X else (b, sign * a) for a, b in line]
        for line in failure_line(slab, direction, e)
    ]
    sides = (1, -1) if e is None or whole_contact(slab, direction, e) else (sign,)
    return Drawing(
        Text("頂版の形状と破壊線（単位 mm）", "Top slab and its failure line (mm)"),
        [_plan(slab, lines), _section(slab, direction, sides if lines else ())],
        Text(
            "太破線：耐力を算定する線と破壊面",
            "Bold dashed: the line counted, and the failure plane.",
        ),
    )
