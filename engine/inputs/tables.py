"""The sheet's tables of design conditions, made from the declarations of the inputs."""

from collections.abc import Iterator, Sequence

from engine.base.numerals import typed
from engine.base.option import Option
from engine.inputs.model import Field, Model, fields_of, stand_in
from engine.inputs.spec import (
    Derived,
    Inherited,
    Link,
    Number,
    Readings,
    Rows,
    Series,
    StoredRows,
    Superseded,
)
from engine.sheet.drawing import Drawing
from engine.sheet.record import Cell, Figures, Section, Symbol, Table
from resources.translations import Text, verbatim

_HEADER = (Text("項目", "Item"), Text("記号", "Symbol"), Text("値", "Value"), Text("単位", "Unit"))
_GRID_COLUMNS = 12
CONDITIONS = Text("設計条件", "Design conditions")


def start_sheet(name: str, member: Model, drawing: Drawing) -> Section:
    """A member's sheet, opened with its drawing and every input that applies."""
    sheet = Section(verbatim(name))
    sheet.section(CONDITIONS).add(drawing, *_tables(member, Text("入力値", "Inputs")))
    return sheet


def column_heading(field: Field) -> Text:
    spec = field.spec
    if not isinstance(spec, Number):
        return spec.label
    unit = f"({spec.unit})" if spec.unit else ""
    return spec.label + f"\n{spec.symbol.replace('_', '')} {unit}".rstrip()


def _tables(model: Model, title: Text) -> Iterator[Table]:
    rows: list[Sequence[Cell]] = []
    nested: list[Table] = []
    for field in fields_of(type(model)).values():
        spec, value = field.spec, getattr(model, field.name)
        if not spec.applies(vars(model)) or isinstance(spec, StoredRows | Inherited):
            continue
        if isinstance(spec, Rows):
            nested += _row_tables(value, spec.label) if value else []
        elif isinstance(value, Model):
            nested += _tables(value, spec.label)
        elif isinstance(spec, Number):
            rows.append((spec.label, Symbol(spec.symbol), _cell(model, field), spec.unit))
        else:
            rows.append((spec.label, "", _cell(model, field), ""))
    if rows:
        yield Table(title, _HEADER, rows, overwritten=_overwritten(model, title))
    yield from nested


def _row_tables(models: Sequence[Model], title: Text) -> Iterator[Table]:
    if isinstance((last := list(fields_of(type(models[0])).values())[-1]).spec, Readings):
        yield from _grid_tables(models, last, title)
        return
    used = [
        field
        for field in fields_of(type(models[0])).values()
        if not field.nested
        and not isinstance(field.spec, Superseded)
        and any(
            getattr(model, field.name) not in (None, "", ())
            or stand_in(type(model), field.name, vars(model))
            for model in models
        )
    ]
    rows = [
        [str(number), *(_cell(model, field) for field in used)]
        for number, model in enumerate(models, 1)
    ]
    entered = [
        row for n, model in enumerate(models, 1) for row in _overwritten(model, title + f" No.{n}")
    ]
    yield Table(title, ["No.", *map(column_heading, used)], rows, overwritten=entered)
    for number, model in enumerate(models, 1):
        for group in (value for value in vars(model).values() if isinstance(value, Model)):
            yield _one_table(group, title + f" No.{number}")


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


def _one_table(model: Model, title: Text) -> Table:
    """A model and its groups in a single table."""
    rows: list[Sequence[Cell]] = []
    tables = list(_tables(model, title))
    for table in tables:
        rows += (
            table.rows
            if table.title == title
            else [(_within(table.title, label), *rest) for label, *rest in table.rows]
        )
    return Table(
        title, _HEADER, rows, overwritten=[row for table in tables for row in table.overwritten]
    )


def _within(group: Text, label: Cell) -> Cell:
    return label.about(group) if isinstance(label, Text) else label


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
    if value is None:
        return stand_in(type(model), field.name, vars(model)) or field.spec.empty
    if isinstance(field.spec.empty, Derived):
        return Figures(f"* {typed(value)}")
    if isinstance(field.spec, Link):
        return field.spec.label_of(value)
    if isinstance(value, Option):
        return value.label
    if isinstance(value, bool):
        return Text("する", "Yes") if value else Text("しない", "No")
    if isinstance(field.spec, Series):
        return Text("{n} 点", "{n} samples").format(n=len(value))
    if isinstance(value, tuple):
        return Figures(", ".join(map(typed, value))) if value else field.spec.empty
    return value if isinstance(value, str) else getattr(model.q, field.name)
