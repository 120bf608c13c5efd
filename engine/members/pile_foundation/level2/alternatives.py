"""Other layouts and piles, pushed over as the first Level 2 case is."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from engine.inputs.choices import Direction
from engine.inputs.errors import InputError, Problem, refusal
from engine.inputs.parsing import labelled, parse
from engine.members.pile_foundation.level2.figures import comparison_chart
from engine.members.pile_foundation.level2.pushover import Event, GroupPushover
from engine.members.pile_foundation.model.foundation import (
    ALTERNATIVES,
    Alternative,
    PileFoundation,
)
from engine.members.pile_foundation.model.options import OF_ONE_PILE
from engine.members.pile_foundation.springs.design import Design
from engine.sheet.chart import Chart
from engine.sheet.record import Cell, Section, Symbol, Table
from resources.translations import Text


@contextmanager
def blaming(index: int) -> Iterator[None]:
    """A refusal of the changed foundation becomes one of the alternative's row."""
    try:
        yield
    except InputError as error:
        problems = labelled(PileFoundation, error.problems).problems
        raise InputError(
            Problem(("alternatives", index, "name"), p.cause.about(p.place or "")) for p in problems
        ) from None


def changed(foundation: PileFoundation, change: Alternative) -> PileFoundation:
    data: dict[str, Any] = foundation.model_dump(exclude={"dynamics", "saved_runs"})
    data |= {
        "name": change.name,
        "alternatives": (),
        "load_cases": (),
        "dynamics": foundation.dynamics,
    }
    data["time_history"], data["monte_carlo"] = (
        bool(foundation.dynamics),
        bool(foundation.reliability),
    )
    if data["reliability"]:
        data["reliability"] |= {"target_from": "design", "target_beta": None}
    data["level2_cases"] = data["level2_cases"][:1]
    data["layout"] |= {key: value for key in data["layout"] if (value := getattr(change, key))}
    segments: list[dict[str, Any]] = list(data["segments"])
    if change.section:
        segments = [
            {
                "section_from": change.section_from,
                "section": change.section,
                "length_m": foundation.length_m,
            }
        ]
    if change.length_m:
        if not foundation.keeps_tip_resistance(change.length_m):
            cause = Text(
                "この杭長では先端の地層が変わるため，入力した値を使えません。別の杭基礎として作成してください。",
                "At this length the tip stands in another layer, for which the entered value does not "
                "hold. Make it a foundation of its own.",
            )
            raise refusal(cause, "springs", "qd_kPa")
        while (
            len(segments) > 1 and sum(s["length_m"] for s in segments[:-1]) > change.length_m - 0.5
        ):
            segments.pop()
        segments[-1]["length_m"] = change.length_m - sum(s["length_m"] for s in segments[:-1])
    if change.section or change.length_m:
        data["springs"] |= dict.fromkeys(OF_ONE_PILE)
    if change.footing_weight_kN:
        footing = data["pier"]["masses"][0]
        data["pier"]["dead_load_kN"] += change.footing_weight_kN - footing["weight_kN"]
        footing |= {"weight_kN": change.footing_weight_kN, "weight_y_kN": None}
    return parse(PileFoundation, data | {"segments": segments})


def designs(foundation: PileFoundation, own: Design | None = None) -> list[Design]:
    """The design itself, and then each alternative, with its springs found to exist."""
    found = [own or Design(foundation).checked()]
    for index, change in enumerate(foundation.alternatives):
        with blaming(index):
            found.append(Design(changed(foundation, change)).checked())
    return found


@dataclass(frozen=True)
class AlternativeValues:
    name: str
    piles: int
    Kv_kN_m: float
    push_limit_kN: float
    yield_kh: float | None
    ultimate_kh: float | None
    redundancy: float | None


def record_alternatives(
    sheet: Section, pushovers: Sequence[GroupPushover]
) -> tuple[list[AlternativeValues], Chart]:
    own = pushovers[0]
    introduction = Text(
        "荷重ケース「{name}」のプッシュオーバー解析で比較する。比較案の照査は行わない。",
        'They are compared by the pushover of the case "{name}". The alternatives get no verdict.',
    )
    sheet.say(introduction.format(name=own.load.name))
    values, rows = [], list[list[Cell]]()
    for pushover in pushovers:
        foundation, axial = pushover.design.foundation, pushover.design.axial
        first, last = (
            state.factor if state else None
            for state in (pushover.yield_state, pushover.at(Event.ULTIMATE))
        )
        numbers = (axial.Kv.value, axial.push_limit.value, first, last, pushover.redundancy)
        values.append(AlternativeValues(foundation.name, foundation.layout.count, *numbers))
        grid = " × ".join(str(foundation.layout.rows(way)) for way in Direction)
        rows.append([foundation.name, grid, foundation.diameter_mm, foundation.length_m, *numbers])
        if pushover.redundancy is None:
            sheet.note(pushover.why_it_ends.about(foundation.name))
    units = (
        ("D", "mm"),
        ("L", "m"),
        ("K_V", "kN/m"),
        ("P_NU", "kN"),
        ("k_hy", ""),
        ("k_hu", ""),
        ("R", ""),
    )
    header: list[Cell] = [
        Text("案", "Design"),
        Text("配置", "Rows"),
        *(Symbol(*unit) for unit in units),
    ]
    sheet.add(Table(ALTERNATIVES, header, rows, on_screen=True))
    springs, changes = own.design.foundation.springs, own.design.foundation.alternatives
    if any(getattr(springs, key) is not None for key in OF_ONE_PILE) and any(
        c.section or c.length_m for c in changes
    ):
        sheet.note(
            Text(
                "断面または杭長を変えた比較案には，直接入力した軸方向のばね定数と上限値を用いていない。",
                "An alternative with another section or length does not take the axial values that were entered.",
            )
        )
    chart = comparison_chart(pushovers)
    sheet.plot(chart)
    return values, chart
