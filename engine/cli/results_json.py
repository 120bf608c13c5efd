"""Results as JSON data. Its keys are public, and its sentences are in English."""

from dataclasses import asdict
from typing import Any

from engine.base.version import VERSION
from engine.project.project import Calculated
from engine.sheet.check import Check, worst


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


def results_json(results: Calculated) -> dict[str, Any]:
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
    }
