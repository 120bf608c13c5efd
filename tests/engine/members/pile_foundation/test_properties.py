"""Over seeded random pile foundations and their sections."""

import random

import pytest

from engine.api import InputError, Pile, PileFoundation, calculate
from engine.inputs.draft import value_at, with_value
from tests.engine.test_sweep import pile_foundation


def sound(rng):
    """Half of them take the standard's shear rule."""
    data = pile_foundation(rng).model_dump()
    data["options"]["shear_formula"] = rng.choice(["standard", "modified-copita"])
    return data


def section_of(rng):
    section = rng.choice(sound(rng)["segments"])["section"]
    D = section["diameter_mm"] / 1000
    case = {
        "name": "a",
        "condition": rng.choice([None, "normal", "storm", "level1"]),
        "axial_kN": D**2 * rng.uniform(-200, 2500),
        "moment_kNm": D**3 * rng.uniform(200, 2500),
        "shear_kN": D**2 * rng.uniform(100, 1200),
    }
    formula = rng.choice(["standard", "modified-copita"])
    return {"name": "a", "section": section, "shear_formula": formula, "load_cases": [case]}


def changed_pairs(model, make, change, seeds):
    compared = 0
    for seed in seeds:
        rng = random.Random(seed)
        data = make(rng)
        try:
            before, after = (calculate(model(**each)) for each in (data, change(data, rng)))
        except (InputError, ValueError):
            continue
        compared += 1
        yield seed, before, after
    assert compared > len(seeds) / 2


def scaled(data, factor, *paths):
    for path in paths:
        if (value := value_at(data, path)) is not None:
            data = with_value(data, path, factor * value)
    return data


def shifted(data, step, path):
    return with_value(data, path, value_at(data, path) + step)


def alike(before, after):
    later = {(each.key, each.case): each for each in after.checks}
    return [
        (each, later[each.key, each.case])
        for each in before.checks
        if (each.key, each.case) in later
    ]


LOADS = [("load_cases", 0, name) for name in ("horizontal_kN", "moment_kNm", "shear_kN")]
KINDS = [(PileFoundation, sound, range(40)), (Pile, section_of, range(80))]


@pytest.mark.parametrize(("model", "make", "seeds"), KINDS)
def test_more_load_never_improves_a_verdict(model, make, seeds):
    def heavier(data, rng):
        return scaled(data, rng.uniform(1.01, 2), *LOADS, ("level2_cases", 0, "kh"))

    for seed, before, after in changed_pairs(model, make, heavier, seeds):
        assert before.status.passes or not after.status.passes, seed


def test_more_material_never_lowers_a_strength():
    def stronger(data, rng):
        parts = [
            ("fc_MPa",),
            ("rebars", "area_mm2"),
            ("spiral", "area_mm2"),
            ("tube", "thickness_mm"),
        ]
        present = [("section", *path) for path in parts if value_at(data, ("section", *path))]
        return scaled(data, rng.uniform(1.01, 1.2), rng.choice(present))

    for seed, before, after in changed_pairs(Pile, section_of, stronger, range(120)):
        for old, new in alike(before, after):
            assert new.capacity.value >= old.capacity.value * (1 - 1e-6), (seed, old.key)


@pytest.mark.parametrize(("model", "make", "seeds"), KINDS)
def test_a_small_change_moves_no_ratio_by_a_per_cent(model, make, seeds):
    def nudged(data, rng):
        steps = [(1, ("load_cases", 0, "moment_kNm"))]
        if model is PileFoundation:
            steps += [
                (1e-3, ("segments", 0, "length_m")),
                (1e-3, ("ground", "layers", 0, "thickness_m")),
            ]
            steps += [(1, ("layout", "spacing_x_mm", 0))] * bool(data["layout"]["spacing_x_mm"])
        else:
            steps = steps * (data["load_cases"][0]["moment_kNm"] > 150) + [
                (1, ("section", "diameter_mm"))
            ]
        return shifted(data, *rng.choice(steps))

    for seed, before, after in changed_pairs(model, make, nudged, seeds):
        for old, new in alike(before, after):
            # Past its ultimate point a hinge turns freely, and its curvature says only that it has failed.
            if old.ratio is not None and old.ratio < 1.5:
                # A PHC pile's tension is a small difference of large stresses: steep, but no step.
                share = 0.03 if old.key == "tensile_stress" else 0.01
                assert new.ratio == pytest.approx(old.ratio, rel=share, abs=0.005), (seed, old.key)
