"""Plausible foundations end in a balanced result or a named physical reason."""

import json
import random
from dataclasses import asdict

import pytest

from engine.api import ColumnarFoundation, InputError, PileFoundation, calculate
from engine.inputs.parsing import parse
from engine.members.pile.catalogue import catalogue_sections
from tests.grounds import liquefying
from tests.reference.run_case import bored_pile

NUMERICAL = ("no balance was found", "broke down")
PHYSICAL = ("no lateral stiffness", "so short", "N = 0", "no bearing capacity")


def ground(rng, depth):
    layers, total = [], 0
    while total < depth + 1:
        soil = rng.choice(["clay", "clay", "sand", "sand", "gravel"])
        N = rng.choice(
            {"clay": [0, 0, 1, 2, 4, 8, 20], "sand": [0, 3, 10, 20, 40], "gravel": [30, 50, 80]}[
                soil
            ]
        )
        strength = (
            {"c_kPa": 8 + 7 * N, "phi_deg": 0}
            if soil == "clay"
            else {"c_kPa": 0, "phi_deg": min(22 + N / 2, 45)}
        )
        layers.append(
            {
                "soil": soil,
                "N": N,
                "thickness_m": round(rng.uniform(0.3, 12), 2),
                "unit_weight_kN_m3": rng.randint(14, 21),
            }
            | strength
        )
        total += layers[-1]["thickness_m"]
    return {"water_depth_m": rng.choice([None, 0, 1.7, 6]), "layers": layers}


def pile_foundation(rng):
    method = rng.choice(["cast-in-place", "driven", "inner-excavation", "pre-boring"])
    D = rng.choice([1000, 1200, 1500, 2000] if method == "cast-in-place" else [400, 600, 800, 1200])
    length, rows = round(rng.uniform(5, 45), 1), {way: rng.randint(1, 5) for way in "xy"}
    tube = {
        "pile_type": "SC",
        "diameter_mm": D,
        "wall_mm": 0.15 * D,
        "fc_MPa": 80,
        "Ec_MPa": 35_000,
    }
    tube |= {"tube": {"thickness_mm": 9, "corrosion_mm": 1, "fy_MPa": 315}}
    segments = [bored_pile(D / 1000) | {"length_m": length}]
    if method != "cast-in-place":
        kinds = [{"section": tube, "concrete_allowable_MPa": 27, "steel_allowable_MPa": 185}]
        kinds += [catalogue_sections()[name] for name in (f"PHC-reinforced {D}-B", f"PHC {D}-A")]
        used = kinds[rng.randrange(3) :]
        segments = [kind | {"length_m": round(length / len(used), 2)} for kind in used]
    dead = rows["x"] * rows["y"] * (D / 1000) ** 2 * rng.uniform(200, 2000)
    height, direction = rng.uniform(3, 25), rng.choice("xy")
    forces = {"vertical_kN": dead, "horizontal_kN": 0.2 * dead, "moment_kNm": 0.15 * dead * height}
    draft = {
        "name": "piles",
        "method": method,
        "head": rng.choice(["fixed", "fixed", "hinged"]) if rows[direction] > 1 else "fixed",
        "tip": rng.choice(["free", "free", "hinged"]),
        rng.choice(["head_depth_m", "head_depth_m", "free_length_m"]): rng.choice([0, 1.5, 3]),
        "layout": {f"rows_{way}": n for way, n in rows.items()}
        | {
            f"spacing_{way}_mm": [D * rng.choice([2, 2.5, 2.5, 4]) for _ in range(n - 1)]
            for way, n in rows.items()
        },
        "segments": segments,
        "ground": ground(rng, length + 3),
        "springs": {
            "qd_kPa": rng.choice([0, 1500, 3000, 7500]),
            "formulas": rng.choice(["conventional", "new"]),
        },
        "load_cases": [{"name": "L1", "direction": direction, "condition": "level1"} | forces],
        "level2": True,
        "pile_bending": rng.choice(["moment-curvature", "moment-curvature", "elastic"]),
        "level2_cases": [
            {
                "name": "L2",
                "direction": direction,
                "kh": rng.choice([-0.6, 0.4, 1.2]),
                "allowed_ductility": rng.choice([None, 4]),
            }
        ],
        "pier": {
            "dead_load_kN": dead,
            "EI_kNm2": 1e4 * dead,
            "masses": [
                {"name": "footing", "height_m": 1, "weight_kN": 0.3 * dead},
                {"name": "deck", "height_m": height, "weight_kN": 0.6 * dead},
            ],
        },
    }
    return parse(PileFoundation, varied(rng, draft, D, length))


def varied(rng, draft, D, length):
    """Some get steel piles, rakes, short rows, standing loads or a ground that liquefies."""
    layout, dead = draft["layout"], draft["pier"]["dead_load_kN"]
    if draft["method"] != "cast-in-place" and rng.random() < 0.5:
        tube = {"thickness_mm": 14, "corrosion_mm": 1, "grade": rng.choice(["SKK400", "SKK490"])}
        pipe = {"section": {"pile_type": "steel-pipe", "diameter_mm": D, "tube": tube}}
        draft["segments"] = [pipe | {"length_m": length / 2, "tube_mm": t} for t in (None, 9)]
        if draft["method"] == "pre-boring":
            draft |= {"method": "soil-cement", "column_diameter_mm": D + 200}
    if rng.random() < 0.4:
        way = rng.choice("xy")
        rakes = [rng.choice([-15, -5, 0, 0, 10, 20]) for _ in range(layout[f"rows_{way}"])]
        draft[f"rake_{way}_deg"] = (
            sorted(rakes) if len(rakes) > 1 or draft["head"] == "fixed" else []
        )
    elif min(layout["rows_x"], layout["rows_y"]) > 2 and rng.random() < 0.5:
        layout["piles_in_rows"] = [layout["rows_y"] - 1] + [layout["rows_y"]] * (
            layout["rows_x"] - 1
        )
    if rng.random() < 0.3 and (draft["head"] == "fixed" or layout["rows_x"] > 1):
        draft["pier"] |= {
            "dead_horizontal_kN": 0.1 * dead,
            "dead_moment_kNm": rng.choice([-0.2, 0.3]) * dead,
        }
    if rng.random() < 0.6:
        draft["ground"] = liquefying(rng, draft["ground"])
        draft["level2_cases"][0]["motion_type"] = rng.choice(["I", "II", None])
    return draft


def columnar(rng):
    width, length = round(rng.uniform(1.5, 12), 1), round(rng.uniform(3, 45), 1)
    shape = rng.choice(
        [
            {"shape": "circle", "diameter_m": width},
            {
                "shape": "rectangle",
                "width_x_m": width,
                "width_y_m": round(width * rng.uniform(0.6, 2), 1),
            },
        ]
    )
    if width > 4 and rng.random() < 0.7:
        shape |= {"hollow": True, "wall_m": 0.9, "closed_base": rng.random() < 0.7}
    V = width**2 * rng.uniform(50, 700)
    H = V * rng.choice([-0.5, 0.1, 0.5, 2])
    bars = {
        "bar_area_mm2": rng.choice([286.5, 642.4, 1140, 2027]),
        "bar_pitch_mm": 150,
        "cover_mm": 150,
    }
    draft = {
        "name": "shaft",
        "foundation_type": rng.choice(
            ["caisson", "grouted-caisson", "diaphragm-wall", "deep-shaft"]
        ),
        **shape,
        "length_m": length,
        "weight_kN": 5 * width**2 * length,
        "curve_source": "reinforcement",
        "reinforcement": {"fc_MPa": 24, "Ec_MPa": 25_000, "fy_MPa": 345} | bars,
        "ground": ground(rng, length),
        "base": {
            "bearing_limit_kPa": rng.choice([1000, 3000, 9000]),
            "adhesion_kPa": rng.choice([0, 30]),
        },
        "load_cases": [
            {
                "name": "L2",
                "direction": rng.choice("xy"),
                "vertical_kN": V,
                "horizontal_kN": H,
                "moment_kNm": H * rng.uniform(0, 20),
            }
        ],
    }
    if rng.random() < 0.7:
        draft["ground"] = liquefying(rng, draft["ground"])
    return parse(ColumnarFoundation, draft)


def carries_its_load(case):
    design = case.events.get("design")
    load = design.horizontal_load_kN if design else case.last_balanced_kN
    return case.profile is None or case.profile.shear_kN[0] == pytest.approx(
        load, rel=1e-4, abs=0.1
    )


def is_balanced(foundation, values):
    if isinstance(foundation, ColumnarFoundation):
        return all(map(carries_its_load, values.load_cases))
    counts = foundation.layout.counts(foundation.level2_cases[0].direction)
    return all(
        sum(n * row.vertical_kN for n, row in zip(counts, case.response_rows, strict=True))
        == pytest.approx(foundation.pier.dead_load_kN, rel=1e-4)
        for case in values.level2_cases
        if case.response
    )


@pytest.mark.parametrize("batch", range(10))
def test_500_foundations(batch):
    solved = 0
    for seed in range(50 * batch, 50 * batch + 50):
        foundation = (columnar if seed % 2 else pile_foundation)(random.Random(seed))
        try:
            outcome = calculate(foundation)
        except InputError as error:
            assert any(reason in str(error) for reason in PHYSICAL), seed
            continue
        assert not [
            note.en for note in outcome.notes if any(words in note.en for words in NUMERICAL)
        ], seed
        assert is_balanced(foundation, outcome.values), seed
        json.dumps(asdict(outcome.values), allow_nan=False)
        solved += 1
    assert solved >= 35
