"""Calculates a survey."""

from functools import partial

from engine.members.pile_survey import sheet
from engine.members.pile_survey.analysis import SurveyValues, analyse
from engine.members.pile_survey.checks import judge
from engine.members.pile_survey.model import PileSurvey
from engine.members.pile_survey.potential import readings
from engine.sheet.result import Result


def calculate(survey: PileSurvey) -> Result[SurveyValues]:
    values = analyse(survey, [reading for reading in readings(survey) if not reading.excluded])
    verdict = judge(survey, values)
    return Result(
        survey.name,
        values,
        verdict,
        partial(sheet.write, survey, values, verdict),
        partial(sheet.figures, survey, values),
    )
