"""The section of a pile, to scale."""

import math

from engine.base.numerals import typed
from engine.mechanics.section.geometry import bar_angles
from engine.members.pile.model import PileSection
from engine.sheet.drawing import Disc, Drawing, Ink, Item, Shape, View, across, box, upright
from resources.translations import Text


def section_view(section: PileSection, caption: Text, path: str) -> View:
    """`path` is where the section's inputs lie in their member."""
    R, bore = section.diameter_mm / 2, section.bore_mm / 2
    items: list[Item] = []
    if tube := section.tube:
        items.append(Disc((0, 0), R, Ink.STEEL, f"{path}.tube"))
        text = f"ts = {typed(tube.thickness_mm)}"
        items.append(across(R - tube.thickness_mm, R, 0, text, f"{path}.tube.thickness_mm", -1))
    items.append(Disc((0, 0), R - (tube.thickness_mm if tube else 0), Ink.CONCRETE))
    if bore:
        items.append(Disc((0, 0), bore, Ink.VOID))
    if bore and section.wall_mm:
        items.append(across(-R, -bore, 0, f"t = {typed(R - bore)}", f"{path}.wall_mm", -1))
    items.append(across(-R, R, 0, f"D = {typed(2 * R)}", f"{path}.diameter_mm", 1))
    groups = (
        ("pc_bars", section.pc_bars, "dp", 1),
        ("rebars", section.rebars, "dr", -1),
        ("inner_rebars", section.inner_rebars, "dr2", 1),
    )
    for name, bars, symbol, tier in groups:
        if bars is None:
            continue
        r, size = bars.circle_mm / 2, math.sqrt(bars.area_mm2 / bars.count / math.pi)
        items += [
            Disc((r * math.sin(angle), -r * math.cos(angle)), size, Ink.STEEL, f"{path}.{name}")
            for angle in bar_angles(bars.count)
        ]
        text = f"{symbol} = {typed(2 * r)} (n = {bars.count})"
        items.append(upright(-r, r, 0, text, f"{path}.{name}.circle_mm", tier))
    if section.spiral:
        items.append(Disc((0, 0), _spiral_radius(section), Ink.HIDDEN, f"{path}.spiral"))
    return View(caption, items)


def _spiral_radius(section: PileSection) -> float:
    circles = (section.spiral, section.pc_bars, section.rebars)
    return next(group.circle_mm for group in circles if group and group.circle_mm) / 2


def draw(section: PileSection) -> Drawing:
    views = [section_view(section, Text("断面図", "Section"), "section")]
    if section.spiral:
        R, r, pitch = section.diameter_mm / 2, _spiral_radius(section), section.spiral.pitch_mm
        turns = max(2, round(0.6 * R / pitch))
        zigzag = [(r * (-1) ** half, half * pitch / 2) for half in range(2 * turns + 1)]
        side: list[Item] = [
            box(-R, 0, R, turns * pitch, Ink.CONCRETE),
            Shape(zigzag, Ink.LINE, field="section.spiral"),
            upright(0, pitch, r, f"s = {typed(pitch)}", "section.spiral.pitch_mm", 1),
        ]
        views.append(View(Text("側面図", "Side"), side))
    return Drawing(Text("杭の断面（単位 mm）", "Pile section (mm)"), views)
