# Machine-translated from i18n/en.

help-check = 写真がエージェンシーのルールに合っているかチェックします
help-check-profile = iptc、wire、google-images、adobe-stock、shutterstock、getty、alamy、自作のプロファイル、またはプロファイルのファイル
help-check-json = 各ファイルの問題をJSONで出力します
help-export = スプレッドシート、ニュースアイテム、写真のコピーを書き出します
help-export-format = 書き出す形式
help-export-out = スプレッドシートの場合はファイル、それ以外はフォルダー
help-export-overwrite = 既存のファイルを置き換えます
help-export-dry-run = 書き出される内容を表示し、何も書き込みません
help-export-profile = このプロファイルへの違反を警告します。エージェンシー用のスプレッドシートでは、そのエージェンシーのものを使います
help-export-fields = csv：指定したプロパティだけを、この順で書き出します
help-export-separator = csv：セルの区切り文字。小数点にカンマを使う地域のExcelではセミコロンが必要です
help-export-category = エージェンシー：カテゴリのない写真に付けるカテゴリ。Editorial、Illustration、Mature Contentはすべての写真に付きます
help-export-long-edge = pictures：長辺がこの値以下の、正立したsRGBのJPEGを作成します
help-export-quality = pictures：そのJPEGの画質
help-export-rename = pictures：{"{datesort}_{seqn}"} のように、変数でコピーに名前を付けます
help-export-omit = pictures：gps、location（座標と地名）、または任意のプロパティを省きます
help-import = スプレッドシートやニュースファイルの値を、該当する写真に取り込みます
help-import-file = CSV、TSV、xlsxのファイル、またはニュースファイル
help-import-to = 写真のフォルダー、または1枚の写真
help-import-map = 列の内容を指定します。プロパティ、写真の名前なら "file"、読み飛ばすなら空にします
help-import-dates = 03/07/2026のような日付の読み方
help-import-sheet = 読み込むワークシート
help-import-clear-empty = セルが空の場合、そのフィールドを消去します
export-exists = 同じ名前のファイルがすでにあります
export-hint-overwrite = 既存のものを置き換えるには、--overwrite を付けてください
export-misplaced-flag = { $flag } はこの形式では使えません

check-error = エラー：{ $problem }
check-warning = 警告：{ $problem }
check-summary = { $profile }：合格{ $passed }枚、警告あり{ $warned }枚、エラーあり{ $failed }枚
profile-file-name = ファイル名
profile-missing = 必須ですが、空です
profile-too-few = { $found }です（必要な数は{ $limit }以上）
profile-too-many = { $found }です（上限は{ $limit }）
profile-characters = { $count }文字
profile-words = { $count }語
profile-items = { $count }項目
profile-listed = { $count ->
    [0] プロファイルのリストにある値が0件
   *[other] プロファイルのリストにある値が{ $count }件
}
profile-wrong-form = 所定の形式になっていません
profile-forbidden = 「{ $text }」を含めることはできません
profile-not-allowed = 「{ $text }」は使えません。使える値：{ $allowed }
profile-repeated = 「{ $text }」が重複しています
profile-noted = { $violation }。{ $note }
profile-unknown = 「{ $name }」というプロファイルやファイルはありません。使えるプロファイル：{ $known }
profile-in-rule = ルール{ $number }：{ $cause }
profile-idle-rule = ルールには、フィールドとチェックする条件が必要です
profile-two-lists = ルールに指定できるのは oneOf と vocabulary のどちらか一方です
profile-no-vocabulary = 「{ $name }」という語彙はありません。先に取り込んでください
profile-empty = プロファイルにルールがありません

table-bad-destination = スプレッドシートには、{ $path } ではなく captions.csv のようなファイル名が必要です
table-written = { $path } に{ $count }行を書き出しました
table-would-write = { $path } に{ $count }行が書き出されます
table-disarmed = { $header }は数式のように始まるため、アポストロフィを付けました。これはエージェンシー側にも見えます
table-long-cell = { $header }は、Excelのセルの上限である{ $limit }文字を超えています
table-same-name = 前の行に同じファイル名があります
table-adobe-limits = 警告：Adobe Stockが受け付けるのは{ $rows }行、1 MBまでで、ファイル名にスペースは使えません
table-unknown-category = 「{ $name }」はこのエージェンシーのカテゴリではありません。使えるカテゴリ：{ $known }
table-journal = { $name }の取り込み
table-not-imported = { $cause } — { $path } からは何も取り込んでいません
table-too-large = 表が上限（{ $megabytes } MB、{ $cells },000,000セル、{ $columns }列）のいずれかを超えています
table-not-a-table = CSV、TSV、xlsxのファイルではありません。ほかのスプレッドシートは、パスワードなしでいずれかの形式に保存してください
table-damaged = ブックが破損しています（{ $reason }）
table-no-rows = 表のヘッダーの下に行がありません
table-no-such-sheet = 行のある「{ $name }」というワークシートはありません。ワークシート：{ $known }
table-other-sheets = ワークシート「{ $read }」を読み込みました。読み込んでいないもの：{ $others }
table-no-such-column = 「{ $name }」という列はありません。列：{ $known }
table-no-file-column = 写真のファイル名が入った列がありません
table-nothing-mapped = プロパティの名前が付いた列がありません。列：{ $known }
table-hint-map = --map "写真=file" --map "本文=description" のように、--map で列の内容を指定してください
table-ambiguous-date = { $row }行目の日付「{ $text }」は、日と月のどちらが先ですか？
table-hint-dates = --dates day-first または --dates month-first で指定してください
table-mapped = 列「{ $column }」→ { $field }
table-target-ignored = 取り込まない
table-unused-columns = 取り込まない列：{ $columns }
table-row-skipped = { $row }行目の「{ $name }」は取り込みません：{ $reason }
table-row-unnamed = { $row }行目は取り込みません：ファイル名がありません
table-no-picture = この名前の写真はありません
table-several-pictures = この名前の写真が複数あります。フォルダーも指定してください：{ $paths }
table-contradicted = { $row }行目に、同じ写真について異なる内容があります
table-too-many-cells = ヘッダーよりセルが多くなっています。区切り文字を含むテキストは引用符で囲んでください
table-error-cell = スプレッドシートのエラー { $text } が残っています
table-two-values = 別の列に、このフィールドの異なる値があります
table-yes-or-no = 「{ $text }」は「はい」でも「いいえ」でもありません

copy-made = コピーを{ $count }枚作成しました
copy-would-make = コピーが{ $count }枚作成されます
copy-failed = { $cause } — { $path } をコピーできませんでした
copy-numbered = 同じ名前のコピーがほかにあるため、{ $name } にします
copy-over-original = コピーがこのオリジナルを上書きしてしまいます。別のフォルダーか名前を選んでください
copy-too-large = フィールドを省けるのは{ $megabytes } MBまでのファイルです。代わりにリサイズしてください
copy-unwritten = この種類のファイルは書き換えないため、何も省けません。リサイズしてJPEGにしてください
copy-position-remains = ファイル内のレイヤー、動画、プレビュー、署名から位置がわかるおそれがあります。リサイズすると、それらを含まないJPEGになります
copy-from-preview = コピーはファイル内のプレビューから作成します。その長辺は{ $pixels }ピクセルしかありません
copy-signature-lost = コピーには有効なC2PA署名がありません
copy-trailer-lost = HDRゲインマップなど、オリジナルにある追加の画像や動画はコピーに含まれません
copy-trace-in-field = 「{ $left_out }」は省きますが、同じテキストが「{ $holder }」にもあります
copy-trace-in-file = 「{ $left_out }」は省きますが、同じテキストがレイヤーやカラープロファイルなど、ファイルの別の部分にもあります

command-import = 取り込み…
command-export = 書き出し…
command-check = チェック
command-next-problem = 次の問題
check-profile = プロファイル
check-no-profile = プロファイルなし
check-file = ファイルから…
check-file-title = プロファイルのファイルを選択
check-close = 問題の一覧を閉じる
check-begin = どのルールでチェックするか選んでください
check-met = { $profile }のルールを満たしています
check-count = { $count ->
    [0] { $all }枚すべてがルールに適合
   *[other] { $all }枚中{ $count }枚に問題あり
}
export-title = 書き出し
export-choose = 書き出し先のフォルダーを選択
export-folder = 書き出し先
export-browse = 選択…
export-usual-folder = 書き出し
export-pictures = 写真のコピー
export-csv = スプレッドシート（CSV）
export-agency = { $agency }用スプレッドシート
export-resize = sRGBのJPEGにリサイズ
export-long-edge = 長辺
export-quality = 画質
export-rename = 名前
export-gps = GPS位置
export-location = GPS位置と地名
export-omit = { $count ->
    [0] 省く：なし
    [1] 省く：{ $first }
   *[other] 省く：{ $count }フィールド
}
export-commas = カンマ
export-semicolons = セミコロン
export-tabs = タブ
export-separator-hint = 小数点にカンマを使う地域のExcelでは、セミコロンが必要です
export-categories = { $count ->
    [0] カテゴリ…
   *[other] カテゴリ：{ $names }
}
export-categories-note = 写真自体の補助カテゴリが優先されます
export-embargo = 解禁日時
export-status-name = 公開状況
export-status = { $status ->
    [withheld] 保留
    [canceled] 取り消し
   *[usable] 使用可
}
export-charset = 文字セット
export-with-pictures = 写真も含める
export-message = 1つのメッセージにまとめる
export-package = パッケージ
export-package-hint = 作成する場合はそのタイトル
export-sender = 送信者の情報…
export-is-there = { $name } はすでにあります
export-overwrite = 既存のファイル{ $count }件を置き換える
export-drafts = { $count }枚に下書きがあります。下書きは保存するまで書き出されません
export-save-drafts = 今すぐ保存
export-failing = { $count }枚がプロファイルに違反
export-refused = { $count }枚は書き出し不可
export-start = { $count ->
    [0] 書き出し
   *[other] { $count }件を書き出し
}
import-choose = 取り込むスプレッドシートまたはニュースファイルを選択
import-no-picture = このファイルの内容に該当する写真は、開いているフォルダーにありません
import-remarks = 注意点{ $count }件
import-pair-differs = RAWについては異なる内容が書かれていますが、それは取り込みません
import-sheet = ワークシート
import-day-first = 日が先：{ $date }
import-month-first = 月が先：{ $date }
import-column = 列「{ $name }」の内容
import-target-hint = フィールド（description@fr なども可）
import-news = { $format }、{ $count }アイテム
import-by-name = 各アイテムを、それが指す写真に適用
import-on-selection = { $count ->
    [1] 1つのアイテムをこの写真に適用
   *[other] 1つのアイテムを選択中の{ $count }枚に適用
}
import-item = アイテム
import-extract = 写真をこのフォルダーに抽出
import-templates = { $count ->
    [1] テンプレートにする
   *[other] テンプレートを{ $count }件作成
}
preferences-sender = 送信者
sender-note = NewsML、IIM、IPTC 7901の書き出しには、送信者が記載されます
sender-provider = プロバイダー
sender-provider-hint = できれば自社のドメイン名
sender-service = サービス
sender-service-hint = 半角10文字以内
sender-source-code = 発信元コード
sender-source-code-hint = 英字1～3文字
sender-number = 次のメッセージ番号
import-answer-first = 上の質問に答えると、変更内容が表示されます
profile-finding = { $field }：{ $violation }
