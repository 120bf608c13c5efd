"""The working behind one result, set exactly as in the sheets, for the window to show."""

import io

from engine.report.chapters import Chapter
from engine.report.flow import LEFT, WIDTH
from engine.report.lettering import Page
from engine.sheet.check import Check
from engine.sheet.expression import Quantity
from engine.sheet.record import Block, Section, Sentence, Table, Working
from resources.translations import Language, Text

_MARGIN = 12.0
_WORKING = Text("算定の過程は次のとおり。", "The working is:")
_FROM_ANALYSIS = Text(
    "式のない値は，入力値か数値解析の結果である。",
    "A value with no formula is an input, or a result of the analysis.",
)


def _context(sheet: Section, check: Check) -> list[Block]:
    """The sentences and tables between `check` and the check before it."""
    context: list[Block] = []
    for item in sheet.content:
        if item is check:
            return context
        if isinstance(item, Section):
            if any(block is check for block in item.blocks()):
                return _context(item, check)
        elif isinstance(item, Check):
            context = []
        elif isinstance(item, Sentence | Table):
            context.append(item)
    return []


def working_of(sheet: Section, subject: Check | Quantity) -> Section:
    if isinstance(subject, Quantity):
        return Section(
            subject.meaning,
            [Working(_WORKING if subject.definition else _FROM_ANALYSIS, [subject])],
        )
    sides = [side for side in (subject.demand, subject.capacity) if side]
    derived = [side for side in sides if side.definition]
    working = [Working(_WORKING, derived)] if derived else [Sentence(_FROM_ANALYSIS)] * bool(sides)
    title = subject.title.aside(subject.case) if subject.case else subject.title
    return Section(title, [*_context(sheet, subject), *working, subject])


def excerpt_pdf(section: Section, language: Language) -> bytes:
    """One page, as tall as it takes."""
    strips, file = Chapter.unnumbered(section, language).strips, io.BytesIO()
    y = sum(strip.height + strip.space_before for strip in strips) + _MARGIN
    page = Page(file, (WIDTH + 2 * _MARGIN, y), language)
    page.translate(_MARGIN - LEFT, 0)
    page.setLineWidth(0.45)
    for strip in strips:
        strip.draw(page, y - strip.space_before)
        y -= strip.height + strip.space_before
    page.save()
    return file.getvalue()
