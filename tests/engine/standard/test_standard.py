import importlib
import json
import pkgutil
from dataclasses import is_dataclass

import pytest
from pytest import approx

import engine.standard
from engine.api import InputError, Project, Status, calculate, load_project, save_project
from engine.files.project_file import draft_bytes
from engine.project.project import calculate_project, parse_project
from engine.report.document import make_report
from engine.standard.editions import Edition
from engine.standard.entry import Entry, Lookup
from tests.support import check, every_member, member, overwritten, pdf_equations, pdf_text, result


def entries_in(thing):
    if isinstance(thing, Entry):
        return [thing]
    if is_dataclass(thing) and type(thing).__module__.startswith("engine.standard"):
        thing = vars(thing)
    items = thing.values() if isinstance(thing, dict) else thing if type(thing) is tuple else ()
    return [entry for item in items for entry in entries_in(item)]


DECLARED = {
    entry
    for module in pkgutil.iter_modules(engine.standard.__path__, "engine.standard.")
    for entry in entries_in(vars(importlib.import_module(module.name)))
}


@pytest.mark.parametrize("edition", Edition)
def test_an_edition_states_every_entry_under_a_key_of_its_own(edition):
    assert set(edition.entries) == DECLARED
    assert len({entry.key for entry in DECLARED}) == len(DECLARED)
    for entry, stated in edition.entries.items():
        assert len(stated.values) == (len(stated.at) if isinstance(entry, Lookup) else 1), entry.key
        if stated.source.mark.name == "RECALLED":
            assert not stated.source.place, entry.key


@pytest.mark.parametrize("edition", Edition)
def test_every_entry_can_be_confirmed_at_its_own_value(edition):
    rows = [{"key": entry.key, "values": s.values} for entry, s in edition.entries.items()]
    confirmed = result("pile-foundation", standard={"edition": edition, "entries": rows})
    plain = result("pile-foundation")
    assert confirmed.notes == [note for note in plain.notes if "unconfirmed" not in note.en]
    assert [check.ratio for check in confirmed.checks] == [check.ratio for check in plain.checks]


def bridge(**entries):
    draft = every_member("en")
    for foundation in draft["pile_foundations"]:
        foundation |= {"alternatives": [], "time_history": False}
    return parse_project(draft | {"standard": overwritten(**entries)})


def test_one_overwritten_entry_changes_every_result_that_uses_it_and_no_other():
    project = bridge(soil__modulus_per_blow=1400)
    results = calculate_project(project)
    for (kind, old), (_, new) in zip(calculate_project(bridge()), results, strict=True):
        said = any("1400 kN/m² in place of 2800" in note.en for note in new.notes)
        assert said == (kind.key in ("pile-foundation", "columnar"))
        linked = [cap.name for cap in project.pile_caps if cap.foundation_from]
        assert (old.values != new.values) == (said or new.name in linked), kind.key
    pdf = make_report(project, results, "en").pdf
    assert any(line.startswith("E0 = 1400 · N") for line in pdf_equations(pdf))
    assert not any("2800" in line for line in pdf_equations(pdf) if line.startswith("E0 ="))
    assert "standard's value overwritten]" in pdf_text(pdf)


def test_an_overwritten_safety_factor_gives_the_closed_form():
    def allowable(**entries):
        outcome = result("pile-foundation", standard=overwritten(**entries))
        normal = [c for c in outcome.checks if c.key == "uplift" and c.case == "Normal"]
        return normal[0].capacity.value

    # Pa = Pu/n + W
    Pu = 6 * (allowable(pile__pull_factor_normal=3) - allowable())
    assert allowable(pile__pull_factor_normal=12) == approx(allowable() - Pu / 12)


def test_a_cached_section_is_not_shared_between_standards():
    def cracking(**entries):
        outcome = result("pile", standard=overwritten(**entries))
        return outcome.values.load_cases[0].key_points.Mcr_kNm, len(outcome.notes)

    (usual, notes), weaker = cracking(), cracking(concrete__tensile_factor=0.1)
    assert weaker[0] < usual
    assert weaker[1] == notes + 1
    assert cracking(concrete__tensile_factor=0.1) == weaker


def test_a_member_keeps_its_projects_standard_and_the_file_holds_it_once(tmp_path):
    standard = overwritten(concrete__unit_weight=23)
    project = Project(standard=standard, pile_foundations=[member("pile-foundation")])
    save_project(project, tmp_path / "a.kiso")
    [saved] = json.loads((tmp_path / "a.kiso").read_bytes())["pile_foundations"]
    assert "standard" not in saved
    assert "concrete_weight_kN_m3" not in saved["options"]
    [foundation] = load_project(tmp_path / "a.kiso").pile_foundations
    assert foundation.options.concrete_weight_kN_m3 == 23
    assert any("23 kN/m³ in place of 24.5" in note.en for note in calculate(foundation).notes)


def test_a_typed_input_wins_over_the_entry_and_says_so():
    outcome = result(
        "pile-foundation",
        standard=overwritten(concrete__unit_weight=23),
        options={"concrete_weight_kN_m3": 24.5},
    )
    assert outcome.checks[-1].ratio == result("pile-foundation").checks[-1].ratio
    assert any(
        "entered as 24.5 kN/m³, in place of the standard's 23" in n.en for n in outcome.notes
    )


@pytest.mark.parametrize(
    ("entries", "message"),
    [
        ([{"key": "no.such"}], 'has no entry "no.such"'),
        ([{"key": "shear.c_e"}] * 2, "more than once"),
        ([{"key": "shear.c_e", "values": [1, 1]}], "takes 5 value"),
        ([{"key": "shear.c_e", "values": [1, 1], "at": [2, 1]}], "rising order"),
        ([{"key": "soil.modulus_per_blow", "values": 28}], r"280 to 28000 kN/m²"),
        ([{"key": "pile.push_factor_normal", "values": 0.5}], "1 to 20"),
    ],
)
def test_a_bad_entry_is_refused_once(tmp_path, entries, message):
    path = tmp_path / "a.kiso"
    path.write_bytes(draft_bytes(every_member() | {"standard": {"entries": entries}}))
    with pytest.raises(InputError, match=message) as refused:
        load_project(path)
    assert len(refused.value.problems) == 1


@pytest.mark.parametrize(
    ("condition", "grade", "limit"),
    [
        ("normal", "SD345", 160),
        ("temperature", "SD345", 184),
        ("storm", "SD390", 200),
        ("level1", "SD345", 300),
        ("level1", "SD490", 435),
    ],
)
def test_allowable_stresses_follow_from_the_grades(condition, grade, limit):
    section = {
        "pile_type": "cast-in-place",
        "diameter_mm": 1200,
        "concrete_grade": "underwater-36",
        "fc_MPa": None,
        "Ec_MPa": 25_000,
        "rebars": {"circle_mm": 900, "count": 24, "area_mm2": 12_160.8, "grade": grade},
    }
    case = {"name": "a", "condition": condition, "axial_kN": 500, "moment_kNm": 2000, "shear_kN": 0}
    outcome = result("pile", section=section, load_cases=[case])
    increase = {"normal": 1, "temperature": 1.15, "storm": 1.25, "level1": 1.5}[condition]
    assert check(outcome, "concrete_stress").capacity.value == approx(9 * increase)
    assert check(outcome, "steel_stress").capacity.value == approx(limit)
    assert check(outcome, "steel_stress").status is Status.NG


def test_a_strength_that_contradicts_its_grade_is_refused():
    tube = {"thickness_mm": 9, "corrosion_mm": 1, "grade": "SKK400", "fy_MPa": 315}
    with pytest.raises(InputError, match=r"Tube yield stress.*SKK400 has 235"):
        member("pile", section={"pile_type": "SC", "tube": tube})
