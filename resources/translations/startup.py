"""What to do when the window cannot open, or a command cannot run."""

import sys

from resources.translations import Text

NO_SCREEN = Text(
    "画面が見つかりません（DISPLAY が設定されていません）。デスクトップ上で起動するか，ssh -X で接続して"
    "ください。画面がなくても kisocalc run と kisocalc report は使えます（kisocalc --help）。",
    "There is no screen: DISPLAY is not set. Start KisoCalc on a desktop, or connect with ssh -X. "
    "`kisocalc run` and `kisocalc report` need no screen; see `kisocalc --help`.",
)
QT_NOT_LOADED = Text("ウィンドウを開けません: {cause}", "The window cannot open: {cause}")
_PACKAGES = (
    "  sudo apt-get install libegl1 libgl1 libglib2.0-0 libfontconfig1 libdbus-1-3 "
    "libxkbcommon-x11-0 libxcb-cursor0 libxcb-icccm4 libxcb-keysyms1 libxcb-shape0 libxcb-xkb1"
)
_LINUX = Text(
    "DISPLAY が起動中の画面を指していることを確認し，Qt が使うライブラリを入れてください"
    "（Debian・Ubuntu の場合）:\n" + _PACKAGES,
    "Check that DISPLAY names a running screen, and install the libraries that Qt uses. "
    "On Debian or Ubuntu:\n" + _PACKAGES,
)
_ELSEWHERE = Text("KisoCalc をインストールし直してください。", "Install KisoCalc again.")
ADVICE = _LINUX if sys.platform == "linux" else _ELSEWHERE
USE_THE_CONSOLE = Text(
    "このプログラムはウィンドウを開くためのもので，「{arguments}」は実行できません。\n"
    "コマンドは，同じフォルダの kisocalc-cli.exe で実行してください（kisocalc-cli --help）。",
    'This program opens the window, and cannot carry out "{arguments}".\n'
    "For commands, use kisocalc-cli.exe in the same folder; see `kisocalc-cli --help`.",
)
NO_VERDICT = Text(
    "予期しないエラーで中断しました。照査の結果は得られていません。",
    "An unexpected error stopped KisoCalc. This is no verdict on the design.",
)
