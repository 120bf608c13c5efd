"""A footing's size and weight, and what a change in them does to the loads.

The underside stays where it is, and so do the ground's surface and all that stands above.
"""

import math
from dataclasses import dataclass
from functools import cached_property

from engine.inputs.choices import Direction
from engine.inputs.draft import Draft
from engine.members.pile_cap.model import ColumnShape, PileCap
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.model.loads import ElasticLoad, Pier
from engine.standard.edition import Standard
from engine.standard.footing import MOIST_SOIL, SATURATED_SOIL, WATER_WEIGHT


@dataclass(frozen=True)
class Size:
    """In mm."""

    x: float
    y: float
    thickness: float

    @property
    def area_m2(self) -> float:
        return self.x * self.y / 1e6


@dataclass(frozen=True)
class Weight:
    """In kN and m, about the centre of the underside.

    `vertical` is less buoyancy. `concrete` and a wall's `backfill` are what the earthquake moves,
    and each `lever` is that weight times its height.
    """

    vertical: float
    moment_x: float
    moment_y: float
    concrete: float
    concrete_lever: float
    backfill: float
    backfill_lever: float

    def __sub__(self, other: "Weight") -> "Weight":
        pairs = zip(vars(self).values(), vars(other).values(), strict=True)
        return Weight(*(own - theirs for own, theirs in pairs))

    def moment(self, direction: Direction) -> float:
        return self.moment_x if direction is Direction.X else self.moment_y


@dataclass(frozen=True)
class Surroundings:
    """What stays while the footing changes. Heights are in m above the underside."""

    std: Standard
    foundation: PileFoundation
    cap: PileCap | None

    @property
    def is_wall(self) -> bool:
        return self.cap is not None and self.cap.column_shape is ColumnShape.WALL

    @cached_property
    def surface(self) -> float:
        if self.cap and self.cap.cover_m is not None:
            return self.cap.cover_m and self.cap.thickness_mm / 1e3 + self.cap.cover_m
        return max(self.foundation.head_z_m, 0)

    @cached_property
    def surface_behind(self) -> float:
        backfill = self.cap.backfill_m if self.cap else None
        return self.cap.thickness_mm / 1e3 + backfill if self.cap and backfill else 0.0

    @cached_property
    def _water(self) -> float:
        if self.cap and self.cap.water_m is not None:
            return self.cap.water_m
        depth = self.foundation.ground.water_depth_m
        return 0.0 if depth is None else max(self.foundation.head_z_m - depth, 0)

    @cached_property
    def _unit_weights(self) -> tuple[float, float, float, float]:
        """Of concrete, moist soil, saturated soil and water."""
        if cap := self.cap:
            soil = cap.moist_soil_kN_m3, cap.saturated_soil_kN_m3
            return cap.concrete_weight_kN_m3, *soil, cap.water_weight_kN_m3
        moist, saturated, water = map(self.std.value, (MOIST_SOIL, SATURATED_SOIL, WATER_WEIGHT))
        return self.foundation.options.concrete_weight_kN_m3, moist, saturated, water

    def _pressure(self, h: float, surface: float) -> float:
        concrete, moist, saturated, water = self._unit_weights
        cover = max(surface - h, 0)
        wet = min(max(self._water - h, 0), cover)
        buoyancy = water * (min(self._water, h) + wet)
        return concrete * h + moist * (cover - wet) + saturated * wet - buoyancy

    def _column_area(self) -> float:
        if self.cap is None:
            return 0.0
        short, long = sorted(self.cap.column(way).value / 1e3 for way in Direction)
        rounded = self.cap.column_shape in (ColumnShape.CIRCLE, ColumnShape.OVAL)
        return short * long - rounded * (1 - math.pi / 4) * short**2

    def weight(self, size: Size) -> Weight:
        """Of what lies outside the column, which is concrete whatever the footing's thickness."""
        cap, h, (concrete, moist, *_) = self.cap, size.thickness / 1e3, self._unit_weights
        front, backfill = self._pressure(h, self.surface), 0.0
        x, y = (cap.column_offset_x_mm / 1e3, cap.column_offset_y_mm / 1e3) if cap else (0, 0)
        # Each part is an area, its centre's x and y, and the pressure on it.
        parts = [(size.area_m2, 0.0, 0.0, front), (-self._column_area(), x, y, front)]
        height = max(self.surface_behind - h, 0)
        if cap and self.is_wall:
            edge, width = size.x / 2e3, size.y / 1e3
            toe, heel = (edge - side * x - cap.column_x_mm / 2e3 for side in (1, -1))
            parts = [
                (toe * width, edge - toe / 2, 0.0, front),
                (heel * width, heel / 2 - edge, 0.0, self._pressure(h, self.surface_behind)),
            ]
            backfill = moist * height * heel * width
        own = concrete * h * sum(area for area, *_ in parts)
        return Weight(
            sum(area * p for area, _, _, p in parts),
            sum(area * p * at for area, at, _, p in parts),
            sum(area * p * at for area, _, at, p in parts),
            own,
            own * h / 2,
            backfill,
            backfill * (h + height / 2),
        )


def _tidy(value: float) -> float:
    return round(value, 1) + 0.0


def changed_load(load: ElasticLoad, change: Weight, kh: float) -> Draft:
    """The inertia acts the way that the case's horizontal load does."""
    acting = math.copysign(kh, load.horizontal_kN or load.moment_kNm) if load.seismic else 0.0
    overturning = acting * (change.concrete_lever + change.backfill_lever)
    return {
        "vertical_kN": _tidy(load.vertical_kN + change.vertical),
        "horizontal_kN": _tidy(load.horizontal_kN + acting * (change.concrete + change.backfill)),
        "moment_kNm": _tidy(load.moment_kNm + change.moment(load.direction) + overturning),
    }


def changed_pier(
    pier: Pier, change: Weight, before: Size, after: Size, backfill_at: float
) -> Draft:
    """The concrete goes to the first mass, and the backfill to the one nearest `backfill_at`."""
    masses = [mass.model_dump(mode="json", exclude_defaults=True) for mass in pier.masses]
    nearest = min(range(len(masses)), key=lambda i: abs(pier.masses[i].height_m - backfill_at))
    for mass, weight, lever in (
        (masses[0], change.concrete, change.concrete_lever),
        (masses[nearest], change.backfill, change.backfill_lever),
    ):
        if weight and (whole := mass["weight_kN"] + weight) > 0:
            mass["height_m"] = round((mass["weight_kN"] * mass["height_m"] + lever) / whole, 3)
        mass |= {
            key: _tidy(mass[key] + weight) for key in ("weight_kN", "weight_y_kN") if key in mass
        }
    for way, key in zip(Direction, ("rotary_inertia_t_m2", "rotary_inertia_y_t_m2"), strict=True):
        if entered := pier.masses[0].rotary_inertia(way):
            masses[0][key] = _tidy(entered * _turning(after, way) / _turning(before, way))
    loads = {
        "dead_load_kN": change.vertical,
        "dead_moment_kNm": change.moment_x,
        "dead_moment_y_kNm": change.moment_y,
    }
    return {key: _tidy(vars(pier)[key] + more) for key, more in loads.items()} | {"masses": masses}


def _turning(size: Size, direction: Direction) -> float:
    """In proportion to a block's rotary inertia."""
    along = size.x if direction is Direction.X else size.y
    return size.area_m2 * size.thickness * (along**2 + size.thickness**2)
