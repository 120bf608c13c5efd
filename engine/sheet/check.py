"""Verdicts. Something unsolved never counts as OK."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from engine.base.numerals import DIGITS, figure, typed
from engine.base.option import Option
from engine.sheet.expression import Quantity
from engine.sheet.notation import printed, with_unit
from resources.translations import Text


class Status(Option):
    """In rising order of concern. OUT_OF_RANGE passes, by a formula outside its tested range."""

    OK = "ok", Text("OK", "OK")
    OUT_OF_RANGE = "out_of_range", Text("OK（範囲外）", "OK (out of range)")
    NOT_RUN = "not_run", Text("未計算", "Not run")
    NG = "ng", Text("NG", "NG")
    UNSOLVED = "unsolved", Text("解なし", "Not solved")

    @property
    def passes(self) -> bool:
        return self in (Status.OK, Status.OUT_OF_RANGE)


def worst(statuses: Iterable[Status]) -> Status:
    return max(statuses, key=list(Status).index, default=Status.OK)


@dataclass(frozen=True)
class Check:
    """Demand against capacity. With either missing it is unsolved, and `remarks` say why.

    Otherwise `remarks` name the tested ranges that the check lies outside of. One that is
    `pending` only waits for a Monte Carlo run.
    """

    key: str
    title: Text
    case: str | None
    demand: Quantity | None
    capacity: Quantity | None
    remarks: tuple[Text, ...] = ()
    pending: bool = False

    @cached_property
    def status(self) -> Status:
        if self.demand is None or self.capacity is None:
            return Status.NOT_RUN if self.pending else Status.UNSOLVED
        if self.demand.value > self.capacity.value:
            return Status.NG
        return Status.OUT_OF_RANGE if self.remarks else Status.OK

    @cached_property
    def ratio(self) -> float | None:
        if self.demand is None or self.capacity is None or self.capacity.value <= 0:
            return None
        return self.demand.value / self.capacity.value

    @property
    def printed_ratio(self) -> str:
        """Rounded up, so that an NG never shows 1.000."""
        ratio = self.ratio
        if ratio is None:
            return "-"
        thousandths = math.ceil(round(ratio * 1000, 9))
        return f"{max(thousandths, 1001 if self.status is Status.NG else 0) / 1000:.3f}"

    @property
    def printed_numbers(self) -> tuple[str, str]:
        """Demand and capacity, with enough digits that they agree with the verdict."""
        demand, capacity, digits = self.demand, self.capacity, DIGITS
        if demand is not None and capacity is not None:
            fails = self.status is Status.NG
            while (printed(demand, digits)[1] > printed(capacity, digits)[1]) != fails:
                digits += 1
        left, right = ("-" if s is None else printed(s, digits)[0] for s in (demand, capacity))
        return left, right

    @property
    def printed_sides(self) -> tuple[str, str]:
        """The same with their units."""
        sides = zip(self.printed_numbers, (self.demand, self.capacity), strict=True)
        left, right = (with_unit(number, side.unit if side else "") for number, side in sides)
        return left, right


def outside(name: Text | str, value: float, low: float, high: float) -> tuple[Text, ...]:
    """A remark if `value` lies outside the range that a formula was tested in; else none."""
    if low - 1e-9 <= value <= high + 1e-9:
        return ()
    remark = Text(
        "{name} = {value} は検証範囲（{low}～{high}）の外にある。",
        "{name} = {value} is outside the tested range, {low} to {high}.",
    )
    return (remark.format(name=name, value=figure(value), low=typed(low), high=typed(high)),)


def overstated(
    name: Text, entered: float, calculated: float, unit: str = "", *, low: bool = False
) -> tuple[Text, ...]:
    """A remark if an entered value is unsafely above the calculated one, or with `low`, below it."""
    if (calculated - entered if low else entered - calculated) <= 1e-3 * abs(calculated):
        return ()
    remark = Text(
        "入力による{name} {entered} は，計算値 {calculated} より危険側である。",
        "As entered, {name} is {entered}: on the unsafe side of the calculated {calculated}.",
    )
    numbers = (with_unit(figure(value), unit) for value in (entered, calculated))
    return (remark.format(name=name, entered=next(numbers), calculated=next(numbers)),)


def governing(checks: Iterable[Check]) -> Check:
    """One that fails before any that passes, then the highest ratio, and of equal ones the first."""
    return max(
        checks,
        key=lambda c: (not c.status.passes, math.inf if c.ratio is None else round(c.ratio, 8)),
    )
