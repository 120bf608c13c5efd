"""Shear along a pile, with its spans cut from the moment diagram (PWRI 494 §3.5.3)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from engine.base.arrays import Array, find_roots
from engine.mechanics.solver.lateral import Profile
from engine.members.pile import shear
from engine.members.pile_foundation.elastic.displacement_method import Footing
from engine.members.pile_foundation.elastic.stresses import peak_between
from engine.members.pile_foundation.model.options import ShearSpans
from engine.members.pile_foundation.springs.pile import Part
from engine.sheet.chart import Span
from engine.sheet.check import Check
from engine.sheet.expression import Quantity, define, evaluate_along, greatest, least, m_to_mm
from engine.sheet.record import Cell, Section, Symbol, Table
from resources.translations import Text

# Deep down the diagram wavers about zero. Pieces with less than this share of the shear are left out.
_NEGLIGIBLE = 0.03
_LONGEST_SPAN_RATIO = 100.0
SHEAR = Text("せん断", "Shear")


def cuts(profile: Profile) -> list[float]:
    """The head, each zero of the moment, each of its peaks, and the tip."""
    depth, found = np.array(profile.depth_m), []
    for values in map(np.array, (profile.moment_kNm, profile.shear_kN)):
        values[np.abs(values) < 1e-7 * np.abs(values).max()] = 0
        for i in np.flatnonzero(values[:-1] * values[1:] < 0):
            found.append(
                float(
                    depth[i] + (depth[i + 1] - depth[i]) * values[i] / (values[i] - values[i + 1])
                )
            )
    return [0.0, *sorted(found), float(depth[-1])]


@dataclass(frozen=True)
class Piece:
    """What lies of one span within one segment. The span keeps its whole length `a`, in m."""

    footing: Footing
    part: Part
    top: float
    bottom: float
    a: float

    @cached_property
    def section(self) -> shear.ShearSection:
        return shear.ShearSection.of(self.part.segment.section)

    @cached_property
    def demand(self) -> Quantity:
        profile = self.footing.profile
        force = peak_between(profile, profile.shear_kN, self.top, self.bottom)
        return Quantity("S", force, "kN", Text("区間の最大せん断力", "Largest shear in the piece"))

    @cached_property
    def ratio(self) -> Quantity:
        upper = shear.longest_span_ratio(self.part.segment.section)
        if self.footing.design.foundation.options.shear_spans is ShearSpans.FIXED:
            return upper
        a = Quantity("a", self.a, "m", Text("せん断スパン", "Shear span"))
        kept = least(greatest(m_to_mm(a) / self.section.d, shear.SHORTEST_SPAN_RATIO), upper.value)
        return define("a/d", kept, "", shear.SPAN_RATIO, shear.SPAN_RULE)

    @cached_property
    def axial(self) -> Quantity:
        N = self.footing.axial_extremes[1]
        return Quantity("N", N.value, "kN", Text("軸力（最小の杭）", "Axial force, the smallest"))

    @cached_property
    def strength(self) -> Quantity:
        return shear.modified_copita(self.section, self.axial, self.ratio)

    @cached_property
    def check(self) -> Check:
        section, options = self.part.segment.section, self.footing.design.foundation.options
        return Check(
            f"shear_{self.part.number}",
            SHEAR.aside(self.part.name),
            self.footing.load.name,
            self.demand,
            shear.design_strength(self.strength, options.q.shear_reduction),
            shear.untested(section.pile_type, section.diameter_mm, self.ratio),
        )

    def critical_ratio(self) -> float | None:
        """The a/d at which Qu = Mu/a. Below it shear fails first.

        Infinite if shear always does, and None if N is out of range.
        """
        low, high = self.part.body.axial_range_kN
        if not low < self.axial.value < high:
            return None
        Mu = self.part.body.analysis.ultimate(np.array([1e3 * self.axial.value]))[0].moment[0] / 1e6

        def excess(ratio: Array) -> Array:
            Qu = evaluate_along(self.strength, {self.ratio: ratio})
            return np.asarray(Qu * ratio * self.section.d.value / 1e3 - Mu)

        longest = np.full(1, _LONGEST_SPAN_RATIO)
        return (
            math.inf
            if excess(longest)[0] < 0
            else float(find_roots(excess, np.zeros(1), longest, 1e-6 * abs(Mu))[0])
        )


def pieces(footing: Footing) -> list[Piece]:
    spans, found = list(pairwise(cuts(footing.profile))), []
    floor = _NEGLIGIBLE * max(map(abs, footing.profile.shear_kN))
    for part in footing.design.pile.parts:
        within = [
            Piece(footing, part, max(top, part.top), min(bottom, part.bottom), bottom - top)
            for top, bottom in spans
            if min(bottom, part.bottom) > max(top, part.top)
        ]
        largest = max(within, key=lambda piece: piece.demand.value)
        found += [piece for piece in within if piece is largest or piece.demand.value > floor]
    return found


def span_marks(found: Sequence[Piece]) -> list[Span]:
    """Labels go on the pieces that are long enough to hold them."""
    length = found[0].footing.profile.depth_m[-1]
    return [
        Span(
            f"a/d={p.ratio.value:.2f}" if p.bottom - p.top > 0.04 * length else "", p.top, p.bottom
        )
        for p in found
    ]


@dataclass(frozen=True)
class PieceValues:
    head: str
    segment: int
    top_m: float
    bottom_m: float
    span_m: float
    shear_span_ratio: float
    shear_kN: float
    strength_kN: float
    critical_span_ratio: float | None
    fails_first: str | None


_MODES = {"shear": SHEAR, "bending": Text("曲げ", "Bending"), None: None}


def check_shear(sheet: Section, found: Sequence[Piece]) -> list[PieceValues]:
    sheet.say(
        Text(
            "曲げモーメント分布を杭頭，ゼロ点，極値の位置で区切り，各区間をせん断スパン a とする。杭体の"
            "継手ではスパンを変えずに区間を分ける。Qu = Mu/a となる限界の a/d より短いスパンではせん断"
            "破壊が，長いスパンでは曲げ破壊が先行する。",
            "The moment diagram is cut at the head, at each zero and at each peak, and each piece "
            "is a span a. A joint cuts a piece again, but not its span. Shear fails first in a span "
            "shorter than the critical a/d, at which Qu = Mu/a; bending in a longer one.",
        ),
        shear.SPAN_RULE,
    )
    # One for each segment, under the smallest axial force.
    weakest = {
        piece.part.number: piece for piece in sorted(found, key=lambda piece: -piece.axial.value)
    }
    critical = {number: piece.critical_ratio() for number, piece in weakest.items()}
    values, rows = [], list[list[Cell]]()
    for piece in found:
        head, number = piece.footing.pile.head, piece.part.number
        limit, fixed = critical[number], piece.ratio.definition is None
        actual = piece.ratio.value if fixed else 1e3 * piece.a / piece.section.d.value
        mode = None if limit is None else "shear" if actual < limit else "bending"
        numbers = (
            piece.top,
            piece.bottom,
            piece.a,
            piece.ratio.value,
            piece.demand.value,
            piece.strength.value,
            None if limit == math.inf else limit,
        )
        values.append(PieceValues(head, number, *numbers, mode))
        rows.append([head.label, str(number), *numbers, _MODES[mode]])
    header: list[Cell] = [
        Text("杭頭", "Head"),
        Text("杭体", "Seg."),
        Text("上端\n(m)", "From\n(m)"),
        Text("下端\n(m)", "To\n(m)"),
        *(Symbol(*pair) for pair in (("a", "m"), ("a/d", ""), ("S", "kN"), ("Q_u", "kN"))),
        Text("限界\na/d", "Critical\na/d"),
        Text("先行する\n破壊", "Fails\nfirst"),
    ]
    sheet.add(Table(Text("せん断スパン", "Shear spans"), header, rows, on_screen=True))
    for part in found[0].footing.design.pile.parts:
        worst = max(
            (p for p in found if p.part is part),
            key=lambda p: np.inf if p.check.ratio is None else p.check.ratio,
        )
        assert worst.check.capacity is not None
        introduction = Text(
            "最も厳しい区間（{head}）のせん断耐力は次のとおり。",
            "the strength of its worst piece ({head}).",
        )
        sheet.work(
            introduction.format(head=worst.footing.pile.head.label).about(part.name),
            worst.check.capacity,
        )
        sheet.add(worst.check)
    return values
