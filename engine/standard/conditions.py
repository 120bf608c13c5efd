"""The design conditions, which all members share, and the increase of allowable stresses."""

from engine.base.option import Option
from engine.inputs.spec import Choice
from engine.mechanics.soil.model import Situation
from engine.sheet.expression import Quantity, given
from engine.standard.edition import Standard
from engine.standard.entry import Value
from resources.translations import Text


class Condition(Option):
    """All but Level 2 are judged on allowable stresses and safety factors."""

    NORMAL = "normal", Text("常時", "Normal")
    TEMPERATURE = "temperature", Text("温度変化時", "Temperature")
    STORM = "storm", Text("暴風時", "Storm")
    LEVEL_1 = "level1", Text("レベル1地震時", "Level 1")
    LEVEL_2 = "level2", Text("レベル2地震時", "Level 2")

    @property
    def seismic(self) -> bool:
        return self in (Condition.LEVEL_1, Condition.LEVEL_2)

    @property
    def situation(self) -> Situation:
        return Situation.SEISMIC if self.seismic else Situation.NORMAL

    @property
    def lasting(self) -> bool:
        """Whether it takes the normal safety factors, as a change of temperature does."""
        return self in (Condition.NORMAL, Condition.TEMPERATURE)


CONDITION = Choice(Text("状態", "Condition"))
# A version 1 case does not always say its level.
UNSTATED = Text("未指定（レベル2として照査）", "Not stated: as Level 2")
LASTING = Text("常時・温度変化時", "normal, temperature")
PASSING = Text("暴風時・レベル1地震時", "storm, Level 1")

_INCREASE = Text("許容応力度の割増し係数", "Increase of the allowable stresses")
INCREASE = {
    condition: Value(f"increase.{condition}", "k", "", _INCREASE.aside(condition.label), (1, 3))
    for condition in (Condition.TEMPERATURE, Condition.STORM, Condition.LEVEL_1)
}


def increase(std: Standard, condition: Condition) -> Quantity:
    """Level 2 has no allowable stresses."""
    if condition is Condition.NORMAL:
        return given("k", 1, "", _INCREASE.aside(condition.label))
    return std[INCREASE[condition]]
