"""The drawing of a pile foundation, as built."""

import math

from engine.base.numerals import typed
from engine.inputs.choices import Direction
from engine.mechanics.soil.drawing import ground_items
from engine.members.common.pile_layout import spacing_dimensions
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.springs.design import Design, Line
from engine.members.pile_foundation.springs.pile import Part
from engine.sheet.drawing import (
    PLAN,
    Disc,
    Drawing,
    Ink,
    Item,
    Loads,
    Shape,
    View,
    box,
    centred_box,
    upright,
)
from resources.translations import Text


def half_width(foundation: PileFoundation, direction: Direction) -> float:
    """Of the footing as it is drawn. Its true size enters no result."""
    return (foundation.layout.positions_mm(direction)[-1] + foundation.width_mm) / 1e3


def reach(design: Design, direction: Direction) -> float:
    """How far from the centre the footing and the tips extend."""
    length, R = design.foundation.length_m, design.pile.D.value
    tips = (
        abs(line.x + length * math.sin(math.radians(line.rake))) + R
        for line in design.lines(direction)
    )
    return max(half_width(design.foundation, direction), *tips)


def _segment(line: Line, R: float, head: float, part: Part, ink: Ink, field: str) -> Shape:
    lean = math.sin(math.radians(line.rake))
    corners = ((-R, part.bottom), (R, part.bottom), (R, part.top), (-R, part.top))
    return Shape(
        [(line.x + side + lean * z, head - z) for side, z in corners], ink, closed=True, field=field
    )


def draw(design: Design, direction: Direction = Direction.X) -> Drawing:
    foundation, R, head = design.foundation, design.pile.D.value / 2, -design.foundation.head_z_m
    half, thick = half_width(foundation, direction), 3 * R
    items = [
        *ground_items(foundation.ground, reach(design, direction), foundation.length_m - head),
        box(-half, head, half, head + thick, Ink.CONCRETE),
    ]
    positions = [mm / 1e3 for mm in foundation.layout.positions_mm(direction)]
    for part in design.pile.parts:
        field, ink = f"segments.{part.number - 1}", Ink.CONCRETE if part.number % 2 else Ink.VOID
        items += [_segment(line, R, head, part, ink, field) for line in design.lines(direction)]
        items.append(
            upright(
                head - part.bottom,
                head - part.top,
                positions[0] - R,
                typed(part.segment.length_m),
                field,
                -1,
            )
        )
    if head:
        field = "free_length_m" if head > 0 else "head_depth_m"
        items.append(upright(min(head, 0), max(head, 0), -half, typed(abs(head)), field, -2))
    items.append(Loads((0, head + thick), "V", "H", "M"))
    plan: list[Item] = [
        centred_box(
            2 * half_width(foundation, Direction.X),
            2 * half_width(foundation, Direction.Y),
            Ink.CONCRETE,
        )
    ]
    plan += [
        Disc((x / 1e3, y / 1e3), R, Ink.VOID, "layout") for x, y in foundation.layout.centres_mm()
    ]
    plan += spacing_dimensions(foundation.layout, 1e-3)
    views = [
        View(Text("側面図", "Elevation").aside(direction.label), items),
        View(
            PLAN,
            plan,
            max(
                1,
                0.2 * foundation.length_m / max(half_width(foundation, way) for way in Direction),
            ),
        ),
    ]
    legend = Text(
        "荷重はフーチング下面の中心での値。平面図の寸法は mm。",
        "Loads act at the footing's underside. The plan is in mm.",
    )
    return Drawing(Text("杭基礎と地盤（単位 m）", "Piles and ground (m)"), views, legend)
