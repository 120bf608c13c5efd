import pytest

from engine.api import InputError
from engine.files.examples import example_member
from engine.members.pile.catalogue import catalogue, catalogue_name, with_catalogue_entry
from engine.project.kinds import CAISSON_SLAB, COLUMNAR, PILE, PILE_CAP, PILE_FOUNDATION
from engine.project.links import laid_over, supplied
from engine.project.sizing import SEARCHES, Trials
from tests.support import result


def search(kind, index=0, **changes):
    draft = example_member(kind, "en") | changes
    trials = Trials(kind, laid_over(draft, supplied({kind.field: [draft]}, kind, 0)))
    return trials, list(SEARCHES[kind].values())[index](trials)


@pytest.mark.parametrize(
    ("kind", "index", "less"),
    [
        (PILE_CAP, 1, {("steel_x_mm2",): 100}),
        (PILE_CAP, 0, {("thickness_mm",): 50}),
        (
            CAISSON_SLAB,
            0,
            {("thickness_mm",): 50},
        ),
        (COLUMNAR, 0, {("length_m",): 0.5}),
        (PILE_FOUNDATION, 0, {("segments", 1, "length_m"): 0.5}),
    ],
)
def test_the_proposal_passes_and_one_step_less_does_not(kind, index, less):
    # Tight enough for the length to be decided inside the bearing layer.
    tight = {"limits": {"rotation_rad": 0.0015}} if kind is COLUMNAR else {}
    trials, proposal = search(kind, index, **tight)
    assert trials.passing(proposal.changes)
    assert not trials.stays_tested(
        trials.passing(
            proposal.changes | {path: proposal.changes[path] - step for path, step in less.items()}
        )
    )


def test_no_smaller_catalogue_pile_passes():
    trials, proposal = search(PILE)
    names = list(catalogue())
    found = catalogue_name(type(trials.member.section)(**proposal.changes["section",]))
    assert names.index(found) > 0
    assert not any(
        trials.passing({("section",): with_catalogue_entry(trials.draft["section"], n)})
        for n in names[: names.index(found)]
    )


def test_it_says_when_nothing_passes():
    with pytest.raises(InputError, match="Nothing in the range"):
        search(PILE, load_cases=[{"name": "a", "axial_kN": 0, "moment_kNm": 90_000, "shear_kN": 0}])


def test_an_entered_bearing_value_keeps_the_tip_in_its_layer():
    trials, proposal = search(PILE_FOUNDATION, level2=False, springs={"qd_kPa": 10_000})
    pier = trials.member
    tip = pier.head_z_m + pier.segments[0].length_m + proposal.changes["segments", 1, "length_m"]
    assert tip > pier.ground.boundaries_m[-2]

    light = [{"name": "a", "vertical_kN": 16_000, "horizontal_kN": 2000, "moment_kNm": 20_000}]
    trials, proposal = search(COLUMNAR, load_cases=light)
    assert proposal.changes["length_m",] >= trials.member.ground.boundaries_m[-2]

    with pytest.raises(InputError, match=r"Bearing capacity.*present length"):
        search(PILE_FOUNDATION, springs={"Ru_kN": 8746})
    shorter = [{"name": "b", "length_m": 8}]
    with pytest.raises(InputError, match="another layer"):
        result("pile-foundation", springs={"qd_kPa": 10_000}, alternatives=shorter)
