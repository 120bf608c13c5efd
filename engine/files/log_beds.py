"""A log's layers on their way to a profile: given their tests and an N, cut, split and merged."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from statistics import fmean

from engine.files.boring_log import LogLayer
from engine.files.soil_names import Classed, classed
from engine.mechanics.soil.from_log import Guessed
from engine.mechanics.soil.model import Soil

HIGHEST_N = 50.0
THINNEST_M = 0.01
_HALF_DRIVE_M = 0.15
# The most that a layer without a test is given, unless it is thin and a like one next to it was tested.
_UNTESTED = {Soil.CLAY: 4.0, Soil.SAND: 10.0, Soil.GRAVEL: 10.0, Soil.ROCK: HIGHEST_N}
_UNTESTED_FILL, _UNTESTED_PEAT, _THIN_M = 5.0, 1.0, 2.0
_VOID = re.compile("空洞|空隙|^(水|海水|水深)$")


@dataclass(frozen=True)
class Blow:
    """A test at the middle of its drive, with N at most 50. The log names it by its start."""

    depth: float
    N: float
    start: float


@dataclass(frozen=True)
class Bed:
    top: float
    bottom: float
    name: str
    kind: Classed
    tests: tuple[Blow, ...]
    N: float | None = None
    guesses: frozenset[Guessed] = frozenset()

    @property
    def thickness(self) -> float:
        return round(self.bottom - self.top, 3)

    def holds(self, depth: float) -> bool:
        """A depth on a boundary belongs to the layer above, as in the judgement of liquefaction."""
        return self.top < depth <= self.bottom

    def is_like(self, other: "Bed") -> bool:
        soils = {self.kind.soil, other.kind.soil}
        return len(soils) == 1 or soils == {Soil.SAND, Soil.GRAVEL}

    def part(self, top: float, bottom: float, *guesses: Guessed) -> "Bed":
        """With no test of its own it keeps the lowest N of the whole."""
        bed = replace(self, top=top, bottom=bottom, guesses=self.guesses | set(guesses))
        if tests := tuple(test for test in self.tests if bed.holds(test.depth)):
            return replace(bed, tests=tests, N=_mean(tests))
        lowest = min((test.N for test in self.tests), default=self.N)
        return replace(bed, tests=(), N=lowest, guesses=bed.guesses | {Guessed.N})


def _mean(tests: Sequence[Blow]) -> float:
    return round(fmean(test.N for test in tests), 1)


def _jumps(one: float, other: float) -> bool:
    return max(one, other) >= max(2 * min(one, other), min(one, other) + 10)


def beds_of(layers: Sequence[LogLayer], tests: Sequence[Blow]) -> list[Bed]:
    tops = [0.0, *(layer.bottom_m for layer in layers)]
    beds = [
        Bed(top, layer.bottom_m, layer.name, classed(layer.name), tuple(tests)).part(
            top, layer.bottom_m
        )
        for top, layer in zip(tops, layers, strict=False)
    ]
    return [bed if bed.tests else replace(bed, N=_untested_N(bed, beds)) for bed in beds]


def _untested_N(bed: Bed, beds: Sequence[Bed]) -> float | None:
    """No more than the tested layers above and below it have, or their tests next to it."""
    above = [(x, x.tests[-1]) for x in beds if x.tests and x.bottom <= bed.top][-1:]
    below = [(x, x.tests[0]) for x in beds if x.tests and x.top >= bed.bottom][:1]
    if not (near := above + below):
        return None
    like = [(other, test) for other, test in near if bed.is_like(other)]
    if bed.kind.soil is Soil.ROCK:  # the soil over it says less about it than other rock does
        near = like or near
    limits = [min(_mean(other.tests), test.N) for other, test in near]
    if not like or bed.thickness > _THIN_M or bed.top == 0 or bed.kind.guess:
        limits.append(_UNTESTED[bed.kind.soil])
    limits += [_UNTESTED_FILL] * (bed.kind.guess is Guessed.FILL)
    limits += [_UNTESTED_PEAT] * bed.kind.organic + [0.0] * bool(_VOID.search(bed.name))
    return round(min(limits), 1)


def below_surface(beds: Sequence[Bed], surface: float) -> list[Bed]:
    return [
        bed if bed.top >= surface else bed.part(surface, bed.bottom)
        for bed in beds
        if round(bed.bottom - surface, 3) >= THINNEST_M
    ]


def jump_in(bed: Bed) -> float | None:
    """The depth of the plainest jump. The weaker part runs up to the stronger one's first drive."""
    tests, found = bed.tests, []
    for count in range(1, len(tests)):
        upper, lower = _mean(tests[:count]), _mean(tests[count:])
        weight: float = count * (len(tests) - count)
        if not _jumps(upper, lower):  # a weak seam between strong parts hardly moves their means
            upper, lower = tests[count - 1].N, tests[count].N
            weight = 0.01 * (
                min(upper, lower) < _mean(tests) and _jumps(min(upper, lower), _mean(tests))
            )
        if weight and _jumps(upper, lower):
            above, below = tests[count - 1].depth, tests[count].depth
            margin = min(_HALF_DRIVE_M, (below - above) / 2)
            depth = round(below - margin if lower > upper else above + margin, 2)
            if above <= depth < below and bed.top + THINNEST_M < depth < bed.bottom - THINNEST_M:
                found.append((weight * (upper - lower) ** 2, depth))
    return max(found)[1] if found else None


def split_at_jumps(bed: Bed) -> Iterator[Bed]:
    if (depth := jump_in(bed)) is None:
        yield bed
        return
    for top, bottom in ((bed.top, depth), (depth, bed.bottom)):
        yield from split_at_jumps(bed.part(top, bottom, Guessed.SPLIT))


def _host(beds: Sequence[Bed], index: int) -> int | None:
    """The neighbour to take a thin layer in. A weak seam is never hidden, and soil never becomes rock."""
    thin = beds[index]
    hosts = [
        (not thin.is_like(host), host.N, at)
        for at, host in enumerate(beds)
        if abs(at - index) == 1 and host.thickness >= thin.thickness
        if host.N is not None and thin.N is not None
        if not (host.N > thin.N and _jumps(host.N, thin.N))
        if host.kind.soil is not Soil.ROCK or thin.is_like(host)
    ]
    return min(hosts)[2] if hosts else None


def _merged(host: Bed, thin: Bed) -> Bed:
    """Never stronger than the host was."""
    assert host.N is not None and thin.N is not None
    mean = fmean([host.N, thin.N], [host.bottom - host.top, thin.bottom - thin.top])
    tests = [*host.tests, *(test for test in thin.tests if test.N <= host.N)]
    return replace(
        host,
        top=min(host.top, thin.top),
        bottom=max(host.bottom, thin.bottom),
        tests=tuple(sorted(tests, key=lambda test: test.depth)),
        N=min(host.N, round(mean, 1)),
        guesses=host.guesses | {Guessed.MERGED},
    )


def merge_thin(beds: Sequence[Bed], thinner_than: float) -> list[Bed]:
    """The thinnest go first."""
    beds = list(beds)
    while moves := [
        (bed.thickness, index, host)
        for index, bed in enumerate(beds)
        if bed.thickness < thinner_than and (host := _host(beds, index)) is not None
    ]:
        _, index, host = min(moves)
        beds[host] = _merged(beds[host], beds[index])
        del beds[index]
    return beds
