"""A concrete law with the working behind it. Units N, mm."""

from dataclasses import dataclass

from engine.mechanics.materials.laws import STEEL_MODULUS, Concrete
from engine.sheet.expression import Quantity, given
from engine.sheet.source import PWRI_494, Mark, Source
from resources.translations import Text

SECTION_METHOD = Source(Mark.CHECKED, PWRI_494, "2.4, 2.5")
Es = given("E_s", STEEL_MODULUS, "N/mm²", Text("鋼材のヤング係数", "Steel modulus"))


@dataclass(frozen=True)
class ConcreteModel:
    """A law, with the working for its constants where it is confined."""

    law: Concrete
    constants: tuple[Quantity, ...] = ()
