"""The sizes of deformed bars (JIS G 3112)."""

from engine.base.option import Option

_AREAS_MM2 = {
    10: 71.33,
    13: 126.7,
    16: 198.6,
    19: 286.5,
    22: 387.1,
    25: 506.7,
    29: 642.4,
    32: 794.2,
    35: 956.6,
    38: 1140.0,
    41: 1340.0,
    51: 2027.0,
}


class BarSize(Option):
    D10 = "D10"
    D13 = "D13"
    D16 = "D16"
    D19 = "D19"
    D22 = "D22"
    D25 = "D25"
    D29 = "D29"
    D32 = "D32"
    D35 = "D35"
    D38 = "D38"
    D41 = "D41"
    D51 = "D51"

    @property
    def nominal_mm(self) -> int:
        return int(self.value[1:])

    @property
    def area_mm2(self) -> float:
        return _AREAS_MM2[self.nominal_mm]
