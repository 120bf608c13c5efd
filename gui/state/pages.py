"""Which page of a result each check belongs to. No Qt in here."""

from collections.abc import Sequence
from typing import Any

from engine.sheet.check import Check
from engine.sheet.page import Page, Topic
from engine.sheet.result import Result

# By the start of a check's key.
_TOPICS = {
    "joint_": Topic.HEAD_JOINT,
    "peak_": Topic.TIME_HISTORY,
    "reliability": Topic.RELIABILITY,
}


def _topic(check: Check) -> Topic | None:
    return next((topic for start, topic in _TOPICS.items() if check.key.startswith(start)), None)


def page_of(check: Check) -> Page | None:
    return _topic(check) or check.case


def own_checks(checks: Sequence[Check], page: Page | None) -> list[Check]:
    if isinstance(page, Topic):
        return [check for check in checks if _topic(check) is page]
    return [check for check in checks if page is not None and check.case == page]


def checks_on(result: Result[Any], page: Page | None) -> list[Check]:
    """The page's own, and then those that have no page, so that every check shows somewhere."""
    checks, pages = result.checks, {figures.page for figures in result.figures}
    homeless = [c for c in checks if c.case not in pages and _topic(c) not in pages]
    own = own_checks(checks, page)
    return own if own and isinstance(page, Topic) else own + homeless
