"""Gathers each substructure's particulars, and the governing case of each of its checks."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from engine.inputs.choices import Direction
from engine.members.common.member import Member
from engine.members.pile_cap.model import PileCap
from engine.members.pile_foundation.model.loads import Level2Load
from engine.project.excerpt import Printed, by_substructure
from engine.project.kinds import PILE_SURVEY
from engine.project.project import Calculated, Project
from engine.report.design_summary.particulars import case_named, direction_of, particulars
from engine.sheet.cells import standing, unchecked_count
from engine.sheet.check import Check, governing
from engine.sheet.result import Result
from engine.standard.conditions import Condition
from resources.translations import Text, verbatim

TITLE = Text("設計調書", "Design summary")
_SEGMENT = re.compile(r"_(\d+)$")
ITEM = Text("項目", "Item")
_SERVICE = Text("常時～レベル1地震時", "normal to Level 1")
# A line's heading and its label. A check that comes in both directions has a line for each.
Key = tuple[Text, Text]


@dataclass(frozen=True)
class Column:
    """The sheets have the `notes` in their summary, and the workbook needs its own."""

    name: str
    lines: dict[Key, Text | Check]
    notes: list[Text]


def design_summary(project: Project, results: Calculated) -> list[Column]:
    columns = [
        Column(name, dict(_lines(own)), [n.about(r.name) for *_, r in own for n in _notes(r)])
        for name, own in by_substructure(project, results)
    ]
    return [column for column in columns if column.lines]


def _notes(result: Result[Any]) -> Iterator[Text]:
    yield from result.gathered_notes
    yield from (item.reason.about(item.title.aside(standing(item))) for item in result.unchecked)


def keys_of(columns: Sequence[Column]) -> list[Key]:
    """Every line that a column has, with those under one heading together."""
    keys: list[Key] = []
    for column in columns:
        place = 0
        for key in column.lines:  # a new line goes after the one that it follows in its column
            if key not in keys:
                keys.insert(place if any(key[0] == k[0] for k in keys) else len(keys), key)
            place = keys.index(key) + 1
    headings = list(dict.fromkeys(heading for heading, _ in keys))
    return sorted(keys, key=lambda key: headings.index(key[0]))


def _lines(members: Sequence[Printed]) -> Iterator[tuple[Key, Text | Check]]:
    for index, (kind, member, result) in enumerate(members):
        if kind is PILE_SURVEY:
            continue
        earlier = sum(other is kind for other, *_ in members[:index])
        heading = kind.title + f" {earlier + 1}" if earlier else kind.title
        yield (heading, Text("名称", "Name")), verbatim(member.name)
        verdict = result.status.label.aside(unchecked_count(result.unchecked))
        yield (heading, Text("判定", "Verdict")), verdict
        for label, words in particulars(member, result.values):
            yield (heading, label), words
        for (level, label), checks in _by_line(member, result).items():
            yield (heading.aside(level) if level else heading, label), governing(checks)


def _level(member: Member, check: Check) -> Text | None:
    if (case := case_named(member, check.case)) is None:
        return None
    condition = getattr(case, "judged_as", None) or getattr(case, "condition", None)
    if isinstance(case, Level2Load) or condition is Condition.LEVEL_2:
        return Condition.LEVEL_2.label
    return _SERVICE if condition else None


def repeats_a_stress(member: Member, check: Check) -> bool:
    """Up to Level 1 a cap's bar stress is stricter than these, which only put it as a moment."""
    as_moment = check.key.startswith(("bending_", "long_term_bending_"))
    return isinstance(member, PileCap) and as_moment and _level(member, check) == _SERVICE


def _by_line(member: Member, result: Result[Any]) -> dict[tuple[Text | None, Text], list[Check]]:
    lines: dict[tuple[Text | None, Text], list[Check]] = {}
    keys = list(dict.fromkeys(check.key for check in result.checks))
    for check in sorted(result.checks, key=lambda check: keys.index(check.key)):
        if check.status.passes and repeats_a_stress(member, check):
            continue
        way = direction_of(member, check.case)
        title = check.title
        if segment := _SEGMENT.search(check.key):  # 上杭 in one column is 第1断面 in another
            title = Text(title.ja.rpartition("（")[0] + f"（第{segment[1]}断面）", title.en)
        named = any(each.label.ja in title.ja for each in Direction)
        label = title + Text("　", ", ") + way.label if way and not named else title
        lines.setdefault((_level(member, check), label), []).append(check)
    return lines
