from engine.project.kinds import PILE_SURVEY
from gui.tabs.member_tab import MemberTab


class PileSurveyTab(MemberTab):
    kind = PILE_SURVEY
    input_heights = (400, 290)
