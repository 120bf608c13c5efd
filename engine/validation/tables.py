"""The comparisons as a table."""

from collections.abc import Sequence

from engine.sheet.record import Cell, Figures, Table
from engine.validation.comparison import Comparison
from resources.translations import Text, verbatim


def _reasons(found: Sequence[Comparison]) -> list[Text]:
    return list(dict.fromkeys(c.column.explained.reason for c in found if c.column.explained))


def _agreement(comparison: Comparison, reasons: list[Text]) -> Text:
    column = comparison.column
    if not comparison.agrees:
        return Text("不一致", "DIFFERS")
    if column.explained:
        return Text("既知の差 ({n})", "explained ({n})").format(
            n=reasons.index(column.explained.reason) + 1
        )
    if comparison.worst is None:
        return Text("公表値なし", "none printed")
    return Text("{t} % 以内", "within {t} %").format(t=f"{100 * column.tolerance:g}")


def statistics_table(found: Sequence[Comparison], *, by_column: bool = False) -> Table:
    """`by_column` names formulas as the batch tables do."""
    header: list[Cell] = [
        Text("表", "Table"),
        Text("算定式", "Formula"),
        "n",
        Text("実験/計算\n平均", "Test/calc.\nmean"),
        Text("変動係数", "COV"),
        Text("公表値\nの数", "Printed\nvalues"),
        Text("公表値との\n最大の差", "Worst\ndifference"),
        Text("照合", "Agreement"),
    ]
    rows: list[list[Cell]] = []
    for c in found:
        statistics = [Figures(f"{v:.3f}") for v in c.mean_and_cov or ()]
        rows.append(
            [
                *((c.table.kind, c.column.name) if by_column else (c.table.title, c.column.label)),
                len(c.pairs) or None,
                *(statistics or (None, None)),
                c.printed_count,
                None if c.worst is None else Figures(f"{100 * c.worst:+.2f} %"),
                _agreement(c, _reasons(found)),
            ]
        )
    return Table(
        Text("公表された実験値・計算値との比較", "Against published tests and values"), header, rows
    )


def explanations(found: Sequence[Comparison]) -> list[Text]:
    return [verbatim(f"({n}) ") + reason for n, reason in enumerate(_reasons(found), 1)]
