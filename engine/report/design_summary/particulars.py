"""What the design summary says of each kind of member, besides its checks."""

from collections.abc import Iterator, Sequence
from typing import Any

from engine.base.numerals import figure, typed
from engine.inputs.choices import Direction
from engine.inputs.model import Followed, Model, fields_of
from engine.inputs.spec import Notation, Number
from engine.mechanics.motion.model import GroundClass
from engine.members.caisson_slab.model import CaissonSlab
from engine.members.columnar.model import ColumnarFoundation, ColumnarLoad
from engine.members.common.liquefaction.analysis import liquefied_name
from engine.members.common.liquefaction.values import LiquefactionValues
from engine.members.common.member import Member
from engine.members.pile.model import Pile, PileSection
from engine.members.pile_cap.model import PileCap
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.model.loads import ElasticLoad
from engine.standard.bars import BarSize
from engine.standard.conditions import Condition
from engine.standard.liquefaction import Quake
from resources.translations import Text, join, verbatim

Line = tuple[Text, Text]
_COMMA, _BREAK = Text("，", ", "), verbatim("\n")
_TYPE, _SIZE = Text("形式", "Type"), Text("形状・寸法", "Size")


def particulars(member: Member, values: Any) -> Iterator[Line]:
    """`values` is None where the calculation broke down."""
    match member:
        case PileFoundation():
            yield from _piles(member)
        case ColumnarFoundation():
            yield _TYPE, member.foundation_type.label
            plan = (
                f"φ{typed(member.diameter_m)}"
                if member.diameter_m
                else _by(member.width_x_m, member.width_y_m)
            )
            yield _SIZE, verbatim(f"{plan} m, L = {typed(member.length_m)} m")
            yield from _numbers(member, "wall_m")
            if bars := member.reinforcement:
                yield from _numbers(
                    bars,
                    "fc_MPa",
                    "bar_area_mm2",
                    "bar_pitch_mm",
                    "horizontal_area_mm2",
                    "horizontal_pitch_mm",
                )
        case PileCap():
            yield (
                _SIZE,
                verbatim(_by(member.width_x_mm, member.width_y_mm, member.thickness_mm) + " mm"),
            )
            yield from _numbers(
                member, "fc_MPa", "steel_x_mm2", "steel_y_mm2", "top_steel_x_mm2", "top_steel_y_mm2"
            )
        case CaissonSlab():
            yield from _numbers(
                member, "thickness_mm", "fc_MPa", "steel_x_mm2_per_m", "steel_y_mm2_per_m"
            )
        case Pile():
            yield _TYPE, _section(member.section)
    if isinstance(member, PileFoundation | ColumnarFoundation) and values:
        yield from _ground(values.liquefaction)
        yield from _loads(member.load_cases)
    if isinstance(member, PileFoundation) and values:
        yield from _pile_forces(member, values)


def _by(*sides: float | None) -> str:
    return " × ".join(typed(side) for side in sides if side)


def _numbers(model: Model, *names: str) -> Iterator[Line]:
    """Bars as the designer wrote them, and each number that was entered."""
    fields = fields_of(type(model))
    written = [
        f for f in fields.values() if isinstance(f.spec, Notation) and getattr(model, f.name)
    ]
    yield from ((f.spec.label, verbatim(getattr(model, f.name))) for f in written)
    for name in names:
        spec, value = fields[name].spec, getattr(model, name)
        if value is not None and isinstance(spec, Number) and not isinstance(value, Followed):
            yield spec.label, verbatim(f"{typed(round(value, 1))} {spec.unit}")


def _ring(count: int, area_mm2: float) -> str:
    size = next((s for s in BarSize if abs(count * s.area_mm2 / area_mm2 - 1) < 0.002), None)
    return f"{count}-{size.value}" if size else f"As = {figure(area_mm2)} mm²"


def _section(section: PileSection) -> Text:
    parts = [section.pile_type.label + f" φ{typed(section.diameter_mm)}"]
    if tube := section.tube:
        parts.append(
            verbatim(
                f"t = {typed(tube.thickness_mm)} {tube.grade.value if tube.grade else ''}".strip()
            )
        )
    if rings := [_ring(r.count, r.area_mm2) for r in (section.rebars, section.inner_rebars) if r]:
        grade = section.rebars.grade.value if section.rebars and section.rebars.grade else ""
        parts.append(verbatim(f"{' + '.join(rings)} {grade}".strip()))
    if section.prestress_MPa:
        parts.append(verbatim(f"σce = {typed(section.prestress_MPa)} N/mm²"))
    return join(_COMMA, parts)


def _piles(foundation: PileFoundation) -> Iterator[Line]:
    layout = foundation.layout
    yield _TYPE, join(_COMMA, [foundation.method.label, foundation.support.label])
    segments = (
        _section(s.built) + _COMMA + f"L = {typed(s.length_m)} m" for s in foundation.segments
    )
    yield Text("杭体（上から）", "Pile, from the head"), join(_BREAK, segments)
    yield from _numbers(foundation, "column_diameter_mm")
    grid = Text("{x} × {y} 列，{n} 本，杭長 {L} m", "{x} × {y} rows, {n} piles, {L} m long")
    yield (
        Text("配置", "Layout"),
        grid.format(x=layout.rows_x, y=layout.rows_y, n=layout.count, L=typed(foundation.length_m)),
    )
    if gaps := [(way, layout.gaps_mm(way)) for way in Direction if layout.gaps_mm(way)]:
        spelt = (way.label + f" {', '.join(map(typed, own))} mm" for way, own in gaps)
        yield Text("杭間隔", "Spacing"), join(Text("／", " / "), spelt)
    for way in Direction:
        if any(rakes := foundation.rakes_deg(way)):
            yield (
                Text("傾斜角", "Rakes").aside(way.label),
                verbatim(", ".join(f"{typed(r)}°" for r in rakes)),
            )
    if (joint := foundation.head_joint) and joint.bars:
        rings = " + ".join(
            f"{r.count}-{r.size.value}" for r in (joint.bars, joint.inner_bars) if r and r.size
        )
        yield (
            Text("杭頭補強鉄筋", "Head bars"),
            verbatim(f"{rings} {joint.grade.value if joint.grade else ''}".strip()),
        )


def _ground(found: LiquefactionValues) -> Iterator[Line]:
    if found.ground_class:
        yield Text("地盤種別", "Ground class"), GroundClass(found.ground_class).label
    lines = []
    for quake in Quake:
        factors = [(each.layer, each.DE[quake.value]) for each in found.layers]
        reduced = [
            Text("第{n}層 DE = {DE}", "layer {n}, DE = {DE}").format(n=n, DE=f"{DE:.3g}")
            for n, DE in factors
            if DE is not None and DE < 1
        ]
        if any(DE is None for _, DE in factors):
            reduced.append(Text("未判定の層あり", "not all layers judged"))
        lines.append(
            (join(_COMMA, reduced) if reduced else Text("低減なし", "no reduction")).about(
                quake.label
            )
        )
    yield Text("液状化", "Liquefaction"), join(Text("／", " / "), lines)


def _loads(cases: Sequence[ElasticLoad | ColumnarLoad]) -> Iterator[Line]:
    """The heaviest normal case, and the one of each earthquake and direction with the most H."""
    groups: dict[Text, list[ElasticLoad | ColumnarLoad]] = {}
    for case in cases:
        level = case.condition if isinstance(case, ElasticLoad) else case.judged_as
        if level is Condition.NORMAL or level.seismic:
            label = level.label + (Text("，", ", ") + case.direction.label if level.seismic else "")
            groups.setdefault(label, []).append(case)
    for label, own in groups.items():
        key = "vertical_kN" if label == Condition.NORMAL.label else "horizontal_kN"
        case = max(own, key=lambda each: abs(getattr(each, key)))
        V, H, M = map(typed, (case.vertical_kN, case.horizontal_kN, case.moment_kNm))
        forces = f"V = {V} kN, H = {H} kN, M = {M} kN·m"
        yield Text("作用力", "Loads").aside(label), verbatim(forces).aside(case.name)


def _pile_forces(foundation: PileFoundation, values: Any) -> Iterator[Line]:
    for way in Direction:
        moments = [
            (max(map(abs, head.profile.moment_kNm)), case.name)
            for case in values.load_cases
            for head in case.heads
            if direction_of(foundation, case.name) is way
        ]
        if moments:
            M, name = max(moments)
            label = Text("杭体の最大曲げモーメント", "Largest moment in a pile").aside(way.label)
            yield label, verbatim(f"{figure(M)} kN·m").aside(name)


def case_named(member: Member, name: str | None) -> Any:
    """The entered case of that name, or the one whose liquefied twin has it."""
    fields = ("load_cases", "level2_cases", "caisson_cases")
    cases = [case for field in fields for case in getattr(member, field, ())]
    own = [case for case in cases if case.name == name]
    twins = [case for case in cases if name and name.startswith(liquefied_name(case.name))]
    return next(iter(own + twins), None)


def direction_of(member: Member, name: str | None) -> Direction | None:
    return getattr(case_named(member, name), "direction", None)
