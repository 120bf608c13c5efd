"""Which layers are judged for liquefaction, and which are very soft. A missing value excuses none."""

from engine.base.numerals import typed
from engine.mechanics.soil.model import Deposit, Ground, Layer, Soil
from engine.standard import liquefaction as rules
from engine.standard.edition import Standard
from engine.standard.entry import Value
from resources.translations import Text, verbatim


def _exceeding(std: Standard, value: float | None, limit: Value) -> str | None:
    if value is None or value <= std.value(limit):
        return None
    name = limit.symbol.replace("_", "")
    return f"{name} = {typed(value)} > {typed(std.value(limit))} {limit.unit}".rstrip()


def grading_excuse(
    std: Standard, FC: float | None, Ip: float | None, D50: float | None, D10: float | None
) -> Text | None:
    fines = _exceeding(std, FC, rules.JUDGED_FINES)
    plastic = _exceeding(std, Ip, rules.JUDGED_PLASTICITY)
    if fines and plastic:
        return Text(f"{fines} かつ {plastic}", f"{fines} and {plastic}")
    coarse = _exceeding(std, D50, rules.JUDGED_D50) or _exceeding(std, D10, rules.JUDGED_D10)
    return verbatim(coarse) if coarse else None


def excuse(std: Standard, ground: Ground, number: int) -> Text | None:
    """Why a layer needs no judging; None if it does."""
    layer, water = ground.layers[number - 1], ground.water_depth_m
    top, bottom = ground.boundaries_m[number - 1 : number + 1]
    if layer.soil is Soil.ROCK:
        return Text("岩盤である", "Rock")
    if water is None:
        return Text("地下水がない", "No ground water")
    if water > (lowest := std.value(rules.JUDGED_WATER)):
        deep = Text("地下水位が {z} m より深い", "The water table is below {z} m")
        return deep.format(z=typed(lowest))
    if bottom <= round(water, 9):
        return Text("地下水位より上", "Above the water table")
    if max(top, round(water, 9)) >= (deepest := std.value(rules.JUDGED_DEPTH)):
        return Text("深さ {z} m 以深", "Below {z} m").format(z=typed(deepest))
    if layer.deposit is Deposit.OLDER:
        return Text("沖積層でない", "Not alluvial")
    return grading_excuse(
        std, layer.fines_percent, layer.plasticity_index, layer.D50_mm, layer.D10_mm
    )


def very_soft(std: Standard, layer: Layer, top: float) -> bool | None:
    """None where qu is missing, and 2c is too low to stand in for it."""
    if layer.soil is not Soil.CLAY or top >= std.value(rules.SOFT_DEPTH):
        return False
    if layer.qu_kPa is not None:
        return layer.qu_kPa <= std.value(rules.SOFT_STRENGTH)
    return False if 2 * layer.c_kPa > std.value(rules.SOFT_STRENGTH) else None
