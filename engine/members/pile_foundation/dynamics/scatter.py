"""The lognormal factors on the soil, and drawing samples of them."""

from dataclasses import dataclass

import numpy as np

from engine.base.arrays import Array
from engine.mechanics.soil.model import Layer, Soil
from engine.members.pile_foundation.dynamics.shaking import SoilFactors
from engine.members.pile_foundation.model.dynamics import LayerScatter, Reliability
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.model.options import SpringFormulas
from resources.translations import Text


@dataclass(frozen=True)
class Scatter:
    name: Text
    mean: float
    cov: float


def _kH_cov(layer: Layer, settings: Reliability, *, new: bool) -> float:
    clay = layer.soil in (Soil.CLAY, Soil.ROCK)  # rock takes the wider scatter
    if settings.load_tested:
        return 0.25
    if layer.E0_kPa is not None:
        return 0.45
    if new:
        return 0.47 if clay else 0.41
    return 1.0 if layer.N < 5 else 0.70 if clay else 0.60


def _entered(value: float | None, default: float) -> float:
    return default if value is None else value


def scatters(foundation: PileFoundation, settings: Reliability) -> list[Scatter]:
    """Of Kv, the axial limits, and then each layer's kH and pHU. A limit defaults to its spring's."""
    new = foundation.springs.formulas is SpringFormulas.NEW
    mean, cov = (
        _entered(settings.Kv_mean, 1.11 if new else 1.14),
        _entered(settings.Kv_cov, 0.58 if new else 0.60),
    )
    limits = (_entered(settings.axial_limit_mean, mean), _entered(settings.axial_limit_cov, cov))
    found = [
        Scatter(Text("軸方向ばね定数 KV", "Axial spring KV"), mean, cov),
        Scatter(Text("押込み・引抜きの上限値", "Push and pull limits"), *limits),
    ]
    for number, layer in enumerate(foundation.ground.layers, 1):
        own = next(
            (each for each in settings.layers if each.layer == number), None
        ) or LayerScatter(layer=number)
        name, cov = (
            Text("第{n}層の ", "Layer {n}, ").format(n=number),
            _entered(own.kH_cov, _kH_cov(layer, settings, new=new)),
        )
        found.append(Scatter(name + "kH", own.kH_mean, cov))
        found.append(
            Scatter(
                name + "pHU", _entered(own.limit_mean, own.kH_mean), _entered(own.limit_cov, cov)
            )
        )
    return found


def draw_factors(found: list[Scatter], settings: Reliability) -> Array:
    """A row for each sample. All are drawn at once, so the cores that run them cannot matter."""
    zeta = np.sqrt(np.log1p([scatter.cov**2 for scatter in found]))
    normal = np.random.default_rng(settings.seed).standard_normal((settings.samples, len(found)))
    return np.asarray(
        np.array([scatter.mean for scatter in found]) * np.exp(zeta * normal - zeta**2 / 2)
    )


def soil_factors(row: Array) -> SoilFactors:
    return SoilFactors(float(row[0]), float(row[1]), row[2::2], row[3::2])
