# Machine-translated from i18n/en.

schema-core = IPTC Core
schema-extension = IPTC Extension
schema-marks = マーク
schema-wire = 配信
topic-content = 内容
topic-people = 人物
topic-location = 場所
topic-things = イベントと物
topic-rights = 権利
topic-licensing = ライセンス
topic-administration = 管理
topic-regions = 領域
topic-routing = 振り分け
topic-timing = 日時
topic-updates = 以前の配信
topic-production = 制作

saved-count = { $count }枚を保存しました
byte-count = { $count }バイト

date-year = { $year }年
date-month = { $year }年{ $month }
date-day = { $year }年{ $month }{ $day }日（{ $weekday }）
date-time = { $day }{ $time }、タイムゾーンなし
date-time-zone = { $day }{ $time }、UTC{ $offset }
date-month-name = { $month ->
    [1] 1月
    [2] 2月
    [3] 3月
    [4] 4月
    [5] 5月
    [6] 6月
    [7] 7月
    [8] 8月
    [9] 9月
    [10] 10月
    [11] 11月
   *[12] 12月
}
date-weekday-name = { $weekday ->
    [1] 月
    [2] 火
    [3] 水
    [4] 木
    [5] 金
    [6] 土
   *[7] 日
}

issue-number = 「{ $text }」は数値ではありません
issue-integer = 「{ $text }」は半角数字の整数ではありません
issue-rating = 「{ $text }」はレーティングではありません。0～5、除外なら-1を指定してください
issue-latitude = 「{ $text }」は南緯90度から北緯90度までの緯度ではありません（例：-33.5、33° 30′ S）
issue-longitude = 「{ $text }」は西経180度から東経180度までの経度ではありません（例：-70.5、70° 30′ W）
issue-date-unreadable = 「{ $text }」は日付として読めません（例：2026、2026-03-07、2026-03-07 14:05 +09:00）
issue-date-impossible = 「{ $text }」は存在しない日付または時刻です
issue-date-ambiguous = 「{ $text }」は日と月のどちらが先かわかりません。年-月-日の形で入力してください
issue-language = 「{ $text }」はfrやpt-BRのような言語タグではありません
issue-control = テキストに、保存できない制御文字 { $code } が含まれています
issue-too-many = 規格での上限は{ $max }件です
issue-missing = 規格では必須ですが、入力されていません
issue-not-positive = 0より大きい値にしてください
issue-repeated-id = ID「{ $text }」は別の領域で使われています
issue-choice = 「{ $text }」は次のいずれでもありません：{ $choices }
issue-unknown-term = 「{ $text }」は規格のリストにありません：{ $choices }
issue-retired-term = この用語はIPTCが廃止しました
issue-uri = 「{ $text }」は https://example.org/page のようなアドレスではありません
issue-digits = 「{ $text }」は{ $count }桁の数字のコードではありません
issue-country-code = 「{ $text }」は英字2文字または3文字のコードではありません
issue-iim-limit = { $bytes }バイト：全文を保存しますが、IIMしか読まない古いプログラムには先頭の{ $limit }バイトだけが表示されます
issue-advised-length = 規格では{ $limit }文字以内が推奨されています
issue-needs = 「{ $other }」も入力する必要があります

input-unknown = 「{ $name }」というプロパティはありません
input-unknown-suggest = 「{ $name }」というプロパティはありません。{ $suggestion } のことですか？
input-path = 「{ $text }」は locationsShown[0].city のようなパスではありません
input-no-such-item = { $path } はありません。新しい項目は、最後の項目の直後にしか追加できません
input-no-languages = { $path } には言語別の値がありません
input-not-a-list = { $path } はリストではありません
input-needs-member = { $path } は構造です。JSONオブジェクトを渡すか、{ $path }.{ $member } のようにメンバーを指定してください
input-needs-text = { $path } に指定できるのは、テキストか数値1つです
input-no-object = パッチは、show --json が出力する「metadata」のようなJSONオブジェクトにしてください
input-not-json = 正しいJSONではありません：{ $reason }

offer-capture-time = カメラの日時を使用：{ $value }
offer-subject-code = { $category }の主題コードを追加：{ $code }
offer-from-image-creator = 「画像の作成者」からコピー：{ $value }
offer-from-creator = 「作成者」からコピー：{ $value }
offer-from-legacy = 市区町村と国からコピー：{ $value }
offer-from-location = 「写っている場所」からコピー：{ $value }

conflict-xmp-preferred = IIMのほうが新しいことを示す情報がないため、XMPを表示しています
conflict-iim-later = XMPの書き込み後にプログラムがIIMを変更したため、IIMを表示しています
conflict-pair = JPEGとRAWで値が異なるため、JPEGを表示しています
conflict-first-block = ファイル内に複数あるため、最初のものを表示しています
conflict-exif-last = Exifは、XMPにもIIMにも値がない場合にだけ表示します
warning-damaged-exif = Exifブロックが破損しているため、読み込みませんでした
warning-damaged-iim = IIMブロックが破損しているため、一部だけを読み込みました
warning-damaged-photoshop = Photoshopブロックが破損しているため、一部だけを読み込みました
warning-damaged-extension = XMPの拡張部分がないか破損しているため、読み込みませんでした
warning-damaged-file = ファイルが途中で切れているか、破損しています
warning-unreadable-xmp = XMPを読み込めません：{ $reason }
warning-repaired-xmp = XMPにXMLでは使えない文字があるため、それを除いて読み込みました
warning-guessed-charset = テキストの文字セットの指定がないか正しくないため、{ $charset }として読み込みました
xmp-too-deep = 要素の入れ子が{ $limit }階層を超えています
xmp-doctype = XMPでは使えないDOCTYPEがあります
xmp-too-many-elements = 要素が{ $limit }個を超えています
xmp-too-many-attributes = 属性が{ $limit }個を超える要素があります
xmp-too-many-namespaces = 名前空間が{ $limit }個を超えています
xmp-too-many-languages = 言語が{ $limit }個を超えています
xmp-no-rdf = RDFがありません
xmp-too-large = 記述が多すぎて、セグメントに収まりません
preview-undecodable = データが破損しているか、途中で切れているか、Cutlineではデコードできない種類です
preview-no-picture = このファイルにはメタデータだけがあり、写真がありません
preview-no-preview = このRAWには、Cutlineで表示できるプレビューがありません
preview-needs-libheif = HEICとAVIFの表示にはlibheifライブラリが必要ですが、インストールされていません
preview-libheif-failed = libheifライブラリでデコードできませんでした：{ $reason }
preview-too-many-pixels = { $megapixels }メガピクセルを超えています

error-opening = { $cause } — { $path } を開けませんでした
error-saving = { $cause } — { $path } を保存できませんでした
cause-wrong-charset = IIMのテキストが正しい{ $charset }ではないため、文字が失われてしまいます
cause-not-found = そのファイルまたはフォルダーはありません
cause-permission = ファイルまたはそのフォルダーへのアクセス権がありません
cause-full = ディスクに空きがありません
cause-read-only-drive = ドライブが読み取り専用です
cause-empty = ファイルが空です
cause-unknown-format = Cutlineで読み込める種類の写真ではありません
cause-damaged = ファイルが途中で切れているか、破損しています
cause-too-much = ファイルのメタデータが{ $megabytes } MBを超えています
cause-too-many-parts = ファイルのセグメント、チャンク、ボックス、ディレクトリが{ $limit }個を超えています
cause-too-many-blocks = ファイルのメタデータのブロックが{ $limit }個を超えています
cause-too-long = ファイルが、その形式で扱えるサイズを超えてしまいます
cause-in-sidecar = { $cause }（サイドカー { $name }）
cause-drive-gone = ドライブが応答しません。取り外された可能性があります
cause-not-a-file = 通常のファイルではありません
cause-read-only = ファイルが読み取り専用です
cause-busy = 別のプログラムがファイルに書き込み中です
cause-signed = ファイルに署名（C2PA）があり、保存すると署名が無効になります
cause-unreadable-xmp = ファイルのXMPを読み込めず、保存するとそのXMPが置き換えられます：{ $reason }
cause-clash = ほかの人が{ $property }を「{ $theirs }」に変更しました。自分の値は「{ $ours }」です
cause-read-back = 新しいファイルから「{ $property }」を意図どおりに読み出せなかったため、元のファイルを残しました
store-newer = 新しいCutlineで作られた、バージョン{ $version }の形式です
store-set-aside = Cutline自身のファイルの1つを読み込めないため（{ $reason }）、{ $path } に退避しました

region-unreadable = 境界が不完全なため、描画できません
region-partly-outside = 一部が写真の外にあります
region-outside = 写真の外にあります
regions-misplaced = 領域を付けた時点とは写真の縦横比が異なります。位置を確認してください
regions-no-size = 写真のサイズが不明なため、領域を配置できません
name-separator = { "、" }
from-left = { $place ->
    [start] 左から
   *[within] 左から
}{ $others }、{ $last }
