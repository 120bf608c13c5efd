"""Finds a table's header under any title, and the input that each of its columns is."""

import re
from dataclasses import dataclass

from engine.batch.row import Row
from engine.files.cells import Grid
from engine.inputs.errors import Problem, refusal
from engine.inputs.model import fields_of
from engine.inputs.parsing import labelled
from engine.inputs.spec import quoted
from engine.inputs.spelling import folded, names_by_spelling
from resources.translations import Text

_SEARCHED_ROWS = 50
_UNIT = re.compile(r"[(\[][^()\[\]]*[)\]]$")


@dataclass(frozen=True)
class Header:
    """`inputs` gives the column of each input that the table has."""

    grid: Grid
    row: int
    inputs: dict[str, int]

    @property
    def titles(self) -> list[str]:
        return self.grid[self.row]


def find_header(kind: type[Row], sheets: dict[str, Grid]) -> Header:
    known = names_by_spelling(fields_of(kind).values())

    def score(cells: list[str]) -> int:
        return len({known[folded(cell)] for cell in cells if folded(cell) in known})

    best = {
        name: max(range(min(len(grid), _SEARCHED_ROWS)), key=lambda row: score(grid[row]))
        for name, grid in sheets.items()
        if grid
    }
    if not best:
        raise refusal(Text("表が空です。", "The table is empty."))
    scores = {name: score(sheets[name][row]) for name, row in best.items()}
    first, *others = (name for name in scores if scores[name] == max(scores.values()))
    if others and scores[first]:
        cause = Text(
            "複数のシート（{names}）に表があります。1つにしてください。",
            "More than one sheet holds such a table: {names}. Keep one.",
        )
        raise refusal(cause.format(names=", ".join([first, *others])))
    return Header(sheets[first], best[first], _inputs(kind, sheets[first][best[first]], known))


def _inputs(kind: type[Row], titles: list[str], known: dict[str, str]) -> dict[str, int]:
    columns: dict[str, int] = {}
    problems: dict[str, Text] = {}
    for index, title in enumerate(titles):
        if (name := known.get(folded(title))) in columns:
            problems[str(name)] = Text("この列が重複しています。", "This column stands twice.")
        elif name:
            columns[name] = index
    for title in titles:
        if (
            folded(title) not in known
            and (name := known.get(_UNIT.sub("", folded(title))))
            and name not in columns
        ):
            cause = Text(
                "列「{title}」の単位が違います。",
                'The column "{title}" has another unit than this field\'s.',
            )
            problems[name] = cause.format(title=quoted(title))
    for name, info in kind.model_fields.items():
        if info.is_required() and name not in columns:
            problems.setdefault(name, Text("この列がありません。", "This column is missing."))
    if problems:
        raise labelled(kind, [Problem((name,), cause) for name, cause in problems.items()])
    return columns
