"""The joint as it is built, whatever the load: its dimensions, virtual section and anchorage."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from engine.base.numerals import typed
from engine.inputs.errors import InputError, Problem
from engine.mechanics.materials.laws import MildSteel, UnconfinedConcrete
from engine.mechanics.section.working_stress import RingedCircle
from engine.members.pile.model import PileSection
from engine.members.pile_foundation.head_joint.yielding import YieldingCircle
from engine.members.pile_foundation.model.foundation import Head
from engine.members.pile_foundation.model.head_joint import INNER, OUTER, HeadJoint
from engine.members.pile_foundation.springs.design import Design
from engine.sheet.expression import N_to_kN, Quantity, define, given, total
from engine.sheet.source import OURS
from engine.standard import head_joint as rules
from engine.standard.bars import BarSize
from engine.standard.concrete_laws import PEAK_SHARE, PEAK_STRAIN, ULTIMATE_STRAIN
from engine.standard.conditions import Condition
from engine.standard.edition import Standard
from engine.standard.footing import EDGE_DISTANCE, PILE_EMBEDMENT
from engine.standard.materials import MODULAR_RATIO, BarGrade, bar_allowable
from resources.translations import Text


@dataclass(frozen=True)
class Detail:
    design: Design
    inputs: HeadJoint

    @property
    def std(self) -> Standard:
        return self.design.std

    @property
    def pile(self) -> PileSection:
        return self.design.foundation.segments[0].built

    @property
    def D(self) -> Quantity:
        return self.pile.q.diameter_mm

    @property
    def hinged(self) -> bool:
        return self.design.foundation.head is Head.HINGED

    @property
    def wet(self) -> bool:
        """Water that reaches the surface is taken to cover a free length too."""
        foundation = self.design.foundation
        water = foundation.ground.water_depth_m
        return water is not None and water <= max(foundation.head_z_m, 0)

    @property
    def near_edge(self) -> bool:
        return self.inputs.edge_distance_mm < self.std.value(EDGE_DISTANCE) * self.D.value - 1e-6

    @cached_property
    def Do(self) -> Quantity:
        if self.inputs.virtual_diameter_mm is None:
            return rules.virtual_diameter(self.std, self.D)
        return self.inputs.q.virtual_diameter_mm

    @cached_property
    def bars(self) -> "HeadBars | None":
        return HeadBars(self, self.inputs.grade) if self.inputs.grade and self.inputs.bars else None

    def checked(self) -> "Detail":
        """Raises InputError if the joint does not suit the pile.

        The model cannot ask this, since an alternative shares the joint's inputs but not its pile.
        """
        if found := [Problem(("head_joint", *path), cause) for path, cause in self._misfits()]:
            raise InputError(found)
        return self

    def _misfits(self) -> Iterator[tuple[tuple[str, ...], Text]]:
        inputs, D, embedment = self.inputs, self.D.value, self.std.value(PILE_EMBEDMENT)
        if not 0 < embedment < inputs.thickness_mm:
            cause = Text(
                "杭の埋込み長（{l} mm）は，0 より大きく，この厚さより小さい必要があります。",
                "The pile's length in the footing, {l} mm, must lie between 0 and this thickness.",
            )
            yield ("thickness_mm",), cause.format(l=typed(embedment))
        if inputs.edge_distance_mm <= D / 2:
            cause = Text(
                "杭の中心からの距離です。杭の半径 {r} mm より大きくしてください。",
                "It runs from the pile's centre, so it must be more than the radius, {r} mm.",
            )
            yield ("edge_distance_mm",), cause.format(r=typed(D / 2))
        elif inputs.bars and self.Do.value > 2 * inputs.edge_distance_mm:
            cause = Text(
                "仮想断面がフーチングからはみ出します。縁端距離の2倍（{D} mm）以下の値を入力してください。",
                "The virtual section stands out of the footing. Enter at most twice the edge distance, {D} mm.",
            )
            yield ("virtual_diameter_mm",), cause.format(D=typed(2 * inputs.edge_distance_mm))
        if inputs.weld and self.pile.tube is None:
            cause = Text(
                "杭頭に鋼管がないため，溶接できません。溶接の欄をすべて空欄にしてください。",
                "The pile has no tube at its head to weld to. Clear the weld's fields.",
            )
            yield ("weld", "length_mm"), cause
        for name, ring in (("bars", inputs.bars), ("inner_bars", inputs.inner_bars)):
            if ring is None:
                continue
            d, welded = ring.bar.nominal_mm, inputs.weld and name == "bars"
            # A welded bar lies against the tube, with room for its ribs.
            most = min(D + 1.5 * d if welded else D - d, self.Do.value - d)
            if ring.circle_mm > most:
                cause = Text(
                    "鉄筋が杭または仮想断面から外れます。{D} mm 以下にしてください。",
                    "The bars miss the pile or the virtual section. It must be at most {D} mm.",
                )
                yield (name, "circle_mm"), cause.format(D=typed(most))


@dataclass(frozen=True)
class HeadBars:
    """The bars, with the virtual section that they reinforce."""

    detail: Detail
    grade: BarGrade

    @cached_property
    def circle(self) -> RingedCircle:
        rings = [(r.circle_mm / 2, r.count * r.bar.area_mm2) for r in self.detail.inputs.rings]
        return RingedCircle(self.detail.Do.value, tuple(rings))

    @cached_property
    def area(self) -> Quantity:
        named = enumerate(zip(self.detail.inputs.rings, (OUTER, INNER), strict=False), 1)
        areas = (
            given(f"n_b{i}", ring.count, "", Text("鉄筋の本数，", "Number of bars, ") + name)
            * rules.bar_area(ring.bar, f"A_st{i}")
            for i, (ring, name) in named
        )
        return define(
            "A_so", total(areas), "mm²", Text("杭頭補強鉄筋の総断面積", "Area of the head bars")
        )

    @property
    def modular_ratio(self) -> float:
        entered = self.detail.design.foundation.options.q.modular_ratio
        return self.detail.std.unless_entered(MODULAR_RATIO, entered).value

    def limits(self, condition: Condition) -> tuple[Quantity, Quantity, Quantity]:
        """Of the concrete, and of the bars in tension and in compression."""
        std = self.detail.std
        return (
            rules.virtual_concrete_allowable(std, condition, self.detail.inputs.q.fc_MPa),
            bar_allowable(std, condition, self.grade, wet=self.detail.wet).limit,
            rules.bar_compression_allowable(std, condition, self.grade),
        )

    @cached_property
    def remarks(self) -> tuple[Text, ...]:
        """On each check of the virtual section."""
        detail, remarks = self.detail, []
        Do, widest = detail.Do.value, rules.widest_virtual_diameter(detail.std, detail.D).value
        if Do > widest + 1e-6:
            remark = Text(
                "仮想断面の直径 {Do} mm は，上限 {most} mm を超えている。",
                "The virtual diameter, {Do} mm, is above its allowance of {most} mm.",
            )
            remarks.append(remark.format(Do=typed(Do), most=typed(widest)))
        if any(detail.design.foundation.layout.overlaps(Do, "layout")):
            remarks.append(
                Text(
                    "隣り合う杭の仮想断面が重なっている。",
                    "The virtual sections of neighbouring piles overlap.",
                )
            )
        rings = (detail.inputs.bars, detail.inputs.inner_bars)
        if any(
            r and r.size and math.pi * r.circle_mm / r.count < 2 * r.size.nominal_mm for r in rings
        ):
            remarks.append(
                Text(
                    "杭頭補強鉄筋のあきが鉄筋径より小さい。",
                    "The gaps between the head bars are narrower than a bar.",
                )
            )
        # A solid pile has no bore for a cage, so its own bars are the head bars.
        own = sum(ring.area_mm2 for ring in detail.pile.rings)
        if not detail.pile.bore_mm and self.area.value > 1.001 * own:
            remark = Text(
                "杭頭補強鉄筋が，杭頭部の軸方向鉄筋（{A} mm²）より多い。",
                "The head bars are more than the pile has at its head, {A} mm².",
            )
            remarks.append(remark.format(A=typed(own)))
        return tuple(remarks)

    @cached_property
    def yielding(self) -> YieldingCircle:
        detail = self.detail
        constants = (
            detail.std.value(entry) for entry in (PEAK_SHARE, PEAK_STRAIN, ULTIMATE_STRAIN)
        )
        concrete = UnconfinedConcrete(detail.inputs.fc_MPa, *constants)
        return YieldingCircle(self.circle, concrete, MildSteel(self.grade.strength))

    @cached_property
    def pull_strength(self) -> Quantity:
        stress = Text("杭頭補強鉄筋の降伏点", "Yield stress of the head bars").aside(self.grade)
        force = N_to_kN(given("σ_syo", self.grade.strength, "N/mm²", stress) * self.area)
        return define(
            "P_yo",
            force,
            "kN",
            Text("杭頭補強鉄筋の降伏引張力", "Pull that yields the head bars"),
            OURS,
        )

    @property
    def thickest(self) -> BarSize:
        return max((ring.bar for ring in self.detail.inputs.rings), key=lambda size: size.area_mm2)

    @cached_property
    def bond_length(self) -> Quantity:
        return rules.bond_length(
            self.detail.std, self.grade, self.thickest, self.detail.inputs.q.fc_MPa
        )

    @cached_property
    def anchorage_needed(self) -> Quantity:
        return rules.anchorage_length(self.detail.std, self.thickest, self.bond_length)

    @cached_property
    def anchorage_room(self) -> Quantity | None:
        inputs = self.detail.inputs
        if inputs.bottom_bars_mm is None or inputs.top_cover_mm is None:
            return None
        room = inputs.q.thickness_mm - inputs.q.bottom_bars_mm - inputs.q.top_cover_mm
        return define(
            "L_max",
            room,
            "mm",
            Text("フーチング内に確保できる定着長", "Room for it in the footing"),
        )

    @cached_property
    def weld_needed(self) -> Quantity | None:
        inputs = self.detail.inputs
        if (weld := inputs.weld) is None:
            return None
        size = inputs.rings[0].bar
        return rules.weld_length(
            self.detail.std, self.grade, size, weld.q.allowable_MPa, weld.q.leg_mm
        )
