from engine.kinds import PILE_FOUNDATION
from gui.member_tab import MemberTab


class PileFoundationTab(MemberTab):
    kind = PILE_FOUNDATION
    input_heights = (470, 220)
    result_heights = (510, 180)
