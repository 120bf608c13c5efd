"""Whether a foundation's load cases cover both directions, and both motions of Level 2."""

from collections.abc import Iterator, Sequence

from engine.inputs.choices import Direction
from engine.standard.conditions import Condition
from engine.standard.liquefaction import Quake
from resources.translations import Text

# A case's condition, its direction and, at Level 2, its motion if that is stated.
Covered = tuple[Condition, Direction, Quake | None]


def missing_directions(cases: Sequence[Covered]) -> Iterator[Text]:
    """An earthquake comes from either side, so each of its levels needs both."""
    absent = Text(
        "{level}に{way}の荷重ケースがない。", "{level} has no case in this direction: {way}."
    )
    levels = {
        level: {way for condition, way, _ in cases if condition is level}
        for level in (Condition.LEVEL_1, Condition.LEVEL_2)
    }
    if not any(levels.values()):
        levels = {Condition.NORMAL: {way for _, way, _ in cases}}
    for level, ways in levels.items():
        for way in (each for each in Direction if ways and each not in ways):
            yield absent.format(level=level.label, way=way.label)


def missing_motions(cases: Sequence[Covered]) -> Iterator[Text]:
    """A case of no stated type stands for both."""
    absent = Text(
        "{way}に，{motion}の荷重ケースがない。", "{way}: there is no case for the motion {motion}."
    )
    for way in Direction:
        stated = {quake for level, own, quake in cases if level is Condition.LEVEL_2 and own is way}
        for motion in (Quake.TYPE_I, Quake.TYPE_II):
            if stated and not stated & {motion, None}:
                yield absent.format(way=way.label, motion=motion.label)
