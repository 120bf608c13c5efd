"""Inputs of the piles: their segments, and the alternatives to them."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from engine.inputs.errors import Problem
from engine.inputs.model import Model, Name, number_of
from engine.inputs.spec import (
    AUTOMATIC,
    OWN,
    Derived,
    Group,
    Link,
    Number,
)
from engine.members.common.pile_layout import PileLayout
from engine.members.pile.catalogue import section_label
from engine.members.pile.model import PileSection
from resources.translations import Text

SECTION = Text("断面", "Section")
_SAME = Text("同じ", "same")
_BY_GRADE = Derived("材料から", "by the grade")
_AS_SECTION = Text("断面のまま", "as the section")
_CUT_OFF = Text(
    "段落とし後の本数。区間の境は，切り止める鉄筋が有効でなくなる深さにとる。",
    "What is left after a cut-off. Start the segment where the bars that stop are no longer fully anchored.",
)
_SECTIONS = Text(
    "標準断面か，「断面」で作成した杭を選ぶ。", "A catalogue pile, or one made under Section."
)


class Segment(Model):
    section_from: Annotated[
        str | None, Link(SECTION, label_of=section_label, empty=OWN, help=_SECTIONS)
    ] = None
    length_m: Annotated[float, Number(Text("長さ", "Length"), "L", "m", 0.5, 150)]
    concrete_allowable_MPa: Annotated[
        float | None,
        Number(
            Text("許容圧縮応力度", "Concrete allowable"),
            "σ_ca",
            "N/mm²",
            1,
            100,
            empty=_BY_GRADE,
            help=Text(
                "常時の曲げ圧縮の許容値。", "In bending compression, for the normal condition."
            ),
        ),
    ] = None
    steel_allowable_MPa: Annotated[
        float | None,
        Number(
            Text("鋼材の許容応力度", "Steel allowable"),
            "σ_sa",
            "N/mm²",
            10,
            600,
            empty=_BY_GRADE,
            help=Text(
                "鉄筋または鋼管の常時の許容値。", "Of the bars or tube, for the normal condition."
            ),
        ),
    ] = None
    EI_kNm2: Annotated[
        float | None,
        Number(
            Text("曲げ剛性", "Stiffness"),
            "EI",
            "kN·m²",
            100,
            1e11,
            empty=AUTOMATIC,
            help=Text(
                "杭体を弾性とする計算に用いる。", "For the analyses in which the pile is elastic."
            ),
        ),
    ] = None
    tube_mm: Annotated[
        float | None,
        Number(
            Text("板厚", "Wall"),
            "t_s",
            "mm",
            3,
            50,
            empty=_AS_SECTION,
            help=Text(
                "鋼管の板厚をこの区間だけ変える。", "Changes the tube's wall in this segment."
            ),
        ),
    ] = None
    bars: Annotated[
        int | None,
        Number(
            Text("鉄筋本数", "Bars"),
            "n_r",
            "",
            3,
            400,
            whole=True,
            empty=_AS_SECTION,
            help=_CUT_OFF,
        ),
    ] = None
    inner_bars: Annotated[
        int | None,
        Number(
            Text("2段目の本数", "Inner bars"),
            "n_r2",
            "",
            0,
            400,
            whole=True,
            empty=_AS_SECTION,
            help=_CUT_OFF,
        ),
    ] = None
    section: Annotated[PileSection, Group(SECTION)]

    @property
    def built(self) -> PileSection:
        """The section with this segment's own wall and bars."""
        section, changes = self.section, dict[str, object]()
        if section.tube and self.tube_mm:
            changes["tube"] = section.tube.model_copy(update={"thickness_mm": self.tube_mm})
        for name, ring, count in (
            ("rebars", section.rebars, self.bars),
            ("inner_rebars", section.inner_rebars, self.inner_bars),
        ):
            if ring and count is not None:
                kept = {"count": count, "area_mm2": round(ring.area_mm2 * count / ring.count, 6)}
                changes[name] = ring.model_copy(update={**kept, "bars": None}) if count else None
        return section.model_copy(update=changes) if changes else section

    def problems(self) -> Iterator[Problem]:
        section = self.section
        for name, value, part in (
            ("tube_mm", self.tube_mm, section.tube),
            ("bars", self.bars, section.rebars),
            ("inner_bars", self.inner_bars, section.inner_rebars),
        ):
            if value and part is None:
                yield Problem(
                    (name,),
                    Text(
                        "この断面にはありません。空欄にしてください。",
                        "This section has none. Clear it.",
                    ),
                )
        if self.inner_bars in (1, 2):
            yield Problem(
                ("inner_bars",),
                Text("0 または 3 以上にしてください。", "It must be 0, or 3 or more."),
            )
        built = self.built
        for problem in (*built.problems(), *(built.tube.problems() if built.tube else ())):
            yield Problem(("tube_mm" if self.tube_mm else "bars",), problem.cause)


class Alternative(Model):
    """The foundation with some inputs changed. What is left empty stays."""

    name: Name
    rows_x: Annotated[int | None, replace(number_of(PileLayout, "rows_x"), empty=_SAME)] = None
    rows_y: Annotated[int | None, replace(number_of(PileLayout, "rows_y"), empty=_SAME)] = None
    spacing_x_mm: Annotated[
        tuple[float, ...], replace(number_of(PileLayout, "spacing_x_mm"), empty=_SAME)
    ] = ()
    spacing_y_mm: Annotated[
        tuple[float, ...], replace(number_of(PileLayout, "spacing_y_mm"), empty=_SAME)
    ] = ()
    section_from: Annotated[
        str | None,
        Link(
            SECTION,
            label_of=section_label,
            empty=_SAME,
            help=Text("全長をこの断面に替える。", "Replaces the section over the whole length."),
        ),
    ] = None
    length_m: Annotated[
        float | None, Number(Text("杭長", "Pile length"), "L", "m", 1, 150, empty=_SAME)
    ] = None
    footing_weight_kN: Annotated[
        float | None,
        Number(
            Text("フーチング重量", "Footing weight"),
            "W_1",
            "kN",
            0.1,
            1e7,
            empty=_SAME,
            help=Text(
                "1行目の質点の重量。死荷重もその差だけ変わる。",
                "The first mass. The dead load changes with it.",
            ),
        ),
    ] = None
    section: Annotated[PileSection | None, Group(SECTION, empty=_SAME)] = None
