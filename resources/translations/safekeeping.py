"""Wordings about work that could be lost, about printing, and of the About box."""

from resources.translations import Text

CHANGED_ON_DISK = Text(
    "「{name}」は，開いた後に別のウィンドウまたは別の人によって変更されています。"
    "上書きすると，その変更は失われます。\n{path}",
    '"{name}" has been changed since you opened it, in another window or by someone else. '
    "Overwriting it loses those changes.\n{path}",
)
OVERWRITE = Text("上書きする", "Overwrite")
STILL_EXPORTING = Text(
    "次の計算書は作成中で，まだ出力されていません。\n{paths}",
    "These sheets are still being made, and have not been written yet.\n{paths}",
)
CLOSE_AFTERWARDS = Text("出力してから終了", "Write them, then quit")
CLOSE_WITHOUT = Text("出力せずに終了", "Quit without them")
NOT_EXPORTED = Text("計算書を出力できませんでした: {path}", "The sheets were not written: {path}")

PRINTING = Text("印刷しています… {done} / {total} ページ", "Printing… page {done} of {total}")
STOP_PRINTING = Text("印刷を中止", "Cancel printing")
PRINTED = Text("{n} ページをプリンターに送りました。", "Pages sent to the printer: {n}.")
PRINTING_CANCELLED = Text(
    "印刷を中止しました。送信済みのページは印刷されることがあります。",
    "Printing was cancelled. Pages already sent may still come out.",
)
PRINTING_FAILED = Text(
    "印刷できませんでした。プリンターの状態を確認してください。",
    "Printing failed. Check the printer.",
)
STILL_PRINTING = Text(
    "印刷中です。中止して閉じますか？", "It is still printing. Cancel that, and close?"
)
KEEP_PRINTING = Text("印刷を続ける", "Keep printing")

NO_WARRANTY = Text(
    "本ソフトウェアは無保証です。計算結果を確認し，設計に責任を負うのは設計技術者です。",
    "This software comes with no warranty. The engineer checks its results, and answers for the "
    "design.",
)
THIRD_PARTIES = Text(
    "Qt および PySide6（© The Qt Company Ltd. ほか）を GNU LGPL バージョン3 に基づいて使用しています。"
    "PDFium，FreeType，BIZ UD フォントなども含みます。各ライセンスの本文と Qt のソースの入手先: {folder}",
    "It uses Qt and PySide6 (© The Qt Company Ltd. and others) under the GNU LGPL version 3. It also "
    "holds PDFium, FreeType, the BIZ UD fonts and more. Their licences, and where to get Qt's "
    "source: {folder}",
)
