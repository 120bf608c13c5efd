"""Recalculates each published table, and compares it with the tests and the printed values."""

import csv
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from statistics import fmean, pstdev

import resources
from engine.batch.run import ROW_KINDS, calculate_row
from engine.members.pile.catalogue import CATALOGUE_FILE, catalogue
from engine.members.pile.spiral import rho_s
from engine.members.pile_foundation.dynamics.factors import TARGET, Margin
from engine.sheet.expression import Quantity, given
from engine.validation.published import TABLES, Column, PublishedTable, Record
from resources.translations import Text, verbatim


@dataclass(frozen=True)
class Comparison:
    """`pairs` are (calculated, test). `worst` is the largest calculated/printed − 1, with its sign."""

    table: PublishedTable
    column: Column
    pairs: Sequence[tuple[float, float]]
    parameters: Sequence[float]
    printed_count: int
    worst: float | None
    agrees: bool

    @property
    def mean_and_cov(self) -> tuple[float, float] | None:
        """Of test/calculated. The deviation divides by n, as the sources do."""
        ratios = [test / calculated for calculated, test in self.pairs]
        return (fmean(ratios), pstdev(ratios) / fmean(ratios)) if ratios else None


def records(path: Path) -> list[Record]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def compare(
    table: PublishedTable, column: Column, rows: Sequence[tuple[Record, float | None]]
) -> Comparison:
    ratios = [
        (record, (value or 0.0) / float(printed))
        for record, value in rows
        if (printed := record.get(f"printed_{column.name}"))
    ]
    explained = column.explained
    agrees = all(
        explained.holds(record, ratio)
        if explained and explained.concerns(record)
        else abs(ratio - 1) <= column.tolerance
        for record, ratio in ratios
    )
    tested = [(record, value) for record, value in rows if value and column.sampled(record)]
    pairs = [(value, float(record[table.test])) for record, value in tested if table.test]
    parameters = [table.parameter.of(record) for record, _ in tested if table.parameter]
    worst = max((ratio - 1 for _, ratio in ratios), key=abs, default=None)
    return Comparison(table, column, pairs, parameters, len(ratios), worst, agrees)


def _spiral_ratios() -> Comparison:
    # The ratios are printed to three figures, so they are off by up to 0.07 %.
    column = Column("rho_s", Text("スパイラル鉄筋の体積比", "Spiral ratio"), 0.0007)
    table = PublishedTable(
        "catalogue", CATALOGUE_FILE.name, Text("標準断面", "Catalogue"), None, (column,)
    )
    ratios = [rho_s(pile, pile.spiral).value for pile in catalogue().values() if pile.spiral]
    return compare(table, column, list(zip(records(CATALOGUE_FILE), ratios, strict=True)))


def published_margin(record: Record) -> tuple[Margin, Quantity]:
    """The response that has a row's β and ζS against 0.02 rad, and the row's βT."""
    beta, zeta = float(record["beta"]), float(record["zeta_s"])
    values = (math.log(0.02) - beta * zeta, zeta, 0.02, 0.0, float(record["beta_target"]))
    mean, deviation, limit, cov, target = (given("x", value, "", TARGET) for value in values)
    return Margin(mean, deviation, limit, cov), target


def _partial_factors() -> list[Comparison]:
    columns = (Column("gamma", verbatim("γ"), 0.002), Column("phi", verbatim("φ"), 0.002))
    table = PublishedTable(
        "partial-factors", "partial_factors.csv", Text("部分係数", "Partial factors"), None, columns
    )
    rows = [
        (record, *published_margin(record))
        for record in records(resources.FOLDER / "published" / table.file)
    ]
    return [
        compare(
            table,
            column,
            [(record, factor(margin, target).value) for record, margin, target in rows],
        )
        for column, factor in zip(columns, (Margin.gamma, Margin.phi), strict=True)
    ]


@cache
def comparisons() -> list[Comparison]:
    found = [_spiral_ratios()]
    for table in TABLES:
        kind, rows = ROW_KINDS[table.kind], records(resources.FOLDER / "published" / table.file)
        results = [
            dict(zip(kind.RESULTS, calculate_row(kind, row).values, strict=True)) for row in rows
        ]
        for column in table.columns:
            found.append(
                compare(
                    table, column, [(r, v[column.name]) for r, v in zip(rows, results, strict=True)]
                )
            )
    return found + _partial_factors()
