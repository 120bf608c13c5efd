"""Charts as vector graphics that read in black and white."""

import math
from collections.abc import Sequence

from engine.base.numerals import MINUS, typed
from engine.report.drawings import PdfSurface
from engine.report.flow import LEFT, WIDTH, Strip
from engine.report.lettering import GOTHIC, Face, Page
from engine.sheet.chart import (
    BAND_COLOUR,
    DESIGN_COLOUR,
    MARKER_SHAPES,
    PENS,
    Chart,
    Key,
    Stroke,
    legend,
    round_step,
    wrap_keys,
)
from engine.sheet.draughting import Style
from engine.sheet.drawing import Point
from resources.translations import Language

_FACE = Face(GOTHIC, 7.5)
_LEGEND_LINE = 11.0
_SAMPLE = 22.0


def ticks(low: float, high: float, most: float) -> list[float]:
    """Round values that take in the range."""
    step = round_step(high - low, most)
    first, last = math.floor(low / step + 0.01), math.ceil(high / step - 0.01)
    return [float(f"{index * step:.10g}") for index in range(first, last + 1)]


def _stroke(page: Page, points: Sequence[Point], stroke: Stroke) -> None:
    colour, dashes = PENS[stroke]
    width = {Stroke.SOLID: 1.4, Stroke.THIN: 0.5, Stroke.FINE: 0.35}.get(stroke, 0.9)
    if len(points) > 1:
        PdfSurface(page).polyline(points, colour, width, [width * dash for dash in dashes])


def _shape(page: Page, at: Point, shape: str, *, design: bool = False) -> None:
    points = [(at[0] + 2.8 * x, at[1] + 2.8 * y) for x, y in MARKER_SHAPES[shape]]
    style = Style(DESIGN_COLOUR, DESIGN_COLOUR) if design else Style("#000000", "#ffffff")
    PdfSurface(page).path(points, style, closed=True)


def _band(page: Page, low: Point, high: Point) -> None:
    corners = [low, (high[0], low[1]), high, (low[0], high[1])]
    PdfSurface(page).path(corners, Style(BAND_COLOUR, BAND_COLOUR, 0.01), closed=True)


def _legend(
    charts: Sequence[Chart], room: float, language: Language
) -> list[tuple[float, int, Key]]:
    return wrap_keys(legend(charts), lambda key: _SAMPLE + _FACE.width(key.name(language)), room)


def _draw_key(page: Page, key: Key, x: float, y: float, language: Language) -> None:
    if isinstance(key.sample, Stroke):
        _stroke(page, [(x, y), (x + _SAMPLE - 3, y)], key.sample)
    elif key.sample:
        _shape(page, (x + _SAMPLE - 8, y), key.sample)
    else:
        _band(page, (x, y - 3), (x + _SAMPLE - 3, y + 3))
    _FACE.draw(page, x + _SAMPLE, y - 2.6, key.name(language))


def _plot(page: Page, chart: Chart, low: Point, high: Point, language: Language) -> None:
    """Draws the frame between two corners, with its axes outside."""
    x_range, y_range = chart.extent()
    xs, ys = ticks(*x_range, max(2.5, (high[0] - low[0]) / 34)), ticks(*y_range, 7)

    def place(x: float, y: float) -> Point:
        up = (y - ys[0]) / (ys[-1] - ys[0])
        across = low[0] + (x - xs[0]) / (xs[-1] - xs[0]) * (high[0] - low[0])
        return across, low[1] + (1 - up if chart.y_down else up) * (high[1] - low[1])

    surface = PdfSurface(page)
    for band in chart.bands:
        _band(page, place(xs[0], band.start), place(xs[-1], band.end))
    for x in xs:
        surface.polyline(
            [place(x, ys[0]), place(x, ys[-1])], "#555555" if x == 0 else "#cccccc", 0.3
        )
        _FACE.scaled(0.93).draw(page, place(x, 0)[0], low[1] - 9, typed(x).replace("-", MINUS), 0.5)
    for y in ys:
        surface.polyline(
            [place(xs[0], y), place(xs[-1], y)], "#555555" if y == 0 else "#cccccc", 0.3
        )
        _FACE.scaled(0.93).draw(
            page, low[0] - 3, place(0, y)[1] - 2.5, typed(y).replace("-", MINUS), 1
        )
    page.rect(*low, high[0] - low[0], high[1] - low[1])
    middle = (low[0] + high[0]) / 2
    _FACE.draw(page, middle, high[1] + 5, chart.title(language), 0.5)
    _FACE.draw(page, middle, low[1] - 20, chart.x_label(language), 0.5)
    beside = low[0] - 10 - max(_FACE.width(typed(y)) for y in ys)
    surface.text((beside, (low[1] + high[1]) / 2), chart.y_label(language), "#000000", upright=True)
    for span in chart.spans:
        surface.polyline([place(xs[0], span.end), place(xs[-1], span.end)], "#000000", 0.3, (2, 1))
        _FACE.scaled(0.85).draw(
            page, high[0] - 2, place(0, (span.start + span.end) / 2)[1] - 2, span.label, 1
        )
    for curve in chart.curves:
        _stroke(page, [place(x, y) for x, y in zip(curve.x, curve.y, strict=True)], curve.stroke)
    for marker, shape in chart.key_markers:
        _shape(page, place(marker.x, marker.y), shape)
    for marker in (m for m in chart.markers if m.design):
        x, y = place(marker.x, marker.y)
        _shape(page, (x, y), "○", design=True)
        name = _FACE.clipped(marker.name(language), max(high[0] - x, x - low[0]) - 8)
        leftward = x + 8 + _FACE.width(name) > high[0]
        _FACE.draw(page, x + (-5 if leftward else 5), y + (4 if leftward else -9), name, leftward)


def chart_strips(charts: Sequence[Chart], language: Language) -> list[Strip]:
    """Graphs against depth stand in one row under one legend; others two to a row."""
    if charts[0].y_down:
        return [_chart_row(charts, language, shared_legend=True)]
    pairs = [charts[start : start + 2] for start in range(0, len(charts), 2)]
    return [_chart_row(pair, language, shared_legend=False) for pair in pairs]


def _chart_row(charts: Sequence[Chart], language: Language, *, shared_legend: bool) -> Strip:
    each = min(WIDTH / len(charts), 0.72 * WIDTH)
    left, margin = LEFT + (WIDTH - each * len(charts)) / 2, 26 if shared_legend else 44
    tall = 165 if shared_legend else 140
    legends = (
        [_legend(charts, each * len(charts) - margin, language)]
        if shared_legend
        else [_legend([chart], each - 24, language) for chart in charts]
    )
    lines = max((line + 1 for keys in legends for _, line, _ in keys), default=0)

    def draw(page: Page, top: float) -> None:
        foot = top - 16 - tall
        for index, chart in enumerate(charts):
            x = left + index * each
            _plot(page, chart, (x + margin, foot), (x + each - 12, foot + tall), language)
        for index, keys in enumerate(legends):
            for x, line, key in keys:
                _draw_key(
                    page,
                    key,
                    left + index * each + 20 + x,
                    foot - 31 - line * _LEGEND_LINE,
                    language,
                )

    return Strip(16 + tall + 26 + lines * _LEGEND_LINE, draw, 8, keep_with_next=True)
