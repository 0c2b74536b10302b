# Machine-translated from i18n/en.

age-AG-UNK = 年齢不明
age-AG-A25 = 25歳以上
age-AG-A24 = 24歳
age-AG-A23 = 23歳
age-AG-A22 = 22歳
age-AG-A21 = 21歳
age-AG-A20 = 20歳
age-AG-A19 = 19歳
age-AG-A18 = 18歳
age-AG-A17 = 17歳
age-AG-A16 = 16歳
age-AG-A15 = 15歳
age-AG-U14 = 14歳以下

model-release-MR-NON = リリースなし
model-release-MR-NAP = 該当なし
model-release-MR-UMR = 無制限のリリース
model-release-MR-LMR = 制限付きまたは不完全なリリース

property-release-PR-NON = リリースなし
property-release-PR-NAP = 該当なし
property-release-PR-UPR = 無制限のリリース
property-release-PR-LPR = 制限付きまたは不完全なリリース

data-mining-DMI-UNSPECIFIED = 指定なし
data-mining-DMI-ALLOWED = 許可
data-mining-DMI-PROHIBITED = 禁止
data-mining-DMI-PROHIBITED-AIMLTRAINING = AIの学習は禁止
data-mining-DMI-PROHIBITED-GENAIMLTRAINING = 生成AIの学習は禁止
data-mining-DMI-PROHIBITED-EXCEPTSEARCHENGINEINDEXING = 検索インデックス以外は禁止
data-mining-DMI-PROHIBITED-SEECONSTRAINT = 禁止（その他の制限を参照）
data-mining-DMI-PROHIBITED-SEELINKEDRIGHTSEXPR = 禁止（リンク先の権利記述を参照）
data-mining-DMI-PROHIBITED-SEEEMBEDDEDRIGHTSEXPR = 禁止（埋め込みの権利記述を参照）

telephone-work = 勤務先
telephone-cell = 携帯
telephone-fax = ファクス
telephone-home = 自宅
telephone-pager = ポケットベル

digitalsourcetype-digitalCapture = デジタル撮影
digitalsourcetype-computationalCapture = コンピュテーショナル撮影
digitalsourcetype-negativeFilm = ネガからスキャン
digitalsourcetype-positiveFilm = ポジからスキャン
digitalsourcetype-print = プリントからスキャン
digitalsourcetype-humanEdits = 人が編集
digitalsourcetype-algorithmicallyEnhanced = アルゴリズムで加工
digitalsourcetype-compositeWithTrainedAlgorithmicMedia = 生成AIで編集
digitalsourcetype-trainedAlgorithmicMedia = 生成AIで作成
digitalsourcetype-digitalCreation = デジタル制作
digitalsourcetype-dataDrivenMedia = データから作成
digitalsourcetype-algorithmicMedia = アルゴリズムのみで作成
digitalsourcetype-screenCapture = 画面キャプチャ
digitalsourcetype-virtualRecording = バーチャルイベントの記録
digitalsourcetype-composite = 合成
digitalsourcetype-compositeCapture = 撮影素材の合成
digitalsourcetype-compositeSynthetic = 生成AIを含む合成
digitalsourcetype-minorHumanEdits = 人が軽微に編集
digitalsourcetype-softwareImage = ソフトウェアで作成
digitalsourcetype-digitalArt = デジタルアート

imageregiontype-human = 人物
imageregiontype-animal = 動物
imageregiontype-plant = 植物
imageregiontype-artwork = 美術品
imageregiontype-building = 建物
imageregiontype-vehicle = 乗り物
imageregiontype-product = 製品
imageregiontype-food = 食べ物
imageregiontype-clothing = 衣類
imageregiontype-text = 文字
imageregiontype-graphic = 図版
imageregiontype-machineCode = 機械可読コード
imageregiontype-geoArea = 地理的な区域
imageregiontype-rockFormation = 岩の地形
imageregiontype-bodyOfWater = 水域
imageregiontype-dividingLine = 境界線

imageregionrole-subjectArea = 被写体の範囲
imageregionrole-mainSubjectArea = 主要被写体の範囲
imageregionrole-areaOfInterest = 注目範囲
imageregionrole-cropping = トリミング
imageregionrole-recomCropping = 推奨トリミング
imageregionrole-landscapeCropping = 横位置のトリミング
imageregionrole-portraitCropping = 縦位置のトリミング
imageregionrole-squareCropping = 正方形のトリミング
imageregionrole-compositeImageItem = 合成画像の要素
imageregionrole-copyrightRegion = 著作権の対象領域
imageregionrole-businessUse = 業務用途

shape-rectangle = 長方形
shape-circle = 円
shape-polygon = 多角形

unit-relative = 相対値
unit-pixel = ピクセル

altitude-0 = 海面より上
altitude-1 = 海面より下

label-Red = 赤
label-Yellow = 黄
label-Green = 緑
label-Blue = 青
label-Purple = 紫

tagged-True = はい

urgency-1 = 1（最も緊急）
urgency-2 = 2
urgency-3 = 3
urgency-4 = 4
urgency-5 = 5（通常）
urgency-6 = 6
urgency-7 = 7
urgency-8 = 8（最も低い）

cycle-a = 朝刊
cycle-p = 夕刊
cycle-b = 両方

action-01 = 取り消し
action-02 = 差し替え
action-03 = 追加
action-04 = 参照

update-01 = 言語の追加

layout-L = 横位置
layout-P = 縦位置
layout-S = 正方形

profile-note-1 = Adobeの案内では、上限が49とも50とも書かれています
profile-note-2 = エディトリアルのキャプションは「Bergen, Norway - March 7, 2026: 」のように書き始めます
profile-note-3 = 「データマイニング」から参照されています
profile-note-4 = Shutterstockのカテゴリを1つか2つ入力するか、書き出すときに指定してください
profile-note-5 = ウェブアドレスを入力してください
profile-note-6 = 年月日まで入力してください
profile-note-7 = GoogleはこれをもとにAI画像のラベルを付けます
profile-note-8 = Googleは写真の購入先としてここにリンクします
profile-note-9 = Googleはこれを写真と一緒に表示します
profile-note-10 = 入力すると「ライセンス可能」バッジが付きます
profile-note-11 = 仮のテキストのようです
profile-note-12 = 置換されていない変数またはコードのようです
profile-note-13 = Live Newsでは必須です
profile-note-14 = 最初の1件だけが送られます
profile-note-15 = エディトリアル写真でない限り、写っている人物のリリースが必要です
profile-note-16 = このエージェンシーはキーワードをカンマで分割します
