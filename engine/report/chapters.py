"""Turns a section tree into strips, numbering its headings, figures and tables."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from engine.report.drawings import drawing_strip
from engine.report.equations import note, step, symbol_list, verdict
from engine.report.flow import LEFT, WIDTH, Strip, kept, paragraph
from engine.report.graphs import chart_strips
from engine.report.lettering import CAPTION, GOTHIC, Face, Page
from engine.report.tables import table_strips
from engine.sheet.check import Check
from engine.sheet.derivation import Derivation
from engine.sheet.drawing import Drawing
from engine.sheet.record import Block, Charts, Note, Section, Sentence, Table, Working
from resources.translations import Language, Text

_HEADING_FACES = (Face(GOTHIC, 14), Face(GOTHIC, 11.5), Face(GOTHIC, 10))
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
    number: int
    language: Language
    strips: list[Strip] = field(default_factory=list)
    headings: list[Heading] = field(default_factory=list)
    _derivation: Derivation = field(default_factory=Derivation)
    _counts: dict[Text, int] = field(default_factory=dict)

    @classmethod
    def of(cls, number: int, section: Section, language: Language) -> "Chapter":
        chapter = cls(number, language)
        chapter._section(section, 0, f"{number}.")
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
        for item in _run_on(section):
            if isinstance(item, Section):
                count += 1
                self._section(item, level + 1, f"({count})" if level else f"{number}{count}")
            else:
                if isinstance(item, Check) and self.strips:
                    self.strips[-1] = self._holding(self.strips[-1])
                self.strips += self._block(item)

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
            case Working(introduction, quantities):
                steps, symbols = self._derivation.unfold(quantities)
                return [
                    *kept(paragraph(introduction(language)), with_next=True),
                    *(strip for quantity in steps for strip in step(quantity, language)),
                    *symbol_list(symbols, language),
                ]
            case Check():
                return verdict(block, language)
            case Table():
                caption = kept(self._caption(_TABLE, block.title, 8), with_next=True)
                return [*caption, *table_strips(block, language)]
            case Charts(title, charts):
                return [*chart_strips(charts, language), *self._caption(_FIGURE, title, 0)]
            case Drawing():
                return [drawing_strip(block, language), *self._caption(_FIGURE, block.title, 0)]

    def _caption(self, form: Text, title: Text, space: float) -> list[Strip]:
        self._counts[form] = self._counts.get(form, 0) + 1
        text = form.format(n=f"{self.number}.{self._counts[form]}", title=title)(self.language)
        lines = CAPTION.wrap(text if self.number else title(self.language), WIDTH)

        def draw(page: Page, top: float) -> None:
            for index, line in enumerate(lines):
                CAPTION.draw(page, LEFT + WIDTH / 2, top - 10.5 - 13 * index, line, 0.5)

        return [Strip(2 + 13 * len(lines), draw, space)]
