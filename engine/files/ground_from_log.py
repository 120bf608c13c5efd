"""A first draft of a ground profile from a boring log, for the designer to confirm."""

import math
from statistics import fmean

from engine.files.boring_log import BoringLog
from engine.inputs.draft import Draft
from engine.mechanics.soil.model import Soil
from engine.sheet.chart import Chart, Curve, Marker, Span, Stroke
from resources.translations import Text

_CAP = 50.0
_WEIGHTS = {Soil.SAND: 18, Soil.GRAVEL: 20, Soil.CLAY: 16}
STARTING_VALUES = Text(
    "N値は層内の試験の平均（各試験の上限 50）です。φ = 15 + √(15N) ≦ 45，c = 6N，単位重量は基準で確認していない"
    "仮の値です。土質区分とあわせて確認・修正してから取り込んでください。",
    "N is the mean of the layer's tests, each taken as at most 50. φ = 15 + √(15 N) ≦ 45, c = 6 N and the "
    "unit weights are unconfirmed starting values. Check and correct them, and the soil classes, first.",
)


def _starting_values(soil: Soil | None, N: float | None) -> Draft:
    """What cannot be told is left empty, so that it has to be entered."""
    if soil is None:
        return {}
    values: Draft = {"soil": soil.value, "unit_weight_kN_m3": _WEIGHTS[soil]}
    if soil is Soil.CLAY:
        return values | {"phi_deg": 0, "c_kPa": None if N is None else round(6 * N)}
    return values | {
        "c_kPa": 0,
        "phi_deg": None if N is None else math.floor(min(15 + math.sqrt(15 * N), 45)),
    }


def with_starting_values(layer: Draft, before: Draft) -> Draft:
    """After its class or N was corrected: the values that the designer has not touched follow."""

    def of(draft: Draft) -> Draft:
        N = draft.get("N")
        return _starting_values(
            next((s for s in Soil if s == draft.get("soil")), None),
            N if isinstance(N, int | float) and 0 <= N <= 300 else None,
        )

    old = of(before)
    return layer | {
        key: value
        for key, value in of(layer).items()
        if key != "soil" and layer.get(key) in (None, old.get(key))
    }


def ground_draft(log: BoringLog) -> Draft:
    """Its surface is the collar."""
    layers, top = [], 0.0
    for layer in log.layers:
        # A test belongs to the layer that holds the middle of its 300 mm.
        tests = [
            min(t.N, _CAP)
            for t in log.spt
            if t.N is not None and top <= t.depth_m + 0.15 < layer.bottom_m
        ]
        N = round(fmean(tests), 1) if tests else None
        layers.append(
            {"name": layer.name[:200], "thickness_m": round(layer.bottom_m - top, 3), "N": N}
            | _starting_values(layer.soil, N)
        )
        top = layer.bottom_m
    return {
        "water_depth_m": None if log.water_depth_m is None else max(log.water_depth_m, 0.0),
        "layers": layers,
    }


def log_chart(log: BoringLog) -> Chart:
    tests = [(min(test.N, _CAP), test.depth_m) for test in log.spt if test.N is not None]
    title, bottom = (
        Text("柱状図とN値（上限 50）", "Log and N values, up to 50"),
        log.layers[-1].bottom_m,
    )
    # The axis runs on to the right, to leave room for the names.
    curves = [
        Curve(title, [N for N, _ in tests], [z for _, z in tests]),
        Curve(title, [0, 100], [bottom, bottom], Stroke.FINE),
    ]
    if log.water_depth_m is not None:
        curves.append(
            Curve(Text("地下水位", "Water"), [0, _CAP], [log.water_depth_m] * 2, Stroke.DASHED)
        )
    tops = [0.0, *(layer.bottom_m for layer in log.layers)]
    spans = [
        Span(f"{n} {layer.name[:10]}", tops[n - 1], layer.bottom_m)
        for n, layer in enumerate(log.layers, 1)
    ]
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
