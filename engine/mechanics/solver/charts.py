"""Graphs of a beam's state against depth."""

from collections.abc import Sequence

from engine.mechanics.solver.lateral import Profile
from engine.sheet.chart import Band, Chart, Curve, Stroke
from resources.translations import Text

DEPTH_AXIS = Text("深さ (m)", "Depth (m)")
PLASTIC = Text("地盤の塑性域", "Plastic soil")
PROFILES = Text("深さ方向の分布", "Profiles against depth")


def profile_charts(profiles: Sequence[tuple[Text, Profile]]) -> list[Chart]:
    """Displacement, moment, shear and soil reaction. The plastic zones are the first beam's."""
    bands = [Band(PLASTIC, *zone) for zone in profiles[0][1].plastic_zones_m]
    curves: list[list[Curve]] = [[], [], [], []]
    for (name, p), stroke in zip(profiles, Stroke, strict=False):
        curves[0].append(Curve(name, [1e3 * u for u in p.displacement_m], p.depth_m, stroke))
        curves[1].append(Curve(name, p.moment_kNm, p.depth_m, stroke))
        curves[2].append(Curve(name, p.shear_kN, p.depth_m, stroke))
        curves[3].append(Curve(name, p.reaction_kPa, p.reaction_depth_m, stroke))
    kinds = (
        ("displacement", Text("水平変位", "Displacement"), Text("δ (mm)", "δ (mm)")),
        ("moment", Text("曲げモーメント", "Moment"), Text("M (kN·m)", "M (kN·m)")),
        ("shear", Text("せん断力", "Shear"), Text("S (kN)", "S (kN)")),
        ("reaction", Text("地盤反力度", "Soil reaction"), Text("p (kN/m²)", "p (kN/m²)")),
    )
    return [
        Chart(key, title, axis, DEPTH_AXIS, lines, bands=bands, y_down=True)
        for (key, title, axis), lines in zip(kinds, curves, strict=True)
    ]
