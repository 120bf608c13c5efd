from engine.project.kinds import PILE_CAP
from gui.tabs.member_tab import MemberTab


class PileCapTab(MemberTab):
    kind = PILE_CAP
    result_heights = (490, 200)
