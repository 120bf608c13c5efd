"""Puts the calculation sheets of a project together."""

import hashlib
import io
import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from engine.base.collecting import seldom_collecting
from engine.base.interruption import checkpoint
from engine.base.version import VERSION
from engine.files.attachment import ATTACHMENT
from engine.files.project_file import draft_bytes, draft_of
from engine.inputs.draft import Draft
from engine.inputs.errors import refusal
from engine.members.pile_foundation.model.dynamics import Progress
from engine.project.cap_link import SOLVED
from engine.project.entries import entries_in_use, unconfirmed
from engine.project.excerpt import by_substructure, printed_with_sources
from engine.project.kinds import KINDS
from engine.project.project import Calculated, Project, calculate_project, with_monte_carlo
from engine.report.appendix import appendix
from engine.report.chapters import Chapter, Heading
from engine.report.design_summary.chapter import summary_chapter
from engine.report.design_summary.content import design_summary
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
from engine.sheet.record import Section
from engine.standard.choice import StandardChoice, book_of
from engine.validation.figures import validation_chapter
from resources.translations import Language, Text
from resources.translations import report as words


@dataclass(frozen=True)
class Report:
    pdf: bytes
    warnings: list[Text]
    pages: int
    passes: bool


def input_hash(project: Project) -> str:
    """Of all the members' inputs, and the standard. The title block does not enter it.

    Nor does what was calculated, whose last digit may differ from one machine to the next.
    """

    def entered(member: Draft) -> Draft:
        calculated = SOLVED if member.get("foundation_from") else {"saved_runs"}
        return {key: value for key, value in member.items() if key not in calculated}

    draft = draft_of(project)
    members = {
        kind.field: list(map(entered, draft[kind.field])) for kind in KINDS if draft[kind.field]
    }
    if project.standard != StandardChoice():
        members["standard"] = [draft["standard"]]
    return hashlib.sha256(json.dumps(members, sort_keys=True).encode()).hexdigest()


@seldom_collecting()
def write_sheets(
    project: Project, language: Language, progress: Callable[[Progress], None] = lambda _: None
) -> Report:
    """Makes any Monte Carlo run that the project lacks, calculates it, and sets its chapters."""
    if not any(project.printed().members(kind) for kind in KINDS) and project != project.printed():
        raise refusal(
            Text("計算書に出力する部材が選ばれていません。", "No member is chosen for the sheets.")
        )
    project = with_monte_carlo(printed_with_sources(project), progress)
    return make_report(project, calculate_project(project), language)


def _member_chapters(project: Project, results: Calculated) -> Iterator[Section]:
    """By substructure: the ground, the foundation, and then what stands on it."""
    for _, members in by_substructure(project, results):
        for kind, _, result in members:
            sheet, named = (
                result.sheet,
                kind.title.ja in result.name or kind.title.en in result.name,
            )
            ground = [
                item for item in sheet.content if isinstance(item, Section) and item.of_ground
            ]
            yield from (replace(each, title=each.title.about(result.name)) for each in ground)
            yield replace(
                sheet,
                title=sheet.title if named else sheet.title.about(kind.title),
                content=[item for item in sheet.content if all(item is not g for g in ground)],
            )


def _sections(project: Project, results: Calculated, digest: str) -> list[Section]:
    options, book = project.sheets, book_of(project.standard)
    members = list(_member_chapters(project, results))
    entries = entries_in_use(book, results)
    shown = members if options.detail else [each.abridged() for each in members]
    printed = [member for _, own in by_substructure(project, results) for member in own]
    sections = [summary(printed, len(entries), len(unconfirmed(book, entries)))] * options.summary
    if options.design_summary and (columns := design_summary(project, results)):
        sections.append(summary_chapter(columns))
    sections.append(
        common_conditions(
            [kind for kind, *_ in printed], shown, digest, attached=options.attachment
        )
    )
    sections += [*members, appendix(book, entries, shown)]
    if options.validation:
        chosen = project.printed()
        sections.append(validation_chapter([m for kind in KINDS for m in chosen.members(kind)]))
    return sections


def make_report(project: Project, results: Calculated, language: Language) -> Report:
    project = printed_with_sources(project)
    options, digest = project.sheets, input_hash(project)
    kept = {(kind, member.name) for kind in KINDS for member in project.members(kind)}
    results = [(kind, result) for kind, result in results if (kind, result.name) in kept]
    chapters = [
        Chapter.of(number, section, language, detail=options.detail)
        for number, section in enumerate(_sections(project, results, digest), 1)
    ]
    headings = [heading for chapter in chapters for heading in chapter.headings]
    leaves = [(chapter, leaf) for chapter in chapters for leaf in paginate(chapter.strips)]
    numbers = {
        strip: number
        for number, (_, leaf) in enumerate(leaves, options.first_page)
        for strip, _ in leaf
    }
    for chapter in chapters:
        chapter.pages += [numbers[strip] for strip in chapter.strips]

    file, block = io.BytesIO(), project.title_block
    page = Page(file, (PAGE_WIDTH, PAGE_HEIGHT), language)
    page.setTitle(f"{block.structure} {title_of(block, language)}".strip())
    page.setAuthor(block.firm)
    page.setSubject(block.job)
    page.setCreator(f"KisoCalc {VERSION}")
    if options.attachment:
        page.attach(ATTACHMENT, draft_bytes(draft_of(project)))
    if options.cover:
        draw_cover(page, block, language)
        page.showPage()
    for leaf in (
        paginate(contents(headings, [numbers[h.strip] for h in headings], language))
        if options.contents
        else ()
    ):
        _draw_leaf(page, leaf)
        page.showPage()
    stamp = words.STAMP.format(version=VERSION, digest=digest[:12])(language)
    indices = {heading.strip: index for index, heading in enumerate(headings)}
    for number, (chapter, leaf) in enumerate(leaves, options.first_page):
        checkpoint()
        _draw_leaf(page, leaf)
        for strip, top in leaf:
            if strip in indices:
                _bookmark(page, indices[strip], headings[indices[strip]], top)
        _draw_margins(
            page,
            block.structure or block.job,
            chapter.headings[0].text,
            f"{number} / {options.first_page + len(leaves) - 1}",
            stamp,
        )
        page.showPage()
    pages = page.getPageNumber() - 1
    page.save()
    lacking = " ".join(f"{letter} (U+{ord(letter):04X})" for letter in page.missing)
    return Report(
        file.getvalue(),
        [words.MISSING_CHARACTERS.format(characters=lacking)] if lacking else [],
        pages,
        all(r.status.passes for _, own in by_substructure(project, results) for *_, r in own),
    )


def _draw_leaf(page: Page, leaf: Leaf) -> None:
    page.setLineWidth(0.45)
    for strip, top in leaf:
        strip.draw(page, top)


def _bookmark(page: Page, index: int, heading: Heading, top: float) -> None:
    page.bookmarkHorizontalAbsolute(anchor(index), top + 6)
    page.addOutlineEntry(heading.text, anchor(index), heading.level, closed=True)


def _draw_margins(page: Page, structure: str, chapter: str, number: str, stamp: str) -> None:
    TINY.draw(page, LEFT, TOP + 18, TINY.clipped(structure, 0.48 * WIDTH))
    TINY.draw(page, RIGHT, TOP + 18, TINY.clipped(chapter, 0.48 * WIDTH), align=1)
    page.line(LEFT, TOP + 14, RIGHT, TOP + 14)
    TINY.draw(page, RIGHT, BOTTOM - 24, stamp, align=1)
    SMALL.draw(page, LEFT + WIDTH / 2, BOTTOM - 24, number, 0.5)
