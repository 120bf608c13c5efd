"""Wordings of the window."""

from resources.translations import Text

UNTITLED = Text("無題", "Untitled")
FILE = Text("ファイル(&F)", "&File")
NEW = Text("新規(&N)", "&New")
OPEN = Text("開く(&O)…", "&Open…")
SAVE = Text("上書き保存(&S)", "&Save")
SAVE_AS = Text("名前を付けて保存(&A)…", "Save &as…")
EXAMPLES = Text("計算例(&X)", "E&xamples")
EXPORT_PDF = Text("計算書をPDFに出力(&E)…", "&Export sheets as PDF…")
QUIT = Text("終了(&Q)", "&Quit")
EDIT = Text("編集(&E)", "&Edit")
UNDO = Text("元に戻す(&U)", "&Undo")
REDO = Text("やり直し(&R)", "&Redo")
LANGUAGE_NAMES = {"ja": "日本語", "en": "English"}
HELP = Text("ヘルプ(&H)", "&Help")
ABOUT = Text("KisoCalc について(&A)", "&About KisoCalc")
ABOUT_TEXT = Text(
    "KisoCalc {version}\n基礎の設計計算（道路橋示方書 平成24年版ほか）",
    "KisoCalc {version}\nFoundation design, to the JRA Specifications of 2012 and published tests",
)

PROJECT_FILES = Text("KisoCalc プロジェクト (*.kiso *.json)", "KisoCalc projects (*.kiso *.json)")
OPENABLE_FILES = Text(
    "プロジェクト・計算書 (*.kiso *.json *.pdf)", "Projects and sheets (*.kiso *.json *.pdf)"
)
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

RECENT = Text("最近使ったファイル(&R)", "&Recent files")
IMPORT_LOG = Text("ボーリング柱状図の読込み(&I)…", "&Import a boring log…")
VIEW = Text("表示(&V)", "&View")
NEXT_PANE = Text("次の区画へ移動", "Go to the next pane")
THEMES = {
    "system": Text("システムの配色", "System colours"),
    "light": Text("明るい配色", "Light"),
    "dark": Text("暗い配色", "Dark"),
}
SHEETS = Text("計算書(&S)", "&Sheets")
SHEET_SETUP = Text("表紙と構成(&T)…", "&Title block and chapters…")
PREVIEW = Text("プレビュー(&V)…", "Pre&view…")
PRINT_MENU = Text("印刷(&P)…", "&Print…")
TOOLS = Text("ツール(&T)", "&Tools")
FIND_SMALLEST = Text("照査を満たす最小寸法を探す(&M)…", "Find the s&mallest that passes…")
VALIDATION = Text("算定式の検証(&V)…", "&Validation…")
BATCH = Text("表の一括計算(&B)…", "&Batch…")
PLOTS_AS_PNG = Text("グラフを画像で保存…", "Save plots as PNG…")
PLOTS_AS_CSV = Text("グラフの数値を保存…", "Save plot data as CSV…")
PNG_FILES = Text("PNG 画像 (*.png)", "PNG pictures (*.png)")
CSV_FILES = Text("CSV ファイル (*.csv)", "CSV files (*.csv)")

COPY = Text("コピー", "Copy")
COPY_WITH_HEADER = Text("見出しを付けてコピー", "Copy with the header")
PASTE = Text("貼り付け", "Paste")
CLEAR = Text("内容を消去", "Clear")
UNKNOWN_COLUMN = Text(
    "見出し「{title}」に当たる列がないか，単位が違います。何も貼り付けていません。",
    'No column is headed "{title}", or its unit differs. Nothing was pasted.',
)
TOO_WIDE = Text(
    "貼り付ける範囲が表の右端を超えます（残り {n} 列）。何も貼り付けていません。",
    "The cells run past the table's right edge, which is {n} columns away. Nothing was pasted.",
)

LOG_TITLE = Text("ボーリング柱状図", "Boring log")
LOG_FILES = Text("ボーリング交換用データ (*.xml *.XML)", "Boring logs (*.xml *.XML)")
LOG_TARGET = Text("取り込み先", "Fill the ground of")
NEW_FOUNDATION = Text("新しい杭基礎", "A new pile foundation")
NEEDS_FOUNDATION = Text(
    "地震動を読み込む前に，杭基礎を追加してください。",
    "Add a pile foundation before importing a motion.",
)

BATCH_TITLE = Text("表の一括計算", "Batch")
BATCH_HELP = Text(
    "1行に1部材を並べた表を計算し，結果の列を右に加えて保存します。",
    "Calculates a table with one member a row, and saves it with the results added on the right.",
)
TEMPLATE = Text("空の表を保存…", "Save a template…")
CALCULATE_TABLE = Text("表を選んで計算…", "Calculate a table…")
TABLE_FILES = Text("表 (*.xlsx *.csv *.tsv *.txt)", "Tables (*.xlsx *.csv *.tsv *.txt)")
RESULTS_NAME = Text("{stem}_結果", "{stem}_results")
BATCH_DONE = Text(
    "{n} 行を計算しました（計算できない行 {bad}）: {path}",
    "{n} rows calculated and {bad} refused: {path}",
)

AUTOSAVE_FAILED = Text(
    "自動保存できませんでした。こまめに保存してください。",
    "Autosave failed. Save your work by hand.",
)
RECOVER = Text(
    "前回は正常に終了しませんでした。「{name}」の保存されていない変更（{time}）を復元しますか？",
    'KisoCalc did not close properly. Recover the unsaved changes to "{name}", from {time}?',
)
RESTORE = Text("復元する", "Recover")
THROW_AWAY = Text("破棄する", "Discard")
LATER = Text("あとで", "Later")
MISHAP_ADVICE = Text(
    "作業は続けられますが，別名で保存しておくことをお勧めします。詳細の記録先: {log}",
    "You can go on, but saving under a new name is wise. The details are in {log}",
)
SAVE_A_COPY = Text("名前を付けて保存…", "Save as…")
CONTINUE = Text("続ける", "Continue")

SHEET_SETUP_TITLE = Text("計算書の表紙と構成", "Title block and chapters")
CHAPTERS = Text("出力する部材", "Members to print")
PREVIEW_TITLE = Text("計算書のプレビュー", "Preview")
PRINT = Text("印刷…", "Print…")
SAVE_PDF = Text("PDF に保存…", "Save as PDF…")
NOT_PRINTED = Text("印刷を開始できませんでした。", "The printer did not start.")
WORKING_TITLE = Text("算定式と代入値", "Formula and substitution")
CLICK_FOR_WORKING = Text(
    "クリックまたは Enter で算定式を表示", "Click, or press Enter, for the working"
)

FIND_SMALLEST_TITLE = Text("照査を満たす最小寸法", "The smallest that passes")
FIND_SMALLEST_BUTTON = Text("最小寸法を探す…", "Find smallest…")
APPLY_SIZE = Text("適用", "Apply")
SEARCHING = Text("探索中…", "Searching…")
SIZING_SCOPE = Text(
    "この部材の照査だけに基づく値です。構造細目と，モンテカルロ法による照査は含みません。",
    "This rests on the member's own checks alone, without detailing rules or a Monte Carlo run.",
)
GRAPHS = Text("グラフ", "Graphs")
ALL_FORMULAS = Text("すべての式", "Every formula")
APPEND_VALIDATION = Text("計算書に付録として加える", "Append it to the sheets")
PRESS_RUN = Text("「モンテカルロ法を実行」を押してください。", 'Press "Run Monte Carlo".')
WOULD_CANCEL_RUN = Text(
    "言語を切り替えると，実行中のモンテカルロ法は中止されます。",
    "Changing the language cancels the Monte Carlo run.",
)
GROUND_IS_SHARED = Text(
    "地盤を共有している「{names}」の地盤も置き換わります。",
    'The ground is shared, so that of "{names}" is replaced too.',
)
LOOK_IN = Text("場所:", "Look in:")
FILES_OF_TYPE = Text("ファイルの種類:", "Files of type:")

UNCHECKED_COLUMNS = (
    Text("照査項目", "Check"),
    Text("理由", "Reason"),
    Text("別途検討の参照先", "Checked elsewhere, in"),
)
TYPE_REFERENCE = Text(
    "別の資料で検討したときは，ダブルクリックして図書名やページを入力します。",
    "If another document covers it, double-click and name the document and page.",
)
