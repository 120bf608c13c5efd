"""From format version 1, which knew one edition and filed samples under a hash of their inputs."""

import hashlib
import json
from contextlib import suppress
from typing import Any

from engine.inputs.draft import Draft, with_value
from engine.inputs.errors import InputError
from engine.inputs.parsing import parse_draft
from engine.members.common.member import without_followed
from engine.members.pile.model import ShearFormula
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.project.kinds import KINDS, PILE, PILE_FOUNDATION
from engine.project.links import laid_over, supplied
from engine.standard.choice import StandardChoice, book_of
from engine.standard.editions import Edition

_RELEASE = "0.1.0"
_SHEAR = ShearFormula.MODIFIED_COPITA.value
# The inputs that version 1 hashed, by the path of their group.
_HASHED = {
    "": (
        "method support head tip head_depth_m free_length_m layout segments ground "
        "level2 pier time_history dynamics monte_carlo reliability springs overrides "
        "options"
    ),
    "layout": ("rows_x rows_y spacing_x_mm spacing_y_mm"),
    "segments": ("length_m EI_kNm2 section"),
    "segments.section": (
        "pile_type diameter_mm wall_mm fc_MPa Ec_MPa flexural_tensile_MPa prestress_MPa "
        "infilled confinement_MPa deduct_steel pc_bars rebars tube spiral"
    ),
    "segments.section.pc_bars": ("circle_mm count area_mm2 fy_MPa fu_MPa"),
    "segments.section.rebars": ("circle_mm count area_mm2 fy_MPa"),
    "segments.section.tube": ("thickness_mm corrosion_mm fy_MPa"),
    "segments.section.spiral": ("area_mm2 pitch_mm fy_MPa circle_mm deformed"),
    "ground": ("water_depth_m overburden_kPa layers"),
    "ground.layers": (
        "soil top_m thickness_m N c_kPa phi_deg unit_weight_kN_m3 "
        "submerged_weight_kN_m3 E0_kPa E0_test"
    ),
    "pier": ("dead_load_kN EI_kNm2 EI_y_kNm2 masses"),
    "pier.masses": ("height_m weight_kN weight_y_kN rotary_inertia_t_m2 rotary_inertia_y_t_m2"),
    "dynamics": ("direction damping_ratio substeps motion"),
    "dynamics.motion": ("source motion_type ground_class seed duration_s scale record"),
    "dynamics.motion.record": ("dt_s accelerations_m_s2"),
    "reliability": (
        "samples seed load_tested Kv_mean Kv_cov axial_limit_mean axial_limit_cov layers"
    ),
    "reliability.layers": ("layer kH_cov limit_cov kH_mean limit_mean"),
    "springs": (
        "formulas clay_exponent clay_friction good_gravel qd_kPa Kv_kN_m Ru_kN "
        "push_limit_kN pull_limit_kN"
    ),
    "overrides": ("layer kH_kN_m3 lateral_limit_kPa friction_kPa"),
    "options": ("concrete_weight_kN_m3 element_length_m"),
}


def to_version_2(draft: Draft) -> Draft:
    """It names the edition and the shear formula that version 1 always used.

    A default that version 1 wrote out now follows the standard, which has the same value.
    """
    book = book_of(StandardChoice(edition=Edition.H24))
    draft = {"standard": {"edition": Edition.H24.value}} | draft
    for kind in (each for each in KINDS if each.field in draft):
        draft = draft | {
            kind.field: [without_followed(kind.model, m, book) for m in draft[kind.field]]
        }
    for index in range(len(draft.get(PILE.field, ()))):
        draft = with_value(draft, (PILE.field, index, "shear_formula"), _SHEAR)
    for index, foundation in enumerate(draft.get(PILE_FOUNDATION.field, ())):
        draft = with_value(
            draft, (PILE_FOUNDATION.field, index, "options", "shear_formula"), _SHEAR
        )
        if runs := foundation.get("saved_runs"):
            keys = _new_keys(draft, index)
            refiled = [
                run | {"inputs": keys.get(run.get("inputs"), run.get("inputs"))} for run in runs
            ]
            draft = with_value(draft, (PILE_FOUNDATION.field, index, "saved_runs"), refiled)
    return draft


def _hashed(data: Any, path: str = "") -> Any:
    if isinstance(data, dict):
        return {
            key: _hashed(data[key], f"{path}.{key}".lstrip(".")) for key in _HASHED[path].split()
        }
    return [_hashed(row, path) for row in data] if path in _HASHED and data else data


def _old_key(foundation: PileFoundation) -> str:
    text = json.dumps([_RELEASE, _hashed(foundation.model_dump())], sort_keys=True)
    return hashlib.sha256(text.encode()).hexdigest()[:32]


def _new_keys(draft: Draft, index: int) -> dict[object, str]:
    """By the old ones. A foundation that cannot be calculated keeps its samples, as stale."""
    from engine.members.pile_foundation.dynamics.saved_runs import fingerprint  # loads the solver
    from engine.members.pile_foundation.level2.alternatives import designs

    with suppress(InputError, ArithmeticError):
        linked = laid_over(
            draft[PILE_FOUNDATION.field][index], supplied(draft, PILE_FOUNDATION, index)
        )
        foundation = parse_draft(PileFoundation, linked)
        if foundation.reliability:
            return {_old_key(each.foundation): fingerprint(each) for each in designs(foundation)}
    return {}
