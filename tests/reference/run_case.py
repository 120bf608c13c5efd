"""Solves a whole-foundation reference case through the engine's public models.

    python tests/reference/run_case.py CASE.json

Prints JSON in the shape of the case's `expected`.
"""

import json
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

from engine.api import ColumnarFoundation, calculate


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


def run(case):
    return columnar(case["input"])


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    print(json.dumps(run(json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))), indent=2))
