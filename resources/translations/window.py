"""Wordings of the window."""

from resources.translations import Text

UNTITLED = Text("無題", "Untitled")
FILE = Text("ファイル(&F)", "&File")
NEW = Text("新規(&N)", "&New")
OPEN = Text("開く(&O)…", "&Open…")
SAVE = Text("上書き保存(&S)", "&Save")
SAVE_AS = Text("名前を付けて保存(&A)…", "Save &as…")
EXAMPLES = Text("計算例(&X)", "E&xamples")
TITLE_BLOCK = Text("表紙の記載事項(&T)…", "&Title block…")
EXPORT_PDF = Text("計算書をPDFに出力(&E)…", "&Export sheets as PDF…")
QUIT = Text("終了(&Q)", "&Quit")
EDIT = Text("編集(&E)", "&Edit")
UNDO = Text("元に戻す(&U)", "&Undo")
REDO = Text("やり直し(&R)", "&Redo")
LANGUAGE = Text("言語(&L)", "&Language")
LANGUAGE_NAMES = {"ja": "日本語", "en": "English"}
HELP = Text("ヘルプ(&H)", "&Help")
ABOUT = Text("KisoCalc について(&A)", "&About KisoCalc")
ABOUT_TEXT = Text(
    "KisoCalc {version}\n基礎の設計計算（道路橋示方書 平成24年版ほか）",
    "KisoCalc {version}\nFoundation design, to the JRA Specifications of 2012 and published tests",
)

PROJECT_FILES = Text("KisoCalc プロジェクト (*.kiso *.json)", "KisoCalc projects (*.kiso *.json)")
PDF_FILES = Text("PDF ファイル (*.pdf)", "PDF files (*.pdf)")
UNSAVED = Text("「{name}」への変更を保存しますか？", 'Save the changes to "{name}"?')
KEEP = Text("保存", "Save")
DISCARD = Text("保存しない", "Don't save")
CANCEL = Text("キャンセル", "Cancel")
CLOSE = Text("閉じる", "Close")
SAVED = Text("保存しました: {path}", "Saved: {path}")
EXPORTING = Text("計算書を作成しています…", "Making the sheets…")
EXPORTED = Text("計算書を出力しました: {path}", "Sheets written: {path}")

ADD = Text("追加", "Add")
DUPLICATE = Text("複製", "Duplicate")
REMOVE = Text("削除", "Remove")
ADD_ROW = Text("行を追加", "Add row")
REMOVE_ROW = Text("行を削除", "Remove row")
MEMBER = Text("部材", "Member")
LOAD_CASE = Text("表示", "Show")
NO_MEMBERS = Text(
    "この種別の部材はまだありません。「追加」を押してください。",
    'There is no member of this kind yet. Press "Add".',
)
CATALOGUE = Text("標準断面", "Catalogue")
NOT_IN_CATALOGUE = Text("任意入力", "Typed in")
CATALOGUE_ENTRY = Text("φ{D} {grade}種", "φ{D}, class {grade}")
LIMITS = Text("入力範囲: {limits}", "Limits: {limits}")
WHEN_EMPTY = Text("空欄のとき: {meaning}", "Left empty: {meaning}")

CALCULATING = Text("計算中…", "Calculating…")
FIX_INPUT = Text("入力を確認してください", "Check the input")
NO_RESULT = Text("計算結果はありません", "No result")
OVERALL = Text("判定: {status}", "Verdict: {status}")
HIGHEST_RATIO = Text("　比の最大値 {ratio}（{check}）", "   Highest ratio {ratio} ({check})")
DETAILS = Text("計算値", "Values")
NOTES = Text("注意事項 ({n})", "Notes ({n})")
UNEXPECTED = Text(
    "予期しないエラーが発生しました: {error}", "An unexpected error occurred: {error}"
)
PILES = Text("杭", "Pile")
DEFORMED = Text("変形図", "Deformed")
PLAIN_ENTRY = Text("PHC φ{D} {grade}種", "PHC {D}-{grade}")
REINFORCED_ENTRY = Text("強化PHC φ{D} {grade}種", "Reinforced PHC {D}-{grade}")
APPLY = Text("取り込む", "Import")
IMPORT_MOTION = Text("地震動の読込み…", "Import a motion…")
IMPORT_MOTION_TITLE = Text("地震動の読込み", "Import a ground motion")
MOTION_FILES = Text("K-NET・気象庁・PEER・テキスト (*)", "K-NET, JMA, PEER or text (*)")
COMPONENT = Text("成分", "Component")
UNIT = Text("加速度の単位", "Unit of acceleration")
TIME_STEP = Text("時間刻み (s)", "Time step (s)")
MOTION_SUMMARY = Text("{n} 点，最大加速度 {peak} m/s²", "{n} samples, with a peak of {peak} m/s²")
RUN_MONTE_CARLO = Text("モンテカルロ法を実行", "Run Monte Carlo")
CANCEL_RUN = Text("中止", "Cancel the run")
RUNNING = Text("実行中：{name}（{n} 回）", "Running: {name}, {n} samples")
SAMPLING = Text(
    "モンテカルロ法を実行しています… {done} / {total}", "Running Monte Carlo… {done} / {total}"
)
RUN_AWAITED = Text("（モンテカルロ法は未計算）", " (Monte Carlo not run)")
