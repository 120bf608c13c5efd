"""The cover and the contents."""

import datetime
from collections.abc import Sequence

from engine.project.sheet_options import TitleBlock
from engine.report.chapters import Heading
from engine.report.flow import LEFT, PAGE_HEIGHT, RIGHT, WIDTH, Strip
from engine.report.lettering import BODY, GOTHIC, MINCHO, SMALL, TINY, Face, Page
from resources.translations import Language
from resources.translations import report as words

_CENTRE = LEFT + WIDTH / 2
_REIWA = datetime.date(2019, 5, 1)


def date_text(day: datetime.date, language: Language) -> str:
    if language == "en":
        return f"{day.day} {words.MONTHS[day.month - 1]} {day.year}"
    year = str(day.year) if day < _REIWA else f"令和{day.year - 2018 if day.year > 2019 else '元'}"
    return f"{year}年{day.month}月{day.day}日"


def title_of(block: TitleBlock, language: Language) -> str:
    return block.title.strip() or words.TITLE(language)


def _centred(page: Page, y: float, text: str, face: Face, room: float) -> None:
    """Long text shrinks until its lines fit into the height `room` around y."""
    while len(lines := face.wrap(text, WIDTH - 40)) * 1.4 * face.size > room:
        face = face.scaled(0.92)
    for index, line in enumerate(lines):
        face.draw(page, _CENTRE, y + (len(lines) / 2 - index - 0.75) * 1.4 * face.size, line, 0.5)


def draw_cover(page: Page, block: TitleBlock, language: Language) -> None:
    top = PAGE_HEIGHT
    page.setLineWidth(0.6)
    _centred(page, top - 190, block.job, Face(MINCHO, 16), 60)
    _centred(page, top - 252, block.structure, Face(MINCHO, 18), 60)
    page.lines([(LEFT + 40, y, RIGHT - 40, y) for y in (top - 300, top - 384)])
    _centred(page, top - 342, title_of(block, language), Face(MINCHO, 28), 78)
    _centred(page, 310, date_text(block.day, language), Face(MINCHO, 13), 30)
    _centred(page, 262, block.client, Face(MINCHO, 14), 44)
    _centred(page, 216, block.firm, Face(MINCHO, 14), 44)
    side = 56.0
    names = (block.prepared_by, block.checked_by, block.approved_by)
    for index, (label, name) in enumerate(zip(words.APPROVALS, names, strict=True)):
        x = _CENTRE + (index - 1.5) * side
        page.rect(x, 90, side, side)
        page.rect(x, 90 + side, side, 16)
        SMALL.draw(page, x + side / 2, 95 + side, label(language), 0.5)
        for row, line in enumerate(TINY.wrap(name, side - 4)):
            TINY.draw(page, x + side / 2, 81 - 8.5 * row, line, 0.5)


def anchor(index: int) -> str:
    return f"heading{index}"


def contents(
    headings: Sequence[Heading], numbers: Sequence[int], language: Language
) -> list[Strip]:
    def title(page: Page, top: float) -> None:
        Face(GOTHIC, 14).draw(page, _CENTRE, top - 16, words.CONTENTS(language), 0.5)

    def entry(index: int, heading: Heading) -> Strip:
        face, left = BODY if heading.level else Face(GOTHIC, 10), LEFT + 14 * heading.level
        lines = face.wrap(heading.text, RIGHT - left - 50)
        height = 14.5 * len(lines)

        def draw(page: Page, top: float) -> None:
            for row, line in enumerate(lines):
                face.draw(page, left, top - 11 - 14.5 * row, line)
            y = top - height + 3.5
            face.draw(page, RIGHT, y, str(numbers[index]), 1)
            page.saveState()
            page.setDash([0.6, 2.6])
            page.line(left + face.width(lines[-1]) + 6, y + 3, RIGHT - 24, y + 3)
            page.restoreState()
            page.linkAbsolute("", anchor(index), (left, top - height, RIGHT, top), Border="[0 0 0]")

        return Strip(height, draw, 0 if heading.level else 6, keep_with_next=not heading.level)

    listed = [entry(index, heading) for index, heading in enumerate(headings) if heading.level < 2]
    return [Strip(30, title, new_page=True), *listed]
