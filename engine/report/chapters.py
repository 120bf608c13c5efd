"""Turns a section tree into strips, numbering its headings, figures and tables."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

from engine.report.drawings import drawing_strip
from engine.report.equations import note, step, verdict
from engine.report.flow import LEFT, WIDTH, Pointer, Strip, kept, paragraph
from engine.report.graphs import chart_strips
from engine.report.lettering import CAPTION, GOTHIC, Face, Page
from engine.report.symbol_list import symbol_list
from engine.report.tables import table_strips
from engine.sheet.check import Check
from engine.sheet.derivation import Derivation, Form, Identity, form, identity
from engine.sheet.drawing import Drawing
from engine.sheet.expression import Quantity
from engine.sheet.record import Block, Charts, Note, Section, Sentence, Table, Working
from resources.translations import Language, Text

_HEADING_FACES = (Face(GOTHIC, 14), Face(GOTHIC, 11.5), Face(GOTHIC, 10))
_LONG_SENTENCE = 90
_FIGURE, _TABLE = (
    Text("図-{n}　{title}", "Figure {n}  {title}"),
    Text("表-{n}　{title}", "Table {n}  {title}"),
)


@dataclass(frozen=True)
class Heading:
    level: int
    text: str
    strip: Strip


def _run_on(section: Section) -> Iterator[Block | Section]:
    for item in section.content:
        if isinstance(item, Section) and not item.headed:
            yield from _run_on(item)
        else:
            yield item


@dataclass
class Chapter:
    """Unless it is in `detail`, a formula stands once. `pages` gets the page of each strip."""

    number: int | str
    language: Language
    detail: bool = True
    pages: list[int] = field(default_factory=list)
    strips: list[Strip] = field(default_factory=list)
    headings: list[Heading] = field(default_factory=list)
    _derivation: Derivation = field(default_factory=Derivation)
    _counts: dict[Text, int] = field(default_factory=dict)
    _homes: dict[Identity, int] = field(default_factory=dict)
    _formulas: dict[Form, int] = field(default_factory=dict)
    _said: set[Text] = field(default_factory=set)

    @classmethod
    def of(
        cls, number: int | str, section: Section, language: Language, *, detail: bool
    ) -> "Chapter":
        chapter = cls(number, language, detail)
        chapter._section(section if detail else section.abridged(), 0, f"{number}.")
        return chapter

    @classmethod
    def unnumbered(cls, section: Section, language: Language) -> "Chapter":
        chapter = cls(0, language)
        chapter._section(section, 2, "")
        return chapter

    def _section(self, section: Section, level: int, number: str) -> None:
        title, face = section.title(self.language), _HEADING_FACES[min(level, 2)]
        lines = kept(
            paragraph(title, face, LEFT, 14 - 3 * level, number and f"{number} "), with_next=True
        )
        lines[0] = replace(lines[0], new_page=level == 0)
        self.headings.append(Heading(level, f"{number} {title}", lines[0]))
        self.strips += lines
        count = 0
        for item, following in pairwise([*_run_on(section), None]):
            if isinstance(item, Section):
                count += 1
                self._section(item, level + 1, f"({count})" if level else f"{number}{count}")
            elif item and not self._repeats(item, following):
                if isinstance(item, Check) and self.strips:
                    self.strips[-1] = self._holding(self.strips[-1])
                self.strips += self._block(item)

    def _repeats(self, block: Block, following: Block | Section | None) -> bool:
        """A method that was stated before, or a working of nothing new that leads to no check."""
        if self.detail or isinstance(following, Check):
            return False
        if isinstance(block, Working):
            return all(identity(quantity) in self._homes for quantity in block.quantities)
        if isinstance(block, Sentence) and len(block.text.en) > _LONG_SENTENCE:
            said = block.text in self._said
            self._said.add(block.text)
            return said
        return False

    def _pointer(self, index: int | None) -> Pointer | None:
        return None if index is None or not self.number else lambda: self.pages[index]

    def _working(self, working: Working) -> list[Strip]:
        steps, symbols = self._derivation.unfold(working.quantities)
        listed = [(q, self._pointer(self._homes.get(identity(q)))) for q in symbols]
        strips = kept(paragraph(working.introduction(self.language)), with_next=True)
        for quantity in steps:
            here = len(self.strips) + len(strips)
            first = self._formulas.setdefault(form(quantity), here)
            self._homes[identity(quantity)] = here
            earlier = None if self.detail or first == here else self._pointer(first)
            strips += step(quantity, self.language, earlier)
        return [*strips, *symbol_list(listed, self.language)]

    def _table(self, table: Table) -> list[Strip]:
        strips = [
            *kept(self._caption(_TABLE, table.title, 8), with_next=True),
            *table_strips(table, self.language),
        ]
        first = len(self.strips) + len(strips) - len(table.rows)
        for index, row in enumerate([] if self.detail else table.rows, first):
            for cell in row:
                # Its formula was worked for another case, so the table stands for its working.
                if isinstance(cell, Quantity) and cell.definition and form(cell) in self._formulas:
                    self._derivation.take_as_shown(cell)
                    self._homes.setdefault(identity(cell), index)
        return strips

    @staticmethod
    def _holding(strip: Strip) -> Strip:
        """A verdict never opens a page on its own."""
        return strip if strip.keep_with_next else replace(strip, keep_with_next=True)

    def _block(self, block: Block) -> list[Strip]:
        language = self.language
        match block:
            case Sentence(text, source):
                cited = text + " [" + source.citation + "]" if source else text
                return paragraph(cited(language))
            case Note(text):
                return note(text(language))
            case Working():
                return self._working(block)
            case Check():
                return verdict(block, language)
            case Table():
                return self._table(block)
            case Charts(title, charts):
                return [*chart_strips(charts, language), *self._caption(_FIGURE, title, 0)]
            case Drawing():
                return [drawing_strip(block, language), *self._caption(_FIGURE, block.title, 0)]

    def _caption(self, kind: Text, title: Text, space: float) -> list[Strip]:
        self._counts[kind] = self._counts.get(kind, 0) + 1
        text = kind.format(n=f"{self.number}.{self._counts[kind]}", title=title)(self.language)
        lines = CAPTION.wrap(text if self.number else title(self.language), WIDTH)

        def draw(page: Page, top: float) -> None:
            for index, line in enumerate(lines):
                CAPTION.draw(page, LEFT + WIDTH / 2, top - 10.5 - 13 * index, line, 0.5)

        return [Strip(2 + 13 * len(lines), draw, space)]
