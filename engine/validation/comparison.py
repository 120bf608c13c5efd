"""Recalculates each published table, and compares it with the tests and the printed values."""

import csv
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from statistics import fmean, pstdev

import resources
from engine.batch.run import ROW_KINDS, calculate_row
from engine.pile.catalogue import CATALOGUE_FILE, catalogue
from engine.pile.spiral import rho_s
from engine.validation.published import TABLES, Column, PublishedTable, Record
from resources.translations import Text


@dataclass(frozen=True)
class Comparison:
    """`pairs` are (calculated, test). `worst` is the largest calculated/printed − 1, with its sign."""

    table: PublishedTable
    column: Column
    pairs: Sequence[tuple[float, float]]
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
    pairs = [
        (value, float(record[table.test]))
        for record, value in rows
        if table.test and value and column.sampled(record)
    ]
    worst = max((ratio - 1 for _, ratio in ratios), key=abs, default=None)
    return Comparison(table, column, pairs, len(ratios), worst, agrees)


def _spiral_ratios() -> Comparison:
    # The ratios are printed to three figures, so they are off by up to 0.07 %.
    column = Column("rho_s", Text("スパイラル鉄筋の体積比", "Spiral ratio"), 0.0007)
    table = PublishedTable(
        "catalogue", CATALOGUE_FILE.name, Text("標準断面", "Catalogue"), None, (column,)
    )
    ratios = [rho_s(pile, pile.spiral).value for pile in catalogue().values() if pile.spiral]
    return compare(table, column, list(zip(records(CATALOGUE_FILE), ratios, strict=True)))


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
    return found
