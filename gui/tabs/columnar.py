from engine.project.kinds import COLUMNAR
from gui.tabs.member_tab import MemberTab


class ColumnarTab(MemberTab):
    kind = COLUMNAR
    input_heights = (490, 200)
    result_heights = (510, 180)
