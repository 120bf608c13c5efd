"""The sheet of one member: sections that hold sentences, workings, checks, tables and figures."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from engine.sheet.chart import Chart
from engine.sheet.check import Check
from engine.sheet.drawing import Drawing
from engine.sheet.expression import Quantity
from engine.sheet.page import Page, Topic
from engine.sheet.source import Source
from resources.translations import Text, verbatim


@dataclass(frozen=True)
class Symbol:
    """A table cell that is set as a symbol, with its subscript. A heading has a unit below."""

    name: str
    unit: str = ""


@dataclass(frozen=True)
class Figures:
    """A table cell whose number is written out already."""

    text: str


Cell = Text | str | float | Quantity | Symbol | Figures | None


@dataclass(frozen=True)
class Table:
    """The window also shows a table that is `on_screen`. The summary gathers the `overwritten` inputs.

    `groups` head runs of columns, each with its count. A `small` one is set in smaller type.
    The standard sheets print the `brief` rows in place of all.
    """

    title: Text
    header: Sequence[Cell]
    rows: Sequence[Sequence[Cell]]
    on_screen: bool = False
    overwritten: Sequence[Sequence[Cell]] = ()
    groups: Sequence[tuple[Text | str, int]] = ()
    small: bool = False
    brief: Sequence[Sequence[Cell]] | None = None

    def abridged(self) -> Table:
        return self if self.brief is None else replace(self, rows=self.brief)

    @classmethod
    def comparing(cls, title: Text, names: Sequence[Text], results: Sequence[Quantity]) -> Table:
        """What several formulas give, side by side. The window shows it too."""
        unit = f" ({results[0].unit})"
        header = [
            Text("算定式", "Formula"),
            Text("記号", "Symbol"),
            Text("計算値", "Result") + unit,
        ]
        rows: list[Sequence[Cell]] = [
            (name, Symbol(q.symbol), q) for name, q in zip(names, results, strict=True)
        ]
        return cls(title, header, rows, on_screen=True)


@dataclass(frozen=True)
class Sentence:
    text: Text
    source: Source | None = None


@dataclass(frozen=True)
class Note:
    """Something that the checker must see. It is repeated in the summary."""

    text: Text


@dataclass(frozen=True)
class Working:
    """Quantities, printed with every formula that they rest on and the sheet has not shown yet."""

    introduction: Text
    quantities: Sequence[Quantity]


@dataclass(frozen=True)
class Charts:
    """One figure, of graphs side by side."""

    title: Text
    charts: Sequence[Chart]


Block = Sentence | Note | Working | Check | Table | Charts | Drawing


@dataclass
class Section:
    """One that is not `headed` runs on in its parent. One that is `optional` is detail.

    One that is `of_ground` becomes a chapter ahead of its member's.
    """

    title: Text
    content: list[Block | Section] = field(default_factory=list)
    shown_on: Page | None = None
    headed: bool = True
    optional: bool = False
    of_ground: bool = False

    def section(self, title: Text) -> Section:
        child = Section(title)
        self.content.append(child)
        return child

    def case(self, name: str) -> Section:
        child = self.section(verbatim(name).about(Text("荷重ケース", "Load case")))
        child.shown_on = name
        return child

    def page(self, topic: Topic) -> Section:
        """A section that the window offers beside the load cases."""
        child = self.section(topic.value)
        child.shown_on = topic
        return child

    def part(self, page: Page | None = None, *, optional: bool = False) -> Section:
        """Blocks with no heading, that belong to one page of the window or are detail."""
        child = Section(self.title, shown_on=page, headed=False, optional=optional)
        self.content.append(child)
        return child

    def add(self, *blocks: Block) -> None:
        self.content.extend(blocks)

    def say(self, text: Text, source: Source | None = None) -> None:
        self.add(Sentence(text, source))

    def note(self, *texts: Text) -> None:
        self.add(*(Note(text) for text in texts))

    def work(self, introduction: Text, *quantities: Quantity) -> None:
        self.add(Working(introduction, quantities))

    def plot(self, chart: Chart) -> None:
        self.add(Charts(chart.title, [chart]))

    def show(self, introduction: Text, *checks: Check) -> None:
        """Checks, after the working of those of their sides that have a formula."""
        sides = [s for c in checks for s in (c.demand, c.capacity) if s and s.definition]
        if sides:
            self.work(introduction, *sides)
        elif checks:
            self.say(introduction)
        self.add(*checks)

    def abridged(self) -> Section:
        """Without the detail, and without a heading that is then left bare."""
        kept = [
            item.abridged() if isinstance(item, Section | Table) else item
            for item in self.content
            if not (isinstance(item, Section) and item.optional)
        ]
        return replace(self, content=[x for x in kept if not isinstance(x, Section) or x.content])

    def blocks(self, page: Page | None = None) -> Iterator[Block]:
        """Everything in order; with a `page`, less what belongs to the other pages."""
        for item in self.content:
            if not isinstance(item, Section):
                yield item
            elif page is None or item.shown_on in (None, page):
                yield from item.blocks(page)
