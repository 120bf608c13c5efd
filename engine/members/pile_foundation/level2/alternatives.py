"""Other layouts and piles, to be compared with the design."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from engine.inputs.choices import Direction
from engine.inputs.errors import InputError, Problem, refusal
from engine.inputs.parsing import labelled, parse
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.model.options import OF_ONE_PILE
from engine.members.pile_foundation.model.piles import Alternative
from engine.members.pile_foundation.springs.design import Design
from resources.translations import Text


@contextmanager
def blaming(index: int) -> Iterator[None]:
    """A refusal of the changed foundation becomes one of the alternative's row."""
    try:
        yield
    except InputError as error:
        problems = labelled(PileFoundation, error.problems).problems
        raise InputError(
            Problem(("alternatives", index, "name"), p.cause.about(p.place or "")) for p in problems
        ) from None


def changed(foundation: PileFoundation, change: Alternative) -> PileFoundation:
    data: dict[str, Any] = foundation.model_dump(exclude={"dynamics", "saved_runs"})
    data |= {
        "name": change.name,
        "alternatives": (),
        "load_cases": (),
        "dynamics": foundation.dynamics,
    }
    data["time_history"], data["monte_carlo"] = (
        bool(foundation.dynamics),
        bool(foundation.reliability),
    )
    if data["reliability"]:
        data["reliability"] |= {"target_from": "design", "target_beta": None}
    data["level2_cases"] = data["level2_cases"][:1]
    data["layout"] |= {key: value for key in data["layout"] if (value := vars(change).get(key))}
    for way in Direction:
        rows, rakes = data["layout"][f"rows_{way}"], foundation.rakes_deg(way)
        if any(rakes) and rows != len(rakes):  # the outer rows keep their rakes
            data[f"rake_{way}_deg"] = (rakes[0], *[0.0] * (rows - 2), rakes[-1]) if rows > 1 else ()
    if change.rows_x or change.rows_y:
        data["layout"]["piles_in_rows"] = ()
    segments: list[dict[str, Any]] = list(data["segments"])
    if change.section:
        segments = [
            {
                "section_from": change.section_from,
                "section": change.section,
                "length_m": foundation.length_m,
            }
        ]
    if change.length_m:
        if not foundation.keeps_tip_resistance(change.length_m):
            cause = Text(
                "この杭長では先端の地層が変わるため，入力した値を使えません。別の杭基礎として作成してください。",
                "At this length the tip stands in another layer, for which the entered value does not "
                "hold. Make it a foundation of its own.",
            )
            raise refusal(cause, "springs", "qd_kPa")
        while (
            len(segments) > 1 and sum(s["length_m"] for s in segments[:-1]) > change.length_m - 0.5
        ):
            segments.pop()
        segments[-1]["length_m"] = change.length_m - sum(s["length_m"] for s in segments[:-1])
    if change.section or change.length_m:
        data["springs"] |= dict.fromkeys(OF_ONE_PILE)
    if change.footing_weight_kN:
        footing = data["pier"]["masses"][0]
        data["pier"]["dead_load_kN"] += change.footing_weight_kN - footing["weight_kN"]
        footing |= {"weight_kN": change.footing_weight_kN, "weight_y_kN": None}
    return parse(PileFoundation, data | {"segments": segments})


def alternative_designs(design: Design) -> list[Design]:
    """Each with its springs found to exist."""
    found = []
    for index, change in enumerate(design.foundation.alternatives):
        with blaming(index):
            found.append(Design(changed(design.foundation, change), design).checked())
    return found


def designs(foundation: PileFoundation) -> list[Design]:
    """The design itself, and then each alternative."""
    design = Design(foundation).checked()
    return [design, *alternative_designs(design)]
