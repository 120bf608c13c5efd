"""Where a formula comes from, and how well it is checked."""

from dataclasses import dataclass
from enum import Enum

from resources.translations import Text


class Mark(Enum):
    CHECKED = Text("公表値と照合済み", "checked against published figures")
    SOURCE = Text("出典の記載どおり", "as the source states it")
    SECOND_HAND = Text("二次資料による", "second-hand")
    RECALLED = Text("出典未確認", "source not confirmed")
    OURS = Text("本プログラム独自の拡張", "this program's own extension")
    OVERWRITTEN = Text("基準値を設計者が変更", "standard's value overwritten")
    ENTERED = Text("設計者入力", "designer's input")


UNCONFIRMED = "†"
_EITHER_PART = Text("道示（平成24年）", "JRA (2012)")
_DEFAULT = Text("既定値", "default")


@dataclass(frozen=True)
class Source:
    """`confirmed` says of an entry of the standard whether the office has looked it up."""

    mark: Mark
    work: Text | None = None
    place: Text | str = ""
    confirmed: bool | None = None

    @property
    def reference(self) -> Text | None:
        """The work and its clause."""
        work = self.work or (_EITHER_PART if self.confirmed else None)
        return work + " " + self.place if work and self.place else work

    @property
    def citation(self) -> Text:
        """As the body of a sheet cites it. How we know the work is left to the appendix."""
        reference = self.reference
        if self.confirmed is False:
            return (reference or _DEFAULT) + UNCONFIRMED
        if reference is None:
            return self.mark.value
        departs = self.mark in (Mark.OURS, Mark.OVERWRITTEN)
        return reference + Text("，", "; ") + self.mark.value if departs else reference


OURS = Source(Mark.OURS)
# A rule that we recall and have seen in no source. It cites nothing.
UNSOURCED = Source(Mark.RECALLED)
ENTERED = Source(Mark.ENTERED)


def is_unconfirmed_default(source: Source | None) -> bool:
    return source is not None and source.mark is Mark.RECALLED and not source.confirmed


PWRI_494 = Text("土研共同研究報告書第494号", "PWRI Report 494")
JRA = Text("道示IV（平成24年）", "JRA IV (2012)")
JRA_SEISMIC = Text("道示V（平成24年）", "JRA V (2012)")
JRA_SEISMIC_2017 = Text("道示V（平成29年）", "JRA V (2017)")
JSCE = Text("土木学会式", "JSCE formula")
AIJ = Text("日本建築学会式", "AIJ formula")
OHTSUKI = Text("大築・鈴木", "Ohtsuki and Suzuki")
TANIMURA = Text("谷村ほか", "Tanimura et al.")
KIMURA = Text("木村ほか", "Kimura et al.")
SLAB_STUDY = Text("RCスラブの押抜き実験", "RC slab punching study")

BIBLIOGRAPHY = {
    JRA: Text(
        "日本道路協会：道路橋示方書・同解説 IV 下部構造編，平成24年（平成29年版以降の部分係数法には"
        "対応していない）",
        "Japan Road Association: Specifications for Highway Bridges, Part IV, 2012 (the partial "
        "factors of the 2017 and later editions are not covered)",
    ),
    JRA_SEISMIC: Text(
        "日本道路協会：道路橋示方書・同解説 V 耐震設計編，平成24年",
        "Japan Road Association: Specifications for Highway Bridges, Part V, 2012",
    ),
    JRA_SEISMIC_2017: Text(
        "日本道路協会：道路橋示方書・同解説 V 耐震設計編，平成29年（液状化の判定式に限る）",
        "Japan Road Association: Specifications for Highway Bridges, Part V, 2017 (only its formulas "
        "for liquefaction)",
    ),
    PWRI_494: Text(
        "土木研究所・早稲田大学・コンクリートパイル建設技術協会：既製コンクリート杭の性能評価手法の"
        "高度化に関する共同研究報告書 その2，共同研究報告書第494号，2017",
        "Public Works Research Institute, Waseda University and COPITA: joint research report on "
        "the performance evaluation of precast concrete piles, part 2, No. 494, 2017",
    ),
    OHTSUKI: Text(
        "大築和夫・鈴木邦康：4本杭支持独立フーチングの曲げ耐力に関する実験的研究，室蘭工業大学",
        "K. Ohtsuki and K. Suzuki: experimental study of the bending strength of four-pile caps, "
        "Muroran Institute of Technology",
    ),
    TANIMURA: Text(
        "谷村幸裕・渡邊忠朋・佐藤勉・棚村史郎：ケーソン基礎頂版のせん断耐力に関する研究，"
        "鉄道総合技術研究所",
        "Y. Tanimura, T. Watanabe, T. Sato and S. Tanamura: study of the shear strength of caisson "
        "top slabs, Railway Technical Research Institute",
    ),
    KIMURA: Text(
        "木村嘉富・中野正則・七澤利明・知見健司・倉方慶夫：柱状体基礎の安定計算法，建設省土木研究所",
        "Kimura, Nakano, Nanazawa, Chiken and Kurakata: a stability model for columnar "
        "foundations, Public Works Research Institute",
    ),
    SLAB_STUDY: Text(
        "RCスラブの押抜きせん断に及ぼす圧縮鉄筋と骨材寸法の影響に関する実験（表題・著者は未確認）",
        "A test study of compression steel and aggregate size in RC slab punching (title and "
        "authors not confirmed)",
    ),
    JSCE: Text(
        "土木学会：コンクリート標準示方書のせん断耐力式（上記文献に引用された形による）",
        "Japan Society of Civil Engineers: shear formulas of the Standard Specifications for "
        "Concrete Structures, as quoted in the works above",
    ),
    AIJ: Text(
        "日本建築学会：鉄筋コンクリート構造計算規準，1982・1991（上記文献に引用された形による）",
        "Architectural Institute of Japan: Standard for Reinforced Concrete Structures, 1982 and "
        "1991, as quoted in the works above",
    ),
}
