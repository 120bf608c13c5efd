"""What calculating a member gives: its sheet, its figures, and its numbers for programs."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from engine.sheet.chart import Chart
from engine.sheet.check import Check, Status, worst
from engine.sheet.drawing import Drawing
from engine.sheet.record import Note, Section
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
    """What the window shows for one load case, or for another part of the sheet with that name."""

    name: Text
    drawing: Drawing
    charts: Sequence[Chart]
    frames: Frames | None = None


@dataclass(frozen=True)
class Result(Generic[Values_co]):
    """`values` is a dataclass whose field names are the JSON keys.

    `defaults` holds, by the input's path, the value that was used for each one left empty.
    """

    name: str
    values: Values_co
    sheet: Section
    figures: Sequence[CaseFigures]
    defaults: Mapping[str, float] = field(default_factory=dict)

    @property
    def checks(self) -> list[Check]:
        return [block for block in self.sheet.blocks() if isinstance(block, Check)]

    @property
    def status(self) -> Status:
        return worst(check.status for check in self.checks)

    @property
    def highest(self) -> Check | None:
        """The check with the highest ratio of demand to capacity."""
        rated = [check for check in self.checks if check.ratio is not None]
        return max(rated, key=lambda check: check.ratio or 0, default=None)

    @property
    def notes(self) -> list[Text]:
        """Every note and range warning, once each."""
        texts: list[Text] = []
        for block in self.sheet.blocks():
            if isinstance(block, Note):
                texts.append(block.text)
            elif isinstance(block, Check):
                subject = block.title.aside(block.case) if block.case else block.title
                texts += [remark.about(subject) for remark in block.remarks]
        return list(dict.fromkeys(texts))
