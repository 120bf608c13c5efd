"""The pier and its elastic piles under a ground motion, with any factors on the soil."""

import math
from dataclasses import dataclass, replace

import numpy as np

from engine.base.arrays import Array
from engine.base.interruption import checkpoint
from engine.inputs.errors import refusal
from engine.mechanics.motion.ground_motion import ground_motion
from engine.mechanics.motion.model import Motion
from engine.mechanics.motion.target import Target
from engine.mechanics.solver.beam import Measure, on_body
from engine.mechanics.solver.dynamics import History, natural_period, time_history, with_masses
from engine.mechanics.solver.equilibrium import Solver
from engine.members.pile_foundation.level2.group import PileGroup, Rows
from engine.members.pile_foundation.level2.pushover import LARGEST_ROTATION, dead_load_trouble
from engine.members.pile_foundation.springs.design import Design
from engine.members.pile_foundation.springs.pile import Part
from engine.sheet.expression import Quantity
from engine.standard.seismic import standard_spectrum
from resources.translations import Text

GRAVITY = 9.80665
MOST_STEPS = 2_000_000
STEP_TOLERANCE = 0.009
_STEPS_TO_A_PERIOD = 50


@dataclass(frozen=True)
class SoilFactors:
    """`kH` and `pHU` have a factor for each layer of the ground profile."""

    Kv: float
    axial_limits: float
    kH: Array
    pHU: Array


def target_of(design: Design, motion: Motion) -> Target:
    return standard_spectrum(design.std, motion.motion_type, motion.ground_class)


class ShakenGroup:
    """`history` is the response without scatter. `halving_moves` is by what share its peaks move."""

    def __init__(self, design: Design) -> None:
        foundation = design.foundation
        assert foundation.pier is not None and foundation.dynamics is not None
        self.design, self.pier, self.dynamics = design, foundation.pier, foundation.dynamics
        self.group = PileGroup(design, self.dynamics.direction, 0, elastic=True)
        self.structure, self.lumps = with_masses(self.group.builder, self._masses())
        self.period = natural_period(Solver(self.structure), self.lumps)
        self.motion = ground_motion(self.dynamics.motion, target_of(design, self.dynamics.motion))
        depths = self.group.stations.depth + foundation.head_z_m
        self._layers = np.maximum(np.searchsorted(foundation.ground.boundaries_m, depths) - 1, 0)
        self.halving_moves: float | None = None
        self._choose_step()

    def _take(self, substeps: int) -> None:
        if substeps * len(self.motion.accelerations) > MOST_STEPS:
            cause = Text(
                "積分のステップ数が上限の {n} を超えます。分割数を減らすか，記録を短くしてください。",
                "That makes over {n} steps. Take fewer steps to a sample, or a shorter record.",
            )
            raise refusal(cause.format(n=MOST_STEPS), "dynamics", "substeps")
        self.ground, self.dt = self.motion.resampled(substeps), self.motion.dt / substeps

    def _choose_step(self) -> None:
        """Unless it is entered, the step is halved until halving it again hardly moves the peaks."""
        substeps = self.dynamics.substeps or math.ceil(
            _STEPS_TO_A_PERIOD * self.motion.dt / self.period
        )
        self._take(substeps)
        self.history = self.shake()
        for tries_left in range(0 if self.dynamics.substeps else 4, 0, -1):
            coarse = self.history
            if (
                coarse is None
                or coarse.collapsed
                or 2 * len(self.ground) + substeps * 2 > MOST_STEPS
            ):
                return
            checkpoint()
            self._take(2 * substeps)
            fine = self.shake()
            assert fine is not None
            pairs = ((coarse.theta, fine.theta), (coarse.top, fine.top))
            self.halving_moves = max(
                abs(np.abs(b).max() - (peak := np.abs(a).max())) / max(peak, 1e-12)
                for a, b in pairs
            )
            if self.halving_moves < STEP_TOLERANCE or tries_left == 1:
                self._take(substeps)
                return
            substeps, self.history = 2 * substeps, fine

    def _masses(self) -> list[tuple[Measure, float]]:
        """The pier bends from the first mass up, and is rigid along its length."""
        masses, direction, builder = self.pier.masses, self.dynamics.direction, self.group.builder
        base, tonnes = (
            masses[0].height_m,
            [mass.weight(direction).value / GRAVITY for mass in masses],
        )
        turns, sways = [on_body(0, 0, 1)], [on_body(1, 0, base)]
        if len(masses) > 1:
            beam = builder.beam(
                np.array([mass.height_m - base for mass in masses]), rises_from=base
            )
            builder.elastic_bending(beam, beam.stations(), self.pier.EI(direction))
            turns += [beam.rotation(at) for at in beam.nodes[1:, None]]
            sways += [beam.lateral(at) for at in beam.nodes[1:, None]]
        inertias = [
            (turn, mass.rotary_inertia(direction)) for turn, mass in zip(turns, masses, strict=True)
        ]
        return [
            (on_body(0, 1, 0), sum(tonnes)),
            *(each for each in inertias if each[1]),
            *zip(sways, tonnes, strict=True),
        ]

    @property
    def _beams(self) -> list[Rows]:
        return sorted(self.group.rows, key=lambda rows: rows.soil.beam.first)

    def peaks(self, history: History, part: Part) -> tuple[float, list[tuple[Rows, float]]]:
        """Within a segment: the group's shear, and the moment in one pile of each beam."""
        depths = self._beams[0].soil.beam.nodes
        inside = (depths > part.top - 1e-6) & (depths < part.bottom + 1e-6)
        moments = history.peak_moments[:, inside].max(axis=1).tolist()
        each = [(rows, peak / rows.count) for rows, peak in zip(self._beams, moments, strict=True)]
        return float(history.peak_shear[inside].max()), each

    def shake(self, factors: SoilFactors | None = None) -> History | None:
        """None if the piles cannot carry the dead load."""
        structure, axial = self.structure, self.group.axial
        if factors:
            stiffer, stronger = np.ones((2, len(structure.slack)))
            stiffer[axial] = factors.Kv
            for rows in self.group.rows:
                stiffer[rows.soil.springs], stronger[rows.soil.springs] = (
                    factors.kH[self._layers],
                    factors.pHU[self._layers],
                )
            own, further = structure.springs, stronger / stiffer
            scaled = own._replace(
                stiffness=own.stiffness * stiffer, low=own.low * further, high=own.high * further
            )
            push, pull = self.group.axial_limits(factors.axial_limits)
            scaled.high[axial], scaled.low[axial] = (
                push / scaled.stiffness[axial],
                -pull / scaled.stiffness[axial],
            )
            structure = replace(structure, springs=scaled)
        elif dead_load_trouble(self.design, self.dynamics.direction):
            return None
        if (
            structure.springs.stiffness[axial] @ structure.springs.high[axial]
            <= self.pier.dead_load_kN
        ):
            return None
        dead, collapse = (
            self.pier.dead_loads(self.dynamics.direction),
            (self.design.pile.D.value, LARGEST_ROTATION),
        )
        watched = [] if factors else [rows.soil.beam for rows in self._beams]
        return time_history(
            structure,
            self.lumps,
            dead,
            self.ground,
            self.dt,
            self.dynamics.damping_ratio,
            collapse,
            watched,
        )


PEAK_ROTATION = Text("最大回転角（時刻歴）", "Peak rotation (time history)")


def peak_rotation(history: History | None) -> Quantity | None:
    """θr. A foundation that sinks or collapses has none."""
    if history is None or history.collapsed:
        return None
    return Quantity("θ_r", float(np.abs(history.theta).max()), "rad", PEAK_ROTATION)
