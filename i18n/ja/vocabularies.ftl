# Machine-translated from i18n/en.

scheme-name = { $scheme ->
    [mediatopic] メディアトピック
    [subjectcode] 主題コード
    [scene] シーン
    [genre] ジャンル
    [contentprodpartyrole] 協力者の役割
    [worldregion] 世界の地域
    [country] 国
    [digitalsourcetype] デジタルソースの種類
    [imageregiontype] 領域の種類
    [imageregionrole] 領域の役割
    [age] PLUSモデルの年齢
    [model-release] PLUSモデルリリース
    [property-release] PLUSプロパティリリース
    [data-mining] PLUSデータマイニング
   *[telephone] PLUS電話の種類
}
origin-built-in = 内蔵
origin-imported = 取り込み済み
origin-downloaded = ダウンロード済み
vocab-version = バージョン{ $version }
vocab-size = { $count }語
term-retired = { $name }（廃止）

vocab-stocked = { $name }：{ $count }語
vocab-merged = { $name }：{ $brought }語を追加または変更、全{ $count }語
vocab-stocked-catalog = カタログ：エイリアス{ $count }件
vocab-unchanged = すでに最新です：{ $source }
vocab-removed = 削除しました：{ $name }
vocab-unknown-alias = エイリアス「{ $alias }」はどのカタログにもないため、QCodeをIDとして使います。URIにするには、プロバイダーのカタログを取り込んでから、このファイルをもう一度取り込んでください。
vocab-error = { $reason } — 何も変更していません：{ $source }
vocab-too-large = { $megabytes } MBを超えています
vocab-too-deep = 入れ子が{ $limit }階層を超えています
vocab-entities = マークアップやほかのエンティティを含むエンティティ、または展開すると大きくなりすぎるエンティティが宣言されています
vocab-malformed = { $line }行目の形式が正しくありません：{ $detail }
vocab-no-concept-id = { $line }行目の概念にIDがありません
vocab-stray-synonym = { $line }行目の同義語の上にキーワードがありません
vocab-alias-collision = エイリアス「{ $alias }」が、{ $one } と { $other } の2つのスキームを指しています
vocab-web-page = 語彙ではなく、ウェブページです
vocab-unknown-form = NewsML-G2のナレッジアイテム、コンセプトアイテム、カタログ、IPTCのJSON、NewsML 1のTopicSet、キーワードリストのいずれでもありません
vocab-empty = 概念が1つもありません
vocab-other-scheme = 要求したものとは別のスキームが返されました
vocab-no-such-scheme = その語彙はありません。cutline vocab list で一覧を表示できます
vocab-no-address = この語彙には更新元のサーバーがありません。アドレスを指定してください
vocab-is-built-in = 内蔵の語彙は削除できません
vocab-status = サーバーがステータス{ $status }を返しました
vocab-wait = サーバーから待機を求められました。{ $minutes ->
    [0] 少し待ってから
   *[other] { $minutes }分後に
}再試行してください
vocab-timed-out = サーバーの応答がタイムアウトしました
vocab-network = ダウンロードに失敗しました（{ $detail }）
vocab-cancelled = ダウンロードをキャンセルしました

menu-tools = ツール
command-vocabularies = 語彙…
command-pick = このフィールドの用語を選択…
command-convert-subject-codes = 主題コードに対応するメディアトピックを追加
vocabularies-title = 語彙
vocabularies-loading = 読み込み中…
vocabularies-import = 取り込み…
vocabularies-import-title = 語彙やキーワードリストの取り込み
vocabularies-export = 書き出し…
vocabularies-export-title = キーワードリストとして書き出し
vocabularies-exported = 書き出しました：{ $path }
vocabularies-update = 更新
vocabularies-remove = 削除…
vocabularies-remove-sure = 削除する
vocabularies-action-on = { $name }：{ $action }
vocabularies-address = エージェンシーのアドレスかIPTCのスキーム名
vocabularies-download = ダウンロード
vocabularies-downloading = ダウンロード中… { $size }
vocabularies-working = 処理中…
vocabularies-language = 名前の言語
vocabularies-system-language = システムの言語
vocabularies-fields = フィールド
vocabularies-feeds = 使用先：{ $fields }
vocabularies-feeds-nothing = 使用先がまだありません。「フィールド」で選んでください

picker-hint = 名前、同義語、コードを入力
picker-open = { $field }を選択
picker-nothing = 一致する用語はありません
picker-no-vocabulary = このフィールドで使う語彙がまだありません。「ツール › 語彙」で取り込んでください。
picker-favourites = お気に入り
picker-recent = 最近使用
picker-favourite = お気に入り（{ $keys }）
picker-also = 同義語：{ $names }
picker-keys = Enterで選択  ·  Shift+Enterで複数選択  ·  →で下位を展開
picker-picked = 選択済み：{ $names }
picker-choose = 選択
picker-category = カテゴリはリストを整理するためだけのものです
picker-top-level-only = 現在は最上位の17トピックだけです
picker-download-topics = 全メディアトピックをダウンロード
picker-topics-as-keywords = キーワードにも追加
picker-parents = 上位語も含める
picker-synonyms = 同義語も含める
completion-used-before = 以前に使用
field-retired-term = 「{ $name }」は廃止されています
offer-media-topics = メディアトピックとして追加：{ $names }
picker-leftover = 「{ $name }」のIDも削除
vocab-older = { $date }版の{ $name }で、より新しい{ $newer }版を置き換えました
picker-no-keyword-list = キーワードリストがまだありません。「ツール › 語彙」で取り込んでください。
