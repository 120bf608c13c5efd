"""The lines of a motion file as numbers."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.base.arrays import Array
from engine.base.numerals import read_number
from engine.files.cells import split_cells
from engine.inputs.errors import refusal
from engine.inputs.spec import quoted
from engine.mechanics.motion.model import LONGEST_RECORD
from resources.translations import Text

NUMBER = r"(\d*\.?\d+(?:e[+-]?\d+)?)"
TOO_LONG = Text(
    "記録が上限の {n} 点を超えています。", "The record is over the limit of {n} samples."
).format(n=LONGEST_RECORD)
NOT_ACCELERATION = Text(
    "加速度ではなく，速度または変位の記録です。",
    "It is a record of velocity or displacement, not of acceleration.",
)


class Line(NamedTuple):
    """`cells` keeps the empty ones, and the spaces within a title."""

    number: int
    words: list[str]
    cells: list[str]

    @property
    def text(self) -> str:
        return " ".join(self.words).lower()


def lines_of(text: str) -> list[Line]:
    """Those that are not empty."""
    if max(text.count("\n"), text.count("\r")) > 2 * LONGEST_RECORD + 1000:
        raise refusal(TOO_LONG)
    lines = [
        Line(number, " ".join(cells).split(), cells)
        for number, cells in enumerate(split_cells(text), 1)
    ]
    return [line for line in lines if line.words]


def numbers_of(lines: Sequence[Line]) -> list[list[float]]:
    rows = []
    for number, words, _ in lines:
        # Fortran leaves no space before a minus sign.
        split = [part for word in words for part in re.split(r"(?<=\d)(?=-\d*\.)", word)]
        values = [read_number(word) for word in split]
        if None in values or max(abs(value or 0) for value in values) > 1e12:
            cause = Text(
                "{n} 行目の「{text}」は数値として読めません。",
                'In line {n}, "{text}" cannot be read as numbers.',
            )
            raise refusal(cause.format(n=number, text=quoted(" ".join(words))))
        rows.append([value or 0.0 for value in values])
    return rows


def series_of(rows: list[list[float]], count: float | None = None) -> Array:
    values = np.array([value for row in rows for value in row])
    if count is not None and len(values) != round(count):
        cause = Text(
            "見出しのデータ数は {said} ですが，値は {found} 個です。",
            "The header promises {said} samples, but there are {found}.",
        )
        raise refusal(cause.format(said=round(count), found=len(values)))
    return values


def columns_of(rows: list[list[float]], lines: Sequence[Line]) -> Array:
    for (number, *_), row in zip(lines, rows, strict=True):
        if len(row) != len(rows[0]):
            raise refusal(
                Text(
                    "{n} 行目は値の数が他の行と異なります。",
                    "Line {n} has another number of values than the rest.",
                ).format(n=number)
            )
    return np.array(rows).T


def time_step(times: Array) -> float | None:
    """None if these are no times at all."""
    steps = np.diff(times)
    if len(steps) == 0 or (steps > 0).mean() < 0.9:
        return None
    dt = float(times[-1] - times[0]) / len(steps)
    if (uneven := np.abs(steps - dt) > 0.05 * abs(dt)).any():
        cause = Text(
            "時刻が等間隔ではありません（{t} s の付近）。",
            "The times are not evenly spaced, near {t} s.",
        )
        worst = np.abs(steps - dt).argmax() if uneven.all() else uneven.argmax()
        raise refusal(cause.format(t=f"{times[worst]:g}"))
    return float(f"{dt:.8g}")
