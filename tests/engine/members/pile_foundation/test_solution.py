"""A case is solved no more often than it must be."""

import threading

import pytest

from engine.api import PileFoundation, calculate
from engine.base.interruption import Interrupted, interruptible
from engine.inputs.parsing import parse_draft
from engine.members.pile_foundation.level2.pushover import GroupPushover
from engine.project.cap_link import from_foundation
from engine.project.kinds import plotted
from engine.sheet.page import Topic
from tests.comparisons import small
from tests.support import result


@pytest.fixture
def pushed(monkeypatch):
    names, run = [], GroupPushover._run
    monkeypatch.setattr(
        GroupPushover, "_run", lambda self, n: (names.append(self.load.name), run(self, n))
    )
    return names


@pytest.mark.parametrize("cap_first", [True, False])
def test_a_foundation_and_its_cap_share_one_solution(pushed, cap_first):
    draft = small()["pile_foundations"][0] | {"name": f"only here {cap_first}"}
    jobs = [
        lambda: calculate(parse_draft(PileFoundation, draft)),
        lambda: from_foundation(draft, {}),
    ]
    for job in reversed(jobs) if cap_first else jobs:
        job()
    assert len(pushed) == 2
    from_foundation(draft | {"head_depth_m": 2.6}, {})
    assert len(pushed) == 4


def test_a_page_solves_its_own_case_and_not_the_twin(pushed):
    foundation = parse_draft(PileFoundation, small()["pile_foundations"][0] | {"name": "pages"})
    whole = calculate(foundation)
    for name in pushed[:]:
        pushed.clear()
        part = calculate(foundation.reduced_to(name))
        assert pushed == [name]
        [own], [same] = ([page for page in r.figures if page.page == name] for r in (part, whole))
        assert own.charts == same.charts


def test_two_foundations_of_one_name_keep_their_own_solutions():
    draft = small()["pile_foundations"][0]
    shallow, deep = (draft | {"head_depth_m": depth} for depth in (2.5, 2.7))
    for each in (shallow, deep, shallow):
        calculate(parse_draft(PileFoundation, deep))
        assert from_foundation(each, {})["foundation"]["head_depth_m"] == each["head_depth_m"]


@pytest.mark.parametrize(
    "case", [{}, {"kh": 1.2, "allowed_ductility": 4}, {"kh": -0.9}, {"kh": 3}], ids=str
)
def test_the_head_joint_page_stops_at_the_response_and_shows_the_same(case):
    draft = small()["pile_foundations"][0]
    draft["level2_cases"] = [draft["level2_cases"][0] | case]
    foundation = parse_draft(PileFoundation, draft)
    [alone] = plotted(foundation.reduced_to(Topic.HEAD_JOINT), Topic.HEAD_JOINT).figures
    assert alone in calculate(foundation).figures


def test_a_stale_verdict_is_given_up_also_where_nothing_is_pushed_over():
    (stop := threading.Event()).set()
    for kind in ("pile", "pile-cap", "caisson-slab"):
        with interruptible(stop), pytest.raises(Interrupted):
            result(kind)
