"""What a comparison starts from: one foundation of a project, its cap, the search and the prices."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from engine.base.numerals import figure
from engine.inputs.choices import Direction
from engine.inputs.draft import Draft
from engine.inputs.errors import InputError, Problem, refusal
from engine.inputs.parsing import labelled, parse_draft
from engine.members.common.member import Member
from engine.members.pile.model import Pile
from engine.members.pile_cap.model import PileCap
from engine.members.pile_foundation.model.foundation import Carries, PileFoundation
from engine.members.pile_foundation.model.options import OF_ONE_PILE
from engine.project.comparison.footing import Size, Surroundings, Weight
from engine.project.comparison.model import Comparison, Search, UnitPrices
from engine.project.comparison.saved import OWN_SECTIONS, fingerprint, search_of
from engine.project.kinds import PILE, PILE_CAP, PILE_FOUNDATION, Kind
from engine.project.links import laid_over, supplied
from engine.standard.choice import standard_of
from engine.standard.edition import Standard
from engine.standard.footing import EDGE_DISTANCE
from resources.translations import Text, verbatim

_NO_SIZE = Text(
    "フーチングの連動も杭頭結合部の入力もないため，現在のフーチングの厚さを入力してください。",
    "With no linked cap and no head joint, enter the present footing's thickness.",
)
_NO_COEFFICIENT = Text(
    "荷重と質点からは決まらないため，入力してください。",
    "It does not follow from the loads and the masses, so it must be entered.",
)


def search_refusal(cause: Text, *path: str | int) -> InputError:
    return labelled(Comparison, [Problem(("search", *path), cause)])


def parsed(project: Draft, kind: Kind, index: int) -> Member:
    """One member, with its links followed."""
    return parse_draft(
        kind.model, laid_over(project[kind.field][index], supplied(project, kind, index))
    )


@dataclass(frozen=True)
class Brief:
    """`index` is the foundation's. Other members of the `project` may be half-finished."""

    project: Draft
    index: int

    def _member(self, kind: Kind, index: int) -> Member:
        try:
            return parsed(self.project, kind, index)
        except InputError as error:
            name = verbatim(str(self.project[kind.field][index].get("name")))
            problems = labelled(kind.model, error.problems).problems
            raise InputError(
                Problem((kind.field, index, *p.path), p.cause, (p.place or kind.title).about(name))
                for p in problems
            ) from None

    @cached_property
    def foundation(self) -> PileFoundation:
        member = self._member(PILE_FOUNDATION, self.index)
        assert isinstance(member, PileFoundation)
        return member

    @cached_property
    def cap_index(self) -> int | None:
        caps = enumerate(self.project.get(PILE_CAP.field) or ())
        linked = [i for i, cap in caps if cap.get("foundation_from") == self.foundation.name]
        if len(linked) > 1:
            raise refusal(
                Text(
                    "この杭基礎を引用するフーチングが複数あります。1つにしてください。",
                    "More than one cap is linked to this foundation. Keep one.",
                )
            )
        return linked[0] if linked else None

    @cached_property
    def cap(self) -> PileCap | None:
        member = None if self.cap_index is None else self._member(PILE_CAP, self.cap_index)
        assert member is None or isinstance(member, PileCap)
        return member

    @cached_property
    def search(self) -> Search:
        entry = {"foundation": self.foundation.name, "search": search_of(self.project, self.index)}
        return parse_draft(Comparison, entry).search

    @cached_property
    def prices(self) -> UnitPrices:
        return parse_draft(UnitPrices, self.project.get("unit_prices") or {})

    @cached_property
    def sections(self) -> list[Pile]:
        if not any(choice.pile_type in OWN_SECTIONS for choice in self.search.piles):
            return []
        members = (self._member(PILE, i) for i in range(len(self.project.get(PILE.field) or ())))
        return [member for member in members if isinstance(member, Pile)]

    @property
    def fingerprint(self) -> str:
        caps = [self.cap] if self.cap else []
        return fingerprint(self.foundation, caps, self.sections, self.search, self.prices)

    @cached_property
    def std(self) -> Standard:
        return standard_of(self.foundation.standard)

    @cached_property
    def surroundings(self) -> Surroundings:
        return Surroundings(self.std, self.foundation, self.cap)

    @cached_property
    def size(self) -> Size:
        """Of the footing whose weight the present loads hold."""
        foundation, cap, joint = self.foundation, self.cap, self.foundation.head_joint
        if cap:
            return Size(cap.width_x_mm, cap.width_y_mm, cap.thickness_mm)
        if (thickness := joint.thickness_mm if joint else self.search.thinnest_mm) is None:
            raise search_refusal(_NO_SIZE, "thinnest_mm")
        edge = (
            joint.edge_distance_mm if joint else self.std.value(EDGE_DISTANCE) * foundation.width_mm
        )
        x, y = (foundation.layout.extent_mm(way) + 2 * edge for way in Direction)
        return Size(x, y, thickness)

    @cached_property
    def weight(self) -> Weight:
        return self.surroundings.weight(self.size)

    @cached_property
    def level1_kh(self) -> float:
        foundation, pier = self.foundation, self.foundation.pier
        cases = [load for load in foundation.load_cases if load.seismic]
        if self.search.level1_kh is not None or not cases:
            return self.search.level1_kh or 0.0
        # Earth pressure is part of an abutment's horizontal load along the bridge.
        found = [
            abs(load.horizontal_kN) / sum(m.weight(load.direction).value for m in pier.masses)
            for load in cases
            if pier
            and not pier.dead_loads(load.direction)[0]
            and (foundation.carries is Carries.PIER or load.direction is Direction.Y)
        ]
        if not found or max(found) > 1:
            raise search_refusal(_NO_COEFFICIENT, "level1_kh")
        return round(max(found), 2)

    def notes(self) -> Iterator[Text]:
        """What a reader of the table must know about this foundation."""
        foundation, springs = self.foundation, self.foundation.springs
        if self.level1_kh:
            yield Text(
                "重量の増減によるレベル1地震時の慣性力は，kh = {kh} として求めた。",
                "At Level 1, the inertia of the change in weight is taken at kh = {kh}.",
            ).format(kh=f"{self.level1_kh:.2f}")
        keys = [(c.pile_type, c.method, D) for c in self.search.piles for D in c.diameters_mm]
        if self.prices != UnitPrices() and not all(map(self.prices.of, keys)):
            yield Text(
                "工費を求めるには，フーチングとその杭の両方の単価が必要である。単価のない杭は体積で比較した。",
                "A cost needs the prices of both the footing and the pile. Piles without one are "
                "compared by volume.",
            )
        if self.cap is None:
            yield Text(
                "連動するフーチングがないため，フーチング本体は照査していない。元の寸法は {x} × "
                "{y} × {h} m とした。",
                "No cap is linked, so the footing itself is not checked. It is taken to have been "
                "{x} × {y} × {h} m.",
            ).format(
                **{
                    k: figure(mm / 1e3)
                    for k, mm in zip("xyh", vars(self.size).values(), strict=True)
                }
            )
        entered = [getattr(springs, name) for name in (*OF_ONE_PILE, "block_qd_kPa")]
        entered += [foundation.negative_friction.head_load_kN]
        for segment in foundation.segments:
            entered += [
                segment.EI_kNm2,
                segment.concrete_allowable_MPa,
                segment.steel_allowable_MPa,
            ]
        if any(value is not None for value in entered):
            yield Text(
                "元の杭に対して直接入力したばね定数，支持力，杭頭荷重，曲げ剛性，許容応力度は，比較案には用いていない。",
                "Springs, capacities, head loads, stiffnesses and allowables that were entered for "
                "the former piles are not used.",
            )
        if springs.qd_kPa is not None:
            yield Text(
                "入力した先端の極限支持力度は，工法と先端の地層が元と同じ案にだけ用いた。",
                "The entered tip resistance is used only where the method and the soil at the tip are as before.",
            )
        if foundation.overrides:
            yield Text(
                "地層ごとに直接入力した値は，杭径と工法によらず用いた。",
                "Values that were entered for a layer are used whatever the diameter and the method.",
            )
        if foundation.is_raked:
            yield Text(
                "元と同じ工法の案では外側の列の傾斜角を保ち，他の工法は直杭とした。",
                "With the former method the outer rows keep their rakes. With any other the piles are vertical.",
            )
        if foundation.alternatives:
            yield Text(
                "レベル2の比較案は元の杭に対するものであり，適用すると削除される。",
                "The Level 2 alternatives belong to the former piles, and applying a design removes them.",
            )
        if foundation.reliability:
            yield Text(
                "モンテカルロ法は比較に含めていない。適用した後に実行する必要がある。",
                "The Monte Carlo run is no part of the comparison. It must be made after a design is applied.",
            )
