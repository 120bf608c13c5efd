"""Grounds for the judgement of liquefaction."""

from engine.inputs.parsing import parse_draft
from engine.mechanics.soil.model import Ground, LayerOverride
from engine.members.common.liquefaction.analysis import Liquefaction
from engine.standard.choice import StandardChoice, standard_of

SITE = {"zone": "A2", "ground_class": "II"}


def sand(thickness, N=10, **changes):
    strength = {"c_kPa": 0, "phi_deg": 30, "unit_weight_kN_m3": 19, "fines_percent": 5}
    return {"soil": "sand", "thickness_m": thickness, "N": N} | strength | changes


def clay(thickness, N=4, **changes):
    own = {"soil": "clay", "c_kPa": 30, "phi_deg": 0, "fines_percent": 80, "plasticity_index": 30}
    return sand(thickness, N, **own | changes)


def judged(layers, overrides=(), standard=None, **changes):
    ground = parse_draft(Ground, {"water_depth_m": 1, "site": SITE, "layers": layers} | changes)
    std = standard_of(StandardChoice(**standard or {}))
    return Liquefaction(std, ground, tuple(LayerOverride(**each) for each in overrides))


def liquefying(rng, ground):
    """A draft with what the judgement needs, in a strong zone."""
    layers = [
        layer
        | {
            "fines_percent": 70,
            "plasticity_index": rng.choice([10, 30]),
            "qu_kPa": 2 * layer["c_kPa"],
        }
        if layer["soil"] == "clay"
        else layer | {"fines_percent": rng.choice([3, 20])}
        for layer in ground["layers"]
    ]
    return ground | {
        "layers": layers,
        "site": {"zone": "A1", "ground_class": rng.choice(["II", "III"])},
    }
