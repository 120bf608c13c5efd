"""The drawing of the head joint at an outer pile, in mm. The footing's edge is on the left."""

import math

from engine.base.numerals import typed
from engine.members.pile_foundation.head_joint.detail import Detail
from engine.members.pile_foundation.model.head_joint import BarRing
from engine.sheet.drawing import Disc, Drawing, Ink, Item, Shape, View, across, box, upright
from engine.standard.footing import PILE_EMBEDMENT
from resources.translations import Text, join, verbatim


def _field(name: str) -> str:
    return f"head_joint.{name}"


def _named(symbol: str, length: float) -> str:
    return f"{symbol}={typed(length)}"


def _rings(detail: Detail) -> list[tuple[str, BarRing]]:
    return list(zip(("bars", "inner_bars"), detail.inputs.rings, strict=False))


def _reach(detail: Detail) -> float:
    """How far the footing is drawn on the sides where it goes on."""
    return max(detail.Do.value, detail.D.value) / 2 + 0.2 * detail.D.value


def _footing(left: float, bottom: float, right: float, top: float) -> Shape:
    """With a break in its right side."""
    middle, step = (bottom + top) / 2, 0.025 * (right - left)
    kink = [(0, -2), (step, -1), (-step, 1), (0, 2)]
    corners = [(right, top), (left, top), (left, bottom), (right, bottom)]
    return Shape(
        [*corners, *((right + x, middle + step * y) for x, y in kink)], Ink.CONCRETE, closed=True
    )


def _section(detail: Detail) -> list[Item]:
    inputs, R, bore = detail.inputs, detail.D.value / 2, detail.pile.bore_mm / 2
    edge, top, head = (
        -inputs.edge_distance_mm,
        inputs.thickness_mm,
        detail.std.value(PILE_EMBEDMENT),
    )
    right, foot = _reach(detail), -max(1.2 * R, 1.5 * inputs.weld.length_mm if inputs.weld else 0)
    items: list[Item] = [
        _footing(edge, 0, right, top),
        box(-R, foot, R, head, Ink.VOID),
        *(Shape([(x, foot), (x, head)], Ink.LINE) for x in (-bore, bore) if bore),
        upright(0, top, edge, _named("hf", top), _field("thickness_mm"), -2),
        upright(0, head, -R, _named("le", head), "", -1),
        across(edge, 0, top, _named("se", -edge), _field("edge_distance_mm"), 1),
        across(-R, R, foot, _named("D", 2 * R), "", -1),
    ]
    if (base := inputs.bottom_bars_mm) is not None:
        field = _field("bottom_bars_mm")
        items += [
            Shape([(0.93 * edge, base), (right, base)], Ink.STRUT, field=field),
            upright(0, base, right, _named("cb", base), field, 2),
        ]
    if (cover := inputs.top_cover_mm) is not None:
        items.append(
            upright(top - cover, top, right, _named("ct", cover), _field("top_cover_mm"), 2)
        )
    if bars := detail.bars:
        start = head if base is None else base
        end = start + (inputs.anchorage_mm or bars.anchorage_needed.value)
        if inputs.anchorage_mm and base is not None:
            items.append(
                upright(
                    start, end, right, _named("La", inputs.anchorage_mm), _field("anchorage_mm"), 1
                )
            )
        for name, ring in _rings(detail):
            r, half = ring.circle_mm / 2, ring.bar.nominal_mm / 2
            low = head - inputs.weld.length_mm if inputs.weld and name == "bars" else foot
            items += [box(x - half, low, x + half, end, Ink.STEEL, _field(name)) for x in (-r, r)]
    if weld := inputs.weld:
        items.append(
            upright(head - weld.length_mm, head, R, _named("Ls", weld.length_mm), _field("weld"), 3)
        )
    return items


def _plan(detail: Detail) -> list[Item]:
    R, bore, reach = detail.D.value / 2, detail.pile.bore_mm / 2, _reach(detail)
    edge, Ro = -detail.inputs.edge_distance_mm, detail.Do.value / 2
    items: list[Item] = [
        _footing(edge, -reach, reach, reach),
        Disc((0, 0), R, Ink.VOID),
        *([Disc((0, 0), bore, Ink.LINE)] if bore else []),
        across(edge, -R, 0, _named("h′", -edge - R), _field("edge_distance_mm"), 1),
    ]
    for tier, (name, ring) in enumerate(reversed(_rings(detail)), 1):
        r, turns = ring.circle_mm / 2, [2 * math.pi * i / ring.count for i in range(ring.count)]
        items += [
            Disc(
                (r * math.cos(a), r * math.sin(a)), ring.bar.nominal_mm / 2, Ink.STEEL, _field(name)
            )
            for a in turns
        ]
        items.append(across(-r, r, 0, _named("Db", 2 * r), _field(f"{name}.circle_mm"), -tier))
    if detail.bars:
        field, tier = _field("virtual_diameter_mm"), -len(detail.inputs.rings) - 1
        items += [
            Disc((0, 0), Ro, Ink.HIDDEN, field),
            across(-Ro, Ro, 0, _named("Do", 2 * Ro), field, tier),
        ]
    return items


def draw(detail: Detail) -> Drawing:
    views = [
        View(Text("断面図", "Section"), _section(detail)),
        View(Text("平面図", "Plan"), _plan(detail)),
    ]
    legend = Text("左がフーチングの縁端。", "The footing's edge is on the left.")
    if detail.inputs.bottom_bars_mm is not None:
        legend += Text("水平の太線は下側主鉄筋。", " Thick line: its bottom bars.")
    if bars := detail.bars:
        rings = join(verbatim(" + "), (verbatim(f"{r.count}-{r.bar}") for r in detail.inputs.rings))
        legend += Text(
            "破線は仮想断面。杭頭補強鉄筋 {rings}（{grade}）。",
            " Dashed: the virtual section. Head bars {rings} ({grade}).",
        ).format(rings=rings, grade=bars.grade)
    return Drawing(Text("杭頭結合部（単位 mm）", "Head joint (mm)"), views, legend)
