"""Refused input: which field, and why."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from resources.translations import Language, Text

FieldPath = tuple[str | int, ...]


def dotted(path: FieldPath) -> str:
    return ".".join(str(step) for step in path)


@dataclass(frozen=True)
class Problem:
    """`place` names the field at `path` by its labels, once they have been looked up."""

    path: FieldPath
    cause: Text
    place: Text | None = None

    def message(self, language: Language, *, with_key: bool = True) -> str:
        place = self.place(language) if self.place else ""
        if self.path and (with_key or not place):
            place = f"{place} [{dotted(self.path)}]".strip()
        return f"{place}: {self.cause(language)}" if place else self.cause(language)


class InputError(ValueError):
    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.message("en"))

    def message(self, language: Language, *, with_key: bool = True) -> str:
        return "\n".join(problem.message(language, with_key=with_key) for problem in self.problems)


def refusal(cause: Text, *path: str | int) -> InputError:
    return InputError([Problem(path, cause)])


@contextmanager
def within(*path: str | int) -> Iterator[None]:
    """Refusals raised inside concern fields of the model at `path`."""
    try:
        yield
    except InputError as error:
        raise InputError(Problem((*path, *p.path), p.cause) for p in error.problems) from None
