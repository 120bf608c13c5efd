"""A plain cap whose figures are easy to work by hand."""

from engine.api import PileCap, calculate
from engine.inputs.parsing import parse_draft
from tests.support import assert_accounted, changed

# It weighs 29.4 kN/m², or 176.4 kN for each metre of overhang.
SQUARE = {
    "name": "cap",
    "width_x_mm": 6000,
    "width_y_mm": 6000,
    "thickness_mm": 1200,
    "effective_depth_mm": 1000,
    "column_x_mm": 1000,
    "column_y_mm": 1000,
    "pile_diameter_mm": 600,
    "layout": {"rows_x": 2, "rows_y": 2, "spacing_x_mm": 4000, "spacing_y_mm": 4000},
    "steel_x_mm2": 18_000,
    "steel_y_mm2": 18_000,
    "fy_MPa": 345,
    "fc_MPa": 24,
}
NINE = {"rows_x": 3, "rows_y": 3, "spacing_x_mm": 2000, "spacing_y_mm": 2000}
STIRRUPS = {"has_stirrups": True, "stirrups": {"area_mm2": 2000, "pitch_mm": 250, "fy_MPa": 345}}


def cap(load=None, **changes):
    case = {"name": "a", "vertical_kN": 4000} | (load or {})
    outcome = calculate(parse_draft(PileCap, changed(SQUARE, changes) | {"load_cases": [case]}))
    assert_accounted(outcome)
    return outcome
