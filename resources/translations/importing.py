"""Words of the dialogs that import a boring log or a motion."""

from resources.translations import Text

GUESSES = Text("推定した値（確認したものにチェック）", "Guesses (tick each that you confirm)")
LEFT_OUT = Text("使わなかった試験・測定値（{n} 件）", "Tests and readings left out ({n})")
UNCONFIRMED = Text(
    "未確認の推定が {n} 件あります。確認するまで，照査結果と計算書の注意事項に表示されます。",
    "Unconfirmed guesses: {n}. Until you confirm them, they are a note on the verdict and the sheets.",
)
START_AGAIN = Text("編集を取り消して提案に戻す", "Discard my edits")
EDITED = Text(
    "表を編集した後は，提案に戻すと変更できます。",
    "Once the profile is edited, discard the edits to change this.",
)
ELEVATION = Text(
    "孔口標高 {collar} m，設計地盤面の標高 {surface} m",
    "Collar at {collar} m, design surface at {surface} m",
)
KEPT_THIN = Text(
    "第{n}層は薄い層ですが，安全側に統合できる層がないため残しました。",
    "Layer {n} is thin, but stays: no neighbour can take it in on the safe side.",
)
NUMBERED_OVERRIDES = Text(
    "取り込み先には層番号で指定した直接入力があります。取り込み後に見直してください。",
    "That foundation has soil values overwritten by layer number. Review them afterwards.",
)
USE_ANYWAY = Text("承知のうえで使う", "Use it all the same")
