# Machine-translated from i18n/en.

view-sheet = コンタクトシート
view-table = 表
view-picture = 1枚表示
command-activate = 写真を開く／セルを編集
command-filter = テキストで絞り込み
command-clear-filter = すべての写真を表示
command-toggle-subfolders = サブフォルダーを含める／含めない
command-move = { $direction ->
    [Left] 左へ移動
    [Right] 右へ移動
    [Up] 上へ移動
   *[Down] 下へ移動
}
command-extend = { $direction ->
    [Left] 選択を左へ拡張
    [Right] 選択を右へ拡張
    [Up] 選択を上へ拡張
    [Down] 選択を下へ拡張
    [Home] 先頭まで選択
   *[End] 末尾まで選択
}
command-select-all = すべて選択
command-select-one = 現在の写真だけを選択
command-label = { $colour }ラベル
command-tag = タグ
sheet-size = サムネイルのサイズ
sheet-searching = 検索中…
sheet-nothing-found = 絞り込みの条件に合う写真はありません。横の×を押すと、すべて表示されます。
filter-hint = テキストで絞り込み
filter-more = 絞り込み
filter-any-stars = 指定なし
filter-at-least = { $stars ->
    [5] 星5つ
   *[other] 星{ $stars }つ以上
}
filter-rejected = 除外
filter-not-rejected = 除外以外
filter-label = ラベル
filter-no-label = ラベルなし
filter-tagged = タグ付き
filter-conflicts = 不一致あり
filter-drafts = 下書きあり
filter-field-is-empty = フィールドが空
filter-empty = { $field }が空
sort-name = 並べ替え
sort-by = 並び順：{ $key }
sort-captured = 撮影日時
sort-reverse = 逆順にする
table-columns = 列
table-width-of = { $field }の幅
folders-with-subfolders = サブフォルダーを含める
folders-fold = { $name }を折りたたむ
folders-unfold = { $name }を展開
status-selected = { $count }枚を選択中
status-hidden = { $count }枚を非表示
status-reading = 読み込み中 { $number }/{ $count }…
status-batch = { $title }：{ $number }/{ $count }
undone-many = { $count }枚のマークを元に戻しました
redone-many = { $count }枚のマークをやり直しました

pad-title = { $count }枚の写真
pad-note = 変更したフィールドだけが書き込まれます
pad-counting = 共通する値を読み込み中…
pad-review = プレビューして保存…
pad-discard = 破棄
pad-expands = 写真ごとに変数を展開
pad-conflicts = { $count }枚の写真に値の不一致があります。
mode-of = { $field }の処理方法
mode-leave = そのまま
mode-replace = 置換
mode-fill = 空欄のみ
mode-clear = 消去
mode-prefix = 前に追記
mode-append = 後に追記
mode-add = 追加
mode-add-first = 先頭に追加
mode-merge = 統合
mixed = （混在）
mixed-cleared = （消去されます）
mixed-rarer = 該当する写真の少ない{ $count }件は表示されず、そのまま残ります
mixed-removes = 削除：{ $items }
mixed-add-to-all = 「{ $name }」をすべてに追加
command-copy = メタデータをコピー
command-paste = メタデータを貼り付け
command-paste-chosen = フィールドを選んで貼り付け…
command-fill-down = 下へコピー…
command-replace = 検索と置換…
command-history = 履歴…
copied = { $count }個のフィールドをコピーしました

batch-selection-title = 選択した写真の変更
batch-selected = { $count ->
    [1] この写真
   *[other] 選択中の{ $count }枚
}
batch-all-shown = シートの全{ $count }枚
batch-appends = 空欄への入力とリストへの追加のみ
batch-sequence = 連番の開始値
batch-old = 現在
batch-new = 保存後
batch-no-change = 変更される写真はありません
batch-changes = { $count }枚中{ $changed }枚を変更
batch-refused = { $count }枚は保存不可
batch-drafts-first = 先に下書き{ $count }件を保存します
batch-allow-signed = 署名{ $count }件を無効にする
batch-start = { $count ->
    [0] 保存
   *[other] { $count }枚を保存
}
batch-changed-since = プレビューの後に写真が変更されました
batch-retry = これらを再試行…
batch-continue = 残りを続行…
replace-title = 検索と置換
replace-find = 検索
replace-with = 置換後
replace-regex = 正規表現
replace-regex-hint = 置換後のテキストでは、$1 が最初のグループです
replace-in = 対象：{ $fields }
replace-all-fields = 全フィールド
replace-fields = { $count }フィールド
replace-begin = 検索するテキストを入力してください。保存する前に、すべての変更がここに表示されます。
history-title = 履歴
history-only-batches = 1枚ごとの保存を非表示
history-start = { $count ->
    [0] 元に戻す
   *[other] { $count }枚を元に戻す
}
paste-begin = 貼り付けるフィールドにチェックを入れてください
spelling-found = 見つかった辞書：{ $names }
history-undo = 元に戻す…
history-note = 元に戻す前に変更内容を表示します。その後に変更されたフィールドはそのまま残します

command-templates = テンプレート…
command-new-template = 新規テンプレート
command-template-from-picture = この写真からテンプレートを作成
command-template-key = テンプレートキー{ $number }
templates-title = テンプレート
templates-apply = 適用…
templates-edit = 編集
templates-key = キー
templates-no-key = キーなし
templates-remove = 削除
templates-add = ファイルを追加…
templates-add-title = Photo Mechanicのステーショナリー、またはBridgeやCutlineのテンプレートを追加
templates-folder = 共有フォルダーを使用…
templates-own-folder = 自分用を使用
templates-folder-title = テンプレートのフォルダーを選択
template-title = テンプレート
template-name = テンプレートの名前
template-note = 変数を使うには { "{" } を入力します。フィールドの処理方法は、横のメニューで選びます。
template-replaces = 保存すると、テンプレート「{ $name }」が置き換えられます
template-save = テンプレートを保存
template-saved = テンプレート「{ $name }」を保存しました
template-removed = テンプレートを { $path } に移しました
template-applied = 「{ $name }」を下書きとして適用しました
template-example = { $name }：{ $value }
template-is-gone = テンプレート「{ $name }」はもうありません
template-key-is-free = そのキーにはテンプレートがありません。「ツール › テンプレート」で割り当ててください。
template-close-first = 先に、開いているテンプレートを保存するか破棄してください

menu-field = フィールド
command-same-as-previous = 前の写真と同じ
command-recent-values = 最近使った値
command-expand-variables = 変数を展開
command-spelling = スペルの修正候補
command-next-mode = 次のモード：置換、後に追記、前に追記…
command-codes = コード置換…
previous-is-empty = 前の写真の「{ $field }」は空です
recent-none = 「{ $field }」に保存した値は、ほかにまだありません
variables-none = このフィールドには、展開する変数やコードがありません
preferences-codes = コード
codes-note = コードファイルの各行には、コードとそのテキストをタブ、カンマ、セミコロンのいずれかで区切って書きます。フィールドに { $delimiter }h9{ $delimiter } と入力するとh9の1つ目のテキストに、{ $delimiter }h9#2{ $delimiter } と入力すると2つ目のテキストになります。複数のファイルに同じコードがある場合は、下のファイルが優先されます。ファイルは変更されるたびに読み込み直されます。
codes-add = コードファイルを追加…
codes-add-title = コード置換のファイルを追加
codes-delimiter = 区切り文字
codes-count = { $count ->
    [0] コードはまだありません
   *[other] コード{ $count }件
}
preferences-spelling = スペル
spelling-check = スペルミスに下線を引く
spelling-language = 既定のテキストの言語
spelling-missing = 「{ $language }」の辞書がありません
spelling-get-one = 「{ $language }」のスペル辞書がありません。入手方法…
spelling-dictionaries = 辞書
spelling-how = CutlineはHunspell辞書を使い、システムとLibreOfficeの辞書を自動で見つけます。Linuxでは hunspell-en-us などのパッケージをインストールしてください。それ以外では、LibreOfficeの辞書からその言語の .dic ファイルと .aff ファイルを入手して同じフォルダーに置き、ここで .dic を追加してください。
spelling-add = 辞書を追加…
spelling-add-title = 辞書の .dic ファイルを追加
spelling-words = 登録単語
spelling-words-note = 下線の付いた単語を右クリックすると登録できます。コードファイルにある名前も正しいものとして扱います。
spelling-learn = 「{ $word }」を登録単語に追加
spelling-none = このフィールドにスペルミスはありません
spelling-not-here = このフィールドはスペルチェックの対象外です

shortcuts-search = コマンドやキーを検索
shortcuts-none = なし
shortcuts-press = キーを押す（Escで中止）
shortcuts-change = 「{ $command }」のキーを変更
shortcuts-remove = 「{ $command }」のキーを削除
shortcuts-reset = 既定のキーに戻す
shortcuts-taken-from = { $keys }では「{ $command }」が実行されなくなりました
shortcuts-not-free = Alt、Tab、スペース、クリップボード操作のキーは、ショートカットにできません
command-take-offer = フィールドの下の提案を採用
