"""A cap has many sections to a case, so only the worst of them all is worked in full."""

from collections.abc import Sequence

from engine.sheet.check import Check, governing, worst
from engine.sheet.record import Cell, Figures, Section
from engine.sheet.subject import by_key
from resources.translations import Text

PLACE, RATIO, VERDICT = Text("照査断面", "Section"), Text("比", "Ratio"), Text("判定", "Verdict")
_WORST = Text(
    "最も厳しい断面（{case}，{place}）について示す。",
    "Worked for the governing section ({case}; {place}).",
)
_OTHER = Text("{case}，{place}", "{case}; {place}")


def work_worst(sheet: Section, sections: Sequence[tuple[Text, Sequence[Check]]]) -> None:
    """Each section is its place and its checks. The others are detail."""
    leading = governing(check for _, checks in sections for check in checks)
    first = next(each for each in sections if any(check is leading for check in each[1]))
    sheet.show(_WORST.format(case=leading.case, place=first[0]), *first[1])
    for place, checks in (each for each in sections if each is not first):
        as_detail(sheet, place, checks)


def as_detail(sheet: Section, place: Text, checks: Sequence[Check]) -> None:
    sheet.part(optional=True).show(_OTHER.format(case=checks[0].case, place=place), *checks)


def sides(check: Check) -> list[Cell]:
    return [*map(Figures, check.printed_numbers)]


def verdict(*checks: Check) -> Cell:
    return worst(check.status for check in checks).label


def worst_rows(
    rows: Sequence[Sequence[Cell]], checks: Sequence[Sequence[Check]]
) -> list[Sequence[Cell]]:
    """`checks` are those of each row. It keeps the worst row of each case, and of each check."""
    every = [check for own in checks for check in own]
    cases = ([c for c in every if c.case == case] for case in {c.case for c in every})
    kept = {id(governing(some)) for some in (*cases, *by_key(every))}
    return [
        row
        for row, own in zip(rows, checks, strict=True)
        if any(id(c) in kept or not c.status.passes for c in own)
    ]
