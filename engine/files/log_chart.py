"""A boring log as a graph."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from engine.files.boring_log import BoringLog
from engine.files.log_beds import HIGHEST_N
from engine.inputs.draft import Draft
from engine.sheet.chart import Chart, Curve, Marker, Span, Stroke
from resources.translations import Text


def log_chart(log: BoringLog, surface_m: float, layers: Sequence[Draft]) -> Chart:
    """With the `layers` proposed below the design surface, numbered as in their table."""
    tests = [(min(test.N, HIGHEST_N), test.middle_m) for test in log.spt if test.N is not None]
    tests.sort(key=lambda test: test[1])
    title, bottom = (
        Text("柱状図とN値（上限 50）", "Log and N values, up to 50"),
        log.layers[-1].bottom_m,
    )
    # The axis runs on to the right, to leave room for the names.
    curves = [
        Curve(title, [N for N, _ in tests], [z for _, z in tests]),
        Curve(title, [0, 100], [bottom, bottom], Stroke.FINE),
    ]
    if log.water.depth_m is not None:
        curves.append(
            Curve(Text("地下水位", "Water"), [0, HIGHEST_N], [log.water.depth_m] * 2, Stroke.DASHED)
        )
    if surface_m:
        surface = Text("設計地盤面", "Design surface")
        curves.append(Curve(surface, [0, 100], [surface_m] * 2, Stroke.THIN))
    depths = list(accumulate((layer["thickness_m"] for layer in layers), initial=surface_m))
    spans, steps = [], []
    for n, (layer, (top, end)) in enumerate(zip(layers, pairwise(depths), strict=True), 1):
        has_room = end - top >= 0.03 * bottom
        spans.append(Span(f"{n} {layer['name'][:10]}" if has_room else "", top, end))
        steps += [(layer["N"], z) for z in (top, end) if layer["N"] is not None]
    if steps:
        own = Text("層のN値", "N of the layer")
        curves.append(Curve(own, [N for N, _ in steps], [z for _, z in steps], Stroke.DASH_DOT))
    markers = [Marker(Text("", ""), *test) for test in tests]
    return Chart(
        "log",
        title,
        Text("N値", "N"),
        Text("深さ (m)", "Depth (m)"),
        curves,
        markers,
        y_down=True,
        spans=spans,
    )
