"""The subjects that a pile foundation's inputs are grouped by."""

from dataclasses import dataclass

from engine.inputs.errors import FieldPath
from engine.inputs.model import fields_of
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.sheet.page import Topic
from resources.translations import Text
from resources.translations import navigation as words


@dataclass(frozen=True)
class Subject:
    """`switches` belong to another subject, and are shown here too since this one needs them."""

    title: Text
    fields: tuple[str, ...]
    table: FieldPath | None = None
    page: Topic | None = None
    switches: tuple[str, ...] = ()


SECTION = Subject(words.SECTION, (), ("segments",))
LEVEL_2 = Subject(
    words.LEVEL_2,
    ("level2", "pile_bending", "curve_axial", "level2_cases", "pier", "alternatives"),
    ("level2_cases",),
)
_OTHERS = (
    SECTION,
    Subject(words.GROUND, ("ground", "ground_from", "negative_friction"), ("ground", "layers")),
    Subject(words.SPRINGS, ("springs", "options", "overrides"), ("overrides",)),
    Subject(words.HEAD_JOINT, ("head_joint",), page=Topic.HEAD_JOINT),
    LEVEL_2,
    Subject(
        words.TIME_HISTORY,
        ("time_history", "dynamics"),
        ("pier", "masses"),
        Topic.TIME_HISTORY,
        ("level2",),
    ),
    Subject(
        words.RELIABILITY,
        ("monte_carlo", "reliability"),
        ("reliability", "layers"),
        Topic.RELIABILITY,
        ("level2", "time_history"),
    ),
)
# The first takes whatever the others leave, so that no input can be out of reach.
_REST = tuple(
    name for name in fields_of(PileFoundation) if all(name not in s.fields for s in _OTHERS)
)
SUBJECTS = (Subject(words.PILES, _REST, ("load_cases",)), *_OTHERS)


def subject_of(path: FieldPath) -> Subject:
    return next(
        (subject for subject in SUBJECTS if path[:1] and path[0] in subject.fields), SUBJECTS[0]
    )


def topic_of(path: FieldPath) -> Topic | None:
    """The page that shows what an input does."""
    if path[:2] in (("ground", "site"), ("ground", "tests")):
        return Topic.LIQUEFACTION
    return Topic.ALTERNATIVES if path[0] == "alternatives" else subject_of(path).page
