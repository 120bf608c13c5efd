"""The public Python interface. Everything else in `engine` may change between releases."""

from engine.caisson_slab.model import CaissonSlab
from engine.columnar.model import ColumnarFoundation
from engine.files.project_file import load_project, save_project
from engine.inputs.errors import InputError
from engine.kinds import calculate
from engine.pile.model import Pile
from engine.pile_cap.model import PileCap
from engine.pile_foundation.model import PileFoundation
from engine.pile_survey.model import PileSurvey
from engine.project import Project, with_monte_carlo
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
