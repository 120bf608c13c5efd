"""The closed forms of a cracked section, against sums over thin strips."""

import numpy as np
import pytest
from pytest import approx

from engine.mechanics.materials.laws import MildSteel, PrestressedSteel, UnconfinedConcrete
from engine.mechanics.section.geometry import CrossSection, Patch, Tube, bar_circle, ring
from engine.mechanics.section.working_stress import CrackedSection

CONCRETE, Es, RATIO = UnconfinedConcrete(40, 0.85, 0.002, 0.0025), 200_000, 6
REBARS, PC_BARS = (
    bar_circle(MildSteel(345), 500, 9, 4000),
    bar_circle(PrestressedSteel(1275, 1420, 0.004), 520, 12, 800),
)
SECTIONS = {
    "PRC": CrossSection(CONCRETE, ring(600, 420), [REBARS, PC_BARS]),
    "SC": CrossSection(CONCRETE, ring(580, 420), [Tube(MildSteel(235), ring(600, 580))]),
    "box": CrossSection(CONCRETE, [Patch(300, 800), Patch(150, 500, -1)], [REBARS], False),
}


def strips(patch):
    y = patch.half_depth * (np.arange(20_000) / 10_000 - 1 + 5e-5)
    width = patch.width or 2 * np.sqrt(patch.half_depth**2 - y**2)
    return y, patch.sign * width * (y[1] - y[0]) * np.ones_like(y)


def resultants(section, strain):
    def concrete(y):
        return Es / RATIO * np.maximum(strain(y), 0)

    forces = [(y, area * concrete(y)) for y, area in map(strips, section.patches)]
    for part in section.steels:
        if isinstance(part, Tube):
            forces += [(y, area * Es * strain(y)) for y, area in map(strips, part.patches)]
            continue
        own = part.steel.stress(strain(part.y)) if part is PC_BARS else Es * strain(part.y)
        forces.append((part.y, part.areas * (own - section.deduct_steel * concrete(part.y))))
    return sum(force.sum() for _, force in forces), sum(force @ y for y, force in forces)


@pytest.mark.parametrize("name", SECTIONS)
@pytest.mark.parametrize(("N", "M"), [(0, 3e8), (2e6, 5e7), (-9e5, 2e7), (1e6, 0), (5e5, -6e8)])
def test_the_strains_balance_the_forces(name, N, M):
    section = SECTIONS[name]
    centre, bend = CrackedSection(section, RATIO).strains(N, M)
    axial, moment = resultants(section, lambda y: centre + bend * y / section.top)
    assert (axial, moment / 300) == approx((N, abs(M) / 300), abs=30)
