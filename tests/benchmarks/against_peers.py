"""The engine against OpenSeesPy and concrete-properties. Each time includes building the model."""

from copy import deepcopy

import numpy as np

from engine.api import PileFoundation
from engine.batch.pile_rows import PileSectionRow
from engine.batch.run import parse_row
from engine.members.columnar import shaft
from engine.members.columnar.body import BodyCurve
from engine.members.columnar.response import push
from engine.members.columnar.springs import SoilSprings
from engine.members.pile.body import pile_body
from engine.members.pile_foundation.dynamics.scatter import draw_factors, scatters
from engine.members.pile_foundation.dynamics.shaking import ShakenGroup, SoilFactors
from engine.members.pile_foundation.level2.pushover import GroupPushover
from engine.members.pile_foundation.springs.design import Design
from engine.standard.choice import standard_of
from tests.benchmarks import sampling
from tests.benchmarks.measuring import (
    case,
    difference,
    header,
    in_own_process,
    in_turn,
    ms,
    row,
    timed,
)
from tests.benchmarks.opensees_columnar import Shaft
from tests.benchmarks.opensees_group import Group
from tests.reference.run_case import columnar_foundation, pile_group_data
from tests.support import published


def report(work, ours, theirs, agreement):
    row(work, ms(ours), ms(theirs), f"{theirs / ours:,.0f} ×", agreement)


def monte_carlo():
    """The peer runs the first three samples."""
    foundation, given = sampling.foundation(1000), case("pile_group_3x3")
    group, ours, theirs, times = ShakenGroup(Design(foundation)), [], [], []
    for factors in draw_factors(
        scatters(foundation, foundation.reliability), foundation.reliability
    )[:3]:
        drawn = deepcopy(given)
        drawn["Kv_kN_m"] *= factors[0]
        for key in ("push_limit_kN", "pull_limit_kN"):
            drawn[key] *= factors[1]
        for layer, kH, pHU in zip(drawn["layers"], factors[2::2], factors[3::2], strict=True):
            layer |= {"k_HE_kN_m3": kH * layer["k_HE_kN_m3"], "limit_factor": pHU}
        seconds, peaks = timed(
            lambda drawn=drawn: Group(drawn, 0.5, cyclic=True).shake(group.ground.tolist(), 0.01), 1
        )
        times.append(seconds)
        theirs.append(peaks["peak_footing_rotation_rad"])
        ours.append(
            np.abs(group.shake(SoilFactors(*factors[:2], factors[2::2], factors[3::2])).theta).max()
        )
    run = in_own_process("sampling", 1000, 1, 3, 3)
    work = f"Monte Carlo, a sample (1,000 in {run['seconds']:.1f} s, {run['MB']:.0f} MB)"
    report(work, run["seconds"] / 1000, np.mean(times), difference(ours, theirs, 0.02))


def pile_group():
    given = case("pile_group_3x3")
    foundation = PileFoundation(**pile_group_data(given), options={"element_length_m": 0.5})

    def own():
        return GroupPushover(Design(foundation), foundation.level2_cases[0])

    pushed = own()
    states = pushed.path.states[1:]
    drifts = [pushed.drift(state) for state in states]
    ours, theirs, points = in_turn(own, lambda: Group(given, 0.5).push(drifts))
    agreement = difference([s.factor for s in states], [p["kh"] for p in points], 0.02)
    report(f"pile group pushover, {len(states)} steps", ours, theirs, agreement)


def columnar():
    given = case("columnar_caisson")
    foundation = columnar_foundation(given)
    load, curve = foundation.load_cases[0], BodyCurve.typed(foundation.curve_x)

    def own():
        soil = SoilSprings(standard_of(), foundation, load.direction, load.situation)
        return push(soil, curve, load)

    states = own().path.states[1:]
    mesh = foundation.length_m / shaft.ELEMENTS, shaft.SIDE_STRIPS, shaft.BASE_STRIPS
    sways = [state.u for state in states]
    ours, theirs, loads = in_turn(own, lambda: Shaft(given, *mesh).push(sways))
    agreement = difference([s.factor * load.horizontal_kN for s in states], loads, 0.02)
    report(f"columnar pushover, {len(states)} steps", ours, theirs, agreement)


def moment_curvature():
    """FORUM8's 1.2 m pile, unconfined. The peer takes the same curvatures, on a 32-sided outline."""
    from concreteproperties import stress_strain_profile as laws
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar_circular_array
    from sectionproperties.pre.library import circular_section_by_area

    pile = parse_row(
        PileSectionRow,
        published("pile_section_cases.csv")[2] | {"confinement_MPa": "0", "deduct_steel": "true"},
    )
    section = pile.section()

    def own():
        body = pile_body.__wrapped__(standard_of(), section, confined=False)
        return body.curve(body.bending([pile.q.axial_kN])[0])

    ours, curve = timed(own, 25)
    strains = np.linspace(0, 0.002, 9)
    law = laws.ConcreteServiceProfile(
        [-1, *strains, 0.0025, 1],
        [0, *(20.4 * strains / 0.002 * (2 - strains / 0.002)), 20.4, 20.4],
        0.0025,
    )
    law.elastic_modulus = 25_000
    concrete = Concrete(
        name="concrete",
        density=2.4e-6,
        stress_strain_profile=law,
        ultimate_stress_strain_profile=laws.RectangularStressBlock(24, 0.85, 0.8, 0.0025),
        flexural_tensile_strength=0,
        colour="grey",
    )
    steel = SteelBar("steel", 7.85e-6, laws.SteelElasticPlastic(345, 200_000, 1), "black")

    def peer():
        outline = circular_section_by_area(np.pi * 600**2, 32, concrete)
        bars = add_bar_circular_array(outline, 506.7, steel, 24, 450, n=4)
        step = curve.curvature[-1] / (len(curve.curvature) - 1)
        return ConcreteSection(bars).moment_curvature_analysis(
            n=1626.7e3, kappa_inc=step, kappa_mult=1, kappa_inc_max=step, progress_bar=False
        )

    theirs, result = timed(peer, 1)
    agreement = difference(
        np.interp(result.kappa[1:], curve.curvature, curve.moment), result.m_xy[1:], 0.02
    )
    report(f"M-φ curve, {len(curve.curvature)} points", ours, theirs, agreement)


def main():
    header("work", "KisoCalc", "peer", "ratio", "largest difference")
    for benchmark in (monte_carlo, pile_group, columnar, moment_curvature):
        benchmark()
