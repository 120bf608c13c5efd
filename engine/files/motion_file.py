"""Ground motions in K-NET, JMA, PEER, plain text and xlsx files. A unit is never guessed."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from engine.base.arrays import Array
from engine.base.numerals import narrow, read_number
from engine.files.cells import Grid
from engine.files.decoding import read_text
from engine.files.motion_lines import (
    NOT_ACCELERATION,
    NUMBER,
    TOO_LONG,
    Line,
    columns_of,
    lines_of,
    numbers_of,
    series_of,
)
from engine.files.motion_table import waves_of
from engine.files.motion_units import UNITS, unit_in, unit_of_columns
from engine.files.storage import about_file
from engine.files.table_file import delimited, is_workbook, read_tables
from engine.inputs.errors import refusal
from engine.inputs.parsing import parse
from engine.mechanics.motion.model import LONGEST_RECORD, Record
from resources.translations import Text

_VERTICAL = re.compile(r"(?i)(?<![a-z])(u-?d|up|dwn|vert(ical)?)(?![a-z])|上下|鉛直")
_IS_VERTICAL = Text(
    "成分「{name}」は上下動です。解析では水平方向の入力として使われます。",
    'The component "{name}" is vertical, but an analysis takes it as horizontal input.',
)
_IN_BOREHOLE = Text(
    "成分「{name}」は地中観測の記録です。解析では地表面の入力として使われます。",
    'The component "{name}" was recorded down a borehole, but an analysis takes it as input at the surface.',
)
_UNREADABLE = Text("見出しの「{name}」を読めません。", 'The header\'s "{name}" cannot be read.')
_NO_SAMPLES = Text(
    "地震動の数値が見つかりません。", "No samples of a ground motion were found in it."
)
_END_MARK = re.compile(r"\W*((end|eof)\b[a-z\s]*|以上|終わ?り|終了)\W*|[*=/-]{3,}")


@dataclass(frozen=True)
class MotionFile:
    """`dt` and `unit` are None where the file does not state them."""

    format: str
    dt: float | None
    unit: str | None
    components: dict[str, Array]
    vertical: Collection[str] = ()
    borehole: Collection[str] = ()
    remarks: Sequence[Text] = ()

    def cautions(self, component: str) -> list[Text]:
        """Why it is no horizontal motion of the surface."""
        kinds = ((_IS_VERTICAL, self.vertical), (_IN_BOREHOLE, self.borehole))
        return [text.format(name=component) for text, names in kinds if component in names]

    @property
    def warnings(self) -> list[Text]:
        return [*self.remarks, *(text for name in self.components for text in self.cautions(name))]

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
                "vertical": name in self.vertical,
                "borehole": name in self.borehole,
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
        # The sheet prints the name, so it tells a checker too.
        marks = " [UD]" * (component in self.vertical) + " [borehole]" * (
            component in self.borehole
        )
        data = {
            "name": f"{name} {component}"[:180] + marks,
            "dt_s": self.dt,
            "accelerations_m_s2": values,
        }
        parse(Record, data)
        return data


def _stated(pattern: str, header: str, name: str) -> list[float]:
    found = re.search(pattern, header)
    values = [float(group) for group in found.groups()] if found else []
    if not values or not all(0 < value < 1e12 for value in values):
        raise refusal(_UNREADABLE.format(name=name))
    return values


def _knet(header: str, rows: list[list[float]]) -> MotionFile:
    [rate] = _stated(rf"sampling freq\(hz\) *{NUMBER}", header, "Sampling Freq")
    [duration] = _stated(rf"duration time\(s\) *{NUMBER}", header, "Duration Time")
    gal, counts = _stated(rf"scale factor *{NUMBER}\(gal\)/{NUMBER}", header, "Scale Factor")
    values = series_of(rows, rate * duration) * gal / counts
    direction = re.search(r"\bdir\. +(\S+)", header)
    name = direction[1].upper() if direction else "1"
    # KiK-net numbers NS, EW and UD in the borehole, and then at the surface.
    vertical = name in ("3", "6") or bool(_VERTICAL.search(name))
    borehole = bool(direction) and name in ("1", "2", "3")
    components = {name: values - values.mean()}
    return MotionFile("K-NET", 1 / rate, "gal", components, [name] * vertical, [name] * borehole)


def _knet_csv(lines: Sequence[Line]) -> MotionFile:
    """Each column less its stated offset, or else its mean."""
    header = [line for line in lines if line.text.startswith("#")]
    body = [line for line in lines if not line.text.startswith("#")]
    text = "\n".join(line.text for line in header)
    [rate] = _stated(rf"samplingfrequency\(hz\)\n# ?{NUMBER}", text, "SamplingFrequency")
    [duration] = _stated(rf"durationtime\(s\)\n# ?{NUMBER}", text, "DurationTime")
    titles = [cell.strip() for cell in header[-1].cells[2:] if cell.strip()]
    samples = [Line(n, " ".join(cells[2:]).split() or words, cells) for n, words, cells in body]
    columns = columns_of(numbers_of(samples), samples)
    if not titles or len(titles) != len(columns) or {unit_in(x.lower()) for x in titles} != {"gal"}:
        raise refusal(_UNREADABLE.format(name="Time, RelativeTime, ... (gal)"))
    stated = re.search(r"#offset\n.*\n#(.*)", text)
    offsets = [read_number(word) for word in stated[1].split()] if stated else []
    if len(offsets) != len(columns) or None in offsets:
        offsets = [float(column.mean()) for column in columns]
    names = _distinct([title.partition("(")[0].strip() for title in titles])
    components = {
        name: series_of([column.tolist()], rate * duration) - (offset or 0)
        for name, column, offset in zip(names, columns, offsets, strict=True)
    }
    vertical = [name for name, title in zip(names, titles, strict=True) if _VERTICAL.search(title)]
    return MotionFile("K-NET", 1 / rate, "gal", components, vertical, names[:3] * (len(names) == 6))


def _distinct(titles: list[str]) -> list[str]:
    """The titles as names, or else numbers."""
    named = len(set(titles)) == len(titles) and all(any(map(str.isalpha, x)) for x in titles)
    return titles if named else [str(number) for number in range(1, len(titles) + 1)]


def _jma(header: str, rows: list[list[float]], body: Sequence[Line]) -> MotionFile:
    [rate] = _stated(rf"sampling rate *= *{NUMBER}", header, "SAMPLING RATE")
    if len(columns := columns_of(rows, body)) != 3:
        raise refusal(
            Text(
                "NS，EW，UD の3列がありません。",
                "It does not have the three columns NS, EW and UD.",
            )
        )
    components = dict(zip(("NS", "EW", "UD"), columns, strict=True))
    return MotionFile("JMA", 1 / rate, unit_in(header), components, ["UD"])


def _plain(header: Sequence[Line], body: Sequence[Line], rows: list[list[float]]) -> MotionFile:
    if header and _is_damaged_sample(header[-1].words, rows[0]):
        numbers_of(header[-1:])
    waves = waves_of(header, body, rows)
    titles = waves.titles or [""]
    peak = max(float(np.abs(column).max()) for column in waves.columns)
    unit, warnings = unit_of_columns(titles, [line.text for line in header], peak)
    names = _distinct(titles)
    vertical = [name for name, title in zip(names, titles, strict=True) if _VERTICAL.search(title)]
    components = dict(zip(names, waves.columns, strict=True))
    return MotionFile(
        "text", waves.dt, unit, components, vertical, remarks=waves.warnings + warnings
    )


def _peer(header: str, rows: list[list[float]]) -> MotionFile:
    if re.search("velocity|displacement", header):
        raise refusal(NOT_ACCELERATION)
    pattern = (
        rf"npts *= *{NUMBER}\D*?dt *= *{NUMBER}"
        if re.search("npts *=", header)
        else rf"{NUMBER} +{NUMBER} +npts"
    )
    count, dt = _stated(pattern, header, "NPTS, DT")
    # The component ends the line that names the station.
    vertical = re.search(r"(?m)[ -](up|ud|dwn|ver|vert|vertical|v)( \(.*)?$", header)
    return MotionFile(
        "PEER", dt, unit_in(header), {"1": series_of(rows, count)}, ["1"] * bool(vertical)
    )


def _is_damaged_sample(words: list[str], first: list[float]) -> bool:
    """Whether the line above the `first` row of numbers is a sample with a bad cell, not a heading."""
    if re.fullmatch(r"(?i)[+-]?(nan|inf|infinity)|n/a|#\S+[!?]|#n/a", words[0]):
        return True
    follows_on = len(first) > 1 and 0 < first[0] <= 0.1
    return follows_on and len(words) >= len(first) and read_number(words[-1]) is not None


def _header_length(lines: Sequence[Line]) -> int:
    marks = [i for i, x in enumerate(lines[:40]) if re.search(r"^memo\.|npts|^ns ew ud$", x.text)]
    if marks:
        return marks[-1] + 1
    # A title may open with a year.
    return next(
        (
            i
            for i, line in enumerate(lines)
            if read_number(line.words[0]) is not None
            and not (i == 0 and re.match(r"(19|20)\d\d [^\W\d]", line.text))
        ),
        len(lines),
    )


def _motion(lines: list[Line]) -> MotionFile:
    if lines and re.match(r"# ?(k-net|kik-net) csv", lines[0].text):
        return _knet_csv(lines)
    start = _header_length(lines)
    header, body = "\n".join(line.text for line in lines[:start]), lines[start:]
    if body and _END_MARK.fullmatch(body[-1].text):
        body.pop()
    rows = numbers_of(body)
    if sum(map(len, rows)) < 2:
        raise refusal(_NO_SAMPLES)
    if "origin time" in header or "scale factor" in header:
        return _knet(header, rows)
    if "npts" in header:
        return _peer(header, rows)
    if "sampling rate" in header and header.endswith("ns ew ud"):
        return _jma(header, rows, body)
    return _plain(lines[:start], body, rows)


def motion_from_text(text: str) -> MotionFile:
    motion = _motion(lines_of(narrow(text)))
    if any(len(values) > LONGEST_RECORD for values in motion.components.values()):
        raise refusal(TOO_LONG)
    return motion


def _motion_from_sheets(sheets: dict[str, Grid]) -> MotionFile:
    def has_samples(grid: Grid) -> bool:
        return sum(any(read_number(cell) is not None for cell in row) for row in grid[:100]) > 1

    names = [name for name, grid in sheets.items() if has_samples(grid)]
    if len(names) > 1:
        cause = Text(
            "複数のシート（{names}）に数値があります。1つにしてください。",
            "More than one sheet holds numbers: {names}. Keep one.",
        )
        raise refusal(cause.format(names=", ".join(names)))
    if not names:
        raise refusal(_NO_SAMPLES)
    return motion_from_text(delimited(sheets[names[0]], "\t"))


def read_motion(path: Path) -> MotionFile:
    content = read_tables(path) if is_workbook(path) else read_text(path)
    with about_file(path):
        return (
            motion_from_text(content) if isinstance(content, str) else _motion_from_sheets(content)
        )
