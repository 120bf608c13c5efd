"""The log, and R and FL beside it."""

from collections.abc import Callable, Iterator

from engine.base.numerals import typed
from engine.members.common.liquefaction.analysis import Liquefaction
from engine.members.common.liquefaction.profile import Point
from engine.sheet.chart import Band, Chart, Curve, Marker, Span, Stroke
from engine.standard import liquefaction as rules
from engine.standard.liquefaction import Quake, Resistance
from resources.translations import Text, verbatim

# Dense sand would otherwise squeeze all that matters against the axis.
_MOST_N, _MOST_R, _MOST_FL = 50, 1, 2
_STROKES = {Quake.LEVEL_1: Stroke.DOTTED, Quake.TYPE_I: Stroke.DASHED, Quake.TYPE_II: Stroke.SOLID}
_DEPTH = Text("深さ z (m)", "Depth z (m)")
_UNNAMED = verbatim("")


def _up_to(symbol: str, most: float) -> Text:
    return Text(f"{symbol}（{most} で打切り）", f"{symbol} (cut off at {most})")


def liquefaction_charts(liquefaction: Liquefaction) -> list[Chart]:
    """The log alone where no point is judged."""
    std, layers = liquefaction.std, liquefaction.profile.layers
    bottom = min(layers[-1].bottom, std.value(rules.JUDGED_DEPTH))
    if not liquefaction.profile.points:
        return [_log(liquefaction, bottom)]
    bands = [
        Band(Text("いずれかの地震動で液状化", "Liquefies in some motion"), point.top, point.bottom)
        for point in liquefaction.profile.points
        if any(rules.liquefies(std, each.FL.value) for each in point.under.values())
    ]

    R, FL = std.value(rules.DE_STRENGTH), std.value(rules.DE_ROWS[-1])
    division = verbatim(f"R = {typed(R)}, FL = {typed(FL)}")

    def chart(
        symbol: str, title: Text, most: float, limit: float, of: Callable[[Resistance], float]
    ) -> Chart:
        curves = [*_steps(liquefaction, lambda each: min(of(each), most))]
        curves.append(Curve(division, [limit, limit], [0, bottom], Stroke.THIN))
        curves.append(Curve(_UNNAMED, [0, most], [bottom, bottom], Stroke.FINE))
        label = _up_to(symbol, most)
        return Chart(f"liquefaction_{symbol}", title, label, _DEPTH, curves, (), bands, y_down=True)

    return [
        _log(liquefaction, bottom),
        chart("R", rules.STRENGTH_RATIO, _MOST_R, R, lambda each: each.R.value),
        chart("FL", rules.RESISTANCE_FACTOR, _MOST_FL, FL, lambda each: each.FL.value),
    ]


def _steps(liquefaction: Liquefaction, of: Callable[[Resistance], float]) -> Iterator[Curve]:
    """Each point over the thickness that it stands for, with a break where nothing is judged."""
    runs: list[list[Point]] = []
    for point in liquefaction.profile.points:
        if runs and runs[-1][-1].bottom == point.top:
            runs[-1].append(point)
        else:
            runs.append([point])
    for quake, stroke in _STROKES.items():
        for run in runs:
            values = [of(point.under[quake]) for point in run for _ in range(2)]
            yield Curve(quake.label, values, [z for p in run for z in (p.top, p.bottom)], stroke)


def _log(liquefaction: Liquefaction, bottom: float) -> Chart:
    ground = liquefaction.ground
    layers = [layer for layer in liquefaction.profile.layers if layer.top < bottom]
    curves = [
        Curve(
            Text("層のN値", "N of the layer"),
            [min(layer.layer.N, _MOST_N) for layer in layers for _ in range(2)],
            [z for layer in layers for z in (layer.top, min(layer.bottom, bottom))],
            Stroke.DASH_DOT_DOT,
        ),
        # The axis runs on to the right, to leave room for the names.
        Curve(_UNNAMED, [0, 2 * _MOST_N], [bottom, bottom], Stroke.FINE),
    ]
    if (water := ground.water_depth_m) is not None and water <= bottom:
        name = Text("地下水位", "Water table")
        curves.append(Curve(name, [0, _MOST_N], [water, water], Stroke.LONG_DASHED))
    tests = [
        Marker(Text("標準貫入試験", "SPT"), min(test.N, _MOST_N), test.depth_m)
        for test in ground.tests
        if test.depth_m <= bottom
    ]
    spans = [
        Span(f"{x.number} {_short(x.layer.name)}", x.top, min(x.bottom, bottom)) for x in layers
    ]
    title, label = Text("柱状図", "Log"), _up_to("N", _MOST_N)
    return Chart("liquefaction_log", title, label, _DEPTH, curves, tests, y_down=True, spans=spans)


def _short(name: str) -> str:
    most = 16 if name.isascii() else 8
    return name if len(name) <= most else name[: most - 1] + "…"
