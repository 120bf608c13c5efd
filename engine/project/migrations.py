"""Brings a draft of an older format up to today's, one version at a time."""

from collections.abc import Callable

from engine.inputs.draft import Draft
from engine.project import version1

FORMAT_VERSION = 2
_STEPS: dict[int, Callable[[Draft], Draft]] = {1: version1.to_version_2}


def migrated(draft: Draft, version: int) -> Draft:
    """The draft's layout must be sound. Its values need not be."""
    for older in range(version, FORMAT_VERSION):
        draft = _STEPS[older](draft)
    return draft
