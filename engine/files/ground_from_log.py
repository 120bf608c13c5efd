"""A complete ground profile from a boring log, with every guess marked for the designer to confirm."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import harmonic_mean
from typing import Annotated

from engine.base.numerals import typed
from engine.files.boring_log import BoringLog
from engine.files.log_beds import (
    HIGHEST_N,
    Bed,
    Blow,
    beds_of,
    below_surface,
    jump_in,
    merge_thin,
    split_at_jumps,
)
from engine.files.log_readings import Measured, at_depth
from engine.files.soil_names import classed
from engine.inputs.draft import Draft
from engine.inputs.errors import Problem
from engine.inputs.model import Model, number_of
from engine.inputs.parsing import labelled, parse
from engine.inputs.spec import Flag, Number
from engine.mechanics.soil.from_log import Guess, Guessed
from engine.mechanics.soil.model import WATER_WEIGHT, Deposit, Ground, Layer, ModulusTest, Soil
from resources.translations import Text

_WEIGHTS = {Soil.SAND: 18, Soil.GRAVEL: 20, Soil.CLAY: 16, Soil.ROCK: 20}
_PEAT_WEIGHT, _ROCK_PHI, _LOOSE_N, _MOST_TESTS = 12, 30, 5, 300
# A borehole modulus is usually near 700 N. Some times off it is marked; far off, it is likely
# in another unit or of another soil, and is left out.
_USUAL_MODULUS, _UNREMARKABLE, _CREDIBLE = 700, (0.2, 3.0), (0.05, 10.0)
STARTING_VALUES = Text(
    "N値は層内の試験の平均（各試験の上限 50）です。φ = 15 + √(15N)，c = 6N，"
    "単位重量は基準で確認していない仮の値です。",
    "N is the mean of the layer's tests, each taken as at most 50. φ = 15 + √(15 N), c = 6 N and the "
    "unit weights are unconfirmed starting values.",
)
_ABOVE = Text("設計地盤面より上", "it is above the design surface")
_BELOW = Text("最下層より深い", "it is below the last layer")


class Shaping(Model):
    """How the designer wants the log turned into a profile."""

    surface_m: Annotated[
        float,
        Number(
            Text("設計地盤面の深さ（孔口から）", "Design surface, below the collar"),
            "",
            "m",
            0,
            1000,
        ),
    ] = 0.0
    overburden: Annotated[
        bool, Flag(Text("その上の土を上載荷重とする", "Count the soil above it as overburden"))
    ] = False
    merge_below_m: Annotated[
        float, Number(Text("これより薄い層を統合", "Merge layers thinner than"), "", "m", 0, 5)
    ] = 0.0
    split: Annotated[
        bool, Flag(Text("N値が急変する層を分割する", "Split layers where N jumps"))
    ] = False


@dataclass(frozen=True)
class Proposal:
    """`ground` is in the project's form. `kept_thin` numbers the thin layers that were not merged."""

    ground: Draft
    left_out: list[Text]
    kept_thin: list[int]

    @property
    def guesses(self) -> list[Guess]:
        return [parse(Guess, guess) for guess in self.ground["guesses"]]


def _starting_values(soil: Soil | None, N: float | None, *, organic: bool) -> Draft:
    """What cannot be told is left empty, so that it has to be entered."""
    if soil is None:
        return {}
    weight = _PEAT_WEIGHT if organic and soil is Soil.CLAY else _WEIGHTS[soil]
    values: Draft = {"soil": soil.value, "unit_weight_kN_m3": weight}
    if soil is Soil.CLAY:
        return values | {"phi_deg": 0, "c_kPa": None if N is None else round(6 * N)}
    most = _ROCK_PHI if soil is Soil.ROCK else 45
    phi = None if N is None else math.floor(min(15 + math.sqrt(15 * N), most))
    return values | {"c_kPa": 0, "phi_deg": phi}


def with_starting_values(layer: Draft, before: Draft) -> Draft:
    """After its class or N was corrected: the values that the designer has not touched follow."""

    def of(draft: Draft) -> Draft:
        N = draft.get("N")
        return _starting_values(
            next((s for s in Soil if s == draft.get("soil")), None),
            N if isinstance(N, int | float) and 0 <= N <= 300 else None,
            organic=classed(str(draft.get("name") or "")).organic,
        )

    old = of(before)
    return layer | {
        key: value
        for key, value in of(layer).items()
        if key != "soil" and layer.get(key) in (None, old.get(key))
    }


def _test_title(start: float) -> Text:
    return Text("標準貫入試験", "SPT") + at_depth(start)


def _usable_tests(log: BoringLog, left_out: list[Text]) -> list[Blow]:
    bottom, found = log.layers[-1].bottom_m, dict[float, Blow]()
    for test in sorted(log.spt, key=lambda test: (test.depth_m, test.N or 0)):
        # The log often ends within its last drive.
        depth = min(test.middle_m, bottom)
        if test.N is None:
            reason = Text("打撃回数か貫入量がない", "its blows or penetration are missing")
        elif test.depth_m > bottom:
            reason = _BELOW
        elif depth in found or any(other.start == test.depth_m for other in found.values()):
            reason = Text("同じ深さの試験がある", "another test has its depth")
        else:
            found[depth] = Blow(depth, min(test.N, HIGHEST_N), test.depth_m)
            continue
        left_out.append(reason.about(_test_title(test.depth_m)))
    return [found[depth] for depth in sorted(found)]


def _modulus_within(limits: tuple[float, float], bed: Bed, E0: float) -> bool:
    if bed.kind.soil is Soil.ROCK or not bed.tests:
        return True
    return limits[0] <= E0 / (_USUAL_MODULUS * max(bed.N or 0, 2)) <= limits[1]


def _credible(each: Measured, bed: Bed) -> bool:
    return each.key != "E0_kPa" or _modulus_within(_CREDIBLE, bed, each.value)


def _measured(bed: Bed, log: BoringLog, used: set[Measured]) -> Draft:
    """The lowest of each kind, and the wave speed that gives the same time of travel."""
    inside = [
        x for x in log.measured if x.key != "Vs_m_s" and bed.holds((x.top_m + x.bottom_m) / 2)
    ]
    lowest = {x.key: x for x in sorted(inside, key=lambda x: -x.value) if _credible(x, bed)}
    used.update(lowest.values())
    values: Draft = {key: each.value for key, each in lowest.items()}
    lengths = {
        x: length
        for x in log.measured
        if x.key == "Vs_m_s" and (length := min(x.bottom_m, bed.bottom) - max(x.top_m, bed.top)) > 0
    }
    if lengths and sum(lengths.values()) >= bed.thickness / 2:
        used.update(lengths)
        values["Vs_m_s"] = round(harmonic_mean([x.value for x in lengths], list(lengths.values())))
    if "E0_kPa" in values:
        values["E0_test"] = ModulusTest.BOREHOLE.value
    if "qu_kPa" in values and bed.kind.soil is Soil.CLAY:
        values["c_kPa"] = min(values["qu_kPa"] / 2, number_of(Layer, "c_kPa").high)
    for age in log.ages if bed.kind.guess not in (Guessed.FILL, Guessed.SOIL) else ():
        if age.top_m <= bed.top and bed.bottom <= age.bottom_m:
            values["deposit"] = age.deposit.value
    return values


def _layer(bed: Bed) -> Draft:
    name = "".join(filter(str.isprintable, bed.name))[:200]
    own = {"name": name, "soil": bed.kind.soil.value, "thickness_m": bed.thickness, "N": bed.N}
    return own | _starting_values(bed.kind.soil, bed.N, organic=bed.kind.organic)


def _guesses(bed: Bed, layer: Draft) -> Iterator[Guessed]:
    soil, N, E0 = bed.kind.soil, bed.N, layer.get("E0_kPa")
    holds = {
        Guessed.CONSTANTS: True,
        Guessed.ROCK: soil is Soil.ROCK,
        Guessed.SCATTER: jump_in(bed) is not None,
        Guessed.LOOSE: soil is not Soil.CLAY and N is not None and N <= _LOOSE_N,
        Guessed.NO_STRENGTH: layer["c_kPa"] == layer["phi_deg"] == 0,
        Guessed.PEAT: bed.kind.organic,
        Guessed.MODULUS: E0 is not None and not _modulus_within(_UNREMARKABLE, bed, E0),
        Guessed.AGE: soil is not Soil.ROCK and layer.get("deposit") == Deposit.OLDER,
    }
    return (x for x in Guessed if holds.get(x) or x in bed.guesses or x is bed.kind.guess)


def _elevation(log: BoringLog, surface: float) -> Draft:
    spec = number_of(Ground, "elevation_m")
    if log.collar_m is None or not spec.low <= log.collar_m - surface <= spec.high:
        return {}
    return {"elevation_m": round(log.collar_m - surface, 3)}


def _overburden(beds: Sequence[Bed], surface: float, water: float | None) -> Draft:
    """The effective weight of the soil above the design surface, and the water that stands in it."""
    wet = 0.0 if water is None else max(surface - water, 0.0)
    total = sum(
        _layer(bed)["unit_weight_kN_m3"] * (min(bed.bottom, surface) - bed.top)
        for bed in beds
        if bed.top < surface
    )
    values: Draft = {"overburden_kPa": round(total - WATER_WEIGHT * wet, 1)}
    if water is not None and water <= surface and values["overburden_kPa"]:
        values["site"] = {"overburden_water_m": round(wet, 3)}
    return values


def _kept_tests(tests: Sequence[Blow], beds: Sequence[Bed], left_out: list[Text]) -> list[Draft]:
    surface, own = beds[0].top, {test for bed in beds for test in bed.tests}
    kept: list[Draft] = []
    for test in tests:
        if test.depth <= surface:
            reason = _ABOVE
        elif test not in own:
            reason = Text(
                "統合先の層より強い", "it is stronger than the layer that it was merged into"
            )
        elif len(kept) == _MOST_TESTS:
            reason = Text(
                "層のN値にだけ用いる（件数の上限）",
                "past the limit, it only counts in its layer's N",
            )
        else:
            kept.append({"depth_m": max(round(test.depth - surface, 3), 0.01), "N": test.N})
            continue
        left_out.append(reason.about(_test_title(test.start)))
    return kept


def _why_unused(each: Measured, beds: Sequence[Bed]) -> Text:
    middle = (each.top_m + each.bottom_m) / 2
    if not beds[0].top < middle <= beds[-1].bottom:
        return _BELOW if middle > beds[-1].bottom else _ABOVE
    if not all(_credible(each, bed) for bed in beds if bed.holds(middle)):
        return Text("層のN値とかけ離れている", "it is out of all proportion to its layer's N")
    if each.key == "Vs_m_s":
        return Text("測定区間が層の半分に満たない", "it covers less than half of its layer")
    return Text("同じ層の最小値を採用", "the lowest in its layer is used")


def propose(log: BoringLog, shaping: Shaping | None = None) -> Proposal:
    """Only a log with no test at all leaves N and the strengths empty."""
    shaping, left_out = shaping or Shaping(), list(log.left_out)
    surface, tests = round(shaping.surface_m, 3), _usable_tests(log, left_out)
    whole = beds_of(log.layers, tests)
    if not (beds := below_surface(whole, surface)):
        cause = Text(
            "柱状図の最下端 {z} m より浅くしてください。",
            "It must be above the end of the log, at {z} m.",
        )
        raise labelled(Shaping, [Problem(("surface_m",), cause.format(z=typed(whole[-1].bottom)))])
    if shaping.split:
        beds = [part for bed in beds for part in split_at_jumps(bed)]
    beds, used = merge_thin(beds, shaping.merge_below_m), set[Measured]()
    layers = [_layer(bed) | _measured(bed, log, used) for bed in beds]
    marks = [set(_guesses(bed, layer)) for bed, layer in zip(beds, layers, strict=True)]
    numbers = {x: [n for n, own in enumerate(marks, 1) if x in own] for x in Guessed}
    # Water that nobody looked for must not excuse a layer from liquefaction.
    water = None if log.water.guess is Guessed.DRY else max(log.water.depth_m or 0.0, 0.0)
    ground: Draft = {
        "water_depth_m": None if water is None else max(round(water - surface, 3), 0.0),
        **_elevation(log, surface),
        **(_overburden(whole, surface, water) if shaping.overburden else {}),
        "layers": layers,
        "tests": _kept_tests(tests, beds, left_out),
        "guesses": [
            {"what": x.value, "layers": numbers[x]}
            for x in Guessed
            if numbers[x] or x in log.doubts
        ],
    }
    left_out += [_why_unused(x, beds).about(x.title) for x in log.measured if x not in used]
    thin = [n for n, bed in enumerate(beds, 1) if bed.thickness < shaping.merge_below_m]
    return Proposal(ground, left_out, thin)
