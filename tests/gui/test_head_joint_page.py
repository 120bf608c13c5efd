from pytest import approx

from engine.sheet.page import Topic

TYPED = {"fc_MPa": "24", "thickness_mm": "1800", "edge_distance_mm": "800"}
TYPED |= {"bars.count": "16", "bars.circle_mm": "520"}
CHOSEN = {"grade": "SD345", "bars.size": "D29"}


def test_a_joint_is_typed_in_plotted_and_cleared_again(user):
    tab = user.turn_to("pile-foundation")
    tab.binding.edit(("head_joint",), None)
    for name, text in TYPED.items():
        user.type(f"head_joint.{name}", text)
    for name, value in CHOSEN.items():
        user.choose(f"head_joint.{name}", value)
    tab.turn_to_page(Topic.HEAD_JOINT)
    user.type("head_joint.bars.count", "20")
    assert min(user.plotted("joint_allowable")[1]) == approx(-160 * 20 * 642.4 / 1e3)
    for name in TYPED:
        user.type(f"head_joint.{name}", " ")
    for name in CHOSEN:
        user.choose(f"head_joint.{name}", None)
    assert tab.result.values.head_joint is None
