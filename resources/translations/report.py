"""Wordings of the cover, the contents and the opening chapters."""

from resources.translations import Text

TITLE = Text("設計計算書", "Design Calculations")
CONTENTS = Text("目　次", "Contents")
APPROVALS = (Text("作成", "Prepared"), Text("照査", "Checked"), Text("承認", "Approved"))
MONTHS = (
    *("January", "February", "March", "April", "May", "June", "July"),
    *("August", "September", "October", "November", "December"),
)

SUMMARY = Text("照査結果の総括", "Summary of verdicts")
SUMMARY_INTRODUCTION = Text(
    "比は作用値を制限値で除した値で，1以下であれば照査を満足する。「OK（範囲外）」は，照査は満足するが"
    "式の検証範囲の外にあることを，「解なし」は照査できなかったことを表す。判定は照査した項目に対する"
    "もので，基準が求める照査のうち行っていないものは「未照査」または「別途検討」として示す。",
    'The ratio is demand over capacity, and passes up to 1. "OK (out of range)" passes by a '
    'formula that is outside its tested range. "Not solved" could not be checked. A verdict '
    "covers the checks that were made. Those that the standard also requires are listed as "
    "unchecked, or as checked elsewhere.",
)
ALL_MEMBERS = Text("部材ごとの判定", "Verdict of each member")
MEMBER_COLUMNS = (
    Text("種別", "Kind"),
    Text("名称", "Name"),
    Text("比の最大値", "Highest ratio"),
    Text("判定", "Verdict"),
    Text("照査していない項目", "Not checked here"),
)

BASIS = Text("適用基準・参考文献", "Standards and references")
BASIS_COLUMNS = (Text("略称", "Cited as"), Text("基準・文献", "Work"))
CODE_EDITION = Text(
    "道路橋示方書による箇所は平成24年版に従う。その他の式は次の文献による。",
    "Where the JRA Specifications for Highway Bridges are followed, the edition is that of 2012. "
    "The other formulas come from the works below.",
)
MARKS = Text("出典の区分", "Marks on sources")
MARKS_INTRODUCTION = Text(
    "各式の右に出典と次の区分を示す。表示のない式は幾何学またはつり合いの関係である。",
    "Each formula has its source and one of these marks on its right. A formula without one is "
    "plain geometry or statics.",
)
MARK_COLUMNS = (Text("区分", "Mark"), Text("意味", "Meaning"))
MARK_MEANINGS = {
    "CHECKED": Text(
        "出典に公表された計算値を再現することを確認した。", "It reproduces the published figures."
    ),
    "SOURCE": Text(
        "照合できる計算値は公表されていない。", "No published figure exists to check it against."
    ),
    "SECOND_HAND": Text(
        "公開ソフトウェアや転載資料で確認したもので，基準の原本では確認していない。",
        "Seen in public software or a transcription, not in the standard itself.",
    ),
    "RECALLED": Text(
        "基準で確認していない既定値または入力値で，設計者の判断として扱う。",
        "An input, or a default that no standard has confirmed. It is the designer's own choice.",
    ),
    "OVERWRITTEN": Text(
        "本プログラムが持つ基準の値に代えて，設計者が定めた値を用いている。",
        "The designer's value stands in place of the one that this program holds for the standard.",
    ),
    "OURS": Text(
        "出典の範囲を超えて本プログラムが定めた扱いである。",
        "A rule that this program adds to its sources.",
    ),
}
CONVENTIONS = Text("符号と数値の表示", "Signs and numbers")
SIGNS = Text(
    "軸力・応力度・ひずみは圧縮を正とする。x は橋軸方向，y は橋軸直角方向である。鉛直力は下向き，"
    "水平力は座標の正の向き，モーメントは正の側を押し下げる向きを正とする。",
    "Compression is positive. x runs along the bridge and y across it. A vertical load is positive "
    "downward, a horizontal load toward the positive axis, and a moment when it pushes the "
    "positive side down.",
)
ROUNDING = Text(
    "計算は丸めずに行い，結果を有効数字4桁以上で表示する。代入式の数値は，そのまま計算すれば表示した"
    "結果が得られる桁数で示す。代入式中の10のべき乗は単位の換算を含む。比は切り上げて表示する。",
    "Nothing is rounded during the calculation. Results show at least four figures, and a "
    "substitution shows as many as it takes to give the printed result. Its powers of ten include "
    "changes of unit. Ratios are rounded up.",
)
PROGRAM = Text("使用プログラム", "Program")
MISSING_CHARACTERS = Text(
    "次の文字はフォントにないため「〓」で印字しました: {characters}",
    "The font lacks these characters, which were printed as a geta mark: {characters}",
)
PROGRAM_TEXT = Text(
    "KisoCalc {version} による。入力データはこの PDF に添付しており，KisoCalc で直接開ける。そのハッシュ値を"
    "次に，先頭の12桁を各ページの下に示す。",
    "KisoCalc {version}. The input is attached to this PDF, which KisoCalc can open. Its hash "
    "follows, and the first 12 digits stand at the foot of each page.",
)
STAMP = Text("KisoCalc {version}　入力 {digest}", "KisoCalc {version}  input {digest}")
OVERWRITTEN = Text("計算値に代えて直接入力した値", "Values entered in place of derived ones")
OVERWRITTEN_COLUMNS = (Text("項目", "Item"), Text("値", "Value"), Text("単位", "Unit"))
OVERWRITTEN_MARK = Text(
    "設計条件の表で * を付けた値は，プログラムが求める値に代えて設計者が直接入力したものである。",
    "In the tables of conditions, * marks a value that the designer entered in place of a derived one.",
)
EXTENSION = Text("独自の拡張", "Own extension")
OWN_FORMULAS = Text("次の値の算定式 … ", "the formulas for ")
SCOPE = Text("照査の範囲", "Scope of the checks")
SCOPE_INTRODUCTION = Text(
    "本計算書の判定は，記載した照査項目に限る。次の項目は含まないため，必要に応じて別途検討する。",
    "The verdicts cover only the checks that are printed. The following are not among them.",
)
SCOPE_COLUMNS = (Text("種別", "Kind"), Text("含まない項目", "Not checked"))
NOT_CHECKED = {
    "pile": Text(
        "継手，杭頭結合部，施工時の応力", "Joints, the head's connection, and stresses in driving"
    ),
    "pile-foundation": Text(
        "液状化，流動化，負の周面摩擦力，圧密沈下，継手，杭頭結合部",
        "Liquefaction, lateral spreading, negative friction, consolidation, joints and the head's connection",
    ),
    "pile-survey": Text("残存耐力", "Remaining strength"),
    "pile-cap": Text(
        "柱のモーメントによる押抜きせん断力の割増し，杭頭結合部，定着などの構造細目",
        "Punching from the column's moment, the piles' connections, and detailing such as anchorage",
    ),
    "caisson-slab": Text(
        "曲げ，側壁との連結部，構造細目", "Bending, the connection to the walls, and detailing"
    ),
    "columnar": Text(
        "本体のせん断，水平方向の断面，液状化，流動化，施工時の応力",
        "Shear in the body, its horizontal section, liquefaction, lateral spreading, and stresses in construction",
    ),
}
