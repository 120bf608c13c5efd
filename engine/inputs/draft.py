"""Raw input data. Its layout is sound but its values may not be. It is never changed in place."""

from typing import Any

from engine.inputs.errors import FieldPath

Draft = dict[str, Any]


def value_at(data: Any, path: FieldPath) -> Any:
    for step in path:
        try:
            data = data[step]
        except (LookupError, TypeError):
            return None
    return data


def with_value(data: Any, path: FieldPath, value: object) -> Any:
    """A copy of `data` that shares all but the way to `path`."""
    if not path:
        return value
    step = path[0]
    if isinstance(step, int):
        return [*data[:step], with_value(data[step], path[1:], value), *data[step + 1 :]]
    inner = data or {}
    return inner | {step: with_value(inner.get(step), path[1:], value)}
