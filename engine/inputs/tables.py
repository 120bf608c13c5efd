"""The sheet's tables of design conditions, made from the declarations of the inputs."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest
from typing import TypeVar

from engine.base.numerals import typed
from engine.base.option import Option
from engine.inputs.model import LOAD_CASES, Field, Model, fields_of, stand_in
from engine.inputs.spec import (
    Cases,
    Derived,
    Inherited,
    Link,
    Number,
    Readings,
    Rows,
    Said,
    Series,
    StoredRows,
    Superseded,
)
from engine.sheet.drawing import Drawing
from engine.sheet.record import Cell, Figures, Section, Symbol, Table
from resources.translations import Text, verbatim

_ITEM, _SYMBOL, _VALUE, _UNIT = (
    Text("項目", "Item"),
    Text("記号", "Symbol"),
    Text("値", "Value"),
    Text("単位", "Unit"),
)
_GRID_COLUMNS, _MOST_COLUMNS, _FOLDED_FROM = 12, 8, 8
T = TypeVar("T")
CONDITIONS = Text("設計条件", "Design conditions")
# Inputs that play no part, by their paths without the rows' numbers: "pier.masses.name".
Idle = Collection[str]


def start_sheet(name: str, member: Model, drawing: Drawing, idle: Idle = ()) -> Section:
    """A member's sheet, opened with its drawing and the inputs that play a part."""
    sheet = Section(verbatim(name))
    tables = input_tables(member, Text("諸元", "Particulars"), {"name", *idle})
    sheet.section(CONDITIONS).add(drawing, *tables)
    return sheet


def column_heading(field: Field) -> Text:
    spec = field.spec
    if not isinstance(spec, Number):
        return spec.label
    unit = f"({spec.unit})" if spec.unit else ""
    return spec.label + f"\n{spec.symbol.replace('_', '')} {unit}".rstrip()


def input_tables(model: Model, title: Text, idle: Idle = ()) -> list[Table]:
    """Its single values and those of its groups in one table, and then each of its lists."""
    rows, overwritten, lists = _gathered(model, title, idle)
    header: list[Cell] = [_ITEM, _SYMBOL, _VALUE, _UNIT]
    if len(rows) >= _FOLDED_FROM:
        half, header = -(-len(rows) // 2), header * 2
        rows = [[*a, *b] for a, b in zip_longest(rows[:half], rows[half:], fillvalue=[""] * 4)]
    return [Table(title, header, rows, overwritten=overwritten)] * bool(rows) + lists


def _inside(idle: Idle, name: str) -> list[str]:
    return [path.removeprefix(f"{name}.") for path in idle if path.startswith(f"{name}.")]


def _says_something(model: Model, field: Field) -> bool:
    """What is left empty or switched off does not, nor does a switch that only opens other inputs."""
    spec, value, fields = field.spec, getattr(model, field.name), fields_of(type(model)).values()
    if not spec.applies(vars(model)) or isinstance(spec, StoredRows | Inherited | Superseded):
        return False
    if value in (None, "", ()):
        return bool(stand_in(type(model), field.name, vars(model))) or isinstance(spec.empty, Said)
    if isinstance(value, bool):
        opens = any(rule.field == field.name for other in fields for rule in other.spec.only)
        return bool(value or field.default) and not (opens and value)
    held = spec.empty is not None or value == 0
    return not (held and isinstance(field.default, float) and value == field.default)


def _gathered(
    model: Model, title: Text, idle: Idle
) -> tuple[list[Sequence[Cell]], list[Sequence[Cell]], list[Table]]:
    """The rows of single values, those among them that overwrite derived ones, and the lists."""
    rows: list[Sequence[Cell]] = []
    overwritten, lists = _overwritten(model, title), list[Table]()
    for field in fields_of(type(model)).values():
        spec, value, within = field.spec, getattr(model, field.name), _inside(idle, field.name)
        if field.name in idle or not _says_something(model, field):
            continue
        if isinstance(spec, Rows):
            of_cases = isinstance(spec, Cases) and spec.label != LOAD_CASES
            lists += _row_tables(
                value, LOAD_CASES.aside(spec.label) if of_cases else spec.label, within
            )
        elif isinstance(value, Model):
            own, entered, listed = _gathered(value, spec.label, within)
            overwritten += entered
            if len(own) > 4 and not listed:
                lists += [
                    replace(t, overwritten=()) for t in input_tables(value, spec.label, within)
                ]
            else:
                rows += [(_within(spec.label, label), *rest) for label, *rest in own]
                lists += listed
        elif isinstance(spec, Number):
            rows.append((spec.label, Symbol(spec.symbol), _cell(model, field), spec.unit))
        else:
            rows.append((spec.label, "", _cell(model, field), ""))
    return rows, overwritten, lists


def _row_tables(models: Sequence[Model], title: Text, idle: Idle) -> Iterator[Table]:
    fields = list(fields_of(type(models[0])).values())
    if isinstance(fields[-1].spec, Readings):
        yield from _grid_tables(models, fields[-1], title)
        return
    used = [
        field
        for field in fields
        if field.name not in idle and any(_says_something(model, field) for model in models)
    ]
    entered = [
        row for n, model in enumerate(models, 1) for row in _overwritten(model, title + f" No.{n}")
    ]
    if any(field.nested for field in used):
        yield _side_by_side(models, used, title, idle, entered)
        return
    count = -(-len(used) // _MOST_COLUMNS) if len(used) > _MOST_COLUMNS + 1 else 1
    size = -(-len(used) // count)
    for start in range(0, len(used), size):
        some = used[start : start + size]
        rows = [[str(n), *(_cell(m, field) for field in some)] for n, m in enumerate(models, 1)]
        yield Table(
            title.aside(Text("続き", "continued")) if start else title,
            ["No.", *map(column_heading, some)],
            rows,
            overwritten=() if start else entered,
        )


def _leaves(
    model: Model, fields: Iterable[Field], idle: Idle
) -> Iterator[tuple[Text, Field, Model]]:
    """Each value that says something, however deep in groups, with its label and its holder."""
    for field in fields:
        if field.name in idle or not _says_something(model, field):
            continue
        value = getattr(model, field.name)
        if not isinstance(value, Model):
            yield field.spec.label, field, model
            continue
        grouped = not any(isinstance(inner, Model) for inner in vars(value).values())
        for label, leaf, holder in _leaves(
            value, fields_of(type(value)).values(), _inside(idle, field.name)
        ):
            yield (_within(field.spec.label, label) if grouped else label), leaf, holder


def _side_by_side(
    models: Sequence[Model],
    used: Sequence[Field],
    title: Text,
    idle: Idle,
    entered: list[Sequence[Cell]],
) -> Table:
    """Rows that hold groups, such as a pile's segments, get a column each."""
    lines: dict[Text, list[Cell]] = {}
    for index, model in enumerate(models):
        for label, field, holder in _leaves(model, used, idle):
            spec = field.spec
            sign, unit = (Symbol(spec.symbol), spec.unit) if isinstance(spec, Number) else ("", "")
            line = lines.setdefault(label, [label, sign, unit, *[None] * len(models)])
            line[3 + index] = _cell(holder, field)
        for group in (value for value in vars(model).values() if isinstance(value, Model)):
            entered += _gathered(group, title + f" No.{index + 1}", ())[1]
    header: list[Cell] = [_ITEM, _SYMBOL, _UNIT, *(f"No.{n}" for n, _ in enumerate(models, 1))]
    return Table(title, header, list(lines.values()), overwritten=entered)


def _grid_tables(models: Sequence[Model], readings: Field, title: Text) -> Iterator[Table]:
    """Rows of one leading value and their readings, in as many tables as the page's width asks for."""
    lead, values = (
        next(iter(fields_of(type(models[0])).values())),
        [getattr(model, readings.name) for model in models],
    )
    count = max(map(len, values))
    for start in range(0, count, _GRID_COLUMNS):
        columns = range(start, min(start + _GRID_COLUMNS, count))
        rows = [
            [
                _cell(model, lead),
                *(
                    None if c >= len(own) or own[c] is None else Figures(typed(own[c]))
                    for c in columns
                ),
            ]
            for model, own in zip(models, values, strict=True)
        ]
        unit = readings.spec.unit if isinstance(readings.spec, Number) else ""
        yield Table(
            title.aside(unit),
            [column_heading(lead), *(readings.spec.label + f"\n{c + 1}" for c in columns)],
            rows,
        )


def _within(group: Text, label: T) -> T | Text:
    """The label with its group's name, unless it holds that already."""
    if not isinstance(label, Text) or group.ja in label.ja:
        return label
    return label.about(group)


def _overwritten(model: Model, place: Text) -> list[Sequence[Cell]]:
    return [
        (field.spec.label.about(place), getattr(model.q, field.name), field.spec.unit)
        for field in fields_of(type(model)).values()
        if isinstance(field.spec, Number)
        and isinstance(field.spec.empty, Derived)
        and getattr(model, field.name) is not None
    ]


def _cell(model: Model, field: Field) -> Cell:
    value = getattr(model, field.name)
    if value in (None, "", ()):
        said = field.spec.empty if isinstance(field.spec.empty, Said) else None
        return stand_in(type(model), field.name, vars(model)) or said
    if isinstance(field.spec.empty, Derived):
        return Figures(f"* {typed(value)}")
    if isinstance(field.spec, Link):
        return field.spec.label_of(value)
    if isinstance(value, Option):
        return value.label
    if isinstance(value, bool):
        return Text("適用", "Yes") if value else Text("適用しない", "No")
    if isinstance(field.spec, Series):
        return Text("{n} 点", "{n} samples").format(n=len(value))
    if isinstance(value, tuple):
        return Figures(", ".join(map(typed, value)))
    return value if isinstance(value, str) else getattr(model.q, field.name)
