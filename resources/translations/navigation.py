"""Wordings of the navigator, the toolbar, the form's subjects and the results."""

from resources.translations import Text

NAVIGATOR = Text("部材の一覧", "Members")
NAVIGATOR_COLUMNS = (
    Text("部材", "Member"),
    Text("判定", "Verdict"),
    Text("比", "Ratio"),
    Text("未照査", "Open"),
)
OPEN_ITEMS = Text("未照査の項目の数", "The number of unchecked items")
BAD_INPUT = Text("入力", "Input")
OUT_OF_RANGE = Text("OK*", "OK*")
GO_TO_INPUT = Text("クリックで，関係する入力欄へ移動", "Click to go to the input that mends it")
PAGES = Text("表示するページ", "Page on show")
LIQUEFIED = Text("　└ 液状化時", "  └ liquefied")

TOOLBAR = Text("ツールバー", "Toolbar")
OPEN, SAVE = Text("開く", "Open"), Text("保存", "Save")
UNDO, REDO = Text("元に戻す", "Undo"), Text("やり直し", "Redo")
LOG = Text("柱状図", "Boring log")
COMPARE = Text("杭の比較", "Compare piles")
PREVIEW, PDF = Text("プレビュー", "Preview"), Text("PDF 出力", "PDF")

PILES, SECTION = Text("杭・配置", "Piles"), Text("断面", "Section")
GROUND, SPRINGS = Text("地盤", "Ground"), Text("ばね・設定", "Springs")
HEAD_JOINT, LEVEL_2 = Text("杭頭結合部", "Head joint"), Text("レベル2", "Level 2")
TIME_HISTORY, RELIABILITY = Text("時刻歴", "Time history"), Text("信頼性", "Reliability")
SEGMENT = Text("編集する区間", "Segment")
ALL_SEGMENTS = Text("すべての区間（同じ断面）", "All, which are alike")
ONE_SEGMENT = Text("区間 {n}", "Segment {n}")
FOR_EXAMPLE = Text("例 {example}", "e.g. {example}")

ALL_PAGES, WORST_FIRST = Text("全ページ", "All pages"), Text("比の大きい順", "Worst first")
MEND = Text("関係する入力欄へ", "Go to its input")
IN_THE_SHEET = Text("計算書の体裁で全体を見る", "See it all, as in the sheets")
UNFOLD = Text(
    "▶ の付いた記号をクリックすると，その算定式が開きます。",
    "Click a symbol with ▶ to unfold its formula.",
)
ANALYSED = Text("解析の結果", "from the analysis")
RATIO = Text("比", "ratio")

DOUBLE_CLICK = Text(
    "ダブルクリックで，関係する入力欄へ移動", "Double-click to go to the input that it needs"
)

FLAGS = {False: Text("しない", "No"), True: Text("する", "Yes")}
