"""Formulas as trees of named quantities. One object gives the number and its working."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import reduce
from itertools import pairwise
from typing import Any

import numpy as np

from engine.base.arrays import Array
from engine.sheet.source import Source
from resources.translations import Text

_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "negative": operator.neg,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "abs": abs,
    "exp": math.exp,
    "ln": math.log,
    "min": min,
    "max": max,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "convert": lambda value, exponent: value * 10.0**exponent,
}
_ON_ARRAYS: dict[str, Callable[..., Any]] = {
    **_OPERATIONS,
    "min": np.minimum,
    "max": np.maximum,
    "sqrt": np.sqrt,
    "^": np.power,
}


def _binary(name: str, *, reflected: bool = False) -> Callable[[Expr, Term], Expr]:
    """Gives the same as Operation(name, left, right) in a third of the time. A verdict makes thousands."""
    operate = _OPERATIONS[name]

    def method(own: Expr, term: Term) -> Expr:
        other = term if isinstance(term, Expr) else Constant(term)
        made = _new(Operation)
        a, b = made.operands = (other, own) if reflected else (own, other)
        made.name, made.value = name, operate(a.value, b.value)
        return made

    return method


_new, _value = object.__new__, operator.attrgetter("value")


class Expr:
    __slots__ = ("value",)
    value: float

    __add__, __radd__ = _binary("+"), _binary("+", reflected=True)
    __sub__, __rsub__ = _binary("-"), _binary("-", reflected=True)
    __mul__, __rmul__ = _binary("*"), _binary("*", reflected=True)
    __truediv__, __rtruediv__ = _binary("/"), _binary("/", reflected=True)
    __pow__ = _binary("^")

    def __neg__(self) -> Expr:
        return Operation("negative", self)

    def __abs__(self) -> Expr:
        return Operation("abs", self)


Term = Expr | float


class Constant(Expr):
    """A number that is part of the formula. `text` spells it where digits would not: π, 2/3.

    One that comes from the standard has its `source`.
    """

    __slots__ = ("source", "text")

    def __init__(self, value: float, text: str = "", source: Source | None = None) -> None:
        self.value = value
        self.text = text
        self.source = source


class Operation(Expr):
    __slots__ = ("name", "operands")

    def __init__(self, name: str, *operands: Term) -> None:
        self.name = name
        self.operands = tuple(map(as_expr, operands))
        self.value = _OPERATIONS[name](*map(_value, self.operands))


class Quantity(Expr):
    """A named value: given (`exact`), found by a solver, or defined by a formula.

    In `symbol`, what follows an underscore is the subscript.
    """

    __slots__ = ("definition", "exact", "meaning", "source", "symbol", "unit")

    def __init__(
        self,
        symbol: str,
        value: float,
        unit: str,
        meaning: Text,
        source: Source | None = None,
        *,
        definition: Expr | None = None,
        exact: bool = False,
    ) -> None:
        if not math.isfinite(value):
            raise ArithmeticError(f"{symbol} ({meaning.en}) is not finite")
        self.symbol = symbol
        self.value = float(value)
        self.unit = unit
        self.meaning = meaning
        self.source = source
        self.definition = definition
        self.exact = exact


def as_expr(term: Term) -> Expr:
    return term if isinstance(term, Expr) else Constant(term)


def given(
    symbol: str, value: float, unit: str, meaning: Text, source: Source | None = None
) -> Quantity:
    return Quantity(symbol, value, unit, meaning, source, exact=True)


def define(
    symbol: str, formula: Term, unit: str, meaning: Text, source: Source | None = None
) -> Quantity:
    expr = formula if isinstance(formula, Expr) else Constant(formula)
    return Quantity(symbol, expr.value, unit, meaning, source, definition=expr)


def evaluate(expr: Expr, value_of: Callable[[Quantity], float]) -> float:
    """The value of `expr` with other values for its quantities, such as the printed ones."""
    if isinstance(expr, Operation):
        return _OPERATIONS[expr.name](*[evaluate(part, value_of) for part in expr.operands])
    return value_of(expr) if isinstance(expr, Quantity) else expr.value


def evaluate_along(expr: Expr, variables: Mapping[Quantity, Array]) -> Array | float:
    """`expr` and all that it rests on, with arrays in place of some quantities.

    The arrays may pass through arithmetic, powers, square roots, least and greatest only.
    """
    found = _varied(expr, dict(variables))
    return expr.value if found is None else found


def _varied(expr: Expr, known: dict[Quantity, Array | None]) -> Array | None:
    """None for a part that rests on no variable, and so keeps its value."""
    if type(expr) is Quantity:
        if expr.definition is not None and expr not in known:
            known[expr] = _varied(expr.definition, known)
        return known.get(expr)
    if type(expr) is not Operation:
        return None
    values: list[Any] = []
    varies = False
    for operand in expr.operands:
        if type(operand) is Constant or (found := _varied(operand, known)) is None:
            values.append(operand.value)
        else:
            values.append(found)
            varies = True
    if not varies:
        return None
    operate = _ON_ARRAYS[expr.name]
    result: Array = operate(*values) if len(values) < 3 else reduce(operate, values)
    return result


def leaves_of(expr: Expr) -> Iterator[Quantity | Constant]:
    if isinstance(expr, Quantity | Constant):
        yield expr
    elif isinstance(expr, Operation):
        for operand in expr.operands:
            yield from leaves_of(operand)


def quantities_in(expr: Expr) -> Iterator[Quantity]:
    return (leaf for leaf in leaves_of(expr) if isinstance(leaf, Quantity))


PI = Constant(math.pi, "π")


def ratio(numerator: float, denominator: float) -> Expr:
    """An exponent such as 2/3, written on one line."""
    return Constant(numerator / denominator, f"{numerator}/{denominator}".replace("-", "−"))


def _function(name: str) -> Callable[[Term], Expr]:
    return lambda term: Operation(name, term)


sqrt, cbrt = _function("sqrt"), _function("cbrt")
exp, ln = _function("exp"), _function("ln")
sin, cos, tan = _function("sin"), _function("cos"), _function("tan")  # of degrees


def least(*terms: Term) -> Expr:
    return Operation("min", *terms) if len(terms) > 1 else as_expr(terms[0])


def greatest(*terms: Term) -> Expr:
    return Operation("max", *terms) if len(terms) > 1 else as_expr(terms[0])


def total(terms: Iterable[Expr]) -> Expr:
    parts = list(terms)
    return reduce(operator.add, parts) if parts else Constant(0)


def interpolate(
    x: Expr, table: Sequence[tuple[float, float]], source: Source | None = None
) -> Expr:
    """The straight line between the two entries around `x`; the end value beyond the table."""
    for (x0, y0), (x1, y1) in pairwise(table):
        if x.value <= x0:
            return Constant(y0, source=source)
        if x.value < x1:
            return y0 + (Constant(y1, source=source) - y0) * ((x - x0) / (Constant(x1) - x0))
    return Constant(table[-1][1], source=source)


def _conversion(exponent: int) -> Callable[[Expr], Expr]:
    """A change of unit. Its power of ten shows in the substitution, but not in the formula."""
    convert = _binary("convert")
    return lambda expr: convert(expr, exponent)


kN_to_N, N_to_kN = _conversion(3), _conversion(-3)
kNm_to_Nmm, Nmm_to_kNm = _conversion(6), _conversion(-6)
m_to_mm, mm_to_m = _conversion(3), _conversion(-3)
per_mm_to_per_m = _conversion(3)
mm2_to_m2, Nmm2_to_kNm2 = _conversion(-6), _conversion(-9)


def magnitude(quantity: Quantity) -> Quantity:
    """`quantity` without its sign, for a check that holds either way."""
    if quantity.value >= 0:
        return quantity
    base, _, subscript = quantity.symbol.partition("_")
    symbol = f"|{base}{subscript}|"
    return Quantity(symbol, -quantity.value, quantity.unit, quantity.meaning, exact=quantity.exact)
