"""Solves a whole-foundation reference case through the engine's public models.

    python tests/reference/run_case.py CASE.json [MOTION.csv]

Prints JSON in the shape of the case's `expected`.
"""

import json
import sys
from itertools import pairwise
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

from engine.api import ColumnarFoundation, PileFoundation, calculate


def layer(given, **more):
    """The cases give effective unit weights, so their ground has no water table."""
    copied = {key: given[key] for key in ("soil", "thickness_m", "N", "c_kPa", "phi_deg")}
    return copied | {"unit_weight_kN_m3": given["effective_unit_weight_kN_m3"]} | more


def columnar_foundation(given):
    """The cases give αE0, which is E0 for a plate test in the normal situation."""
    base_shear = given["base_shear_share"]
    layers = given["layers"]
    return ColumnarFoundation(
        name="reference",
        foundation_type="caisson",
        shape="rectangle",
        width_x_m=given["length_along_m"],
        width_y_m=given["width_across_m"],
        length_m=sum(each["thickness_m"] for each in layers),
        weight_kN=0,
        curve_source="typed",
        curve_x=[{"curvature_per_m": phi, "moment_kNm": M} for phi, M in given["moment_curvature"]],
        ground={
            "overburden_kPa": given["overburden_kPa"],
            "layers": [
                layer(each, E0_kPa=each["alpha_E0_kPa"], E0_test="plate") for each in layers
            ],
        },
        overrides=[
            {"layer": number, "friction_kPa": each["friction_limit_kPa"]}
            for number, each in enumerate(layers, 1)
        ],
        base={
            "E0_kPa": given["base"]["alpha_E0_kPa"],
            "bearing_limit_kPa": given["base"]["bearing_limit_kPa"],
        },
        springs={"base_shear_ratio": base_shear} if base_shear else {"base_shear": False},
        report_at_mm=[1000 * metres for metres in given["report_at_top_displacement_m"]],
        load_cases=[
            {
                "name": "push",
                "situation": "normal",
                "vertical_kN": given["dead_load_kN"],
                "horizontal_kN": 100,
                "moment_kNm": 100 * given["load_height_m"],
            }
        ],
    )


def columnar(given):
    [case] = calculate(columnar_foundation(given)).values.load_cases
    keys = ("horizontal_load_kN", "top_rotation_rad", "peak_moment_kNm", "base_uplift_share")
    # A displacement that the foundation fails before has nulls.
    return {
        "curve": [
            {"top_displacement_m": metres} | {key: point and getattr(point, key) for key in keys}
            for metres, point in zip(
                given["report_at_top_displacement_m"], case.reported, strict=True
            )
        ]
    }


def bored_pile(diameter_m, E_kPa=25e6):
    """The cases' piles are elastic, so these bars and allowable stresses enter no result."""
    D = 1000 * diameter_m
    section = {
        "pile_type": "cast-in-place",
        "diameter_mm": D,
        "fc_MPa": 24,
        "Ec_MPa": E_kPa / 1000,
        "confinement_MPa": 0,
        "rebars": {"circle_mm": 0.75 * D, "count": 24, "area_mm2": D * D / 100, "fy_MPa": 345},
        "spiral": {"area_mm2": 198.6, "pitch_mm": 150, "fy_MPa": 345},
    }
    return {"section": section, "concrete_allowable_MPa": 8, "steel_allowable_MPa": 160}


def displacement_method_data(given):
    rows, load, diameter = given["row_positions_m"], given["seismic_load"], given["pile_diameter_m"]
    # The engine's origin is midway between the outer rows.
    moment = load["M_kNm"] - load["V_kN"] * (rows[0] + rows[-1]) / 2
    forces = {"vertical_kN": load["V_kN"], "horizontal_kN": load["H_kN"], "moment_kNm": moment}
    return dict(
        name="reference",
        **{key: given[key] for key in ("method", "head", "tip")},
        layout={
            "rows_x": len(rows),
            "rows_y": given["piles_per_row"],
            "spacing_x_mm": [1000 * (b - a) for a, b in pairwise(rows)],
            "spacing_y_mm": 2500 * diameter,
        },
        segments=[bored_pile(diameter, given["pile_E_kPa"]) | {"length_m": given["pile_length_m"]}],
        ground={"layers": [layer(each) for each in given["layers"]]},
        overrides=[
            {"layer": n, "friction_kPa": each["friction_kPa"]}
            for n, each in enumerate(given["layers"], 1)
        ],
        springs={"qd_kPa": given["qd_kPa"]},
        load_cases=[{"name": name, "condition": name} | forces for name in ("normal", "level1")],
    )


def displacement_method(given):
    values = calculate(PileFoundation(**displacement_method_data(given))).values
    normal, seismic = (case.heads[0] for case in values.load_cases)
    return {
        **{key: getattr(values, key) for key in ("beta_per_m", "BH_m", "Kv_kN_m", "Ru_kN")},
        "kH_seismic_kN_m3": [stratum.kH_seismic_kN_m3 for stratum in values.strata],
        "K1_K2_K4_normal": list(normal.K1_K2_K4),
        "K1_K2_K4_seismic": list(seismic.K1_K2_K4),
        "footing_displacement_m": seismic.displacement_m,
        "footing_rotation_rad": seismic.rotation_rad,
        "axial_max_kN": max(seismic.axial_kN),
        "axial_min_kN": min(seismic.axial_kN),
        "head_shear_kN": seismic.head_shear_kN,
        "head_moment_abs_kNm": abs(seismic.head_moment_kNm),
    }


def pile_group_data(given):
    """The cases give kHE, which is twice the normal kH."""
    layers = given["layers"]
    length = sum(each["thickness_m"] for each in layers)
    return {
        "name": "reference",
        "method": "cast-in-place",
        "rake_x_deg": given.get("rake_deg", []),
        "layout": {
            "rows_x": given["rows"],
            "rows_y": given["piles_per_row"],
            "spacing_x_mm": 1000 * given["spacing_along_m"],
            "spacing_y_mm": 1000 * given["spacing_across_m"],
        },
        "segments": [
            bored_pile(given["pile_diameter_m"])
            | {"length_m": length, "EI_kNm2": given["pile_EI_kNm2"]}
        ],
        "ground": {
            "overburden_kPa": given["overburden_kPa"],
            "layers": [layer(each) for each in layers],
        },
        "overrides": [
            {"layer": n, "kH_kN_m3": each["k_HE_kN_m3"] / 2}
            | {"DE_type_I": each.get("DE"), "DE_type_II": each.get("DE")}
            for n, each in enumerate(layers, 1)
        ],
        "springs": {key: given[key] for key in ("Kv_kN_m", "push_limit_kN", "pull_limit_kN")}
        | {"Ru_kN": given["push_limit_kN"]},
        "level2": True,
        "pile_bending": "elastic",
        "level2_cases": [
            {"name": "push", "kh": 0.2, "footing_kh": 0.2 * given.get("footing_kh_share", 1)}
        ],
        "pier": {
            "dead_load_kN": given["dead_load_kN"],
            "dead_horizontal_kN": given.get("dead_horizontal_kN", 0),
            "dead_moment_kNm": given.get("dead_moment_kNm", 0),
            "EI_kNm2": given["pier_EI_kNm2"],
            "masses": given["masses"],
        },
    }


def shaken(given, motion):
    """The inputs that add a time history. The motion's columns are time and acceleration in m/s²."""
    times, accelerations = np.loadtxt(motion, delimiter=",", skiprows=1, encoding="utf-8-sig").T
    record = {
        "name": "reference",
        "dt_s": round(times[1] - times[0], 9),
        "accelerations_m_s2": accelerations.tolist(),
    }
    source = {"source": "imported", "ground_class": "III", "record": record}
    return {
        "time_history": True,
        "dynamics": {"damping_ratio": given["damping_ratio"], "motion": source},
    }


def pile_group(given, motion):
    values = calculate(
        PileFoundation(**pile_group_data(given) | (shaken(given, motion) if motion else {}))
    ).values
    # Where a layer has a DE, the case's liquefied twin follows it.
    case, shaking = values.level2_cases[-1], values.time_history_liquefied or values.time_history
    peaks = ("period_s", "peak_footing_rotation_rad", "peak_deck_displacement_m")
    history = (
        {"time_history": {key: getattr(shaking, key, None) for key in peaks}} if motion else {}
    )

    def point(state):
        if state is None:
            return None
        keys = ("kh", "deck_displacement_m", "footing_displacement_m", "footing_rotation_rad")
        return {key: getattr(state, key) for key in keys} | {
            "front_pile_head_moment_kNm": abs(state.front_pile_head_moment_kNm)
        }

    points = {"at_kh_0.2": case.response, "yield": case.yield_point, "ultimate": case.ultimate}
    return {
        "pushover": {name: point(state) for name, state in points.items()}
        | {"redundancy": case.redundancy}
    } | history


def run(case, motion=None):
    given = case["input"]
    if "masses" in given:
        return pile_group(given, motion)
    return displacement_method(given) if "seismic_load" in given else columnar(given)


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    print(
        json.dumps(
            run(json.loads(Path(sys.argv[1]).read_text(encoding="utf-8")), *sys.argv[2:]), indent=2
        )
    )
