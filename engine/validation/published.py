"""Which table checks which formula, how closely, and the differences that are understood."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from engine.batch.pile_rows import PileShearRow
from engine.batch.run import parse_row
from engine.batch.steel_pile_row import SteelPileRow
from engine.members.caisson_slab.figures import SLAB_METHODS
from engine.members.caisson_slab.strength import DEEP_BEAM, FOOTING, NIWA
from engine.members.pile import shear
from engine.members.pile.shear import SHEAR_FORMULAS
from engine.members.pile_cap import bending, punching
from engine.standard.choice import standard_of
from resources.translations import Text, verbatim

Record = Mapping[str, str]


@dataclass(frozen=True)
class Explained:
    """For the rows that it `concerns`, `holds(row, calculated / printed)` replaces the tolerance."""

    reason: Text
    holds: Callable[[Record, float], bool]
    concerns: Callable[[Record], bool] = lambda _: True


@dataclass(frozen=True)
class Column:
    """The statistics of test/calculated are taken over the rows that are `sampled`."""

    name: str
    label: Text
    tolerance: float
    explained: Explained | None = None
    sampled: Callable[[Record], bool] = lambda _: True


@dataclass(frozen=True)
class Parameter:
    """What the specimens of a table are spread along."""

    name: Text
    of: Callable[[Record], float]


@dataclass(frozen=True)
class PublishedTable:
    kind: str
    file: str
    title: Text
    test: str | None
    columns: tuple[Column, ...]

    @property
    def parameter(self) -> Parameter | None:
        return _PARAMETERS.get(self.kind)


_CLEAR_SPAN = Parameter(
    verbatim("av/d"), lambda r: float(r["clear_span_mm"]) / float(r["effective_depth_mm"])
)
_PARAMETERS = {
    "pile-shear": Parameter(verbatim("a/d"), lambda r: float(r["shear_span_ratio"])),
    "pile-cap": Parameter(
        verbatim("d/l"),
        lambda r: (
            2
            * float(r["effective_depth_mm"])
            / (float(r["pile_spacing_mm"]) - float(r["column_mm"]))
        ),
    ),
    "punching": Parameter(verbatim("d (mm)"), lambda r: float(r["effective_depth_mm"])),
    "deep-beam": _CLEAR_SPAN,
    "caisson-slab": _CLEAR_SPAN,
}


def _implied_c_N(deep: bool) -> Callable[[Record, float], bool]:
    """The printed value is our formula's at some cN from 0.94 to 1.6."""

    def holds(record: Record, ratio: float) -> bool:
        row, formula = parse_row(PileShearRow, record), shear.jra_deep if deep else shear.jra
        low, high, ours = (
            formula(
                standard_of(),
                row.section(),
                row.q.shear_span_ratio,
                row.model_copy(update={"cN": cN}).q.cN,
            ).value
            for cN in (0.94, 1.6, row.cN)
        )
        return low <= ours / ratio <= high

    return holds


_OTHER_C_N = Text(
    "報告書の Sc は cN = 0.94～1.6 に相当し，その決め方は示されていない。ここでは cN = 2 とした。",
    "The report's Sc corresponds to cN from 0.94 to 1.6, by a rule it does not state. Here cN is 2.",
)
_FURTHER_TERM = Explained(
    Text(
        "記載どおりの式は公表値の0.90～0.99倍となる。公表値は何らかの別の項を含む。",
        "The formula as stated gives 0.90 to 0.99 of the printed value, which holds a further term.",
    ),
    lambda _, ratio: 0.90 <= ratio <= 0.99,
)
_RECTANGLES = Explained(
    Text(
        "矩形6体の公表値は計算値より2.0%小さい。理由は分かっていない。",
        "The printed values of the six rectangles are 2.0 % lower, for no known reason.",
    ),
    lambda _, ratio: abs(ratio - 1.020) <= 0.001,
    lambda record: record["shape"] == "rectangle",
)
_CIRCLES = Explained(
    Text(
        "円形2体の公表値は偏心量75 mmに相当するが，実験は70 mmである。正しい値は5.3%大きい。",
        "The two circles' printed values match e = 75 mm, but the tests had 70: 5.3 % more is right.",
    ),
    lambda _, ratio: abs(ratio - 1.053) <= 0.002,
    lambda record: record["shape"] == "circle",
)


def _eccentric(record: Record) -> bool:
    return float(record["eccentricity_mm"]) > 0


def _central(record: Record) -> bool:
    return not _eccentric(record)


def _shallow(record: Record) -> bool:
    return int(record["id"]) <= 34


def _plain(names: str, labels: tuple[Text, ...], tolerance: float) -> tuple[Column, ...]:
    pairs = zip(names.split(), labels, strict=True)
    return tuple(Column(f"{name}_kN", label, tolerance) for name, label in pairs)


_FOOTING = {
    "concrete_MPa": "σc",
    "bar_MPa": "σs",
    "Mc_kNm": "Mc",
    "Mu_kNm": "Mu",
    "concrete_shear_kN": "Sca",
}
TABLES = (
    PublishedTable(
        "pile-section",
        "pile_section_cases.csv",
        Text("杭のM-φ関係", "Pile M-φ"),
        None,
        tuple(
            Column(
                name,
                verbatim(
                    name.rpartition("_kNm" if "kNm" in name else "_per")[0].replace("phi_", "φ")
                ),
                0.002,
            )
            for name in (
                "Mcr_kNm",
                "phi_cr_per_m",
                "My_kNm",
                "phi_y_per_m",
                "Mu_kNm",
                "phi_u_per_m",
            )
        ),
    ),
    PublishedTable(
        "pile-shear",
        "pile_shear_tests.csv",
        Text("杭のせん断", "Pile shear"),
        "test_kN",
        (
            Column("modified_copita_kN", SHEAR_FORMULAS[0], 0),
            Column("copita_kN", SHEAR_FORMULAS[1], 0.004),
            Column("jra_kN", SHEAR_FORMULAS[2], 0, Explained(_OTHER_C_N, _implied_c_N(deep=False))),
            Column(
                "jra_deep_kN", SHEAR_FORMULAS[3], 0, Explained(_OTHER_C_N, _implied_c_N(deep=True))
            ),
            Column("jsce_kN", SHEAR_FORMULAS[4], 0, _FURTHER_TERM),
            Column("jsce_deep_kN", SHEAR_FORMULAS[5], 0.004),
        ),
    ),
    PublishedTable(
        "pile-cap",
        "pile_cap_tests.csv",
        Text("フーチングの曲げ", "Pile cap bending"),
        "test_yield_kN",
        (
            Column("aij_kN", bending.FORMULAS[0].aside("No.1-34"), 0.004, sampled=_shallow),
            *_plain("yield_line yan blevot", bending.FORMULAS[1:4], 0.004),
            Column(
                "ohtsuki_kN",
                bending.FORMULAS[4].aside("No.35-74"),
                0.004,
                sampled=lambda r: not _shallow(r),
            ),
        ),
    ),
    PublishedTable(
        "punching",
        "punching_tests.csv",
        Text("押抜きせん断", "Punching"),
        "test_kN",
        _plain("jsce aij simplified extended", punching.FORMULAS, 0.001),
    ),
    PublishedTable(
        "deep-beam",
        "deep_beam_tests.csv",
        Text("ディープビーム", "Deep beams"),
        "test_kN",
        _plain("niwa deep_beam footing", (NIWA, DEEP_BEAM, FOOTING), 0.003),
    ),
    PublishedTable(
        "caisson-slab",
        "caisson_slab_tests.csv",
        Text("ケーソン頂版", "Caisson top slab"),
        "test_kN",
        (
            Column("deep_beam_kN", SLAB_METHODS[0], 0.001, sampled=_central),
            Column("footing_kN", SLAB_METHODS[1], 0.001, _RECTANGLES, _central),
            Column("alpha_reduced_kN", SLAB_METHODS[2], 0.001, sampled=_eccentric),
            Column("reduced_perimeter_kN", SLAB_METHODS[3], 0.002, _CIRCLES, _eccentric),
        ),
    ),
    PublishedTable(
        "liquefaction",
        "liquefaction_cases.csv",
        Text("液状化の判定（w-geo の計算値）", "Liquefaction (results of w-geo)"),
        None,
        tuple(Column(name, verbatim(name), 0.002) for name in ("Na", "RL", "L", "FL")),
    ),
    PublishedTable(
        "footing",
        "footing_cases.csv",
        Text("フーチングの断面（FORUM8 計算例）", "Footing sections (FORUM8 sample)"),
        None,
        tuple(Column(name, verbatim(symbol), 0.005) for name, symbol in _FOOTING.items()),
    ),
    PublishedTable(
        "rc-circle",
        "rc_circle_cases.csv",
        Text("円形RC断面の応力度（FORUM8 計算例）", "RC circles (FORUM8 samples)"),
        None,
        (
            Column("concrete_MPa", verbatim("σc"), 0.005),
            Column("bar_tension_MPa", verbatim("σs"), 0.005),
            Column("bar_compression_MPa", verbatim("σ′s"), 0.005),
        ),
    ),
    PublishedTable(
        "steel-pile",
        "steel_pile_cases.csv",
        Text("鋼管杭（FORUM8 計算例）", "Steel pipe piles (FORUM8 sample)"),
        None,
        tuple(
            Column(name, verbatim(symbol), 0.001)
            for name, symbol in zip(
                SteelPileRow.RESULTS, ("My", "Mp", "φy", "φp", "σy A"), strict=True
            )
        ),
    ),
)
