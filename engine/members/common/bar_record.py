"""Adds the working of the inputs that follow from the bars to a result, and says where an entry differs."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, TypeVar, cast

from engine.base.numerals import typed
from engine.inputs.errors import FieldPath, Problem
from engine.inputs.following import agrees, followed
from engine.inputs.model import as_input
from engine.inputs.parsing import labelled
from engine.members.common.member import Member
from engine.sheet.expression import Operation, Quantity
from engine.sheet.notation import with_unit
from engine.sheet.record import Section, Working
from engine.sheet.result import Result
from resources.translations import Text

T = TypeVar("T")
_LESS_IS_MORE = ("pitch_mm", "cover_mm")
_WORKING = Text("配筋とかぶりから，次の値を求める。", "These follow from the bars and the cover.")
_COUNTED = Text(
    "間隔で指定した鉄筋の本数は，（幅 − 2 × 鉄筋中心までのかぶり）/ 間隔 の整数部に 1 を加えた数とする。"
    "有効高は，上下・両方向の鉄筋の図心までの値のうち最小のものとする。",
    " Bars at a pitch number one more than the whole part of (width − 2 × cover to the centre) / pitch. "
    "The effective depth is the least to the centroid of any face's bars, either way.",
)
_DIFFERS = Text(
    "入力値 {entered} は，配筋とかぶりから求まる {value} と異なる。計算には入力値を用いた。",
    "The entered {entered} differs from the {value} that the bars and the cover give. The entry is used.",
)


def difference(entered: float, quantity: Quantity) -> Text | None:
    if agrees(entered, quantity):
        return None
    numbers = (with_unit(typed(each), quantity.unit) for each in (entered, as_input(quantity)))
    return _DIFFERS.format(entered=next(numbers), value=next(numbers))


def _entry(member: Member, path: FieldPath) -> float:
    value: Any = member
    for step in path:
        value = value[step] if isinstance(step, int) else getattr(value, step)
    return float(value)


def _workings(member: Member, found: dict[FieldPath, Quantity]) -> list[Working]:
    """One for each row of a table, such as a pile's segments, unless they are all alike."""
    rows: dict[FieldPath, list[Quantity]] = {}
    for path, quantity in found.items():
        if isinstance(quantity.definition, Operation):
            in_row = len(path) > 1 and isinstance(path[1], int)
            rows.setdefault(path[:2] if in_row else (), []).append(quantity)
    counted = any((name,) in found for name in ("steel_x_mm2", "steel_y_mm2"))
    introduction = _WORKING + _COUNTED if counted else _WORKING
    if len({tuple(q.value for q in row) for row in rows.values()}) == 1:
        return [Working(introduction, next(iter(rows.values())))]
    places = labelled(type(member), (Problem(path, introduction) for path in rows)).problems
    return [Working(introduction.about(p.place or ""), rows[p.path]) for p in places]


def with_bars_recorded(member: Member, result: Result[Any]) -> Result[Any]:
    """An entry that gives more than its bars do also flags the member's governing check."""
    found = followed(type(member), vars(member))
    if not found:
        return result
    differing = {
        path: cause for path, q in found.items() if (cause := difference(_entry(member, path), q))
    }
    problems = labelled(type(member), (Problem(*each) for each in differing.items())).problems
    notes = [problem.cause.about(problem.place or "") for problem in problems]

    lenient = [
        note
        for path, note in zip(differing, notes, strict=True)
        if (_entry(member, path) > found[path].value) != str(path[-1]).endswith(_LESS_IS_MORE)
    ]
    plain = result.highest
    flagged = replace(plain, remarks=(*plain.remarks, *lenient)) if plain and lenient else plain

    def swapped(items: Sequence[T]) -> list[T]:
        return [cast(T, flagged) if item is plain else item for item in items]

    def flag_in(section: Section) -> None:
        section.content = swapped(section.content)
        for part in section.content:
            if isinstance(part, Section):
                flag_in(part)

    def write() -> Section:
        flag_in(sheet := result.write())
        parts = (part for part in sheet.content if isinstance(part, Section) and not part.of_ground)
        conditions = next(parts, sheet)
        agreeing = {path: q for path, q in found.items() if path not in differing}
        conditions.add(*_workings(member, agreeing))
        conditions.note(*notes)
        return sheet

    verdict = replace(
        result.verdict,
        checks=swapped(result.checks),
        made={key: swapped(checks) for key, checks in result.verdict.made.items()},
        notes=[*notes, *result.verdict.notes],
    )
    return replace(result, verdict=verdict, write=write)
