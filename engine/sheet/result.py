"""What calculating a member gives: its verdict, its numbers for programs, its sheet and figures."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Generic, TypeVar

from engine.sheet.chart import Chart
from engine.sheet.check import Check, Status, governing, worst
from engine.sheet.drawing import Drawing
from engine.sheet.page import Page
from engine.sheet.record import Section
from engine.sheet.verdict import Omission, Verdict, some_cases
from resources.translations import Text

Values_co = TypeVar("Values_co", covariant=True)


@dataclass(frozen=True)
class Frame:
    caption: Text
    drawing: Drawing
    charts: Sequence[Chart]


@dataclass(frozen=True)
class Frames:
    """The states along a curve, made on demand for a slider."""

    count: int
    start: int
    at: Callable[[int], Frame]


@dataclass(frozen=True)
class CaseFigures:
    """What the window shows on one page."""

    page: Page
    drawing: Drawing
    charts: Sequence[Chart]
    frames: Frames | None = None


@dataclass(frozen=True)
class Result(Generic[Values_co]):
    """`values` is a dataclass whose field names are the JSON keys.

    The sheet and the figures are made when they are first asked for, so a verdict never pays for
    them. `defaults` holds, by the input's path, the value that was used for each one left empty.
    """

    name: str
    values: Values_co
    verdict: Verdict
    write: Callable[[], Section] = field(repr=False, compare=False)
    draw: Callable[[], Sequence[CaseFigures]] = field(repr=False, compare=False)
    defaults: Mapping[str, float] = field(default_factory=dict)

    @cached_property
    def sheet(self) -> Section:
        return self.write()

    @cached_property
    def figures(self) -> Sequence[CaseFigures]:
        return self.draw()

    @property
    def checks(self) -> list[Check]:
        return list(self.verdict.checks)

    @property
    def unchecked(self) -> list[Omission]:
        return list(self.verdict.unchecked)

    @property
    def open_items(self) -> list[Omission]:
        """The unchecked items that are not checked elsewhere either."""
        return [item for item in self.unchecked if item.reference is None]

    @property
    def status(self) -> Status:
        return worst(check.status for check in self.checks)

    @property
    def highest(self) -> Check | None:
        """Of the checks that were solved, the one that is nearest to failing, or furthest past it."""
        solved = [c for c in self.checks if c.ratio is not None or c.status is Status.NG]
        return governing(solved) if solved else None

    @property
    def gathered_notes(self) -> list[Text]:
        """The same as `notes`, with a remark that many cases share said once."""
        shared: dict[tuple[Text, Text], list[str]] = {}
        for check in self.checks:
            for remark in check.remarks:
                shared.setdefault((check.title, remark), []).extend(filter(None, [check.case]))
        remarks = [
            remark.about(title.aside(some_cases(cases)) if cases else title)
            for (title, remark), cases in shared.items()
        ]
        return list(dict.fromkeys([*self.verdict.notes, *remarks]))

    @property
    def notes(self) -> list[Text]:
        """Every note and range warning, once each."""
        remarks = [
            remark.about(check.title.aside(check.case) if check.case else check.title)
            for check in self.checks
            for remark in check.remarks
        ]
        return list(dict.fromkeys([*self.verdict.notes, *remarks]))
