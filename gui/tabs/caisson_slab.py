from engine.project.kinds import CAISSON_SLAB
from gui.tabs.member_tab import MemberTab


class CaissonSlabTab(MemberTab):
    kind = CAISSON_SLAB
    result_heights = (470, 220)
