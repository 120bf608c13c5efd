"""The histogram of peak rotations with its lognormal fit, and φ against βT."""

from collections.abc import Sequence

import numpy as np

from engine.base.arrays import Array
from engine.members.pile_foundation.dynamics.factors import (
    FACTOR,
    TARGET,
    Margin,
    lognormal_density,
)
from engine.sheet.chart import Chart, Curve, Marker, Stroke, round_step
from engine.sheet.expression import Quantity, given
from resources.translations import Text, verbatim

HISTOGRAM = Text("最大回転角の度数分布", "Peak rotations")


def histogram(rotations: Array, limit: float, title: Text = HISTOGRAM) -> Chart:
    """Samples that collapse or sink stand in the last bar, at the rotation where a run stops."""
    top = max(1.25 * limit, float(rotations.max()))
    width = round_step(top, 60)
    edges = width * np.arange(np.ceil(top / width - 1e-9) + 1)
    counts = np.histogram(np.minimum(rotations, edges[-1]), edges)[0]
    bars = Curve(
        Text("試行", "Samples"),
        np.repeat(edges, 2).tolist(),
        [0.0, *np.repeat(counts, 2).tolist(), 0.0],
    )
    curves = [
        bars,
        Curve(
            Text("限界値 θu", "Limit θu"), [limit, limit], [0.0, float(counts.max())], Stroke.THIN
        ),
    ]
    logs = np.log(rotations)
    if len(logs) > 2 and logs.std() > 1e-9:
        theta = np.linspace(width / 20, edges[-1], 240)
        fit = (
            len(logs)
            * width
            * lognormal_density(theta, float(logs.mean()), float(logs.std(ddof=1)))
        )
        curves.append(
            Curve(
                Text("対数正規分布", "Lognormal fit"), theta.tolist(), fit.tolist(), Stroke.DASHED
            )
        )
    return Chart(
        "histogram",
        title,
        Text("最大回転角 θ (rad)", "Peak rotation θ (rad)"),
        Text("度数", "Samples"),
        curves,
    )


def factor_chart(margins: Sequence[tuple[str, Margin]], target: Quantity) -> Chart:
    targets = np.linspace(0.5, 5, 19).tolist()
    curves = [
        Curve(
            verbatim(name),
            targets,
            [margin.phi(given("β_T", t, "", TARGET)).value for t in targets],
            stroke,
        )
        for (name, margin), stroke in zip(margins, Stroke, strict=False)
    ]
    markers = [
        Marker(verbatim(""), target.value, margin.phi(target).value, design=True)
        for _, margin in margins
    ]
    return Chart(
        "factors",
        Text("部分係数と目標信頼性指標", "Partial factor against the target"),
        TARGET + " βT",
        FACTOR + " φ",
        curves,
        markers,
    )
