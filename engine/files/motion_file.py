"""Ground motions in K-NET, JMA, PEER and plain text files. A unit is never guessed."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from engine.base.arrays import Array
from engine.base.numerals import narrow, read_number
from engine.files.cells import split_cells
from engine.files.decoding import read_text
from engine.files.storage import about_file
from engine.inputs.errors import InputError, refusal
from engine.inputs.parsing import parse
from engine.inputs.spec import quoted
from engine.mechanics.motion.model import LONGEST_RECORD, Record
from resources.translations import Text

UNITS = {"gal": 0.01, "m/s2": 1.0, "g": 9.80665}
_UNIT_WORDS = {
    "gal": r"(?<![a-z])gal(?![a-z])|cm[/_]s(ec)?(\^?2|²|/s)",
    "m/s2": r"(?<![a-z])m[/_]s(ec)?(\^?2|²|/s)",
    "g": r"units? (of|=|:) *g\b|[(\[]g[)\]]|_g\b",
}
_NUMBER = r"(\d*\.?\d+(?:e[+-]?\d+)?)"


@dataclass(frozen=True)
class MotionFile:
    """`dt` and `unit` are None where the file does not state them."""

    format: str
    dt: float | None
    unit: str | None
    components: dict[str, Array]

    def given(self, unit: str | None, dt: float | None) -> "MotionFile":
        """With what the user supplies, which must not contradict the file."""
        if (unit and self.unit not in (None, unit)) or (
            dt and self.dt and abs(dt / self.dt - 1) > 1e-6
        ):
            raise refusal(
                Text(
                    "指定した単位または時間刻みがファイルの記載と異なります。",
                    "The unit or time step given differs from the file's own.",
                )
            )
        return replace(self, unit=self.unit or unit, dt=self.dt or dt)

    @property
    def lacks(self) -> list[Text]:
        unit = Text(
            "加速度の単位がファイルに書かれていません。",
            "The file does not state the unit of acceleration.",
        )
        step = Text(
            "時間刻みがファイルに書かれていません。", "The file does not state the time step."
        )
        return [unit] * (self.unit is None) + [step] * (self.dt is None)

    def summary(self) -> dict[str, Any]:
        peaks = {name: float(np.abs(values).max()) for name, values in self.components.items()}
        components = [
            {
                "name": name,
                "samples": len(self.components[name]),
                "peak_m_s2": peak * UNITS[self.unit] if self.unit else None,
                "peak_in_file": peak,
            }
            for name, peak in peaks.items()
        ]
        return {
            "kind": "motion",
            "format": self.format,
            "dt_s": self.dt,
            "unit": self.unit,
            "components": components,
        }

    def as_record(self, component: str, name: str) -> dict[str, Any]:
        if self.unit is None or self.dt is None:
            raise refusal(self.lacks[0])
        values = [float(f"{value:.7g}") for value in UNITS[self.unit] * self.components[component]]
        data = {"name": f"{name} {component}"[:200], "dt_s": self.dt, "accelerations_m_s2": values}
        parse(Record, data)
        return data


def _lines(text: str) -> list[tuple[int, list[str]]]:
    """Each line that is not empty, with its number, as words."""
    if max(text.count("\n"), text.count("\r")) > 2 * LONGEST_RECORD + 1000:
        raise _too_long()
    rows = [[word for cell in row for word in cell.split()] for row in split_cells(text)]
    return [(number, words) for number, words in enumerate(rows, 1) if words]


def _too_long() -> InputError:
    return refusal(
        Text(
            "記録が上限の {n} 点を超えています。", "The record is over the limit of {n} samples."
        ).format(n=LONGEST_RECORD)
    )


def _numbers(lines: Sequence[tuple[int, list[str]]]) -> list[list[float]]:
    rows = []
    for number, words in lines:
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


def _series(rows: list[list[float]], count: float | None = None) -> Array:
    values = np.array([value for row in rows for value in row])
    if count is not None and len(values) != round(count):
        cause = Text(
            "見出しのデータ数は {said} ですが，値は {found} 個です。",
            "The header promises {said} samples, but there are {found}.",
        )
        raise refusal(cause.format(said=round(count), found=len(values)))
    return values


def _columns(rows: list[list[float]], lines: Sequence[tuple[int, list[str]]]) -> Array:
    for (number, _), row in zip(lines, rows, strict=True):
        if len(row) != len(rows[0]):
            raise refusal(
                Text(
                    "{n} 行目は値の数が他の行と異なります。",
                    "Line {n} has another number of values than the rest.",
                ).format(n=number)
            )
    return np.array(rows).T


def _stated(pattern: str, header: str, name: str) -> list[float]:
    found = re.search(pattern, header)
    values = [float(group) for group in found.groups()] if found else []
    if not values or not all(0 < value < 1e12 for value in values):
        raise refusal(
            Text(
                "見出しの「{name}」を読めません。", 'The header\'s "{name}" cannot be read.'
            ).format(name=name)
        )
    return values


def _unit_in(header: str) -> str | None:
    found = [unit for unit, words in _UNIT_WORDS.items() if re.search(words, header)]
    return found[0] if len(found) == 1 else None


def _knet(header: str, rows: list[list[float]]) -> MotionFile:
    [rate] = _stated(rf"sampling freq\(hz\) *{_NUMBER}", header, "Sampling Freq")
    [duration] = _stated(rf"duration time\(s\) *{_NUMBER}", header, "Duration Time")
    gal, counts = _stated(rf"scale factor *{_NUMBER}\(gal\)/{_NUMBER}", header, "Scale Factor")
    values, direction = (
        _series(rows, rate * duration) * gal / counts,
        re.search(r"\bdir\. +(\S+)", header),
    )
    return MotionFile(
        "K-NET",
        1 / rate,
        "gal",
        {direction[1].upper() if direction else "1": values - values.mean()},
    )


def _peer(header: str, rows: list[list[float]]) -> MotionFile:
    if re.search("velocity|displacement", header):
        raise refusal(
            Text(
                "加速度ではなく，速度または変位の記録です。",
                "It is a record of velocity or displacement, not of acceleration.",
            )
        )
    pattern = (
        rf"npts *= *{_NUMBER}\D*?dt *= *{_NUMBER}"
        if re.search("npts *=", header)
        else rf"{_NUMBER} +{_NUMBER} +npts"
    )
    count, dt = _stated(pattern, header, "NPTS, DT")
    return MotionFile("PEER", dt, _unit_in(header), {"1": _series(rows, count)})


def _time_step(times: Array) -> float | None:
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
        raise refusal(
            cause.format(
                t=f"{times[np.abs(steps - dt).argmax() if uneven.all() else uneven.argmax()]:g}"
            )
        )
    return float(f"{dt:.8g}")


def _opens_with_count_and_step(rows: list[list[float]]) -> bool:
    if len(rows) < 3 or len(rows[0]) != 2:
        return False
    count, dt = rows[0]
    is_a_time = len(rows[1]) == 2 and 0 < rows[1][0] - count <= 0.1
    return count >= 2 and count % 1 == 0 and 0 < dt <= 0.1 and not is_a_time


def _plain(
    header: str, names: list[str], rows: list[list[float]], lines: Sequence[tuple[int, list[str]]]
) -> MotionFile:
    count = dt = None
    if _opens_with_count_and_step(rows):
        (count, dt), rows, lines = rows[0], rows[1:], lines[1:]
    if count is not None and sum(map(len, rows)) == count:
        return MotionFile("text", dt, _unit_in(header), {"1": _series(rows)})
    columns = _columns(rows, lines)
    _series([columns[0].tolist()], count)
    step = _time_step(columns[0]) if len(columns) > 1 else None
    if len(columns) > 1 and (step is None or (dt and abs(step / dt - 1) > 0.01)):
        cause = Text(
            "列が複数ありますが，1列目が等間隔の時刻として読めません。時刻と加速度の2列か，加速度の1列にしてください。",
            "There are several columns, but the first is not the record's times. "
            "Give time and acceleration, or one column.",
        )
        raise refusal(cause)
    if len(columns) == 1 and len(rows) > 2 and (np.diff(columns[0]) > 0).all():
        cause = Text(
            "増え続ける値の列しかありません。時刻だけで，加速度の列がないようです。",
            "Its only column rises throughout, so it seems to hold times and no accelerations.",
        )
        raise refusal(cause)
    data = columns[1:] if step else columns
    labels = (
        names[-len(data) :]
        if len(set(names)) == len(names) == len(columns) and any(map(str.isalpha, names[-1]))
        else map(str, range(1, len(data) + 1))
    )
    return MotionFile("text", dt or step, _unit_in(header), dict(zip(labels, data, strict=True)))


def _is_damaged_sample(words: list[str], first: list[float]) -> bool:
    """Whether the line above the `first` row of numbers is a sample with a bad cell, not a heading."""
    if re.fullmatch(r"(?i)[+-]?(nan|inf|infinity)|n/a|#\S+[!?]|#n/a", words[0]):
        return True
    follows_on = len(first) > 1 and 0 < first[0] <= 0.1
    return follows_on and len(words) >= len(first) and read_number(words[-1]) is not None


def motion_from_text(text: str) -> MotionFile:
    lines = _lines(narrow(text))
    known = re.search(r"(?im)^\W*(memo\.|\W*ns\W+ew\W+ud\W*$)|npts", text[:4000])
    marks = [
        i
        for i, (_, words) in enumerate(lines[:40])
        if re.search(r"^memo\.|npts|^ns ew ud$", " ".join(words).lower())
    ]
    start = (
        marks[-1] + 1
        if known and marks
        else next(
            (i for i, (_, words) in enumerate(lines) if read_number(words[0]) is not None),
            len(lines),
        )
    )
    header, body = "\n".join(" ".join(words) for _, words in lines[:start]).lower(), lines[start:]
    rows = _numbers(body)
    if sum(map(len, rows)) < 2:
        raise refusal(
            Text(
                "地震動の数値が見つかりません。", "No samples of a ground motion were found in it."
            )
        )
    if "origin time" in header or "scale factor" in header:
        motion = _knet(header, rows)
    elif "npts" in header:
        motion = _peer(header, rows)
    elif "sampling rate" in header and header.endswith("ns ew ud"):
        [rate], columns = (
            _stated(rf"sampling rate *= *{_NUMBER}", header, "SAMPLING RATE"),
            _columns(rows, body),
        )
        if len(columns) != 3:
            raise refusal(
                Text(
                    "NS，EW，UD の3列がありません。",
                    "It does not have the three columns NS, EW and UD.",
                )
            )
        motion = MotionFile(
            "JMA", 1 / rate, _unit_in(header), dict(zip(("NS", "EW", "UD"), columns, strict=True))
        )
    else:
        if start and _is_damaged_sample(lines[start - 1][1], rows[0]):
            _numbers([lines[start - 1]])
        motion = _plain(header, lines[start - 1][1] if start else [], rows, body)
    if any(len(values) > LONGEST_RECORD for values in motion.components.values()):
        raise _too_long()
    return motion


def read_motion(path: Path) -> MotionFile:
    text = read_text(path)
    with about_file(path):
        return motion_from_text(text)
