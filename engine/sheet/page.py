"""The parts of a result that the window shows one at a time."""

from enum import Enum

from resources.translations import Text, verbatim


class Topic(Enum):
    """A page that is not a load case."""

    HEAD_JOINT = Text("杭頭結合部", "Head joint")
    LIQUEFACTION = Text("液状化の判定", "Liquefaction")
    ALTERNATIVES = Text("比較案", "Alternatives")
    TIME_HISTORY = Text("時刻歴応答解析", "Time history")
    RELIABILITY = Text("信頼性解析", "Reliability")
    SURVEY = Text("調査結果", "Survey")


# A load case's page goes by the case's name, which can never be taken for a topic.
Page = str | Topic


def page_title(page: Page) -> Text:
    return page.value if isinstance(page, Topic) else verbatim(page)
