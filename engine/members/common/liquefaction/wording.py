"""The rules in words, with the values that the project's standard has for them."""

from engine.base.numerals import typed
from engine.mechanics.soil.model import LiquefactionFormulas
from engine.sheet.record import Cell, Symbol, Table
from engine.standard import liquefaction as rules
from engine.standard.edition import Standard
from engine.standard.entry import Value
from engine.standard.liquefaction import Column
from resources.translations import Text, verbatim


def spelt(std: Standard, entry: Value) -> str:
    return std.constant(entry).text or typed(std.value(entry))


def filled(std: Standard, text: Text | str, *entries: Value) -> Text:
    """`text` with the entries' values in its numbered places."""
    pair = verbatim(text) if isinstance(text, str) else text
    numbers = [spelt(std, entry) for entry in entries]
    return Text(pair.ja.format(*numbers), pair.en.format(*numbers))


def scope(std: Standard) -> Text:
    text = Text(
        "地下水位が深さ {0} m 以内にあるとき，地下水位より下で深さ {1} m 以内の沖積層のうち，"
        "FC ≦ {2} % または Ip ≦ {3} で，D50 ≦ {4} mm かつ D10 ≦ {5} mm の土層を判定する。"
        "深さ {6} m 以内にある qu ≦ {7} kN/m² の粘性土は，ごく軟弱な土層とする。",
        "Where the water table is within {0} m, alluvial soil below it and within {1} m is judged if "
        "FC ≦ {2} % or Ip ≦ {3}, and D50 ≦ {4} mm and D10 ≦ {5} mm. Clay within {6} m that has "
        "qu ≦ {7} kN/m² is very soft.",
    )
    depths = (rules.JUDGED_WATER, rules.JUDGED_DEPTH)
    grading = (rules.JUDGED_FINES, rules.JUDGED_PLASTICITY, rules.JUDGED_D50, rules.JUDGED_D10)
    return filled(std, text, *depths, *grading, rules.SOFT_DEPTH, rules.SOFT_STRENGTH)


def _sand_rows(std: Standard, formulas: LiquefactionFormulas) -> list[list[Cell]]:
    if formulas is LiquefactionFormulas.H29:
        cFC = "1 (FC < {0}),  (FC + {1})/{2} ({0} ≦ FC < {3}),  (FC − {4})/{5} (FC ≧ {3})"
        lower = (rules.FINES_FROM, rules.CFC_OFFSET, rules.CFC_DIVISOR)
        upper = (rules.CFC_UPPER_FROM, rules.CFC_UPPER_OFFSET, rules.CFC_UPPER_DIVISOR)
        return [[Symbol("c_FC"), filled(std, cFC, *lower, *upper)]]
    c1 = "1 (FC < {0}),  (FC + {1})/{2} ({0} ≦ FC < {3}),  FC/{4} − 1 (FC ≧ {3})"
    c2 = "0 (FC < {0}),  (FC − {0})/{1} (FC ≧ {0})"
    lower = (rules.FINES_FROM, rules.C1_OFFSET, rules.C1_DIVISOR)
    return [
        [Symbol("c_1"), filled(std, c1, *lower, rules.C1_UPPER_FROM, rules.C1_UPPER_DIVISOR)],
        [Symbol("c_2"), filled(std, c2, rules.FINES_FROM, rules.C2_DIVISOR)],
    ]


def branches(std: Standard, formulas: LiquefactionFormulas) -> Table:
    """The worked point shows one branch of each formula. The other points may need the rest."""
    later = formulas is LiquefactionFormulas.H29
    sand = filled(std, "cFC (N1 + {0}) − {0}", rules.NA_SHIFT) if later else verbatim("c1 N1 + c2")
    gravel = " (D50 < {1}),  (1 − {0} log10(D50/{1})) N1 (D50 ≧ {1})"
    Na = sand + filled(std, gravel, rules.GRAVEL_SLOPE, rules.GRAVEL_FROM)
    loose = (
        filled(std, "({0} Na + {1})", rules.LOOSE_SLOPE, rules.LOOSE_OFFSET).en if later else "Na"
    )
    RL = "{0} √(" + loose + "/{1}) (Na < {2}),  {0} √(Na/{1}) + {3} (Na − {2})^{4} (Na ≧ {2})"
    dense = (rules.DENSE_FROM, rules.DENSE_FACTOR, rules.DENSE_EXPONENT)
    cw = Text("レベル1とタイプIは 1。タイプIIは ", "1 for Level 1 and Type I. Type II: ")
    cw += "1 (RL ≦ {0}),  {1} RL + {2} ({0} < RL ≦ {3}),  {4} (RL > {3})"
    line = (rules.CW_SLOPE, rules.CW_OFFSET)
    rows: list[list[Cell]] = [
        *_sand_rows(std, formulas),
        [Symbol("N_a"), Na],
        [Symbol("R_L"), filled(std, RL, rules.RL_FACTOR, rules.RL_DIVISOR, *dense)],
        [Symbol("c_w"), filled(std, cw, rules.CW_FROM, *line, rules.CW_TO, rules.CW_MOST)],
    ]
    title = Text("範囲によって変わる算定式", "Formulas that change with the range")
    header = [Text("記号", "Symbol"), Text("式（適用範囲）", "Formula (range)")]
    return Table(title + Text("：", ": ") + formulas.label, header, rows)


def reduction_rule(std: Standard) -> Table:
    columns = ("z ≦ {0} m, R ≦ {1}", "z ≦ {0} m, R > {1}", "{0} m < z ≦ {2} m")
    divisions = (rules.DE_DEPTH, rules.DE_STRENGTH, rules.JUDGED_DEPTH)
    ranges = ("FL ≦ {0}", "{0} < FL ≦ {1}", "{1} < FL ≦ {2}")
    rows: list[list[Cell]] = [
        [
            filled(std, text, *rules.DE_ROWS),
            *(Symbol(spelt(std, rules.DE_TABLE[column][row])) for column in Column),
        ]
        for row, text in enumerate(ranges)
    ]
    header: list[Cell] = [Symbol("F_L"), *(filled(std, text, *divisions) for text in columns)]
    return Table(Text("低減係数 DE の区分", "The table of DE"), header, rows)
