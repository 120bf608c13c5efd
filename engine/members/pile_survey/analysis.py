"""Classes and statistics of a survey. The field names are JSON keys."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean

from engine.members.pile_survey.model import PileSurvey
from engine.members.pile_survey.potential import PotentialClass, Reading

CRACK_CLASSES = ("slight", "between", "distinct")


@dataclass(frozen=True)
class Statistics:
    count: int
    mean: float
    largest: float
    smallest: float

    @classmethod
    def of(cls, values: Sequence[float | None]) -> "Statistics | None":
        measured = [value for value in values if value is not None]
        return (
            cls(len(measured), fmean(measured), max(measured), min(measured)) if measured else None
        )


@dataclass(frozen=True)
class SurveyValues:
    potential_mV: Statistics | None
    potential_classes: dict[str, int]
    lowest: Reading | None
    outer_depth_mm: Statistics | None
    inner_depth_mm: Statistics | None
    cover_mm: Statistics | None
    cover_left_mm: Statistics | None
    crack_width_mm: Statistics | None
    crack_classes: dict[str, int]


def analyse(survey: PileSurvey, counted: list[Reading]) -> SurveyValues:
    grades, rows = Counter(reading.grade for reading in counted), survey.carbonation
    widths = [crack.width_mm for crack in survey.cracks]
    rust = Counter("slight" if w <= 0.10 else "between" if w < 0.15 else "distinct" for w in widths)
    return SurveyValues(
        Statistics.of([reading.potential_mV for reading in counted]),
        {grade.value: grades[grade] for grade in PotentialClass},
        min(counted, key=lambda reading: reading.potential_mV, default=None),
        Statistics.of([row.outer_depth_mm for row in rows]),
        Statistics.of([row.inner_depth_mm for row in rows]),
        Statistics.of([row.cover_mm for row in rows]),
        Statistics.of([row.cover_mm - row.outer_depth_mm for row in rows if row.cover_mm]),
        Statistics.of(widths),
        {name: rust[name] for name in CRACK_CLASSES},
    )
