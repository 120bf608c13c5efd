"""The figures of one load case of a top slab."""

from engine.base.interruption import checkpoint
from engine.members.caisson_slab.analysis import SlabCase
from engine.members.caisson_slab.drawing import draw
from engine.members.caisson_slab.shear import LoadedSlab
from engine.members.caisson_slab.strength import DEEP_BEAM, FOOTING
from engine.sheet.chart import Chart
from engine.sheet.depth_chart import AGAINST_DEPTH, DEPTH_SCALES, depth_chart
from engine.sheet.drawing import Drawing
from engine.sheet.result import CaseFigures
from resources.translations import Text

_CENTRAL = Text("中心載荷", "central load")
SLAB_METHODS = (
    DEEP_BEAM.aside(_CENTRAL),
    FOOTING.aside(_CENTRAL),
    Text("αによる低減（土木学会）", "Reduced by α (JSCE)"),
    Text("有効周長の低減", "Reduced perimeter"),
)


def case_drawing(case: SlabCase) -> Drawing:
    load = case.load
    return draw(case.slab, load.direction, case.loaded.e, -1 if load.moment_kNm < 0 else 1)


def case_figures(case: SlabCase) -> CaseFigures:
    checkpoint()
    return CaseFigures(case.load.name, case_drawing(case), [strength_chart(case)])


def strength_chart(case: SlabCase) -> Chart:
    slab, loaded = case.slab, case.loaded
    depths = ("effective_depth_x_mm", "effective_depth_y_mm")
    variants = [
        LoadedSlab(
            slab.model_copy(update={d: scale * getattr(slab, d) for d in depths}),
            loaded.load,
            loaded.offset,
        )
        for scale in DEPTH_SCALES
    ]
    series = [
        (name, [case.design(v.comparisons[i]).value for v in variants])
        for i, name in enumerate(SLAB_METHODS[: 3 if loaded.e.value else 2])
    ]
    if loaded.e.value:
        verdict = [case.design(v.strength).value if v.strength else 0.0 for v in variants]
        series.insert(0, (SLAB_METHODS[3], verdict))
    axis = Text("設計せん断耐力 (kN)", "Design strength (kN)")
    demand = [case.demand.value] * len(variants)
    return depth_chart("shear", AGAINST_DEPTH, axis, loaded.d.value, series, demand)
