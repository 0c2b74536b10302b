# Machine-translated from i18n/en.

app-name = Cutline
window-title = { $name } — Cutline
close = 閉じる
cancel = キャンセル
save = 保存
save-count = 保存（{ $count }）
nothing-to-save = 保存するものはありません
percent = { $number }%
value-empty = （空）

menu-file = ファイル
menu-edit = 編集
menu-view = 表示
menu-picture = 写真
menu-help = ヘルプ
command-open-folder = フォルダーを開く…
command-open-samples = サンプル写真を開く
command-reload = フォルダーを再読み込み
command-close-folder = フォルダーを閉じる
command-save-all = すべての下書きを保存
command-save-and-next = 保存して次へ
command-preferences = 環境設定…
command-quit = 終了
command-undo = 元に戻す
command-redo = やり直し
command-discard-draft = この写真の下書きを破棄
command-edit-caption = キャプションを編集
command-find-field = フィールドを検索
command-choose-language = このテキストの言語…
command-palette = コマンドを検索…
command-show-tab = 「{ $tab }」タブ
command-toggle-folders = フォルダーの表示／非表示
command-actual-size = 全体表示／100%
command-zoom-in = 拡大
command-zoom-out = 縮小
command-next = 次の写真
command-previous = 前の写真
command-first = 最初の写真
command-last = 最後の写真
command-rate = { $stars ->
    [0] 星なし
   *[other] 星{ $stars }つ
}
command-shortcuts = キーボードショートカット
command-about = Cutlineについて
palette-hint = コマンドやフィールドを入力
palette-field = フィールドへ移動
palette-nothing = その名前のものはありません

start-tagline = 写真にキャプション、キーワード、権利情報を
start-no-pictures = このフォルダーには写真がありません
start-drop = フォルダーや写真をこのウィンドウにドロップしても開けます
start-drafts = 未保存の下書き
start-drafts-in = { $folder } の{ $count }枚
drop-to-open = ドロップして開く
folders-recent = 最近使ったフォルダー
folders-inside = サブフォルダー
folders-up = 上の{ $name }へ
open-folder-title = 写真のフォルダーを開く
path-no-dialog = このデスクトップにはファイルダイアログがありません。パスを入力するか貼り付けてください。
path-hint = パス
path-ok = OK

viewer-fit = 全体
viewer-loading = 読み込み中…
viewer-cannot-show =
    この写真は表示できません
    { $reason }
stars-name = 星
stars-hint = 星をクリックするか、フィールドの外で0～5を押します
stars-reject = 除外
badge-draft = 未保存の下書きがあります
badge-conflicts = ファイル内で、{ $count }個のフィールドに2通りの値があります
last-picture = これが最後の写真です

status-position = { $number }/{ $count }
status-unsaved = 未保存{ $count }枚
status-opening = 開いています…
status-saving = 保存中…
status-tips = { $caption } キャプションを編集  ·  { $next } 保存して次へ  ·  { $palette } 全コマンド
undone = { $name } の{ $fields }を元に戻しました
redone = { $name } の{ $fields }をやり直しました
drafts-restored = 下書きを{ $count }件復元しました

tab-caption = キャプション
tab-file = ファイル
find-a-field = フィールドを検索
find-in-file = ファイルのデータを検索
find-clear = 検索をクリア
form-no-fields = このタブのフィールドは「ファイル › 環境設定」で選べます
form-no-match = 「{ $text }」に一致するフィールドはありません
field-required = { $label } *
field-in-language = { $label }（{ $language }）
caution-read-only = ファイルは読み取り専用です。下書きは保持され、書き込み可能になれば保存できます。
caution-signed = ファイルに署名（C2PA）があります。保存すると署名が無効になるため、保存の前に確認します。
note-pair = RAW+JPEG：保存すると、{ $raw } にもサイドカー経由でキャプションが付きます。
note-sidecar = 編集内容はサイドカーに保存します。このファイル自体は変更しません。
caution-only-in-raw = { $fields }は、今のところRAWにしかありません。次の保存時にJPEGへコピーします。
charset-others = 文字化けしている場合は、別の文字セットを選んでください
charset-save = この文字セットで読んだ内容を保存
preferences-raws = RAWファイル
preferences-pair-raws = RAWとJPEGを1枚の写真として表示し、両方にキャプションを付ける
preferences-sidecar-name = 新しいサイドカーの名前
preferences-sidecar-stem = 名前.xmp
preferences-sidecar-full = 名前.拡張子.xmp
conflict-use = { $source }を使用
conflict-use-for = { $field }に{ $source }を使用
conflict-go-to = { $field }へ移動
conflicts-of-picture = { $count }個のフィールドに値の不一致があります。
conflicts-keep-shown = 表示どおりに確定
conflicts-use = { $source }を優先
folder-unreachable = { $error }。下書きは保持され、フォルダーにアクセスできるようになると再び表示されます。
field-change = 変更…
field-confirm = このIDは、ほかの人が写真を探すときに使います。一度設定したら変更すべきではありません。
field-confirm-change = 変更する
field-confirm-remove = 削除する
field-confirm-keep = そのまま
placeholder-date = 年-月-日  時:分  タイムゾーン
placeholder-uri = https://
choice-none = 未設定
chips-hint = Enterで追加
chips-hint-comma = 読点、カンマ、Enterで追加
list-pick = 選択…
list-add = 追加
list-add-to = { $field }に追加
list-add-other = 直接入力
list-add-property = プロパティを追加…
list-count-of = { $count }/{ $most }
list-new-item = 新規
item-remove = { $name }を削除
item-move-up = { $name }を上へ移動
item-move-down = { $name }を下へ移動
language-default = 既定
language-of = { $field }の言語
language-type = pt-BRなどの言語タグを入力
language-add = 追加
language-remove = { $language }のテキストを削除

file-name = 名前
file-folder = フォルダー
file-format = 形式
file-size = サイズ
file-pixels = 記録画素数
file-modified = 更新日時
file-signature = 署名
file-signed = C2PA（保存すると無効になります）
file-camera = カメラ
file-camera-tag = { $tag ->
    [Make] メーカー
    [Model] 機種
    [LensModel] レンズ
    [BodySerialNumber] シリアル番号
    [DateTimeOriginal] 撮影日時
    [ExposureTime] シャッター速度
    [FNumber] 絞り
    [PhotographicSensitivity] ISO感度
    [FocalLength] 焦点距離
   *[Flash] フラッシュ
}
file-iim = IIM
file-exif = Exif
file-xmp = XMP
file-more-lines = ほかに{ $count }行あります。検索すると表示されます
file-no-match = ファイル内に一致するものはありません

problem-not-saved = { $name } は保存されませんでした。下書きは保持されています。
problem-dismiss = 閉じる
problem-retry = 再試行
problem-show = 写真を表示
problem-go-to-field = フィールドへ移動
problem-save-signed = 署名を無効にして保存
problem-replace-xmp = XMPを置き換えて保存
problem-discard = この下書きを破棄
problem-clash = 編集中に、ほかの人が「{ $field }」を変更しました
problem-theirs = 相手の値 — { $value }
problem-mine = 自分の値 — { $value }
problem-keep-mine = 自分の値を残す
problem-keep-both = 両方を残す
problem-use-theirs = 相手の値を残す

preferences-title = 環境設定
preferences-general = 一般
preferences-caption-tab = キャプションタブ
preferences-appearance = 外観
preferences-theme = テーマ
preferences-dark = ダーク
preferences-light = ライト
preferences-system = システムと同じ
preferences-scale = 表示倍率
preferences-working = 作業
preferences-save-on-moving-on = 別の写真に移るときに保存する
preferences-reopen = 起動時に前回のフォルダーを開く
preferences-add-field = フィールドを追加…
preferences-usual-fields = 既定のフィールドに戻す
shortcuts-note = コマンドのキーをクリックすると変更できます。文字、数字、矢印のキーがコマンドとして働くのは、フィールドの外だけです。フィールドからはEscで出られます。
about-version = バージョン{ $version }、IPTC Photo Metadata 2025.1対応。ライセンスはMITまたはApache-2.0です。
about-credits = NewsCodesはIPTCの著作物で、ライセンスはCC BY 4.0です。書体はInterで、ライセンスはSIL Open Font Licenseです。
quit-title = { $count }枚の写真が未保存です
quit-words = 残した下書きは、次にCutlineを起動したときに復元されます
quit-failed = { $count }件の保存に失敗しました。キャンセルすると理由を確認できます。
quit-save = 保存して終了
quit-keep = 下書きを残して終了
quit-discard = 破棄して終了
preferences-mwg = 名前を付けた顔を、LightroomやdigiKam用にMWG領域としても書き込む

menu-region = 領域
tab-regions = 領域
tool-select = 選択と移動
tool-rectangle = 長方形を描く
tool-circle = 円を描く
tool-polygon = 多角形を描く
tool-line = 線を描く
tool-point = 点を打つ
toolbar-crop = トリミング
command-add-region = 中央に領域を追加
command-add-crop = { $ratio }のトリミングを追加
command-next-region = 次の領域
command-previous-region = 前の領域
command-rename-region = 領域に名前を付ける…
command-duplicate-region = 領域を複製
command-delete-region = 領域を削除
command-names-to-caption = 名前を左から順に挿入
command-names-to-person-shown = 名前を「写っている人物」に追加
command-import-regions = ほかのプログラムの領域を取り込み
command-toggle-regions = 領域の表示／非表示
hint-hidden = 領域は非表示です。Hで表示します。
hint-naming = 名前を入力してEnterを押し、次の領域を描きます
hint-polygon-open = Enterか最初の頂点で閉じます。Backspaceで1つ戻り、Escで中止します。
hint-dragging = Shiftで縦横比を固定、Escで中止します。
hint-vertices = 辺の中点をドラッグで頂点を追加、頂点を右クリックで削除します。
hint-selected = 矢印で微調整、Alt+矢印でサイズ変更、Enterで名前を入力、Deleteで削除
hint-select = クリックで選択、もう一度クリックで下の領域を選択
hint-polygon = 頂点を順にクリックします
hint-point = クリックして点を打ちます
hint-draw = ドラッグで描画、クリックで選択。スペースを押している間は表示位置を動かせます。
naming-name = 領域の名前
naming-hint = 名前
naming-person = 人物として扱う
regions-add = 追加
regions-to-caption = 名前をキャプションへ
regions-to-person-shown = 「写っている人物」へ
regions-name-first = 先に、写真の人物に名前を付けてください
regions-names-added = 名前を「写っている人物」に追加しました
regions-empty = 長方形ツール（R）で顔を囲むようにドラッグし、名前を入力してEnterを押します。マウスを使わない場合はNを押します。
regions-turned = これらの数値は、写真を正しい向きに回転する前の、保存されているピクセルが基準です
regions-import = 取り込み
regions-foreign = ほかのプログラムの領域が{ $count }件（{ $schemas }）
region-unnamed = 領域{ $number }
shape-is-rectangle = 長方形
shape-is-circle = 円
shape-is-polygon = { $vertices ->
    [1] 点
    [2] 線
   *[other] 多角形
}
crop-size = { $width } × { $height }ピクセル

preferences-language = 言語
preferences-machine-made = 翻訳は機械翻訳です
preferences-keys = キー
command-manual = マニュアル
manual-search = マニュアルを検索
manual-nothing = その語句を含むページはありません
manual-in-english = マニュアルは英語です
reads-as = 読む順での表示
key-names = { $key ->
    [Ctrl] Ctrl
    [Shift] Shift
    [Enter] Enter
    [PageUp] PageUp
    [PageDown] PageDown
    [Home] Home
    [End] End
    [Delete] Delete
    [Backspace] Backspace
    [Left] ←
    [Right] →
    [Up] ↑
   *[Down] ↓
}
