"""Motions in plain text or a worksheet, laid out in the ways that offices lay them out."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from engine.base.arrays import Array
from engine.base.numerals import read_number
from engine.files.motion_lines import (
    NOT_ACCELERATION,
    NUMBER,
    Line,
    columns_of,
    series_of,
    time_step,
)
from engine.inputs.errors import refusal
from engine.inputs.spec import quoted
from resources.translations import Text

_LONGEST_STEP = 0.1
_COUNTER = re.compile(r"^(no\.?|#|n|i|index|step|番号|ステップ|連番)$")
_MILLISECONDS = re.compile(r"(?<![a-z/])ms(ec)?(?![a-z\d²^])|ミリ秒")
_NOT_ACCELERATION = re.compile(
    r"(?<!加)速度|変位|(?<![a-z])(vel|disp)|kine| (c?m|c?m/s(ec)?)$|[(\[]c?m(/s(ec)?)?[)\]]"
)
_FORTRAN = re.compile(r"\d[fe]\d+\.\d")
_NO_TIMES = Text(
    "列が複数ありますが，1列目が等間隔の時刻として読めません。時刻と加速度の2列か，加速度の1列にしてください。",
    "There are several columns, but the first is not the record's times. "
    "Give time and acceleration, or one column.",
)
_ONLY_TIMES = Text(
    "増え続ける値の列しかありません。時刻だけで，加速度の列がないようです。",
    "Its only column rises throughout, so it seems to hold times and no accelerations.",
)


@dataclass
class Waves:
    """`titles` are empty where the file gives none."""

    dt: float | None
    columns: list[Array]
    titles: list[str] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)


def _count_and_step(rows: list[list[float]]) -> tuple[float | None, float | None, int]:
    """As the opening lines give them, and how many lines that takes."""

    def is_count(value: float) -> bool:
        return value >= 2 and value % 1 == 0

    if len(rows) < 3:
        return None, None, 0
    if len(rows[0]) == 2:
        count, dt = rows[0]
        is_a_time = len(rows[1]) == 2 and 0 < rows[1][0] - count <= _LONGEST_STEP
        if is_count(count) and 0 < dt <= _LONGEST_STEP and not is_a_time:
            return count, dt, 1
    if len(rows[0]) != 1:
        return None, None, 0

    def counts(value: float, rest: list[list[float]]) -> bool:
        """One that is far above every sample is a count too, though a wrong one."""
        towers = value >= 100 and value > 5 * max(abs(row[-1]) for row in rest)
        return is_count(value) and (towers or value in (len(rest), sum(map(len, rest))))

    if len(rows[1]) == 1:
        dt, count = sorted((rows[0][0], rows[1][0]))
        if 0 < dt <= _LONGEST_STEP and counts(count, rows[2:]):
            return count, dt, 2
    return (
        (rows[0][0], None, 1)
        if rows[0][0] >= 10 and counts(rows[0][0], rows[1:])
        else (None, None, 0)
    )


def _pairs(rows: list[list[float]]) -> Waves | None:
    """Several pairs of time and acceleration on each line."""
    if len(rows[0]) < 4 or any(len(row) % 2 for row in rows):
        return None
    times, values = series_of(rows).reshape(-1, 2).T
    step = time_step(times) if (np.diff(times) > 0).mean() >= 0.9 else None
    return Waves(step, [values]) if step else None


def _runs_on(rows: list[list[float]], header: str, count: float | None) -> bool:
    """Whether one wave runs on from line to line, as Fortran writes it."""
    width, total = len(rows[0]), sum(map(len, rows))
    if width == 1 or any(len(row) != width for row in rows[:-1]) or len(rows[-1]) > width:
        return total == count
    rises = len(rows) > 2 and (np.diff([row[0] for row in rows]) > 0).mean() >= 0.9
    ends_short = width >= 5 and len(rows[-1]) < width
    return total == count or (
        not rises and (ends_short or (width > 2 and bool(_FORTRAN.search(header))))
    )


def _columns(rows: list[list[float]], lines: Sequence[Line]) -> list[Array]:
    """A column may end before the others, where empty cells show which one did."""
    if len({len(row) for row in rows}) > 1 and len({len(line.cells) for line in lines}) == 1:
        table = zip(*(line.cells for line in lines), strict=True)
        columns = [[read_number(cell) for cell in cells] for cells in table]
        filled = [[x for x in column if x is not None] for column in columns]
        whole = all(a == b[: len(a)] for a, b in zip(filled, columns, strict=True))
        filled = [column for column in filled if column]
        lengths = [len(column) for column in filled]
        # The times and one wave run to the end. Otherwise it is damage, not a shorter wave.
        to_the_end = lengths[:1] == [len(rows)] and len(rows) in lengths[1:] and min(lengths) > 1
        if whole and to_the_end and sum(lengths) == sum(map(len, rows)):
            return [np.array(column) for column in filled]
    return list(columns_of(rows, lines))


def _titles(header: Sequence[Line], count: int) -> list[str]:
    """From the last line above the numbers, or the last two where units stand under names."""
    found: list[list[str]] = []
    for line in reversed(header[-2:]):
        cells = [cell.strip() for cell in line.cells]
        cells = cells if len(cells) == count else list(filter(None, cells))
        spaced = re.split(r"\s+(?![(\[])", " ".join(line.words).lstrip("# "))
        if not (own := next((x for x in (cells, line.words, spaced) if len(x) == count), None)):
            break
        found.insert(0, own)
        if not all(
            re.fullmatch(r"[(\[].*[)\]]|m?s(ec)?|gal|g|c?m(/s\S*)?|-|", x.lower()) for x in own
        ):
            break
    return [" ".join(parts).strip(" -") for parts in zip(*found, strict=True)] or [""] * count


def _timed(columns: list[Array], titles: list[str]) -> Waves:
    """Takes off a column of serial numbers and the column of times."""
    numbered = len(columns) > 1 and bool((np.diff(columns[0]) == 1).all())
    in_ms = _MILLISECONDS.search(titles[0].lower())
    timed_next = len(columns) > 2 and (np.diff(columns[1]) > 0).mean() >= 0.9
    if numbered and not in_ms and (timed_next or _COUNTER.search(titles[0].lower())):
        columns, titles = columns[1:], titles[1:]
        if not timed_next:
            return Waves(None, columns, titles)
    if len(columns) == 1:
        return Waves(None, columns, titles)
    if (step := time_step(columns[0])) is None:
        raise refusal(_NO_TIMES)
    if _MILLISECONDS.search(titles[0].lower()):
        step = float(f"{step / 1000:.8g}")
    if step < 1:
        return Waves(step, columns[1:], titles[1:])
    unknown = Text(
        "1列目は {step} 刻みで，秒単位の時刻とは考えられないため使いません。",
        "The first column rises by {step}, which cannot be seconds, so it is not used.",
    )
    return Waves(None, columns[1:], titles[1:], [unknown.format(step=f"{step:g}")])


def _accelerations(waves: Waves) -> Waves:
    other = [title for title in waves.titles if _NOT_ACCELERATION.search(title.lower())]
    kept = [(c, t) for c, t in zip(waves.columns, waves.titles, strict=True) if t not in other]
    if not kept:
        raise refusal(NOT_ACCELERATION)
    if (
        len(kept) == 1
        and len(kept[0][0]) > 2
        and waves.dt is None
        and (np.diff(kept[0][0]) > 0).all()
    ):
        raise refusal(_ONLY_TIMES)
    left = Text(
        "列「{title}」は加速度でないため使いません。",
        'The column "{title}" is no acceleration, and is left out.',
    )
    warnings = [*waves.warnings, *(left.format(title=quoted(title)) for title in other)]
    return Waves(waves.dt, [c for c, _ in kept], [t for _, t in kept], warnings)


def waves_of(header: Sequence[Line], body: Sequence[Line], rows: list[list[float]]) -> Waves:
    text = "\n".join(line.text for line in header)
    count, dt, taken = _count_and_step(rows)
    rows, body = rows[taken:], body[taken:]
    if dt is None and (
        stated := re.search(rf"(?:\bdt|δt|時間刻み|時間間隔) ?[=:] ?{NUMBER} ?(ms)?", text)
    ):
        dt = float(stated[1]) / (1000 if stated[2] else 1)
        dt = dt if 0 < dt <= _LONGEST_STEP else None
    said = re.search(r"(?:\bn|データ数) ?[=:] ?(\d{1,9})\b", text)
    if waves := _pairs(rows):
        pass
    elif _runs_on(rows, text, count or (int(said[1]) if said else None)) and len(rows[0]) > 1:
        waves = Waves(None, [series_of(rows, int(said[1]) if said else None)])
    else:
        columns = _columns(rows, body)
        waves = _accelerations(_timed(columns, _titles(header, len(columns))))
    series_of([max(waves.columns, key=len).tolist()], count)
    if dt and waves.dt and abs(waves.dt / dt - 1) > 0.01:
        cause = Text(
            "見出しの時間刻み {said} s が，時刻の列の {found} s と異なります。",
            "The header gives a step of {said} s, but the times rise by {found} s.",
        )
        raise refusal(cause.format(said=f"{dt:g}", found=f"{waves.dt:g}"))
    waves.dt = dt or waves.dt
    return waves
