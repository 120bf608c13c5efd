"""The wordings of the pile comparison's dialog and command."""

from resources.translations import Text

MENU = Text("杭種・杭径の比較(&C)…", "&Compare piles…")
SEARCH = Text("探索範囲", "Search")
RESULTS = Text("結果", "Results")
RUN = Text("比較を実行", "Compare")
STOP = Text("中止", "Stop")
APPLY = Text("選んだ案を適用", "Apply this design")
LIST_PILES = Text("比較する杭の行を追加", "Add a row for each pile compared")
NO_FOUNDATION = Text("先に杭基礎を作成してください。", "First make a pile foundation.")
READY = Text(
    "単価がなくても，杭とフーチングの体積で比較できます。",
    "Without prices, the designs are compared by the volume of piles and footing.",
)
PROGRESS = Text("%v / %m 通り", "%v of %m candidates")
STARTING = Text("計算しています…", "Calculating…")
STOPPED = Text("中止しました。", "Stopped.")
DONE = Text(
    "案を選んで適用できます（元に戻せます）。閉じると，この表は計算書に入ります。",
    "Choose a design to apply, which can be undone. On closing, this table goes into the sheets.",
)
SAVED = Text(
    "保存されている結果です。案を適用するには，比較をもう一度実行してください。",
    "These are the saved results. To apply a design, run the comparison again.",
)
CHANGED = Text(
    "入力が変わったため，比較をもう一度実行してください。",
    "The inputs have changed. Run the comparison again.",
)
NONE_PASSES = Text(
    "探索した範囲に，すべての照査を満足する案はありません。",
    "Nothing in the range searched passes every check.",
)
FAULTY = Text(
    "探索範囲または単価に誤りがあるため，保存できません。",
    "The search or the prices have a fault, so they cannot be kept.",
)
GO_BACK = Text("戻って直す", "Go back")
DISCARD = Text("変更を破棄", "Discard the changes")
WHICH_FOUNDATION = Text(
    "--foundation で杭基礎を指定してください（{names}）。", "Name one with --foundation: {names}."
)
NEEDS_OUTPUT = Text("--apply には -o が必要です。", "--apply needs -o.")
