"""Stresses in a cracked, elastic section, for allowable-stress design."""

from dataclasses import replace

import numpy as np

from engine.mechanics.materials.laws import STEEL_MODULUS, LinearConcrete, MildSteel
from engine.mechanics.section.geometry import CrossSection


def working_stresses(
    section: CrossSection, modular_ratio: float, N: float, M: float
) -> tuple[float, float]:
    """The largest stress in the concrete, and in the bars or tube either way. PC bars only help."""
    concrete, elastic = LinearConcrete(STEEL_MODULUS / modular_ratio), MildSteel(1e9)
    steels = [
        replace(p, steel=elastic) if isinstance(p.steel, MildSteel) else p for p in section.steels
    ]
    linear, top = replace(section, concrete=concrete, steels=steels), section.top
    # The unknowns are the strain at the centre, and what bending adds to it at the top.
    strain, wanted, nudge = np.array([1e-4, 1e-4]), np.array([N, abs(M) / top]), 1e-9
    for _ in range(60):
        trials = strain + nudge * np.array([(0, 0), (1, 0), (0, 1)])
        forces = linear.forces(trials[:, 0], trials[:, 1] / top) / [[1], [top]]
        step = np.linalg.solve((forces[:, 1:] - forces[:, :1]) / nudge, wanted - forces[:, 0])
        strain = np.maximum(strain + step, (-np.inf, 0))
        if np.abs(step).max() < 1e-9 * (1 + 1e3 * np.abs(strain).max()):
            break
    else:
        raise ArithmeticError("the working stresses did not settle")
    centre, bend = strain
    reach = max(-part.lowest for part in steels if part.steel is elastic) / top
    return concrete.modulus * max(centre + bend, 0), STEEL_MODULUS * (abs(centre) + bend * reach)
