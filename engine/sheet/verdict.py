"""All that was found of one member: the checks that were made, and those that were not."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from engine.sheet.check import Check
from resources.translations import Text, join, verbatim

_MOST_NAMED = 4


def some_cases(names: Sequence[str]) -> Text:
    """The first few by name, and a count of the others."""
    named = join(Text("，", ", "), map(verbatim, names[:_MOST_NAMED]))
    more = Text(" ほか{n}ケース", " and {n} more").format(n=len(names) - _MOST_NAMED)
    return named + more if len(names) > _MOST_NAMED else named


@dataclass(frozen=True)
class Omission:
    """A required check that was not made. `reference` says where the designer has made it instead."""

    key: str
    title: Text
    reason: Text
    reference: str | None = None


@dataclass(frozen=True)
class Verdict:
    """`made` holds the checks by the key of the requirement that they meet, and by their case.

    `entries` are those of the standard that the member has read. Writing its sheet may add some.
    """

    checks: Sequence[Check]
    made: Mapping[tuple[str, str | None], Sequence[Check]] = field(default_factory=dict)
    unchecked: Sequence[Omission] = ()
    not_applicable: Sequence[Omission] = ()
    notes: Sequence[Text] = ()
    entries: Collection[object] = ()

    def meeting(self, requirement: str, case: str | None = None) -> Sequence[Check]:
        return self.made.get((requirement, case), ())

    def named(self, key: str, case: str | None = None) -> list[Check]:
        """The check with this key, or none."""
        return [check for check in self.checks if (check.key, check.case) == (key, case)]

    def keyed(self, *keys: str) -> list[Check]:
        """The checks with these keys, in every case."""
        return [check for check in self.checks if check.key in keys]
