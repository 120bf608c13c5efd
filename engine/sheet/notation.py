"""Turns an expression into mathematical notation: its formula, substitution and result."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from engine.base.numerals import DIGITS, MINUS, last_place, power_of_ten, rounded, typed
from engine.sheet.expression import Constant, Expr, Operation, Quantity, evaluate


@dataclass(frozen=True)
class Sign:
    """An operator between two terms. A long line may break before it."""

    text: str


@dataclass(frozen=True)
class Fraction:
    above: Row
    below: Row


@dataclass(frozen=True)
class Root:
    body: Row
    degree: int


@dataclass(frozen=True)
class Script:
    """Lowered or raised after whatever stands before it."""

    body: Row
    raised: bool


@dataclass(frozen=True)
class Fence:
    body: Row
    bars: bool = False


Part = str | Sign | Fraction | Root | Script | Fence
Row = tuple[Part, ...]

_SUM, _PRODUCT, _QUOTIENT, _POWER, _ATOM = range(5)
_MOST_DIGITS = 13


def symbol(name: str) -> Row:
    base, _, subscript = name.partition("_")
    return (base, Script((subscript,), raised=False)) if subscript else (base,)


def printed(quantity: Quantity, digits: int = DIGITS) -> tuple[str, float]:
    """A quantity's value as it is printed, and the number that this reads as."""
    if quantity.exact:
        return typed(quantity.value).replace("-", MINUS), quantity.value
    return rounded(quantity.value, digits)


def with_unit(number: str, unit: str) -> str:
    if unit.startswith("1/"):
        return f"{number} {unit[1:]}"
    return f"{number} {unit}" if unit and unit != "°" else number + unit


def formula(expr: Expr) -> Row:
    return _Writer(None).write(expr)[0]


def substitution(expr: Expr) -> Row:
    """`expr` in numbers, with as many digits as it takes to give the printed result."""
    result = rounded(expr.value)[1]
    slack = 0.5 * last_place(expr.value) if expr.value else 1e-9
    digits = DIGITS
    while digits < _MOST_DIGITS and not _reads_as(expr, digits, result, slack):
        digits += 1
    return _Writer(lambda quantity: printed(quantity, digits)[0]).write(expr)[0]


def _reads_as(expr: Expr, digits: int, result: float, slack: float) -> bool:
    try:
        return abs(evaluate(expr, lambda quantity: printed(quantity, digits)[1]) - result) <= slack
    except (ArithmeticError, ValueError):  # rounding made a divisor zero or a root negative
        return False


def equation(quantity: Quantity) -> list[Row]:
    """Symbol, formula, substitution and result, less any that would repeat its neighbour."""
    number = printed(quantity)[0]
    sides = [symbol(quantity.symbol)]
    if quantity.definition is not None:
        for side in (formula(quantity.definition), substitution(quantity.definition)):
            if side not in (sides[-1], (number,)):
                sides.append(side)
    return [*sides, (with_unit(number, quantity.unit),)]


def linear(row: Row) -> str:
    """The same notation on one line of plain text."""
    return "".join(_linear(part) for part in row)


def _linear(part: Part) -> str:
    match part:
        case Sign(text):
            return ", " if text == "," else f" {text} "
        case Fraction(above, below):
            return f"({_grouped(above)}/{_grouped(below)})"
        case Root(body, degree):
            return f"{'√' if degree == 2 else '∛'}({linear(body)})"
        case Script(body, raised):
            return f"^({linear(body)})" if raised else linear(body)
        case Fence(body, bars):
            return f"{'abs' if bars else ''}({linear(body)})"
        case _:
            return part


def _grouped(row: Row) -> str:
    text = linear(row)
    return f"({text})" if " " in text or "×" in text else text


@dataclass(frozen=True)
class _Writer:
    """Writes symbols, or numbers where `number_of` is given. Returns how tightly the row binds."""

    number_of: Callable[[Quantity], str] | None

    def write(self, expr: Expr) -> tuple[Row, int]:
        if isinstance(expr, Operation):
            return self._operation(expr.name, expr.operands)
        if isinstance(expr, Quantity):
            if self.number_of is None:
                return symbol(expr.symbol), _SUM if "/" in expr.symbol else _ATOM
            text = self.number_of(expr)
        else:
            text = (isinstance(expr, Constant) and expr.text) or typed(expr.value).replace(
                "-", MINUS
            )
        if text.startswith(MINUS):
            return (text,), _SUM
        return (text,), _PRODUCT if "×" in text or "/" in text else _ATOM

    def _bound(self, expr: Expr, tightness: int) -> Row:
        row, binds = self.write(expr)
        return row if binds >= tightness else (Fence(row),)

    def _operation(self, name: str, operands: tuple[Expr, ...]) -> tuple[Row, int]:
        first, last = operands[0], operands[-1]
        match name:
            case "+" | "-":
                sign = Sign("+" if name == "+" else MINUS)
                return (*self._bound(first, _SUM), sign, *self._bound(last, _PRODUCT)), _SUM
            case "*":
                crossed = self.number_of or (isinstance(last, Constant) and not last.text)
                sign = Sign("×" if crossed else "·")
                return (*self._bound(first, _PRODUCT), sign, *self._bound(last, _PRODUCT)), _PRODUCT
            case "/":
                return (Fraction(self._bound(first, _SUM), self._bound(last, _SUM)),), _QUOTIENT
            case "^":
                exponent = Script(self._bound(last, _SUM), raised=True)
                return (*self._bound(first, _ATOM), exponent), _POWER
            case "negative":
                return (MINUS, *self._bound(first, _QUOTIENT)), _SUM
            case "sqrt" | "cbrt":
                return (Root(self._bound(first, _SUM), 2 if name == "sqrt" else 3),), _POWER
            case "abs":
                return (Fence(self._bound(first, _SUM), bars=True),), _ATOM
            case "convert":
                if self.number_of is None:
                    return self.write(first)
                factor = power_of_ten(int(last.value))
                return (*self._bound(first, _PRODUCT), Sign("×"), factor), _PRODUCT
            case _:
                arguments = [p for o in operands for p in (Sign(","), *self._bound(o, _SUM))][1:]
                if self.number_of and name in ("sin", "cos", "tan"):
                    arguments = [
                        *self._bound(first, _QUOTIENT if isinstance(first, Operation) else _SUM),
                        "°",
                    ]
                return (name, Fence(tuple(arguments))), _POWER
