"""The pile comparison: what it finds, what applying a design does, and what the sheets print."""

import json
import math
import multiprocessing
import threading
from dataclasses import replace
from functools import cache

import pytest
from pytest import approx

from engine.base.interruption import Interrupted, interruptible
from engine.cli.arguments import main
from engine.files.examples import example_draft
from engine.files.project_file import draft_bytes, draft_of, load_project, read_draft
from engine.inputs.errors import InputError
from engine.project.comparison.brief import Brief
from engine.project.comparison.candidates import Candidate, Span, families
from engine.project.comparison.drafts import foundation_draft
from engine.project.comparison.run import compare
from engine.project.comparison.saved import with_entry
from engine.project.comparison.search import best_of, tried
from engine.project.comparison.sheet import STALE
from engine.project.comparison.trial import Bench, Passed
from engine.project.kinds import PILE_FOUNDATION
from engine.project.links import laid_over, with_member_renamed, without_member
from engine.project.project import calculate_project, parse_project
from engine.sheet.record import Note, Table
from tests.comparisons import BORED, PIPE, SMALL, small

PRICED = {"pile_type": "cast-in-place", "method": "cast-in-place", "diameter_mm": 1200}


def priced(project, per_m=50_000, per_t=200_000):
    piles = [PRICED | {"per_m": per_m, "per_t": per_t, "per_pile": 1000}]
    return project | {
        "unit_prices": {"footing_per_m3": 40_000, "excavation_per_m3": 3000, "piles": piles}
    }


@cache
def compared():
    return compare(priced(small(piles=[BORED, PIPE], rows_y=[3, 4])), 0, workers=1)


def passes(project):
    return all(result.status.passes for _, result in calculate_project(parse_project(project)))


@cache
def every_design_that_passes():
    [family] = families(Brief(small(rows_y=[3, 4], thickest_mm=2400), 0))
    each = [replace(c, thickness_mm=h) for c in family.candidates() for h in family.thicknesses]
    found = [c for c in each if isinstance(tried(Bench(family), c, screened=False), Passed)]
    assert 2 < len(found) < len(each)
    return found


def test_it_finds_what_trying_every_candidate_finds():
    plain, best = small(rows_y=[3, 4], thickest_mm=2400), set()
    for project in (
        plain,
        priced(plain, per_m=900_000, per_t=1),
        priced(plain, per_m=1, per_t=9e6),
    ):
        [family] = families(Brief(project, 0))
        wanted = min(every_design_that_passes(), key=lambda c, f=family: f.quantities(c).rank)
        found = best_of(family).outcome.design
        assert (found.rows_x, found.rows_y, found.thickness_mm, found.section.text) == (
            wanted.x.rows, wanted.y.rows, wanted.thickness_mm, family.builds[wanted.build].name,
        )  # fmt: skip
        best.add(wanted)
    assert len(best) > 1


@pytest.mark.parametrize("number", [1, 2])
def test_an_offered_design_passes_when_applied_with_its_twins_joint_and_cap(number):
    project = parse_project(compared().applied(number))
    design = compared().offers[number - 1].outcome.design
    (_, piles), (_, cap) = calculate_project(project)
    assert piles.status.passes and cap.status.passes
    for result in (piles, cap):
        assert any("(liquefied)" in (check.case or "") for check in result.checks)
    assert {"joint_yield_moment", "joint_anchorage", "joint_anchorage_room"} <= {
        c.key for c in piles.checks
    }
    [foundation], [footing] = project.pile_foundations, project.pile_caps
    joint = foundation.head_joint
    assert (footing.width_x_mm, footing.thickness_mm) == (design.footing_x_mm, design.thickness_mm)
    assert 170 <= footing.thickness_mm - footing.effective_depth_mm <= 210
    assert footing.bars_x.endswith("@125") and footing.stirrups.bars.endswith("-D22@250")
    assert joint.thickness_mm == footing.thickness_mm
    edges = (
        footing.width_x_mm - (design.rows_x - 1) * design.spacing_x_mm,
        footing.width_y_mm - (design.rows_y - 1) * design.spacing_y_mm,
    )
    assert joint.edge_distance_mm == min(edges) / 2 >= foundation.diameter_mm


def test_quantities_and_cost():
    design = compared().offers[0].outcome.design
    count, size = design.rows_x * design.rows_y, int(design.section.en[-2:])
    bars = 24 * {22: 387.1, 32: 794.2}[size] + 286.5 * math.pi * (880 + size + 19) / 150
    steel, plan = 7.85 * bars / 1e6 * 19 * count, design.footing_x_mm * design.footing_y_mm / 1e6
    assert design.pile_steel_t == approx(steel, rel=1e-3)
    assert design.pile_volume_m3 == approx(count * 19 * math.pi * 0.36, rel=1e-4)
    footing = plan * (40 * design.thickness_mm + 3000 * 2.7)
    assert design.cost == approx(count * (19 * 50_000 + 1000) + 200_000 * steel + footing, rel=1e-4)
    assert compared().offers[1].outcome.design.cost is None


def test_a_piers_footing_changes_the_loads_and_the_first_mass():
    [family] = families(Brief(small(), 0))
    draft = foundation_draft(
        family, Candidate(19, 0, Span(3, 3000, 10_000), Span(3, 3000, 9000), 2500), None
    )
    # Outside the 2.2 × 5 m column. The surface is 2.7 m above the underside, and the water 1.2 m.
    before, after = 8.5 * 8.5 - 11, 90 - 11
    V = after * (24.5 * 2.5 + 19 * 0.2 - 12) - before * (24.5 * 2.2 + 19 * 0.5 - 12)
    old, new = before * 24.5 * 2.2, after * 24.5 * 2.5
    normal, seismic = (
        [c["vertical_kN"], c["horizontal_kN"], c["moment_kNm"]] for c in draft["load_cases"]
    )
    assert normal == approx([14_290 + V, 0, 0], abs=0.1)
    lever = new * 1.25 - old * 1.1
    assert seismic == approx(
        [12_290 + V, 3150 + 0.25 * (new - old), 22_590 + 0.25 * lever], abs=0.1
    )
    assert draft["pier"]["dead_load_kN"] == approx(12_290 + V, abs=0.1)
    mass = draft["pier"]["masses"][0]
    assert mass["weight_kN"] == approx(3890 + new - old, abs=0.1)
    assert mass["weight_kN"] * mass["height_m"] == approx(3890 * 1.1 + lever, rel=1e-3)


def test_an_abutments_longer_heel_brings_its_backfill():
    project = laid_over(example_draft("bridge"), {("pile_caps", 0, "water_m"): 0})
    brief = Brief(with_entry(project, 0, search=SMALL), 0)
    [family] = families(brief)
    assert {y.width for _, y in family.layouts} == {12_000}
    draft = foundation_draft(
        family, Candidate(19, 0, Span(3, 3000, 9000), Span(3, 3000, 12_000), 1600), None
    )
    # A metre more at each end, 4 m from the centre: under 0.5 m of cover, and 6.9 m of backfill.
    concrete, cover, backfill = 12 * 24.5 * 1.6, 12 * 19 * 0.5, 12 * 19 * 6.9
    old, new = brief.foundation.pier, draft["pier"]
    assert new["dead_load_kN"] - old.dead_load_kN == approx(
        2 * concrete + cover + backfill, abs=0.1
    )
    assert new["dead_moment_kNm"] - old.dead_moment_kNm == approx(4 * (cover - backfill), abs=0.1)
    gains = [b["weight_kN"] - a.weight_kN for a, b in zip(old.masses, new["masses"], strict=True)]
    assert gains == approx([2 * concrete, 0, backfill, 0], abs=0.1)
    # The coefficient is that across the bridge, where no earth pressure adds to the load.
    H = draft["load_cases"][2]["horizontal_kN"] - brief.foundation.load_cases[2].horizontal_kN
    assert approx(0.2 * (2 * concrete + backfill), abs=0.1) == H


def test_values_entered_for_the_former_pile_pass_no_other():
    springs = {"Ru_kN": 1e5, "push_limit_kN": 1e5, "pull_limit_kN": 1e5, "Kv_kN_m": 5e6}
    project = laid_over(
        small(rows_x=[2], rows_y=[2]), {("pile_foundations", 0, "springs"): springs}
    )
    found = compare(project, 0)
    assert found.offers[0].outcome.design is None
    assert found.offers[0].outcome.check.en.startswith("Bearing")
    assert any("former piles" in note.en for note in found.results().notes)
    with pytest.raises(InputError, match="no design"):
        found.applied(1)


def test_a_foundation_with_no_cap_and_no_joint_needs_its_footings_thickness():
    project = laid_over(small(), {("pile_caps",): [], ("pile_foundations", 0, "head_joint"): None})
    with pytest.raises(InputError, match="thinnest_mm"):
        compare(project, 0)
    assert passes(
        compare(with_entry(project, 0, search=SMALL | {"thinnest_mm": 2200}), 0).applied(1)
    )


@pytest.mark.parametrize(
    ("search", "named"),
    [
        ({"piles": [BORED | {"method": "driven"}]}, "does not suit"),
        ({"piles": [PIPE | {"pile_type": "PHC", "diameters_mm": [650]}]}, "no pile of 650"),
        ({"piles": [PIPE | {"pile_type": "SC"}]}, "First make"),
        ({"spacings": [2]}, "at least 2.5"),
        ({"bar_sizes": [30]}, "bar_sizes"),
        ({"longest_m": 10}, "longest_m"),
        ({"bar_cover_mm": 400, "piles": [BORED | {"diameters_mm": [800]}]}, "diameters_mm"),
        ({"rows_x": list(range(2, 21)), "rows_y": list(range(2, 21)), "shortest_m": 1, "length_step_m": 0.1,
          "bar_sizes": [22, 25, 29, 32]}, "Narrow"),
    ],
)  # fmt: skip
def test_a_search_that_cannot_be_made_is_refused(search, named):
    with pytest.raises(InputError, match=named):
        compare(small(**search), 0)


def printed(project):
    """Whether the foundation's sheet has the table, and whether it says that it is stale."""
    blocks = list(calculate_project(parse_project(project))[0][1].sheet.blocks())
    return any(isinstance(b, Table) and b.title.en == "Designs" for b in blocks), Note(
        STALE
    ) in blocks


def test_the_table_is_printed_after_applying_saving_and_renaming():
    assert printed(small()) == (False, False)
    applied = compared().applied(2)
    for project in (
        compared().kept(),
        draft_of(parse_project(applied)),
        with_member_renamed(applied, PILE_FOUNDATION, 0, "P2"),
    ):
        assert printed(project) == (True, False)
    assert without_member(applied, PILE_FOUNDATION, 0)["comparisons"] == []


@pytest.mark.parametrize(
    "change",
    [
        {("pile_foundations", 0, "load_cases", 0, "vertical_kN"): 14_300},
        {("pile_foundations", 0, "ground", "layers", 1, "N"): 12},
        {("pile_caps", 0, "fc_MPa"): 27},
        {("unit_prices", "footing_per_m3"): 1},
        {("comparisons", 0, "search", "rows_x"): [4]},
    ],
)
def test_a_stale_table_is_not_printed(change):
    assert printed(laid_over(compared().kept(), change)) == (False, True)


def test_processes_find_the_same_and_end_when_given_up():
    project, seen, stop = compared().brief.project, [], threading.Event()
    assert (
        compare(project, 0, lambda *step: seen.append(step), workers=2).offers == compared().offers
    )
    assert seen == sorted(seen) and seen[-1] == (12, 12)
    with pytest.raises(Interrupted), interruptible(stop):
        threading.Timer(0.3, stop.set).start()
        compare(project, 0, workers=2)
    assert multiprocessing.active_children() == []


def test_the_command(tmp_path, capsys):
    source, output = tmp_path / "in.kiso", tmp_path / "out.kiso"
    source.write_bytes(draft_bytes(small()))
    assert main(["compare", str(source), "--json", "--apply", "1", "-o", str(output)], None) == 0
    [outcome] = json.loads(capsys.readouterr().out)["outcomes"]
    assert load_project(output).pile_foundations[0].layout.rows_x == outcome["design"]["rows_x"]
    assert passes(read_draft(output))
    assert main(["compare", str(source), "--foundation", "P9"], None) == 2
    assert main(["compare", str(source), "--apply", "1"], None) == 2
    source.write_bytes(draft_bytes(small(rows_x=[2], rows_y=[2])))
    assert main(["compare", str(source)], None) == 1


@pytest.mark.parametrize(
    "weak",
    [
        {"bars_x": "D19@125", "top_bars_x": "D13@125"},
        {"bars_x": "70-D19", "top_bars_x": None},
        {"steel_x_mm2": 20_000, "effective_depth_mm": 1950},
    ],
)
def test_a_cap_gets_the_steel_that_it_lacks(weak):
    project = laid_over(
        small(rows_x=[3], bar_sizes=[32]), {("pile_caps", 0, k): v for k, v in weak.items()}
    )
    assert not passes(project)
    assert passes(compare(project, 0).applied(1))
