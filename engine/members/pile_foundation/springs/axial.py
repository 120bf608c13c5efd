"""A pile's axial spring, and what it can carry in push and pull."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import groupby

from engine.base.keeping import Keeping
from engine.base.numerals import figure
from engine.inputs.errors import InputError, refusal
from engine.mechanics.soil.model import Layer, Soil, override_of
from engine.members.pile_foundation.model.foundation import Support
from engine.members.pile_foundation.model.options import ClayFriction
from engine.members.pile_foundation.springs.lateral import NEW, SECOND_HAND, LateralSprings
from engine.members.pile_foundation.springs.pile import GroupPile
from engine.sheet.check import overstated
from engine.sheet.expression import PI, Expr, N_to_kN, Quantity, define, given, least, total
from engine.sheet.source import OURS, Source
from engine.standard.conditions import Condition
from engine.standard.pile_bearing import (
    SOIL_CEMENT_MODULUS,
    TIP_RESISTANCE,
    allowable_pull,
    allowable_push,
    push_factor,
    skin_friction,
    spring_factor,
)
from engine.standard.soil import FRICTION_LIMIT
from resources.translations import Text

_KV = Text("軸方向ばね定数", "Axial spring")


@dataclass(frozen=True)
class Skin:
    """The pile's length within one layer, and the friction there."""

    number: int
    layer: Layer
    length: Quantity
    friction: Quantity


@dataclass(frozen=True)
class AxialSprings(Keeping):
    pile: GroupPile

    @cached_property
    def skins(self) -> list[Skin]:
        skins = []
        for number, grouped in groupby(self.pile.strata, key=lambda part: part.number):
            parts, name = list(grouped), Text("第{n}層", "layer {n}").format(n=number)
            length = round(sum(part.thickness for part in parts), 9)
            along = given(
                f"l_{number}", length, "m", Text("層内の杭長", "Length of pile").aside(name)
            )
            skins.append(
                Skin(number, parts[0].layer, along, self._friction(number, parts[0].layer, name))
            )
        return skins

    def _friction(self, number: int, layer: Layer, name: Text) -> Quantity:
        foundation, meaning = self.pile.foundation, FRICTION_LIMIT.aside(name)
        entered = override_of(foundation.overrides, number).friction_kPa
        if entered is not None:
            return given(f"f_{number}", entered, "kN/m²", meaning)
        N = given(f"N_{number}", layer.N, "", Text("N値", "SPT N").aside(name))
        c = given(f"c_{number}", layer.c_kPa, "kN/m²", Text("粘着力", "Cohesion").aside(name))
        by_cohesion = layer.c_kPa and foundation.springs.clay_friction is ClayFriction.COHESION
        f, source = skin_friction(
            self.pile.std, foundation.method, layer.soil, N, c if by_cohesion else None
        )
        return define(f"f_{number}", f, "kN/m²", meaning, source)

    @cached_property
    def friction(self) -> Quantity:
        force = (
            PI
            * self.pile.D
            * total(self.pile.reduced(s.length * s.friction, s.number) for s in self.skins)
        )
        return define("P_u", force, "kN", Text("最大周面摩擦力", "Skin friction"), SECOND_HAND)

    @property
    def tip_layer(self) -> Layer:
        return self.pile.strata[-1].layer

    @property
    def derives_tip(self) -> bool:
        """Whether the formulas give the tip its bearing, and not the designer."""
        foundation = self.pile.foundation
        entered = foundation.springs.qd_kPa is not None or foundation.springs.Ru_kN is not None
        return foundation.support is Support.BEARING and not entered

    @cached_property
    def qd(self) -> Quantity:
        foundation, layer = self.pile.foundation, self.tip_layer
        if foundation.springs.qd_kPa is not None:
            return foundation.springs.q.qd_kPa
        if foundation.support is Support.FRICTION:
            return define(
                "q_d",
                0,
                "kN/m²",
                TIP_RESISTANCE.aside(Text("摩擦杭では無視", "ignored for a friction pile")),
                OURS,
            )
        qd = self.pile.tip_resistance(layer)
        if layer.soil is Soil.ROCK:
            cause = Text(
                "杭先端が岩盤にあります。岩盤には推定式がないため，岩の試験などに基づく値を入力してください。",
                "The tip is in rock, for which there is no formula. Enter a value from tests of the rock.",
            )
            raise refusal(cause, "springs", "qd_kPa")
        if qd is None:
            cause = Text(
                "{method}で先端が{soil}（N = {N}）の場合の推定式はありません。"
                "値を入力するか，杭長または支持形式を見直してください。",
                'No formula gives it for the method "{method}" with the tip in {soil} of N = {N}. '
                "Enter it, or change the length or the support.",
            ).format(method=foundation.method.label, soil=layer.soil.label, N=figure(layer.N))
            raise refusal(cause, "springs", "qd_kPa")
        return qd

    @cached_property
    def tip(self) -> Quantity:
        return define(
            "R_p",
            self.qd * self.pile.tip_area,
            "kN",
            Text("先端の極限支持力", "Capacity of the tip"),
            SECOND_HAND,
        )

    @cached_property
    def Ru(self) -> Quantity:
        springs = self.pile.foundation.springs
        if springs.Ru_kN is not None:
            return springs.q.Ru_kN
        if self.tip.value + self.friction.value == 0:
            cause = Text(
                "地盤に支持力がありません。", "The ground gives the pile no bearing capacity."
            )
            raise refusal(cause, "springs", "Ru_kN")
        return define(
            "R_u",
            self.tip + self.friction,
            "kN",
            Text("極限支持力", "Bearing capacity"),
            SECOND_HAND,
        )

    @cached_property
    def Kv(self) -> Quantity:
        foundation, lateral = self.pile.foundation, LateralSprings(self.pile)
        if self.pile.reduction:
            return AxialSprings(replace(self.pile, reduction=())).Kv  # liquefaction leaves it
        if foundation.springs.Kv_kN_m is not None:
            return foundation.springs.q.Kv_kN_m
        Kv, source = (self._new_Kv(lateral), NEW) if lateral.is_new else self._conventional_Kv()
        if not foundation.free_length_m:
            return define("K_V", Kv, "kN/m", _KV, source)
        buried = define("K_V0", Kv, "kN/m", _KV.aside(Text("地中部", "in the ground")), source)
        return define(
            "K_V",
            1 / (1 / buried + foundation.q.free_length_m / self.pile.parts[0].EA),
            "kN/m",
            _KV,
            OURS,
        )

    def _conventional_Kv(self) -> tuple[Expr, Source | None]:
        pile, L = self.pile, self.pile.embedded_length
        a = spring_factor(pile.std, pile.foundation.method, L / pile.D)
        if a.value <= 0:
            cause = Text(
                "杭が短く（L/D = {slender}），推定式の係数 a = {a} が 0 以下になります。"
                "杭を長くするか，値を入力してください。",
                "The pile is so short (L/D = {slender}) that the formula's factor a = {a} is not "
                "positive. Lengthen it, or enter the spring.",
            )
            raise refusal(
                cause.format(slender=figure(L.value / pile.D.value), a=figure(a.value)),
                "springs",
                "Kv_kN_m",
            )
        if pile.foundation.column_diameter_mm:
            Esc = pile.std.unless_entered(SOIL_CEMENT_MODULUS, pile.foundation.q.soil_cement_kPa)
            return a * (pile.EA + pile.cement_area * Esc) / L, a.source
        return a * pile.EA / L, a.source

    def _new_Kv(self, lateral: LateralSprings) -> Expr:
        pile, E0 = self.pile, lateral.new_E0(self.tip_layer)
        share = define(
            "γ_y",
            least(0.62 * self.tip / self.Ru, 1),
            "",
            Text("先端への伝達率", "Share that reaches the tip"),
            NEW,
        )
        zeta = given("ζ", 0.19, "", Text("杭体の変形の補正係数", "Factor on the pile's shortening"))
        flexibility = pile.embedded_length * (1 + share - zeta) / (2 * pile.EA)
        if share.value == 0:
            return 1 / flexibility
        if E0.value == 0:
            cause = Text(
                "先端の地層は N = 0 で剛性がありません。",
                "The layer at the tip has N = 0, so no stiffness.",
            )
            raise refusal(cause, "springs", "Kv_kN_m")
        kv = define(
            "k_v",
            E0 / pile.D,
            "kN/m³",
            Text("先端の鉛直方向地盤反力係数", "Vertical modulus at the tip"),
            NEW,
        )
        xi = given(
            "ξ",
            0.18 if self.tip_layer.soil is Soil.CLAY else 0.26,
            "",
            Text("先端変位の補正係数", "Factor on the tip's settlement"),
        )
        return 1 / (flexibility + 4 * xi * share / (PI * pile.D**2 * kv))

    @cached_property
    def body_strengths(self) -> list[tuple[Quantity, Quantity]]:
        """Of each segment, in push and in pull."""
        push, pull = (
            Text("杭体の押込み耐力", "Strength of the body in push"),
            Text("杭体の引抜き耐力", "Strength of the body in pull"),
        )
        return [
            (
                define(
                    f"R_PU{p.number}",
                    N_to_kN(p.kind.push_strength),
                    "kN",
                    push.aside(p.name),
                    SECOND_HAND,
                ),
                define(
                    f"P_PU{p.number}",
                    N_to_kN(p.kind.pull_strength),
                    "kN",
                    pull.aside(p.name),
                    SECOND_HAND,
                ),
            )
            for p in self.pile.parts
        ]

    @cached_property
    def push_limit(self) -> Quantity:
        springs = self.pile.foundation.springs
        if springs.push_limit_kN is not None:
            return springs.q.push_limit_kN
        limit = least(self.Ru, *(push for push, _ in self.body_strengths))
        return define("P_NU", limit, "kN", Text("押込み力の上限値", "Push limit"), SECOND_HAND)

    @cached_property
    def pull_limit(self) -> Quantity:
        springs = self.pile.foundation.springs
        if springs.pull_limit_kN is not None:
            return springs.q.pull_limit_kN
        limit = least(self.friction + self.pile.weight, *(pull for _, pull in self.body_strengths))
        return define("P_TU", limit, "kN", Text("引抜き力の上限値", "Pull limit"), SECOND_HAND)

    @cached_property
    def calculated(self) -> "AxialSprings | None":
        """The same with no strength entered. None if the formulas give none."""
        foundation = self.pile.foundation
        unset = dict.fromkeys(("qd_kPa", "Ru_kN", "push_limit_kN", "pull_limit_kN"))
        if not foundation.overrides and all(
            vars(foundation.springs)[name] is None for name in unset
        ):
            return self
        # An entered qd stays where no formula gives one, so that the rest can still be compared.
        for cleared in (unset, unset | {"qd_kPa": foundation.springs.qd_kPa}):
            changes = {"springs": foundation.springs.model_copy(update=cleared), "overrides": ()}
            plain = replace(
                self, pile=replace(self.pile, foundation=foundation.model_copy(update=changes))
            )
            with suppress(InputError):
                _ = plain.Ru
                return plain
        return None

    def overstated(self, value: Callable[["AxialSprings"], Quantity]) -> tuple[Text, ...]:
        own = value(self)
        return (
            overstated(own.meaning, own.value, value(self.calculated).value, own.unit)
            if self.calculated
            else ()
        )

    def push_factor(self, condition: Condition) -> Quantity:
        friction_pile = self.pile.foundation.support is Support.FRICTION
        return push_factor(self.pile.std, condition, friction_pile=friction_pile)

    def allowable(self, condition: Condition) -> tuple[Quantity, Quantity]:
        return self.kept(condition, partial(self._allowable, condition))

    def _allowable(self, condition: Condition) -> tuple[Quantity, Quantity]:
        pile = self.pile
        return (
            allowable_push(self.Ru, pile.displaced_soil, pile.weight, self.push_factor(condition)),
            allowable_pull(pile.std, self.friction, pile.weight, condition),
        )
