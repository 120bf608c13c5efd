"""Each seismic case a second time, in the ground as its motion leaves it."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import count
from typing import TypeVar

from engine.members.common.liquefaction.analysis import liquefied_name
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.model.loads import ElasticLoad, Level2Load
from engine.members.pile_foundation.springs.design import Design
from resources.translations import Text

Load = TypeVar("Load", ElasticLoad, Level2Load)
ADRIFT = Text(
    "液状化時には，杭を水平に支える地盤がなくなる。",
    "Once the ground liquefies, nothing holds the piles sideways.",
)


def with_twins(design: Design, loads: Sequence[Load]) -> Iterator[tuple[Design, Load]]:
    """Each load in the ground as it is, followed by its liquefied twin if it has one."""
    foundation: PileFoundation = design.foundation
    taken = {case.name for case in (*foundation.load_cases, *foundation.level2_cases)}
    for load in loads:
        both = [(design, load)]
        if load.seismic and (liquefied := design.liquefied(load.quake)):
            plain = liquefied_name(load.name)
            names = (plain if n == 1 else f"{plain} ({n})" for n in count(1))
            name = next(each for each in names if each not in taken)
            both.append((liquefied, load.model_copy(update={"name": name})))
        yield from [each for each in both if each[1].name == foundation.only_case] or both


def is_adrift(design: Design, *, strength: bool) -> bool:
    supported = partial(design.lateral.supports, strength=strength)
    return bool(design.reduction) and not design.lateral.kept(("supported", strength), supported)
