"""What every kind of batch row has."""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from engine.inputs.model import Model
from resources.translations import Text


@dataclass(frozen=True)
class Outcome:
    """`values` follow the row's RESULTS. One that does not exist is None, and a remark says why."""

    values: Sequence[float | None]
    remarks: Sequence[Text] = ()


class Row(Model):
    """The fields are the input columns."""

    RESULTS: ClassVar[tuple[str, ...]]

    @abstractmethod
    def calculate(self) -> Outcome: ...
