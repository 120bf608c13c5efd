"""What a foundation asks of its ground: the reduction of each layer, and what to say about it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from engine.base.numerals import figure, typed
from engine.mechanics.motion.model import GroundClass
from engine.mechanics.soil.model import Ground, LayerOverride, Site
from engine.members.common.liquefaction.profile import JudgedLayer, Profile, profile_of
from engine.members.common.liquefaction.screening import excuse
from engine.sheet.check import overstated
from engine.sheet.expression import Quantity
from engine.standard import liquefaction as rules
from engine.standard.edition import Standard
from engine.standard.liquefaction import Quake
from engine.standard.seismic import layers_above_base
from resources.translations import Text, join

_JAPANESE = re.compile("[\u3000-\u30ff\u3400-\u9fff\uf900-\ufaff\uff00-\uffef]")
# So that 0.167 is not taken to be above 1/6.
_AS_TYPED = 5e-4
# One step of the table of DE.
_MASKED = 1 / 3 + 1e-9
# Tests are made a metre apart, so twice that allows for one that is missing.
_TEST_REACH_M, _TESTS_ABOVE = 2.0, 1.5
COMMA = Text("，", ", ")


def liquefied_name(case_name: str) -> str:
    return case_name + ("（液状化時）" if _JAPANESE.search(case_name) else " (liquefied)")


def _motions(quake: Quake | None) -> tuple[Quake, ...]:
    return (quake,) if quake else (Quake.TYPE_I, Quake.TYPE_II)


def _named(layers: Sequence[JudgedLayer]) -> Text:
    numbers = [str(layer.number) for layer in layers]
    return Text(
        f"第{'，'.join(numbers)}層", f"Layer{'s' * (len(numbers) > 1)} {', '.join(numbers)}"
    )


def _thinly_tested(layer: JudgedLayer) -> Iterator[Text]:
    """The tests take the place of the layer's own N, so they must be able to speak for it."""
    if not layer.tested:
        return
    stronger = [point for point in layer.points if point.N > layer.layer.N]
    if (reach := max((point.thickness for point in stronger), default=0)) > _TEST_REACH_M:
        yield (
            Text(
                "層のN値より大きい1つの試験値が {h} m の厚さを代表している。試験を補うか，層を分ける必要がある。",
                "one test, above the layer's own N, stands for {h} m. Add tests, or split the layer.",
            )
            .format(h=figure(reach, 3))
            .about(layer.name)
        )
    elif min(point.N for point in layer.points) > _TESTS_ABOVE * layer.layer.N + 1:
        yield (
            Text(
                "試験のN値がすべて，層のN値 {N} を大きく上回る。どちらが正しいか確認が必要である。",
                "every test is far above the layer's own N of {N}. One of them is wrong.",
            )
            .format(N=typed(layer.layer.N))
            .about(layer.name)
        )


@dataclass(frozen=True, eq=False)
class Liquefaction:
    """A `quake` of None is a Level 2 motion of unstated type: each layer takes its lower DE."""

    std: Standard
    ground: Ground
    overrides: Sequence[LayerOverride]

    @cached_property
    def profile(self) -> Profile:
        return profile_of(self.std, self.ground)

    @property
    def site(self) -> Site:
        return self.ground.site or Site()

    def surface_coefficient(self, quake: Quake | None) -> Quantity | None:
        """cz·khgL0; of the two types, the higher. None without a zone or a ground class."""
        found = [k for q in _motions(quake) if (k := self.profile.coefficients.get(q))]
        return max(found, key=lambda k: k.value, default=None)

    def entered(self, quake: Quake, number: int) -> float | None:
        for each in self.overrides:
            if each.layer == number:
                own = (each.DE_level1, each.DE_type_I, each.DE_type_II)
                return dict(zip(Quake, own, strict=True))[quake]
        return None

    @cached_property
    def _factors(self) -> dict[Quake | None, tuple[float, ...]]:
        def used(quake: Quake, layer: JudgedLayer) -> float:
            choices = (self.entered(quake, layer.number), layer.DE(quake), 1.0)
            return next(DE for DE in choices if DE is not None)

        return {
            quake: tuple(min(used(q, x) for q in _motions(quake)) for x in self.profile.layers)
            for quake in (*Quake, None)
        }

    def reduction(self, quake: Quake | None) -> tuple[float, ...] | None:
        """DE of each layer, or None where nothing is reduced."""
        return self._factors[quake] if min(self._factors[quake]) < 1 else None

    def factor(self, quake: Quake | None, layer_number: int) -> Quantity:
        DE = self._factors[quake][layer_number - 1]
        entered = any(self.entered(q, layer_number) == DE for q in _motions(quake))
        motion = (
            quake.label if quake else Text("タイプI・IIの小さい方", "the lower of Types I and II")
        )
        meaning = rules.REDUCTION.aside(self.profile.layers[layer_number - 1].name + COMMA + motion)
        source = None if entered else self.std.source(rules.DE_DEPTH)
        return Quantity("D_E", DE, "", meaning, source, exact=entered)

    def potential(self, quake: Quake) -> float | None:
        """PL. None unless every layer that needs judging was judged."""
        if any(layer.part and not layer.points for layer in self.profile.layers):
            return None
        slices = ((p.depth, p.thickness, p.under[quake].FL.value) for p in self.profile.points)
        return rules.potential(self.std, slices)

    def liquefied(self, layer: JudgedLayer, quake: Quake) -> bool:
        """At any of its points, whatever its mean."""
        return any(rules.liquefies(self.std, p.under[quake].FL.value) for p in layer.points)

    def remarks(self, quake: Quake | None) -> tuple[Text, ...]:
        """What flags the checks of a liquefied case."""
        return (*self.gaps, *self.class_remarks, *self.doubts(quake))

    @cached_property
    def gaps(self) -> tuple[Text, ...]:
        """What could not be judged, for want of which input."""
        layers, found = self.profile.layers, []
        if any(layer.part for layer in layers) and not self.profile.coefficients:
            no_zone = Text(
                "地域区分が未入力のため，液状化を判定していない。",
                "Liquefaction is not judged: the site's zone is not entered.",
            )
            no_class = Text(
                "N値が1未満の層があり地盤種別が定まらないため，液状化を判定していない。"
                "地盤種別か，その層のせん断弾性波速度の入力が必要である。",
                "Liquefaction is not judged: a layer with N below 1 leaves the ground class unknown. "
                "Enter the class, or that layer's shear wave speed.",
            )
            found.append(no_class if self.site.zone else no_zone)
        if lacking := [x for x in layers if x.part and x.layer.fines_percent is None]:
            no_fines = Text(
                "液状化の判定が必要であるが，細粒分含有率 FC が未入力である。",
                "judging for liquefaction needs the fines content FC, which is not entered.",
            )
            found.append(no_fines.about(_named(lacking)))
        if lacking := [x for x in layers if x.very_soft is None]:
            no_strength = Text(
                "ごく軟弱な土層のおそれがあるが，一軸圧縮強度 qu が未入力である。",
                "the clay may be very soft, and its unconfined strength qu is not entered.",
            )
            found.append(no_strength.about(_named(lacking)))
        return (*found, *(text for layer in layers for text in _thinly_tested(layer)))

    @property
    def may_be_wet(self) -> bool:
        """No water table is entered, and with one some layer would need judging."""
        if self.ground.water_depth_m is not None:
            return False
        flooded = self.ground.model_copy(update={"water_depth_m": 0.0})
        return any(excuse(self.std, flooded, n) is None for n, _ in enumerate(flooded.layers, 1))

    @property
    def class_remarks(self) -> tuple[Text, ...]:
        profile = self.profile
        used, found = profile.ground_class, profile.class_of_layers
        if not (used and found and profile.period and profile.points) or used is found:
            return ()
        differs = Text(
            "地盤種別は{used}と入力されているが，地層の特性値 {T} s は{found}に当たる。",
            "The ground is entered as {used}, but the layers have a period of {T} s, which is {found}.",
        )
        return (differs.format(used=used.label, found=found.label, T=figure(profile.period.value)),)

    def doubts(self, quake: Quake | None) -> tuple[Text, ...]:
        """Where a DE that is used may be on the unsafe side."""
        layers = self.profile.layers
        return tuple(text for q in _motions(quake) for x in layers for text in self._doubts(q, x))

    def _doubts(self, quake: Quake, layer: JudgedLayer) -> Iterator[Text]:
        entered, calculated = self.entered(quake, layer.number), layer.DE(quake)
        place = layer.name.aside(quake.label)
        if entered is not None and calculated is not None and entered > calculated + _AS_TYPED:
            name = Text("低減係数 DE", "DE")
            yield from (text.about(place) for text in overstated(name, entered, calculated))
        elif mean := layer.means.get(quake):
            used = self._factors[quake][layer.number - 1]
            if used - mean.DE_of_points > _MASKED:
                masked = Text(
                    "層の平均による DE = {used} は，各点の DE の平均 {own} を大きく上回る。"
                    "緩い部分を別の層に分ける必要がある。",
                    "DE = {used} from the layer's means is far above the mean of its points' own, {own}. "
                    "Make the loose part a layer of its own.",
                )
                numbers = {"used": figure(used, 3), "own": figure(mean.DE_of_points, 3)}
                yield masked.format(**numbers).about(place)

    @cached_property
    def as_calculated(self) -> "Liquefaction":
        """The same with no DE entered, and with the ground class that the layers give."""
        ground = self.ground
        if self.class_remarks:
            site = self.site.model_copy(update={"ground_class": None})
            ground = ground.model_copy(update={"site": site})
        return Liquefaction(self.std, ground, ())

    @cached_property
    def notes(self) -> tuple[Text, ...]:
        doubts = [text for quake in Quake for text in self.doubts(quake)]
        return (*self.class_remarks, *doubts, *self._layer_notes(), *self._extent_notes())

    def _layer_notes(self) -> Iterator[Text]:
        std = self.std
        for layer in self.profile.layers:
            if layer.very_soft:
                soft = Text(
                    "ごく軟弱な土層であり，DE = 0 となる。",
                    "the clay is very soft, which gives DE = 0.",
                )
                deeper = Text(
                    "深さ {z} m で層を分ければ，それ以深は低減されない。",
                    " Split the layer at {z} m to keep the constants of the part below.",
                ).format(z=typed(reach := std.value(rules.SOFT_DEPTH)))
                yield (soft + deeper if layer.bottom > reach else soft).about(layer.name)
            elif partly := [
                quake.label
                for quake, mean in layer.means.items()
                if self.liquefied(layer, quake) and not rules.liquefies(std, mean.FL)
            ]:
                yield Text(
                    "液状化する点があるが，層の平均の FL では液状化しない。",
                    "some points liquefy, although the layer does not by its mean FL.",
                ).about(layer.name.aside(join(COMMA, partly)))

    def _extent_notes(self) -> Iterator[Text]:
        profile, last = self.profile, self.profile.layers[-1]
        if last.points and last.bottom < self.std.value(rules.JUDGED_DEPTH):
            yield Text(
                "地層の入力が深さ {z} m までのため，それ以深の液状化は判定していない。",
                "The layers end at {z} m, and nothing below is judged for liquefaction.",
            ).format(z=typed(last.bottom))
        derived = profile.points and self.site.ground_class is None
        softest = profile.ground_class is GroundClass.THREE
        if derived and not softest and layers_above_base(self.std, self.ground) is None:
            yield Text(
                "地層が耐震設計上の基盤面に達していないため，地盤種別は入力した全層から求めた。",
                "The layers do not reach the seismic base, so the ground class is that of all of them.",
            )
