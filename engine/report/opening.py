"""The two chapters that open the sheets: the summary, and the conditions common to all members."""

from collections.abc import Sequence
from dataclasses import replace

from engine.base.version import VERSION
from engine.inputs.tables import CONDITIONS
from engine.project.excerpt import Printed
from engine.project.kinds import Kind
from engine.report.appendix import sources_in
from engine.report.design_summary.content import repeats_a_stress
from engine.sheet.cells import not_applicable_table, unchecked_count, unchecked_table, verdict_table
from engine.sheet.check import Check, governing
from engine.sheet.record import Cell, Figures, Section, Table
from engine.sheet.source import BIBLIOGRAPHY, Mark
from engine.sheet.subject import by_key
from resources.translations import report as words
from resources.translations import verbatim

# That no load case is missing goes without saying.
_OF_THE_CASES = ("conditions", "both_directions")
# In the name of a formula that only the detailed sheets hold.
_FOR_COMPARISON = "(for comparison)"


def summary(printed: Sequence[Printed], entries: int, unconfirmed: int) -> Section:
    """`entries` counts the values of the standard that are used."""
    chapter, results = Section(words.SUMMARY), [(kind, result) for kind, _, result in printed]
    rows: list[list[Cell]] = []
    for kind, result in results:
        ratio = Figures(result.highest.printed_ratio) if result.highest else None
        rows.append(
            [kind.title, result.name, ratio, result.status.label, unchecked_count(result.unchecked)]
        )
    chapter.say(words.SUMMARY_INTRODUCTION)
    chapter.add(Table(words.ALL_MEMBERS, words.MEMBER_COLUMNS, rows))
    if entries:
        chapter.say(words.ENTRY_COUNT.format(used=entries, open=unconfirmed))
    for _, member, result in printed:
        part = chapter.section(verbatim(result.name))
        worked = [c for c in result.checks if not (c.status.passes and repeats_a_stress(member, c))]
        brief = verdict_table(_worst_of_each(worked)).rows
        part.add(replace(verdict_table(result.checks), brief=brief, small=True))
        if result.unchecked:
            part.add(replace(unchecked_table(result.unchecked), small=True))
        if excused := [
            each for each in result.verdict.not_applicable if each.key not in _OF_THE_CASES
        ]:
            part.add(replace(not_applicable_table(excused), small=True))
        for note in result.gathered_notes:
            part.part(optional=_FOR_COMPARISON in note.en).note(note)
        tables = (block for block in result.sheet.blocks() if isinstance(block, Table))
        if overwritten := [row for table in tables for row in table.overwritten]:
            part.add(Table(words.OVERWRITTEN, words.OVERWRITTEN_COLUMNS, overwritten))
    return chapter


def _worst_of_each(checks: Sequence[Check]) -> list[Check]:
    """The governing case of each check, and every case that fails."""
    leading = {id(governing(kind)) for kind in by_key(checks)}
    return [c for kind in by_key(checks) for c in kind if id(c) in leading or not c.status.passes]


def common_conditions(
    kinds: Sequence[Kind], sheets: Sequence[Section], digest: str, *, attached: bool
) -> Section:
    chapter = Section(CONDITIONS)
    sources = {source for sheet in sheets for source, _ in sources_in(sheet)}
    cited = {source.work for source in sources}
    works = [[short, full] for short, full in BIBLIOGRAPHY.items() if short in cited]
    basis = chapter.section(words.BASIS)
    basis.say(words.CODE_EDITION)
    if works:
        basis.add(Table(words.BASIS, words.BASIS_COLUMNS, works, small=True))
    basis.say(words.CITATIONS)
    if any(source.mark is Mark.OURS for source in sources):
        basis.say(words.EXTENSIONS)
    scope = chapter.section(words.SCOPE)
    scope.say(words.SCOPE_INTRODUCTION)
    scope.add(
        Table(
            words.SCOPE,
            words.SCOPE_COLUMNS,
            [[k.title, words.NOT_CHECKED[k.key]] for k in dict.fromkeys(kinds)],
        )
    )
    conventions = chapter.section(words.CONVENTIONS)
    conventions.say(words.SIGNS)
    conventions.say(words.ROUNDING)
    conventions.say(words.OVERWRITTEN_MARK)
    program = chapter.section(words.PROGRAM)
    text = words.PROGRAM_TEXT.format(version=VERSION)
    program.say(text + words.ATTACHED if attached else text)
    program.say(verbatim(f"SHA-256: {digest}"))
    return chapter
