"""Wordings of the dialog that confirms the standard's values."""

from resources.translations import Text

MENU = Text("基準値の確認(&K)…", "&Confirm the standard's values…")
TITLE = Text("基準値の確認", "Confirm the standard's values")
INTRODUCTION = Text(
    "このプロジェクトが用いる基準値を，確かさの低い順に示します。示方書の原本と照らし合わせて，正しければ"
    "チェックを付け，違えば採用値を書き換えてください。条項を入力すると計算書に印字されます。",
    "These are the entries that this project uses, the least sure first. Look each up in the book: "
    "tick it if it is right, and overwrite it if not. A clause that you add is cited in the sheets.",
)
COLUMNS = (
    Text("名称", "Entry"),
    Text("記号", "Symbol"),
    Text("プログラムの値", "As held"),
    Text("採用値", "Value"),
    Text("表の区切り", "At"),
    Text("条項", "Clause"),
    Text("出典の区分", "How it is known"),
)
SEARCH = Text("名称・記号で絞り込み", "Filter by name or symbol")
ALL = Text("用いていない基準値も表示", "Also those not in use")
COUNT = Text("{n} 項目中 {open} 項目が未確認", "{open} of {n} not confirmed")
CALCULATING = Text("用いる基準値を調べています…", "Finding the entries in use…")
NOT_CALCULATED = Text(
    "プロジェクトを計算できないため，すべての基準値を表示しています。",
    "The project cannot be calculated, so every entry is shown.",
)
LOAD = Text("事務所ファイルから読み込む…", "Load the office file…")
SAVE = Text("事務所ファイルに保存…", "Save to the office file…")
FILES = Text("KisoCalc のファイル (*.kiso)", "KisoCalc files (*.kiso)")
FILE_NAME = Text("基準値の確認.kiso", "standard.kiso")
LOADED = Text(
    "{n} 項目を読み込みました。新しいプロジェクトにも，このファイルを用います。",
    "{n} entries were loaded. New projects will start from this file too.",
)
SAVED = Text(
    "保存しました。新しいプロジェクトには，このファイルを用います。",
    "It is saved. New projects will start from this file.",
)
KEPT = Text(
    " 値の異なる次の項目は，プロジェクトの値のままです：{names}",
    " These differ, and keep the project's values: {names}",
)
REPLACED = Text(
    " ファイルの次の項目は，プロジェクトの値に置き換えました：{names}",
    " In the file, these now have the project's values: {names}",
)
SUMMARY_MENU = Text("設計調書を Excel に出力(&X)…", "Design summary as &xlsx…")
WORKBOOKS = Text("Excel ブック (*.xlsx)", "Excel workbooks (*.xlsx)")
