"""The public Python interface. Everything else in `engine` may change between releases."""

from engine.files.project_file import load_project, save_project
from engine.inputs.errors import InputError
from engine.members.caisson_slab.model import CaissonSlab
from engine.members.columnar.model import ColumnarFoundation
from engine.members.pile.model import Pile
from engine.members.pile_cap.model import PileCap
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_survey.model import PileSurvey
from engine.project.kinds import calculate
from engine.project.project import Project, with_monte_carlo
from engine.sheet.check import Status

__all__ = [
    "CaissonSlab",
    "ColumnarFoundation",
    "InputError",
    "Pile",
    "PileCap",
    "PileFoundation",
    "PileSurvey",
    "Project",
    "Status",
    "calculate",
    "load_project",
    "save_project",
    "with_monte_carlo",
]
