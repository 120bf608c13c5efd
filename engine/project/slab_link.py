"""What a top slab takes from its caisson."""

from engine.base.numerals import read_number
from engine.inputs.choices import Direction, Outline
from engine.inputs.draft import Draft
from engine.inputs.errors import refusal
from engine.inputs.model import number_of
from engine.inputs.parsing import parse_draft
from engine.members.caisson_slab.model import SlabLoad
from engine.members.columnar.model import ColumnarFoundation, ColumnarLoad
from resources.translations import Text


def from_caisson(source: Draft, slab: Draft) -> Draft:
    caisson = parse_draft(ColumnarFoundation, source)
    if caisson.wall_m is None:
        raise refusal(
            Text(
                "中空断面ではないため，頂版のスパンがありません。",
                "It is solid, so a slab has nothing to span.",
            )
        )
    fields: Draft = {"shape": caisson.shape.value, "support_mm": round(1e3 * caisson.wall_m, 6)}
    spans = {way: (f"pier_{way}_mm", f"clear_span_{way}_mm") for way in Direction}
    if caisson.shape is Outline.CIRCLE:
        spans = {Direction.X: ("pier_diameter_mm", "clear_span_mm")}
    for way, (pier, span) in spans.items():
        # A pier that is missing or invalid is reported on its own field.
        size = read_number(str(slab.get(pier))) or 0
        fields[span] = round((1e3 * (caisson.width(way).value - 2 * caisson.wall_m) - size) / 2, 6)
    return fields | {"caisson_cases": [_on_the_slab(load) for load in caisson.load_cases]}


def _on_the_slab(load: ColumnarLoad) -> Draft:
    """The caisson's loads act on its top, which is the pier's base."""
    return {
        "name": load.name,
        "direction": load.direction.value,
        "condition": load.stated.value if load.stated else None,
        # An eccentricity needs some vertical load.
        "vertical_kN": max(load.vertical_kN, number_of(SlabLoad, "vertical_kN").low),
        "moment_kNm": load.moment_kNm,
    }
