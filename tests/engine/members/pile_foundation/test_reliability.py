import math
import threading

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from engine.api import Project, Status, calculate, load_project, save_project
from engine.base.interruption import Interrupted, interruptible
from engine.files.examples import example_draft
from engine.inputs.draft import with_value
from engine.members.pile_foundation.dynamics import shaking
from engine.members.pile_foundation.dynamics.factors import Margin, confidence_interval
from engine.members.pile_foundation.dynamics.monte_carlo import run_monte_carlo
from engine.members.pile_foundation.dynamics.scatter import draw_factors, scatters
from engine.project.project import parse_project
from engine.sheet.expression import given
from resources.translations import verbatim
from tests.support import changed, check, overwritten

EXAMPLE = example_draft("redundancy", "en")


def foundation(standard=None, **changes):
    few = {"alternatives": [], "reliability": {"samples": 20}}
    member = changed(changed(EXAMPLE["pile_foundations"][0], few), changes)
    project = with_value(EXAMPLE | {"standard": standard}, ("pile_foundations", 0), member)
    return parse_project(project).pile_foundations[0]


@pytest.mark.parametrize("scale", [1, 1.5])
def test_halving_the_time_step_moves_the_peak_by_under_one_per_cent(scale):
    motion = {"motion": {"scale": scale}}
    coarse = calculate(foundation(dynamics=motion)).values.time_history
    halved = motion | {"substeps": round(0.02 / coarse.time_step_s)}
    fine = calculate(foundation(dynamics=halved)).values.time_history
    assert fine.time_step_s == approx(coarse.time_step_s / 2)
    assert fine.peak_footing_rotation_rad == approx(coarse.peak_footing_rotation_rad, rel=0.01)


def test_the_examples_rows_yield_alike_and_gain_redundancy_with_their_number():
    three, two, four = calculate(parse_project(EXAMPLE).pile_foundations[0]).values.alternatives
    assert (two.yield_kh, four.yield_kh) == approx((three.yield_kh, three.yield_kh), rel=0.002)
    assert two.redundancy < three.redundancy < four.redundancy


def test_one_seed_gives_one_result_on_any_number_of_cores():
    one, three = (run_monte_carlo(foundation(), workers=n).saved_runs for n in (1, 3))
    assert one == three != run_monte_carlo(foundation(reliability={"seed": 2})).saved_runs


def test_the_factors_have_the_reports_statistics_and_are_independent():
    sampled = foundation(reliability={"samples": 100_000})
    factors = draw_factors(scatters(sampled, sampled.reliability), sampled.reliability)
    assert factors.mean(axis=0)[:6] == approx([1.14, 1.14, 1, 1, 1, 1], rel=0.01)
    assert (factors.std(axis=0) / factors.mean(axis=0))[:6] == approx(
        [0.6, 0.6, 0.7, 0.7, 0.6, 0.6], rel=0.03
    )
    assert np.abs(np.corrcoef(np.log(factors.T)) - np.eye(12)).max() < 0.02


def test_samples_that_collapse_or_sink_are_counted_and_shown():
    weak = foundation(
        springs={"push_limit_kN": 2100},
        dynamics={"substeps": 1, "motion": {"scale": 7}},
        reliability={"samples": 40},
    )
    outcome = calculate(run_monte_carlo(weak))
    [values] = outcome.values.reliability
    assert values.collapsed > 0 < values.sunk
    assert values.failures >= values.collapsed + values.sunk == values.rotations_rad.count(0.1)
    assert sum(outcome.figures[-1].charts[0].curves[0].y) == 2 * values.samples == 80
    assert any(f"{values.collapsed} samples collapsed" in note.en for note in outcome.notes)


@pytest.mark.parametrize(("failures", "samples"), [(1, 20), (45, 1000), (20, 20)])
def test_confidence_interval_against_scipy(failures, samples):
    assert confidence_interval(failures, samples) == approx(
        tuple(stats.binomtest(failures, samples).proportion_ci()), rel=1e-6
    )


def test_the_bound_when_nothing_failed_is_the_rule_of_three():
    assert confidence_interval(0, 1000) == approx((0, 3 / 1000), rel=0.01)


def test_an_uncertain_limit_gives_a_factor_of_one_at_the_designs_own_index():
    margin = Margin(*(given("x", value, "", verbatim("")) for value in (-5, 0.4, 0.02, 0.3)))
    zeta_R = math.sqrt(math.log(1.09))
    assert margin.beta.value == approx(
        (math.log(0.02) - zeta_R**2 / 2 + 5) / math.hypot(0.4, zeta_R)
    )
    assert margin.phi(margin.beta).value == approx(1)


def test_the_target_can_come_from_an_alternative():
    compared = foundation(
        alternatives=EXAMPLE["pile_foundations"][0]["alternatives"],
        reliability={"target_from": "alternative2"},
    )
    own, _, source = calculate(run_monte_carlo(compared)).values.reliability
    assert source.phi == approx(1)
    assert own.phi == approx(math.exp(own.zeta_s * (own.beta - source.beta)))


def test_saved_results_last_until_their_inputs_change(tmp_path):
    assert check(calculate(foundation()), "reliability").status is Status.NOT_RUN
    save_project(Project(pile_foundations=[run_monte_carlo(foundation())]), tmp_path / "a.kiso")
    runs = [
        run.model_dump(mode="json")
        for run in load_project(tmp_path / "a.kiso").pile_foundations[0].saved_runs
    ]
    same = {"name": "renamed", "reliability": {"target_from": "entered", "target_beta": 1}}
    assert check(calculate(foundation(saved_runs=runs, **same)), "reliability").status is Status.OK
    for change in (
        {"pier": {"EI_kNm2": 9e7}},
        {"dynamics": {"motion": {"scale": 1.1}}},
        {"reliability": {"Kv_cov": 0.5}},
    ):
        stale = calculate(foundation(saved_runs=runs, **change))
        assert (stale.values.reliability, stale.status.passes) == ([], False)
        assert "stale" in check(stale, "reliability").remarks[0].en


def test_a_run_can_be_cancelled():
    stop, seen = threading.Event(), []
    with interruptible(stop), pytest.raises(Interrupted):
        run_monte_carlo(
            foundation(reliability={"samples": 5000}),
            lambda progress: (seen.append(progress.done), stop.set()),
        )
    assert seen == [10]


def waits_for_a_run(runs, **changes):
    saved = [run.model_dump(mode="json") for run in runs]
    outcome = calculate(foundation(saved_runs=saved, **changes))
    return check(outcome, "reliability").status is Status.NOT_RUN


def test_saved_results_go_stale_only_with_an_entry_that_they_rest_on():
    runs = run_monte_carlo(foundation()).saved_runs
    assert waits_for_a_run(runs, standard=overwritten(group__rear_share=0.4))
    assert not waits_for_a_run(runs, standard=overwritten(pile__push_factor_normal=4))
    assert not waits_for_a_run(runs, checked_elsewhere=[{"key": "liquefaction", "reference": "a"}])


def test_saved_results_go_stale_when_the_solver_gives_others(monkeypatch):
    runs = run_monte_carlo(foundation()).saved_runs
    monkeypatch.setattr(shaking, "GRAVITY", 9.6)
    assert waits_for_a_run(runs)
