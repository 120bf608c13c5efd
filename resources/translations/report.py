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
    "比は要求値（応答値や必要量）を許容値・保有値で除した値で，1以下であれば照査を満足する。"
    "「OK（範囲外）」は，照査は満足するが"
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
CITATIONS = Text(
    "式の右に出典を示す。表示のない式は幾何学またはつり合いの関係である。† は，設計者が示方書の原本で"
    "まだ確認していない基準値を表す。各基準値と式をどの資料で確かめたかは，付録にまとめる。",
    "A formula's source stands on its right. One without is plain geometry or statics. † marks a "
    "value of the standard that the designer has not yet confirmed in the book. The appendix says "
    "how each value and formula is known.",
)
EXTENSIONS = Text(
    "出典の範囲を超える扱いには「本プログラム独自の拡張」と記し，付録に一覧を示す。",
    "A rule that goes beyond its sources is marked as this program's own, and listed there too.",
)
ENTRY_COUNT = Text(
    "本計算書は基準値を {used} 項目用いており，そのうち {open} 項目は設計者が原本で未確認である（付録）。",
    "These sheets use {used} entries of the standard. The designer has not yet confirmed {open} of "
    "them in the book (see the appendix).",
)
APPENDIX = Text("付録　基準値と算定式の出典", "Appendix: where the values and formulas are from")
ENTRIES = Text("用いた基準値", "Entries of the standard that are used")
ENTRY_COLUMNS = (
    Text("名称", "Entry"),
    Text("記号", "Symbol"),
    Text("値", "Value"),
    Text("基準・条項", "Work and clause"),
    Text("区分", "Mark"),
    Text("原本確認", "In the book"),
)
CONFIRMED, NOT_CONFIRMED = Text("確認済み", "confirmed"), Text("未確認†", "not yet†")
CHANGED_FROM = Text("{old} から変更", "changed from {old}")
FORMULAS = Text("用いた算定式", "Formulas that are used")
FORMULA_COLUMNS = (Text("区分", "Mark"), Text("基準・文献", "Work"), Text("算定式", "Formulas"))
METHOD_OF = Text("「{title}」の方法", 'the method under "{title}"')
MARKS = Text("出典の区分", "Marks on sources")
MARKS_INTRODUCTION = Text(
    "本プログラムは道路橋示方書の原本を参照せずに作成している。各値と式をどのように確かめたかを，次の区分で示す。",
    "This program was written without the Specifications at hand. These marks say how each value "
    "and formula is known.",
)
MARK_COLUMNS = ("", Text("区分", "Mark"), Text("意味", "Meaning"))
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
        "実務で通例の値または式であるが，どの資料でも確認していない。",
        "Usual in practice, but confirmed in no document.",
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
    "KisoCalc {version} による。入力データのハッシュ値を次に，先頭の12桁を各ページの下に示す。",
    "KisoCalc {version}. The input's hash follows, and its first 12 digits stand at the foot of each page.",
)
ATTACHED = Text(
    "入力データはこの PDF に添付しており，KisoCalc で直接開ける。",
    " The input is attached to this PDF, which KisoCalc can open.",
)
STAMP = Text("KisoCalc {version}　入力 {digest}", "KisoCalc {version}  input {digest}")
OVERWRITTEN = Text("計算値に代えて直接入力した値", "Values entered in place of derived ones")
OVERWRITTEN_COLUMNS = (Text("項目", "Item"), Text("値", "Value"), Text("単位", "Unit"))
OVERWRITTEN_MARK = Text(
    "設計条件の表で * を付けた値は，プログラムが求める値に代えて設計者が直接入力したものである。",
    "In the tables of conditions, * marks a value that the designer entered in place of a derived one.",
)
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
        "側方移動，圧密沈下量，継手，鋼管の局部座屈，段落とし部の定着，施工時の応力，地震時土圧の増分（レベル2）",
        "Lateral movement of soft ground, settlement, joints, local buckling of tubes, anchorage at a "
        "cut-off, stresses in construction, and the rise of earth pressure at Level 2",
    ),
    "pile-survey": Text("残存耐力", "Remaining strength"),
    "pile-cap": Text(
        "柱のモーメントによる押抜きせん断力の割増し，定着や鉄筋間隔などの構造細目",
        "Punching from the column's moment, and detailing such as anchorage and bar spacing",
    ),
    "caisson-slab": Text("構造細目", "Detailing"),
    "columnar": Text(
        "底版，施工時の応力，構造細目", "The base slab, stresses in construction, and detailing"
    ),
}
