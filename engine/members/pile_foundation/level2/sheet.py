"""The sheet, checks and values of a Level 2 case."""

from dataclasses import astuple, dataclass

import numpy as np

from engine.mechanics.solver.charts import PROFILES
from engine.mechanics.solver.equilibrium import State
from engine.members.pile import shear
from engine.members.pile.body import key_points
from engine.members.pile_foundation.elastic.stresses import peak_between
from engine.members.pile_foundation.level2.figures import frame, row_profiles
from engine.members.pile_foundation.level2.pushover import (
    ROTATION,
    ROTATION_LIMIT,
    YIELD_COEFFICIENT,
    Event,
    GroupPushover,
    ductility,
)
from engine.members.pile_foundation.springs.lateral import NEW, SECOND_HAND
from engine.members.pile_foundation.springs.off_centre import left_out
from engine.sheet.check import Check
from engine.sheet.expression import Quantity, define, given, magnitude
from engine.sheet.record import Cell, Charts, Section, Symbol, Table
from engine.sheet.result import Frame, Frames
from engine.sheet.source import DESIGNER
from resources.translations import Text, verbatim

_YIELD = Text("基礎の降伏", "Foundation yield")
_SHEAR = Text("杭群のせん断", "Group shear")
_RESPONSE = Text("照査する状態", "State checked")


@dataclass(frozen=True)
class GroupPoint:
    """`axial_kN` is that of one pile in each row, from the negative side."""

    kh: float
    deck_displacement_m: float
    footing_displacement_m: float
    footing_rotation_rad: float
    front_pile_head_moment_kNm: float
    axial_kN: list[float]

    @classmethod
    def of(cls, pushover: GroupPushover, state: State) -> "GroupPoint":
        front = pushover.group.rows[0]
        moment = (
            pushover.structure.node_moments(state.forces)[front.soil.beam.first // 2] / front.count
        )
        sways = (pushover.deck_displacement(state), state.u, state.theta)
        return cls(
            pushover.sense * state.factor, *sways, float(moment), pushover.axial_forces(state)
        )


@dataclass(frozen=True)
class EventValues:
    """`row` counts from 1 on the negative side."""

    event: str
    row: int | None
    point: GroupPoint


@dataclass(frozen=True)
class Level2Values:
    name: str
    yield_point: GroupPoint | None
    ultimate: GroupPoint | None
    response: GroupPoint | None
    redundancy: float | None
    events: list[EventValues]
    curve: list[GroupPoint]

    @classmethod
    def of(cls, pushover: GroupPushover, name: str) -> "Level2Values":
        curve = [GroupPoint.of(pushover, state) for state in pushover.path.states]
        states = (pushover.yield_state, pushover.at(Event.ULTIMATE), pushover.response)
        first, last, response = (
            GroupPoint.of(pushover, state) if state else None for state in states
        )
        events = [
            EventValues(e, None if row is None else row + 1, curve[i])
            for (e, row), i in pushover.path.reached.items()
        ]
        return cls(name, first, last, response, pushover.redundancy, events, curve)


def record_level2(sheet: Section, pushover: GroupPushover) -> tuple[Level2Values, Frames | None]:
    load, states = pushover.load, pushover.path.states
    values = Level2Values.of(pushover, load.name)
    analysis = sheet.section(Text("プッシュオーバー解析", "Pushover").aside(load.direction.label))
    if not states:
        analysis.add(
            Check("yield", _YIELD, load.name, magnitude(load.q.kh), None, (pushover.why_it_ends,))
        )
        return values, None
    _record_model(analysis, pushover)
    response = pushover.response
    shown, name = (response, _RESPONSE) if response else (states[-1], Event.END.label)
    start = int(
        np.searchsorted(
            [pushover.drift(state) for state in states[:-1]], pushover.drift(shown) - 1e-12
        )
    )
    checked = frame(pushover, shown, name)
    analysis.add(_event_table(values), Charts(checked.charts[0].title, checked.charts[:1]))
    analysis.add(Charts(PROFILES.aside(name), checked.charts[1:]))
    analysis.add(frame(pushover, pushover.at(Event.ULTIMATE) or states[-1], name).drawing)
    _record_redundancy(analysis, values)
    checks = sheet.section(Text("照査", "Checks"))
    _check_yield(checks, pushover)
    _check_response(checks, pushover, response)

    def at(index: int) -> Frame:
        return checked if index == start else frame(pushover, states[index], verbatim(""))

    return values, Frames(len(states), start, at)


def _record_model(sheet: Section, pushover: GroupPushover) -> None:
    sheet.say(
        Text(
            "剛体のフーチングに立つ弾性の橋脚の全質点に水平震度を漸増させる。杭は完全弾塑性の水平ばねと"
            "杭頭の軸方向ばねで支持し，フーチング前面の地盤は考慮しない。列は負の側から数える。",
            "The seismic coefficient rises on every mass of an elastic pier that stands on a rigid "
            "footing. The piles have elastic-perfectly plastic lateral springs and an axial spring "
            "at the head. Soil in front of the footing is ignored. Rows count from the negative side.",
        ),
        NEW,
    )
    rows: list[list[Cell]] = []
    for beam in pushover.group.rows:
        for stretch in beam.curved:
            bending = stretch.bending
            points = [
                v
                for p in (bending.cracking, bending.first_yield, bending.ultimate)
                for v in ((p.moment, p.curvature) if p else (None, None))
            ]
            rows.append([beam.name, str(stretch.part.number), bending.axial, *points])
            sheet.note(*(remark.about(stretch.part.name) for remark in bending.remarks))
    if rows:
        sheet.say(
            Text(
                "杭体は次のM-φ関係に従い，終局点以後は一定とする。",
                "The piles follow these M-φ curves, flat beyond the ultimate point.",
            ),
            DESIGNER,
        )
        header: list[Cell] = [Text("列", "Rows"), Text("杭体", "Seg."), Symbol("N", "kN")]
        header += [
            Symbol(f"{s}_{at}", unit)
            for at in ("cr", "y", "u")
            for s, unit in (("M", "kN·m"), ("φ", "1/m"))
        ]
        sheet.add(Table(Text("杭体のM-φ関係", "M-φ curves of the piles"), header, rows))


def _event_table(values: Level2Values) -> Table:
    named = [
        (
            Event(e.event).label.aside(Text("{n}列目", "row {n}").format(n=e.row))
            if e.row
            else Event(e.event).label,
            e.point,
        )
        for e in values.events
    ]
    if values.response and all(point != values.response for _, point in named):
        named.append((_RESPONSE, values.response))
    rows: list[list[Cell]] = []
    for name, point in sorted(
        named,
        key=lambda item: abs(item[1].deck_displacement_m - values.curve[0].deck_displacement_m),
    ):
        kh, deck, footing, rotation, moment, axial = astuple(point)
        rows.append([name, kh, 1e3 * deck, 1e3 * footing, rotation, moment, max(axial), min(axial)])
    units = (
        ("k_h", ""),
        ("δ", "mm"),
        ("δ_x", "mm"),
        ("θ", "rad"),
        ("M_t", "kN·m"),
        ("P_Nmax", "kN"),
        ("P_Nmin", "kN"),
    )
    return Table(
        Text("主な状態", "States along the curve"),
        [Text("状態", "State"), *(Symbol(*u) for u in units)],
        rows,
        on_screen=True,
    )


def _record_redundancy(sheet: Section, values: Level2Values) -> None:
    if values.redundancy is None or values.yield_point is None or values.ultimate is None:
        sheet.say(
            Text(
                "降伏または終局に達しないため，リダンダンシーは定義できない。",
                "Yield or the ultimate state is not reached, so there is no redundancy.",
            )
        )
        return
    khy = Quantity("k_hy", abs(values.yield_point.kh), "", YIELD_COEFFICIENT)
    khu = Quantity(
        "k_hu",
        abs(values.ultimate.kh),
        "",
        Text("終局震度（回転角 0.02 rad）", "Ultimate coefficient, at 0.02 rad"),
    )
    R = define("R", khu / khy, "", Text("リダンダンシー", "Redundancy"), NEW)
    sheet.work(
        Text(
            "終局荷重と降伏荷重の比をリダンダンシーとする。",
            "Redundancy is the ultimate load over the yield load.",
        ),
        R,
    )
    sheet.add(
        Table(R.meaning, [Symbol(q.symbol) for q in (khy, khu, R)], [[khy, khu, R]], on_screen=True)
    )


def _check_yield(sheet: Section, pushover: GroupPushover) -> None:
    aside = left_out(pushover.design.foundation.layout, pushover.load.direction)
    load, first, key = pushover.load, pushover.yield_state, pushover.yield_key
    rule = Text(
        "1列の杭が押込みの上限に達するか，すべての杭が降伏した時を基礎の降伏とする。",
        "The foundation yields when one row reaches its push limit, or all piles have yielded. ",
    )
    outcome = (
        Text("本ケースでは「{e}」で決まる。", "Here it is: {e}.").format(e=key[0].label)
        if key
        else Text("どちらも生じない。", "Neither happens.")
    )
    sheet.say(rule + outcome, NEW)
    if first and load.allowed_ductility is not None and pushover.response_displacement is not None:
        mu = ductility(load, first.factor)
        sheet.work(
            Text(
                "設計震度が降伏震度を超えるため，応答塑性率を照査する。",
                "The design coefficient passes yield, so the ductility is checked.",
            ),
            mu,
        )
        sheet.add(Check("ductility", mu.meaning, load.name, mu, load.q.allowed_ductility, aside))
        return
    last, remarks = first or pushover.path.states[-1], list(aside)
    khy: Quantity | None = Quantity("k_hy", last.factor, "", YIELD_COEFFICIENT)
    if first is None and pushover.at(Event.DESIGN):
        remarks.append(
            Text(
                "降伏の定義に達しないまま耐力が頭打ちとなるため，解析の最後の震度を制限値とした。",
                "The load levels off before yield as it is defined, so the last coefficient is the limit.",
            )
        )
    elif first is None:
        khy, remarks = None, [pushover.why_it_ends]
    sheet.add(Check("yield", _YIELD, load.name, magnitude(load.q.kh), khy, tuple(remarks)))


def _check_response(sheet: Section, pushover: GroupPushover, state: State | None) -> None:
    name, foundation = pushover.load.name, pushover.design.foundation
    if state is None:
        reasons = (pushover.why_it_ends,)
        sheet.add(
            Check("rotation", ROTATION, name, None, ROTATION_LIMIT, reasons),
            Check("group_shear", _SHEAR, name, None, None, reasons),
        )
        return
    failed, past = (
        pushover.at(Event.PILE_FAILS),
        Text(
            "この状態で杭体は終局曲率を超えている。",
            "In this state a pile is past its ultimate curvature.",
        ),
    )
    remarks: tuple[Text, ...] = (
        (past,) if failed and pushover.drift(failed) < pushover.drift(state) else ()
    )
    sheet.add(
        Check(
            "rotation",
            ROTATION,
            name,
            Quantity("θ", abs(state.theta), "rad", ROTATION),
            ROTATION_LIMIT,
            remarks,
        )
    )
    profiles, count = row_profiles(pushover, state), foundation.layout.count
    n = given("n", count, "", Text("杭の本数", "Number of piles"))
    N = define(
        "N", pushover.pier.q.dead_load_kN / n, "kN", Text("杭の平均軸力", "Mean axial force")
    )
    together = sum(rows.count * np.array(profile.shear_kN) for rows, profile in profiles)
    for part in pushover.design.pile.parts:
        section, span = part.segment.section, shear.longest_span_ratio(part.segment.section)
        each = shear.design_strength(
            shear.modified_copita(shear.ShearSection.of(section), N, span),
            foundation.options.q.shear_reduction,
        )
        capacity = define(
            "ΣQ_ud",
            n * each,
            "kN",
            Text("杭群のせん断耐力", "Shear strength of the group"),
            SECOND_HAND,
        )
        force = peak_between(profiles[0][1], np.asarray(together).tolist(), part.top, part.bottom)
        sheet.work(
            Text(
                "せん断は杭群全体で照査する。", "shear is checked for the group as a whole."
            ).about(part.name),
            capacity,
        )
        demand, remarks = (
            Quantity("ΣS", force, "kN", _SHEAR),
            shear.untested(section.pile_type, section.diameter_mm, span),
        )
        sheet.add(
            Check(
                f"group_shear_{part.number}",
                _SHEAR.aside(part.name),
                name,
                demand,
                capacity,
                remarks,
            )
        )
        moment = max(peak_between(p, p.moment_kNm, part.top, part.bottom) for _, p in profiles)
        if (
            not pushover.group.rows[0].curved
            and moment > key_points(section, N.value).yield_limit.moment.value
        ):
            elastic = Text(
                "杭体を弾性としたが，照査する状態の曲げモーメントは平均軸力での降伏曲げモーメントを超えている。",
                "The piles are taken as elastic, but pass their yield moment at the mean axial force.",
            )
            sheet.note(elastic.about(part.name.aside(name)))
