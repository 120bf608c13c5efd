import json
import random

import pytest

from engine.api import InputError, calculate
from engine.files.examples import EXAMPLES, example_draft
from engine.files.project_file import draft_bytes
from engine.members.common.findings import LEFT_OUT, Findings
from engine.members.pile_foundation import checks as foundation_checks
from engine.project.kinds import KINDS
from engine.project.project import calculate_project, parse_project
from engine.sheet import record
from engine.sheet.check import Check
from engine.standard.choice import standard_of
from engine.standard.conditions import Condition
from engine.standard.required import TopSlabChecks
from resources.translations import verbatim
from tests.engine.test_sweep import columnar, pile_foundation
from tests.support import assert_accounted, member, result, unchecked


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_examples_account_for_every_required_check(name):
    for kind, outcome in calculate_project(parse_project(example_draft(name))):
        assert_accounted(outcome)
        verdict = outcome.verdict
        answered = {key for key, _ in verdict.made}
        answered |= {item.key for item in (*verdict.unchecked, *verdict.not_applicable)}
        assert answered >= set(kind.required)


@pytest.mark.parametrize("make", [columnar, pile_foundation])
def test_random_foundations_account_for_every_required_check(make):
    judged = 0
    for seed in range(30):
        try:
            outcome = calculate(make(random.Random(seed)))
        except InputError:
            continue
        assert_accounted(outcome)
        judged += 1
    assert judged > 20


def test_a_forgotten_check_is_listed_and_fails_the_tests(monkeypatch):
    monkeypatch.setattr(foundation_checks, "judge_elastic", lambda *_: None)
    outcome = result("pile-foundation")
    assert LEFT_OUT.en in unchecked(outcome)["uplift"]
    with pytest.raises(AssertionError):
        assert_accounted(outcome)


def test_a_check_forgotten_in_one_case_names_that_case():
    cases = {"a": Condition.NORMAL, "b": Condition.STORM, "c": None}
    findings = Findings(standard_of(), TopSlabChecks, cases)
    findings.made(TopSlabChecks.SHEAR, Check("shear", verbatim(""), "a", None, None))
    [reason] = [item.reason.en for item in findings.close().unchecked if item.key == "shear"]
    assert reason.startswith(f"b: {LEFT_OUT.en} c: The level is not stated")


def test_an_earthquake_needs_both_directions():
    case = {"name": "x", "kh": 0.3}
    one = result("pile-foundation", load_cases=[], level2_cases=[case])
    assert "Transverse" in unchecked(one)["both_directions"]
    assert "no case from normal to Level 1" in unchecked(one)["bearing"]
    both = [case, case | {"name": "y", "direction": "y"}]
    assert "both_directions" not in unchecked(
        result("pile-foundation", load_cases=[], level2_cases=both)
    )


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.key)
def test_a_verdict_pays_for_no_sheet(kind, monkeypatch):
    design = member(kind.key)
    monkeypatch.setattr(record.Section, "__init__", pytest.fail)
    monkeypatch.setattr(record.Chart, "__init__", pytest.fail)
    monkeypatch.setattr(record.Drawing, "__init__", pytest.fail)
    assert calculate(design).checks


def test_strict_fails_until_each_open_item_is_checked_elsewhere(kisocalc, tmp_path):
    path, draft = tmp_path / "a.kiso", example_draft("pile", "en")
    draft = {"pile_foundations": draft["pile_foundations"]}

    def run(*flags):
        path.write_bytes(draft_bytes(draft))
        return kisocalc("run", path, *flags)

    status, printed, _ = run("--json")
    items = json.loads(printed)["members"][0]["unchecked"]
    assert (status, run("--strict")[0]) == (0, 1)
    assert f"OK ({len(items)} unchecked)" in run()[1]
    rows = [{"key": item["key"], "reference": "Report <B>, p. 4"} for item in items]
    draft["pile_foundations"][0]["checked_elsewhere"] = rows[1:]
    assert run("--strict")[0] == 1
    draft["pile_foundations"][0]["checked_elsewhere"] = rows
    status, printed, _ = run("--strict", "--json")
    assert status == 0
    assert {u["reference"] for u in json.loads(printed)["members"][0]["unchecked"]} == {
        "Report <B>, p. 4"
    }


def test_strict_fails_a_check_that_is_out_of_range(kisocalc, tmp_path):
    [pile] = example_draft("pile")["piles"]
    pile["shear_formula"] = "modified-copita"
    pile["load_cases"][0] |= {"shear_span_ratio": 5, "shear_kN": 10}
    (tmp_path / "a.kiso").write_bytes(draft_bytes({"piles": [pile]}))
    assert [kisocalc("run", tmp_path / "a.kiso", *flag)[0] for flag in ((), ("--strict",))] == [
        0,
        1,
    ]
