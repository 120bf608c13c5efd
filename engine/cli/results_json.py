"""Results as JSON data. Its keys are public, and its sentences are in English."""

from dataclasses import asdict
from typing import Any

from engine.base.version import VERSION
from engine.project.entries import entries_in_use
from engine.project.project import Calculated
from engine.sheet.check import Check, worst
from engine.standard.choice import StandardChoice, book_of


def _check(check: Check) -> dict[str, Any]:
    side = check.demand or check.capacity
    return {
        "key": check.key,
        "load_case": check.case,
        "status": check.status,
        "demand": check.demand.value if check.demand else None,
        "capacity": check.capacity.value if check.capacity else None,
        "unit": side.unit if side else None,
        "ratio": check.ratio,
        "remarks": [remark.en for remark in check.remarks],
    }


def _standard(choice: StandardChoice, results: Calculated) -> dict[str, Any]:
    book = book_of(choice)
    entries = [
        {
            "key": entry.key,
            "meaning": entry.meaning.en,
            "values": stated.values,
            "at": stated.at,
            "unit": entry.unit,
            "confirmed": stated.source.confirmed,
        }
        for entry in entries_in_use(book, results)
        for stated in (book.in_force[entry],)
    ]
    return {"edition": choice.edition, "entries": entries}


def results_json(results: Calculated, standard: StandardChoice | None = None) -> dict[str, Any]:
    return {
        "version": VERSION,
        "status": worst(result.status for _, result in results),
        "members": [
            {
                "kind": kind.key,
                "name": result.name,
                "status": result.status,
                "checks": [_check(check) for check in result.checks],
                "unchecked": [
                    {"key": item.key, "reason": item.reason.en, "reference": item.reference}
                    for item in result.unchecked
                ],
                "not_applicable": [
                    {"key": item.key, "reason": item.reason.en}
                    for item in result.verdict.not_applicable
                ],
                "notes": [note.en for note in result.notes],
                "values": None if result.values is None else asdict(result.values),
            }
            for kind, result in results
        ],
        "standard": _standard(standard or StandardChoice(), results),
    }
