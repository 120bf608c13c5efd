"""Puts the calculation sheets of a project together."""

import io
from dataclasses import dataclass, replace

from engine.project import Calculated, Project
from engine.report.chapters import Chapter, Heading
from engine.report.flow import (
    BOTTOM,
    LEFT,
    PAGE_HEIGHT,
    PAGE_WIDTH,
    RIGHT,
    TOP,
    WIDTH,
    Leaf,
    paginate,
)
from engine.report.front import anchor, contents, draw_cover, title_of
from engine.report.lettering import SMALL, TINY, Page
from engine.report.opening import common_conditions, summary
from engine.version import VERSION
from resources.translations import Language, Text
from resources.translations import report as words


@dataclass(frozen=True)
class Report:
    pdf: bytes
    warnings: list[Text]
    pages: int


def make_report(project: Project, results: Calculated, language: Language) -> Report:
    members = [replace(r.sheet, title=r.sheet.title.about(kind.title)) for kind, r in results]
    sections = [summary(results), common_conditions(results), *members]
    chapters = [Chapter.of(number, s, language) for number, s in enumerate(sections, 1)]
    headings = [heading for chapter in chapters for heading in chapter.headings]
    leaves = [(chapter, leaf) for chapter in chapters for leaf in paginate(chapter.strips)]
    numbers = {strip: number for number, (_, leaf) in enumerate(leaves, 1) for strip, _ in leaf}

    file, block = io.BytesIO(), project.title_block
    page = Page(file, (PAGE_WIDTH, PAGE_HEIGHT), language)
    page.setTitle(f"{block.structure} {title_of(block, language)}".strip())
    page.setAuthor(block.firm)
    page.setSubject(block.job)
    page.setCreator(f"KisoCalc {VERSION}")
    draw_cover(page, block, language)
    page.showPage()
    for leaf in paginate(contents(headings, [numbers[h.strip] for h in headings], language)):
        _draw_leaf(page, leaf)
        page.showPage()
    indices = {heading.strip: index for index, heading in enumerate(headings)}
    for number, (chapter, leaf) in enumerate(leaves, 1):
        _draw_leaf(page, leaf)
        for strip, top in leaf:
            if strip in indices:
                _bookmark(page, indices[strip], headings[indices[strip]], top)
        _draw_margins(
            page,
            block.structure or block.job,
            chapter.headings[0].text,
            f"{number} / {len(leaves)}",
        )
        page.showPage()
    pages = page.getPageNumber() - 1
    page.save()
    lacking = " ".join(f"{letter} (U+{ord(letter):04X})" for letter in page.missing)
    return Report(
        file.getvalue(),
        [words.MISSING_CHARACTERS.format(characters=lacking)] if lacking else [],
        pages,
    )


def _draw_leaf(page: Page, leaf: Leaf) -> None:
    page.setLineWidth(0.45)
    for strip, top in leaf:
        strip.draw(page, top)


def _bookmark(page: Page, index: int, heading: Heading, top: float) -> None:
    page.bookmarkHorizontalAbsolute(anchor(index), top + 6)
    page.addOutlineEntry(heading.text, anchor(index), heading.level, closed=True)


def _draw_margins(page: Page, structure: str, chapter: str, number: str) -> None:
    TINY.draw(page, LEFT, TOP + 18, TINY.clipped(structure, 0.48 * WIDTH))
    TINY.draw(page, RIGHT, TOP + 18, TINY.clipped(chapter, 0.48 * WIDTH), align=1)
    page.line(LEFT, TOP + 14, RIGHT, TOP + 14)
    SMALL.draw(page, LEFT + WIDTH / 2, BOTTOM - 24, number, 0.5)
