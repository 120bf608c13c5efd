"""The probability of failure, the reliability index, and the partial factors."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.base.arrays import Array, find_roots
from engine.sheet.expression import Quantity, define, exp, ln, sqrt
from engine.sheet.source import PWRI_494, Mark, Source
from resources.translations import Text

SOURCE = Source(Mark.CHECKED, PWRI_494, Text("5章", "ch. 5"))
TARGET = Text("目標信頼性指標", "Target index")
INDEX = Text("信頼性指標", "Reliability index")
FACTOR = Text("部分係数", "Partial factor")


def _chance_of_at_most(count: int, samples: int, tail: float) -> float:
    """The probability at which `count` or fewer failures have the chance `tail`."""
    k = np.arange(count + 1)
    ways = np.concatenate([[0.0], np.cumsum(np.log((samples - k[:-1]) / k[1:]))])

    def excess(p: Array) -> Array:
        return np.array(
            [np.exp(ways + k * np.log(p[0]) + (samples - k) * np.log1p(-p[0])).sum() - tail]
        )

    return float(find_roots(excess, np.array([1e-15]), np.array([1 - 1e-15]), 1e-10)[0])


def confidence_interval(failures: int, samples: int) -> tuple[float, float]:
    """Clopper and Pearson's, at 95 %. With no failure it is the one-sided bound."""
    if failures == 0:
        return 0.0, 1 - 0.05 ** (1 / samples)
    low = _chance_of_at_most(failures - 1, samples, 0.975)
    return low, 1.0 if failures == samples else _chance_of_at_most(failures, samples, 0.025)


@dataclass(frozen=True)
class Margin:
    """Lognormal response and limit. The limit θu is the mean and the nominal value of both."""

    lambda_S: Quantity
    zeta_S: Quantity
    limit: Quantity
    limit_cov: Quantity

    @classmethod
    def fitted(cls, rotations: Array, limit: Quantity, limit_cov: Quantity) -> "Margin":
        logs = np.log(rotations)
        mean = Quantity("λ_S", float(logs.mean()), "", Text("ln θ の平均", "Mean of ln θ"))
        deviation = Quantity(
            "ζ_S", float(logs.std(ddof=1)), "", Text("ln θ の標準偏差", "Deviation of ln θ")
        )
        return cls(mean, deviation, limit, limit_cov)

    @cached_property
    def zeta_R(self) -> Quantity:
        return define(
            "ζ_R",
            sqrt(ln(1 + self.limit_cov**2)),
            "",
            Text("ln θu の標準偏差", "Deviation of ln θu"),
        )

    @cached_property
    def zeta(self) -> Quantity:
        return define(
            "ζ",
            sqrt(self.zeta_R**2 + self.zeta_S**2),
            "",
            Text("合成した標準偏差", "Combined deviation"),
        )

    @cached_property
    def beta(self) -> Quantity:
        lambda_R = define(
            "λ_R", ln(self.limit) - self.zeta_R**2 / 2, "", Text("ln θu の平均", "Mean of ln θu")
        )
        return define("β", (lambda_R - self.lambda_S) / self.zeta, "", INDEX, SOURCE)

    def gamma(self, target: Quantity) -> Quantity:
        zeta = self.zeta_S
        alpha = define(
            "α_S",
            zeta / self.zeta,
            "",
            Text("応答の感度係数", "Sensitivity to the response"),
            SOURCE,
        )
        mean = define(
            "μ_S", exp(self.lambda_S + zeta**2 / 2), "rad", Text("応答の平均", "Mean response")
        )
        cov = define(
            "V_S", sqrt(exp(zeta**2) - 1), "", Text("応答の変動係数", "COV of the response")
        )
        gamma = exp(alpha * target * zeta) * (mean / self.limit) / sqrt(1 + cov**2)
        return define("γ", gamma, "", Text("応答の部分係数", "Factor on the response"), SOURCE)

    def phi(self, target: Quantity) -> Quantity:
        alpha = define(
            "α_R",
            self.zeta_R / self.zeta,
            "",
            Text("限界値の感度係数", "Sensitivity to the limit"),
            SOURCE,
        )
        resistance = exp(-(alpha * target * self.zeta_R)) / sqrt(1 + self.limit_cov**2)
        own = define("φ′", resistance, "", Text("限界値の部分係数", "Factor on the limit"), SOURCE)
        return define("φ", own / self.gamma(target), "", FACTOR, SOURCE)


def lognormal_density(theta: Array, mean: float, deviation: float) -> Array:
    return np.asarray(
        np.exp(-(((np.log(theta) - mean) / deviation) ** 2) / 2)
        / (theta * deviation * math.sqrt(2 * math.pi))
    )
