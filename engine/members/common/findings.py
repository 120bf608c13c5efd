"""Gathers a member's checks, and accounts for each one that the standard requires."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Generic, TypeVar

from engine.base.interruption import checkpoint
from engine.members.common.member import Elsewhere
from engine.sheet.check import Check
from engine.sheet.verdict import Omission, Verdict, some_cases
from engine.standard.conditions import Condition
from engine.standard.edition import Standard
from engine.standard.entry import spelt
from engine.standard.required import Requirement, Scope
from resources.translations import Text, join

R = TypeVar("R", bound=Requirement)
NOT_OFFERED = Text("本プログラムでは照査しない。", "This program does not make this check.")
# No test may ever see this reason: it means that the code forgot a required check.
LEFT_OUT = Text("照査されていない。", "It was left out.")
_NO_SERVICE_CASE = Text(
    "常時～レベル1地震時の荷重ケースがない。", "There is no case from normal to Level 1."
)
_NO_LEVEL_2_CASE = Text("レベル2地震時の荷重ケースがない。", "There is no Level 2 case.")
_LEVEL_UNSTATED = Text(
    "地震動のレベルが未指定のため，レベル2として照査した。レベル1の照査には状態の指定が必要である。",
    "The level is not stated, so it is judged as Level 2. The Level 1 checks need its condition.",
)
_COMMA = Text("，", ", ")
_Reasons = dict[Text, list[str]]


class Findings(Generic[R]):
    """`cases` gives each load case's condition, or None where a version 1 file does not state it."""

    def __init__(
        self,
        std: Standard,
        required: Iterable[R] = (),
        cases: Mapping[str, Condition | None] | None = None,
        elsewhere: Sequence[Elsewhere[R]] = (),
    ) -> None:
        self._std, self._required, self._cases = std, list(required), cases or {}
        self._elsewhere = elsewhere
        self._checks: list[Check] = []
        self._flags: dict[str | None, list[Text]] = {}
        self._notes: list[Text] = []
        self._made: dict[tuple[str, str | None], list[Check]] = {}
        self._unchecked: dict[R, _Reasons] = {}
        self._not_applicable: dict[R, _Reasons] = {}
        self._answered: set[tuple[R, str | None]] = set()

    def made(self, requirement: R | None, *checks: Check) -> None:
        """With no `requirement`, they are checks beyond those required."""
        checkpoint()  # every member passes here often, so an edit never waits long for a stale job
        checks = tuple(map(self._flagged, checks))
        self._checks += checks
        for check in checks if requirement else ():
            assert requirement is not None
            self._made.setdefault((requirement, check.case), []).append(check)
            self._answered.add((requirement, check.case))

    def flag(self, case: str, *remarks: Text) -> None:
        """Remarks for every check of that case which is made from now on."""
        self._flags.setdefault(case, []).extend(remarks)

    def _flagged(self, check: Check) -> Check:
        flags = self._flags.get(check.case)
        return replace(check, remarks=(*check.remarks, *flags)) if flags else check

    def met(self, requirement: R) -> None:
        """For one that has no check of its own, because the checks of other cases make it."""
        self._made.setdefault((requirement, None), [])
        self._answered.add((requirement, None))

    def has_case(self, *conditions: Condition | None) -> bool:
        return any(each in conditions for each in self._cases.values())

    def unchecked(self, requirement: R, reason: Text, case: str | None = None) -> None:
        """With no `case`, it holds for all of them."""
        self._give(self._unchecked, requirement, reason, case)

    def not_applicable(self, requirement: R, reason: Text, case: str | None = None) -> None:
        self._give(self._not_applicable, requirement, reason, case)

    def give_up(self, case: str, reason: Text) -> None:
        """A case has no solution, so what it still owes is unchecked."""
        for requirement in self._required:
            if case in self._owing(requirement):
                self.unchecked(requirement, reason, case)

    def note(self, *texts: Text) -> None:
        self._notes += texts

    def require_conditions(self, requirement: R) -> None:
        """A bridge needs both a normal and a Level 1 case."""
        wanted = (Condition.NORMAL, Condition.LEVEL_1)
        if absent := [each.label for each in wanted if each not in self._cases.values()]:
            reason = Text("{which}の荷重ケースがない。", "No case has the condition: {which}.")
            self.unchecked(requirement, reason.format(which=join(_COMMA, absent)))
        else:
            self.not_applicable(requirement, Text("どちらもある。", "There are cases of both."))

    def _give(self, to: dict[R, _Reasons], requirement: R, reason: Text, case: str | None) -> None:
        names = to.setdefault(requirement, {}).setdefault(reason, [])
        names += [case] if case is not None and case not in names else []
        self._answered.add((requirement, case))

    def _concerned(self, requirement: R) -> list[str]:
        level2 = requirement.scope is Scope.LEVEL_2
        return [n for n, c in self._cases.items() if (c in (None, Condition.LEVEL_2)) == level2]

    def _owing(self, requirement: R) -> list[str]:
        if requirement.scope is Scope.ONCE or (requirement, None) in self._answered:
            return []
        return [n for n in self._concerned(requirement) if (requirement, n) not in self._answered]

    def _account_for(self, requirement: R) -> None:
        if requirement.scope is Scope.ONCE:
            if all(answered is not requirement for answered, _ in self._answered):
                self.unchecked(requirement, LEFT_OUT)
            return
        if (requirement, None) in self._answered:
            return
        for case in self._owing(requirement):
            self.unchecked(requirement, LEFT_OUT, case)
        service = requirement.scope is Scope.SERVICE
        unstated = [name for name, each in self._cases.items() if each is None and service]
        for case in unstated:
            self.unchecked(requirement, _LEVEL_UNSTATED, case)
        if not (unstated or self._concerned(requirement)):
            self.unchecked(requirement, _NO_SERVICE_CASE if service else _NO_LEVEL_2_CASE)

    def _omission(self, requirement: R, reasons: _Reasons) -> Omission:
        lines = [
            reason.about(some_cases(cases)) if cases else reason
            for reason, cases in reasons.items()
        ]
        return Omission(requirement.value, requirement.label, join(Text("", " "), lines))

    def close(self) -> Verdict:
        """Call it last: it also notes the changed entries that the standard was asked for."""
        for requirement in self._required:
            self._account_for(requirement)
        unchecked = []
        for requirement in (each for each in self._required if each in self._unchecked):
            where = "; ".join(row.reference for row in self._elsewhere if row.key == requirement)
            item = self._omission(requirement, self._unchecked[requirement])
            unchecked.append(replace(item, reference=where or None))
        touched = {key for key, _ in self._made} | set(self._unchecked)
        not_applicable = [
            self._omission(each, self._not_applicable[each])
            for each in self._required
            if each in self._not_applicable and each not in touched
        ]
        notes = [*self._notes, *_changed_entries(self._std)]
        return Verdict(self._checks, self._made, unchecked, not_applicable, notes, self._std.used)


def _changed_entries(std: Standard) -> Iterator[Text]:
    overwritten = Text(
        "基準値「{name}」は，{old} を設計者が {new} に変更している{clause}。",
        'The standard\'s entry "{name}" is overwritten by the designer: {new} in place of {old}{clause}.',
    )
    for entry in std.overwritten:
        new, old = std.book.in_force[entry], std.book.printed[entry]
        clause = Text("", "").aside(new.source.place) if new.source.place else ""
        yield overwritten.format(
            name=entry.meaning, old=spelt(entry, old), new=spelt(entry, new), clause=clause
        )
    entered = Text(
        "「{name}」には，基準値 {old} に代えて入力値 {new} を用いた。",
        '"{name}" is entered as {new}, in place of the standard\'s {old}.',
    )
    for entry, value in std.replaced.items():
        new = replace(old := std.book.in_force[entry], values=(value,))
        yield entered.format(name=entry.meaning, old=spelt(entry, old), new=spelt(entry, new))
