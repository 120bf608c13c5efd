"""The two chapters that open the sheets: the summary, and the conditions common to all members."""

from engine.base.version import VERSION
from engine.inputs.tables import CONDITIONS
from engine.project.project import Calculated
from engine.sheet.cells import not_applicable_table, unchecked_count, unchecked_table, verdict_table
from engine.sheet.expression import Quantity, quantities_in
from engine.sheet.record import Cell, Figures, Section, Sentence, Table, Working
from engine.sheet.source import BIBLIOGRAPHY, Mark, Source
from resources.translations import Text, join, verbatim
from resources.translations import report as words


def summary(results: Calculated) -> Section:
    chapter = Section(words.SUMMARY)
    rows: list[list[Cell]] = []
    for kind, result in results:
        ratio = Figures(result.highest.printed_ratio) if result.highest else None
        rows.append(
            [kind.title, result.name, ratio, result.status.label, unchecked_count(result.unchecked)]
        )
    chapter.say(words.SUMMARY_INTRODUCTION)
    chapter.add(Table(words.ALL_MEMBERS, words.MEMBER_COLUMNS, rows))
    for _, result in results:
        part = chapter.section(verbatim(result.name))
        part.add(verdict_table(result.checks))
        if result.unchecked:
            part.add(unchecked_table(result.unchecked))
        if result.verdict.not_applicable:
            part.add(not_applicable_table(result.verdict.not_applicable))
        part.note(*result.notes)
        overwritten = [
            row
            for block in result.sheet.blocks()
            if isinstance(block, Table)
            for row in block.overwritten
        ]
        if overwritten:
            part.add(Table(words.OVERWRITTEN, words.OVERWRITTEN_COLUMNS, overwritten))
        if own := dict.fromkeys(
            what for source, what in sources_in(result.sheet) if source.mark is Mark.OURS
        ):
            terms = [what for what in own if not what.en.endswith(".")]
            lines = [words.OWN_FORMULAS + join(Text("，", "; "), terms)] * bool(terms) + [
                w for w in own if w not in terms
            ]
            part.note(*(line.about(words.EXTENSION) for line in lines))
    return chapter


def sources_in(sheet: Section) -> list[tuple[Source, Text]]:
    """Every source that a sheet cites, with what it is cited for."""
    found: list[tuple[Source, Text]] = []
    seen: set[int] = set()

    def visit(quantity: Quantity) -> None:
        if id(quantity) not in seen:
            seen.add(id(quantity))
            if quantity.source:
                found.append((quantity.source, quantity.meaning))
            for part in quantities_in(quantity.definition) if quantity.definition else ():
                visit(part)

    for block in sheet.blocks():
        if isinstance(block, Sentence) and block.source:
            found.append((block.source, block.text))
        elif isinstance(block, Working):
            for quantity in block.quantities:
                visit(quantity)
    return found


def common_conditions(results: Calculated, digest: str) -> Section:
    chapter = Section(CONDITIONS)
    cited = {source.work for _, result in results for source, _ in sources_in(result.sheet)}
    works = [[short, full] for short, full in BIBLIOGRAPHY.items() if short in cited]
    basis = chapter.section(words.BASIS)
    basis.say(words.CODE_EDITION)
    if works:
        basis.add(Table(words.BASIS, words.BASIS_COLUMNS, works))
    scope = chapter.section(words.SCOPE)
    scope.say(words.SCOPE_INTRODUCTION)
    kinds = dict.fromkeys(kind for kind, _ in results)
    scope.add(
        Table(
            words.SCOPE, words.SCOPE_COLUMNS, [[k.title, words.NOT_CHECKED[k.key]] for k in kinds]
        )
    )
    marks = chapter.section(words.MARKS)
    marks.say(words.MARKS_INTRODUCTION)
    meanings = [[mark.value, words.MARK_MEANINGS[mark.name]] for mark in Mark]
    marks.add(Table(words.MARKS, words.MARK_COLUMNS, meanings))
    conventions = chapter.section(words.CONVENTIONS)
    conventions.say(words.SIGNS)
    conventions.say(words.ROUNDING)
    conventions.say(words.OVERWRITTEN_MARK)
    program = chapter.section(words.PROGRAM)
    program.say(words.PROGRAM_TEXT.format(version=VERSION))
    program.say(verbatim(f"SHA-256: {digest}"))
    return chapter
