"""Opens a pile foundation's sheet with the inputs that play a part in it."""

from collections.abc import Iterator

from engine.inputs.tables import start_sheet
from engine.mechanics.soil.model import Soil
from engine.members.pile.model import ShearFormula
from engine.members.pile_foundation.drawing import draw
from engine.members.pile_foundation.springs.design import Design
from engine.sheet.record import Section


def conditions(design: Design) -> Section:
    foundation = design.foundation
    as_built = tuple(
        segment.model_copy(update={"section": segment.built}) for segment in foundation.segments
    )
    shown = foundation.model_copy(update={"segments": as_built})
    return start_sheet(foundation.name, shown, draw(design), set(_idle(design)))


def _idle(design: Design) -> Iterator[str]:
    foundation, kinds = design.foundation, [part.kind for part in design.pile.parts]
    yield from ("ground", "level2", "segments.tube_mm", "segments.bars", "segments.inner_bars")
    if not foundation.dynamics:
        yield from ("pier.masses.rotary_inertia_t_m2", "pier.masses.rotary_inertia_y_t_m2")
    if not any(kind.shear_tested for kind in kinds):
        yield from ("options.shear_spans", "segments.section.spiral.deformed")
        yield from ("options.shear_formula", "options.shear_reduction")
    if foundation.options.shear_formula is not ShearFormula.MODIFIED_COPITA:
        yield "options.shear_reduction"
    if all(part.layer.soil not in (Soil.CLAY, Soil.ROCK) for part in design.pile.strata):
        yield from ("springs.clay_friction", "springs.clay_exponent")
