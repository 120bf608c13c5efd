import random

import pytest
from pytest import approx

from engine.api import InputError
from engine.members.common.findings import Findings
from engine.members.common.liquefaction.analysis import Liquefaction, liquefied_name
from engine.members.common.liquefaction.charts import liquefaction_charts
from engine.members.common.liquefaction.checks import judge_liquefaction
from engine.members.common.liquefaction.sheet import record_liquefaction
from engine.members.common.liquefaction.values import LiquefactionValues
from engine.report.chapters import Chapter
from engine.sheet.derivation import Derivation
from engine.sheet.notation import equation, linear
from engine.sheet.record import Note, Section, Working
from engine.standard.choice import standard_of
from engine.standard.conditions import Condition
from engine.standard.liquefaction import Quake
from engine.standard.required import ColumnarChecks
from resources.translations import LANGUAGES, verbatim
from tests.grounds import SITE, clay, judged, sand
from tests.support import assert_substitutions_hold, overwritten

REQUIRED = (ColumnarChecks.LIQUEFACTION, ColumnarChecks.LATERAL_SPREADING)
BASE = sand(15, 50, deposit="older")


def verdict(liquefaction, conditions=(Condition.LEVEL_1, Condition.LEVEL_2)):
    findings = Findings(liquefaction.std, REQUIRED, {str(c): c for c in conditions})
    judge_liquefaction(findings, liquefaction, *REQUIRED)
    return findings.close()


def standing(liquefaction, key="liquefaction", **cases):
    closed = verdict(liquefaction, **cases)
    [found] = [
        *(f"unchecked: {item.reason.en}" for item in closed.unchecked if item.key == key),
        *(f"not applicable: {item.reason.en}" for item in closed.not_applicable if item.key == key),
        *("made" for made, _ in closed.made if made == key),
    ]
    return found


def hand_example(overrides=(), standard=None, **site):
    layers = [sand(1, unit_weight_kN_m3=18), sand(8), BASE]
    return judged(layers, overrides, standard, site=SITE | site, tests=[{"depth_m": 5, "N": 10}])


def test_the_hand_example():
    liquefaction = hand_example()
    [point] = LiquefactionValues.of(liquefaction).points
    assert (point.total_stress_kPa, point.effective_stress_kPa) == approx((94, 54.8))
    found = (point.Na, point.RL, point.R["II"], point.L["I"], point.L["II"])
    assert found == approx((13.622, 0.24967, 0.37298, 0.71401, 1.11068), rel=2e-5)
    assert list(point.FL.values()) == approx([1.049, 0.3497, 0.3358], rel=2e-4)
    assert [liquefaction.reduction(q) for q in Quake] == [None, (1, 1 / 3, 1), (1, 2 / 3, 1)]
    assert liquefaction.factor(Quake.TYPE_II, 2).value == 2 / 3
    assert liquefaction.surface_coefficient(Quake.TYPE_I).value == 0.45
    assert (standing(liquefaction), liquefaction.remarks(None)) == ("made", ())
    assert approx(0.25019, 2e-5) == LiquefactionValues.of(hand_example(formulas="H29")).points[0].RL


def test_an_unstated_type_takes_each_layers_lower_DE_and_the_higher_coefficient():
    liquefaction = hand_example([{"layer": 1, "DE_type_II": 0.5}])
    assert liquefaction.reduction(None) == (0.5, 1 / 3, 1)
    assert liquefaction.surface_coefficient(None).value == 0.7


@pytest.mark.parametrize(
    ("within", "beyond", "reason"),
    [
        ({"fines_percent": 35, "plasticity_index": 40}, {"fines_percent": 35.1}, "FC = 35.1 > 35"),
        ({"fines_percent": 90, "plasticity_index": 15}, {"plasticity_index": 16}, "Ip = 16 > 15"),
        ({"D50_mm": 10}, {"D50_mm": 10.1}, "D50 = 10.1 > 10 mm"),
        ({"D10_mm": 1}, {"D10_mm": 1.1}, "D10 = 1.1 > 1 mm"),
        ({"fines_percent": 90}, {"deposit": "older"}, "Not alluvial"),
    ],
)
def test_a_layer_is_left_out_only_past_each_limit(within, beyond, reason):
    def left_out(changes):
        return LiquefactionValues.of(judged([sand(8, **changes)])).layers[0].left_out

    assert left_out(within) is None
    assert reason in left_out(within | beyond)


def test_only_soil_under_a_high_water_table_and_within_20_m_is_judged():
    def extent(water):
        points = judged([sand(4), sand(18), sand(5)], water_depth_m=water).profile.points
        return points and (points[0].top, points[-1].bottom)

    assert [extent(z) for z in (0, 4, 10, 10.01, None)] == [(0, 20), (4, 20), (10, 20), [], []]


@pytest.mark.parametrize(
    ("layers", "changes", "reason"),
    [
        (
            [sand(8, 45, fines_percent=None)],
            {},
            "Layer 1: judging for liquefaction needs the fines",
        ),
        ([clay(8, fines_percent=None)], {}, "needs the fines"),
        ([sand(8, 45)], {"site": None}, "zone is not entered"),
        ([sand(8, 45)], {"site": {"ground_class": "I"}}, "zone is not entered"),
        ([clay(2, 0), sand(8, 45)], {"site": {"zone": "C"}}, "ground class unknown"),
    ],
)
def test_a_missing_input_is_unchecked_and_never_safe(layers, changes, reason):
    liquefaction = judged(layers, **changes)
    assert standing(liquefaction).startswith("unchecked") and reason in standing(liquefaction)
    assert standing(liquefaction, "lateral_spreading").startswith("unchecked")
    values = LiquefactionValues.of(liquefaction)
    assert (values.PL["II"], values.layers[-1].DE["II"]) == (None, None)


def test_an_entered_DE_reduces_a_layer_that_is_not_judged_and_leaves_it_unchecked():
    liquefaction = judged([sand(8)], [{"layer": 1, "DE_level1": 0.5}], site=None)
    assert liquefaction.reduction(Quake.LEVEL_1) == (0.5,)
    assert liquefaction.remarks(Quake.LEVEL_1) and standing(liquefaction).startswith("unchecked")
    assert liquefaction.surface_coefficient(Quake.LEVEL_1) is None


def test_a_ground_that_needs_no_judging_needs_no_site():
    liquefaction = judged([clay(8), BASE], site=None)
    assert {standing(liquefaction, key) for key in REQUIRED} == {
        "not applicable: No layer liquefies."
    }


@pytest.mark.parametrize(
    ("top", "qu", "DE"), [(2.99, 20, (1, 0, 1)), (2.99, 20.1, None), (3, 20, None)]
)
def test_very_soft_clay_counts_where_nothing_liquefies(top, qu, DE):
    layers = [sand(top), clay(2, qu_kPa=qu), BASE]
    liquefaction = judged(layers, water_depth_m=12, site=None)
    assert {liquefaction.reduction(quake) for quake in (*Quake, None)} == {DE}
    assert (standing(liquefaction) == "made") == bool(DE)
    assert standing(liquefaction, "lateral_spreading").startswith("not applicable")


def test_weak_clay_near_the_surface_needs_its_qu():
    assert "qu is not entered" in standing(judged([clay(2, c_kPa=10), BASE]))
    assert standing(judged([clay(2, c_kPa=10.1), BASE])).startswith("not applicable")


def test_tests_stand_for_the_soil_halfway_to_the_next_and_other_layers_are_sliced():
    tests = [{"depth_m": z, "N": N} for z, N in ((5, 9), (0.5, 2), (2, 4), (6, 7), (40, 50))]
    values = LiquefactionValues.of(judged([sand(6, 30), sand(1.5, 12), BASE], tests=tests))
    assert [(p.depth_m, p.thickness_m, p.N) for p in values.points] == [
        (2, 2.5, 4),
        (5, 2, 9),
        (6, 0.5, 7),
        (6.375, 0.75, 12),
        (7.125, 0.75, 12),
    ]
    weighted = sum(p.FL["I"] * p.thickness_m for p in values.points[:3]) / 5
    assert values.layers[0].mean_FL["I"] == approx(weighted)


def test_a_layer_across_10_m_takes_the_lower_column():
    def DE(top):
        return judged([clay(top), sand(6, 14), BASE]).reduction(Quake.TYPE_I)[1]

    assert (DE(9), DE(10)) == (1 / 3, 2 / 3)


def test_gravel_of_unknown_grain_is_no_stronger_than_any_that_is_judged():
    def Na(D50):
        return judged([sand(2, soil="gravel", D50_mm=D50)]).profile.points[0].soil.Na.value

    assert Na(None) == Na(10) < Na(3)


def test_an_overburden_under_water_counts_with_its_water():
    """The hand example, with the design surface 3 m down."""

    def point(**site):
        changes = {"water_depth_m": 0, "overburden_kPa": 36.4, "tests": [{"depth_m": 2, "N": 10}]}
        return LiquefactionValues.of(judged([sand(6)], site=SITE | site, **changes)).points[0]

    known = point(overburden_water_m=2)
    assert (known.total_stress_kPa, known.effective_stress_kPa) == approx((94, 54.8))
    assert known.FL["I"] == approx(0.3497 * 0.925 / 0.97, rel=2e-4)
    assert point().total_stress_kPa == approx(54.8 * 19 / 9.2)


def test_an_entered_DE_above_the_calculated_one_is_noted_and_flags():
    def entered(DE):
        return hand_example([{"layer": 2, "DE_type_II": DE}])

    assert entered(0.667).remarks(None) == entered(0).remarks(None) == ()
    [remark] = entered(0.7).remarks(Quake.TYPE_II)
    assert "unsafe side of the calculated 0.6667" in remark.en
    assert remark in verdict(entered(0.7)).notes and remark in entered(0.7).remarks(None)
    assert not entered(0.7).remarks(Quake.TYPE_I)
    assert entered(1).reduction(Quake.TYPE_II) is None
    assert standing(entered(1)).startswith("unchecked: Type II: an entered DE")


def test_the_class_follows_the_layers_and_an_entered_one_that_differs_flags():
    # TG = 4 × 9/(80 ∛6) = 0.248 s
    def of(entered):
        return judged([sand(9, 6), BASE], site=SITE | {"ground_class": entered})

    assert LiquefactionValues.of(of(None)).ground_class == "II"
    assert of(None).remarks(None) == of("II").remarks(None) == ()
    assert "entered as Class I, but" in of("I").remarks(None)[0].en
    assert of(None).reduction(Quake.LEVEL_1) and not of("I").reduction(Quake.LEVEL_1)
    assert standing(of("I")).startswith("unchecked: Level 1:")


def test_one_dense_test_cannot_hide_a_loose_layer():
    tests = [{"depth_m": z, "N": 3 if z < 7 else 45} for z in range(2, 8)]
    liquefaction = judged([sand(8), BASE], tests=tests)
    assert liquefaction.reduction(None) is None
    assert standing(liquefaction).startswith("unchecked")
    assert standing(liquefaction, "lateral_spreading").startswith("unchecked")
    assert any("loose part" in note.en for note in verdict(liquefaction).notes)


def test_a_reduction_without_a_case_to_reduce_is_unchecked():
    assert "Level 2, but" in standing(hand_example(), conditions=[Condition.LEVEL_1])
    assert standing(hand_example(), conditions=[None]) == "made"
    assert "Level 1, but" in standing(judged([sand(8, 3), BASE]), conditions=[None])


@pytest.mark.parametrize(
    ("waterfront", "expected"), [(None, "unchecked"), ("near", "unchecked"), ("away", "not app")]
)
def test_spreading_is_unchecked_until_the_site_is_away_from_water(waterfront, expected):
    assert standing(hand_example(waterfront=waterfront), "lateral_spreading").startswith(expected)
    dense = judged([sand(8, 45), BASE], site=SITE | {"waterfront": waterfront})
    assert standing(dense, "lateral_spreading").startswith("not applicable")


def test_a_remembered_judgement_still_follows_and_reports_the_projects_standard():
    standard = overwritten(liquefaction__khgL0__I__II=0.9)
    assert hand_example().reduction(Quake.TYPE_I)[1] == 1 / 3
    for _ in range(2):
        liquefaction = hand_example(standard=standard)
        assert liquefaction.reduction(Quake.TYPE_I)[1] == 0
        assert any("0.9 in place of 0.45" in note.en for note in verdict(liquefaction).notes)
    first = hand_example()
    assert Liquefaction(standard_of(), first.ground.model_copy(), ()).profile is first.profile


@pytest.mark.parametrize(
    ("layer", "changes", "message"),
    [
        ({"D50_mm": 0.2, "D10_mm": 0.3}, {}, r"layers.0.D10_mm\]: It cannot be more than D50"),
        ({}, {"tests": [{"depth_m": 2, "N": 3}] * 2}, r"tests.1.depth_m\]: Another test"),
        ({}, {"site": {"overburden_water_m": 2}}, r"overburden_water_m\]: It applies only"),
    ],
)
def test_inputs_that_contradict_each_other_are_refused(layer, changes, message):
    with pytest.raises(InputError, match=message):
        judged([sand(8, **layer)], **changes)


def test_a_twin_is_named_in_the_language_of_its_case():
    assert liquefied_name("L2 橋軸") == "L2 橋軸（液状化時）"
    assert liquefied_name("L2 φ = 30°") == "L2 φ = 30° (liquefied)"


def random_ground(rng):
    def layer():
        grading = {"fines_percent": rng.choice([None, *[rng.uniform(0, 100)] * 5])}
        return rng.choice([sand, sand, clay])(
            round(rng.uniform(0.05, 9), 2),
            rng.choice([0, 3, 8, 15, 30, 300]),
            **grading
            | {"D50_mm": rng.choice([None, 0.2, 5]), "qu_kPa": rng.choice([None, 15, 60])},
        )

    site = {
        "zone": "A1",
        "ground_class": rng.choice([None, "I"]),
        "formulas": rng.choice(["H24", "H29"]),
    }
    return judged(
        [layer() for _ in range(rng.randint(1, 6))],
        rng.choice([[], [{"layer": 1, "DE_type_I": rng.random()}]]),
        water_depth_m=rng.choice([None, 0, 0, 2.345, 7]),
        overburden_kPa=rng.choice([0, 30]),
        site=rng.choice([None, site, site, site]),
        tests=[{"depth_m": z + 0.3, "N": rng.randint(0, 40)} for z in range(rng.choice([0, 9]))],
    )


def test_the_sheet_of_any_ground_is_set_and_its_substitutions_hold():
    worked = 0
    for seed in range(40):
        liquefaction, sheet = random_ground(random.Random(seed)), Section(verbatim(""))
        record_liquefaction(sheet, liquefaction)
        assert Chapter.of(
            1, sheet, LANGUAGES[seed % 2], detail=True
        ).strips and liquefaction_charts(liquefaction)
        blocks = list(sheet.blocks())
        assert [b.text for b in blocks if isinstance(b, Note)] == verdict(liquefaction).notes
        for working in (b for b in blocks if isinstance(b, Working)):
            steps, symbols = Derivation().unfold(working.quantities)
            assert len({q.symbol for q in steps + symbols}) == len(steps + symbols)
            worked += assert_substitutions_hold(" = ".join(map(linear, equation(q))) for q in steps)
    assert worked > 100
