from engine.kinds import COLUMNAR
from gui.member_tab import MemberTab


class ColumnarTab(MemberTab):
    kind = COLUMNAR
    input_heights = (490, 200)
    result_heights = (510, 180)
