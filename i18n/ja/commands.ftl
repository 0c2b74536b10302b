# Machine-translated from i18n/en.

help-about = IPTC写真メタデータのワークステーション
help-after = コマンドを指定しないと、ウィンドウが開きます。CUTLINE_HOME を設定すると、設定と下書きを1つのフォルダーにまとめられます。
help-window-paths = フォルダー、または写真（そのフォルダーを開いて表示します）
help-paths = 写真、または写真のフォルダー
help-recursive = サブフォルダーも対象にします
help-dry-run = 変更前と変更後の値を表示し、何も書き込みません
help-allow-signed = C2PA署名付きのファイルも保存します（署名は無効になります）
help-replace-damaged-xmp = 読めないXMPを置き換えます（その内容は失われます）
help-show = 写真のメタデータを表示します
help-json = 規格の名前を使ったJSONを出力します
help-set = 写真のメタデータを変更します
help-set-set = プロパティを設定します。繰り返すと、リストに複数の項目を設定できます
help-set-add = リストにまだない項目を追加します
help-set-remove = リストから項目を削除します
help-set-clear = プロパティを空にします
help-set-patch = show --json の「metadata」と同じ形のJSONを適用します。null は値を消去し、- は標準入力を読みます
help-set-prefer = すべての不一致を、指定した側の値で解消します
help-iim-charset = 文字セットの指定がないIIMテキストの文字セット。set はそのテキストをUTF-8で書き直します
cli-unknown-charset = windows-1252、mac-roman、windows-1251、shift-jis などの文字セットを指定してください
cli-same-values = 表示されている値は変わりませんが、ファイル内のほかの場所にある同じ項目が書き直されます
help-set-after =
    P には、show --json が出力する名前、その言語別の値、または構造内へのパスを指定します：
      cutline set pier.jpg --set "headline=濃霧でフェリーに遅れ" --add keywords=霧
      cutline set pier.jpg --set "description@fr=Le quai" --set "locationsShown[0].city=函館市"
help-demo = サンプル写真を作成して開きます
help-demo-folder = 作成先。省略するとCutlineのデータフォルダー

cli-no-display = ウィンドウを表示するディスプレイがありません。cutline show FILE、cutline set、cutline demo、cutline --help をお試しください。
cli-no-window = ウィンドウを開けませんでした（{ $reason }）。コマンドは使えます。cutline --help を参照してください。
cli-no-such-path = { $path } というファイル、フォルダー、コマンドはありません
cli-no-such-command = { $name } というコマンドはありません。{ $suggestion } のことですか？
cli-no-pictures = { $path } には写真がありません
cli-nothing-to-set = 変更する内容を --set、--add、--remove、--clear、--patch、--prefer、--iim-charset のいずれかで指定してください
cli-needs-equals = 「{ $text }」は、headline=霧 のように名前、=、テキストの形で指定してください
cli-bad-patch = { $cause } — パッチ { $path } 内
cli-patch-too-large = パッチは{ $megabytes } MBまでです
cli-output-failed = 出力を書き込めませんでした：{ $reason }
cli-hint-signed = それでも保存するには、--allow-signed を付けてください
cli-hint-damaged-xmp = それでも保存するには、--replace-damaged-xmp を付けてください
cli-signature-broken = この編集により、C2PA署名は無効になります
cli-warning = 警告：{ $warning } — { $path }
cli-file-warning = 警告：{ $warning }
cli-conflict = { $property }の不一致：{ $reason }
cli-no-metadata = IPTCメタデータなし
cli-empty = （空）
cli-no-change = 値の変更なし
cli-would-save = { $count }枚が保存されます
cli-unchanged = { $count }枚は変更不要
cli-failed = { $count }枚が失敗

help-regions = 画像の領域を操作します
help-regions-import = MWG、Microsoft、ACDSeeの領域をIPTCの領域に変換します。元の領域は残ります

help-vocab = 統制語彙とキーワードリストを操作します
help-vocab-import = 語彙、カタログ、キーワードリストを取り込みます
help-vocab-files = NewsML-G2のナレッジ・コンセプト・カタログの各アイテム、IPTCのJSON、NewsML 1のTopicSet、またはタブで字下げしたキーワード
help-vocab-dry-run = 取り込まれる内容を表示し、何も保存しません
help-vocab-update = 語彙をダウンロードします
help-vocab-update-schemes = IPTCのスキーム名またはアドレス。省略すると以前にダウンロードしたもの、それもなければメディアトピック
help-vocab-list = 語彙を一覧表示します
help-vocab-json = JSONを出力します
help-vocab-search = 概念を検索し、よく合うものから順に表示します
help-vocab-scheme = vocab list に表示されるURI、エイリアス、または名前
help-vocab-text = 任意の言語での名前、同義語、またはコード
help-vocab-lang = 表示する名前の言語
help-vocab-retired = 廃止された概念も検索します
help-vocab-limit = 表示する概念の最大数
help-vocab-export = 語彙をキーワードリストとして書き出します
help-vocab-export-file = 新しいファイル。省略すると標準出力
help-vocab-remove = 取り込んだ語彙やダウンロードした語彙を削除します

clap-usage = 使い方:
clap-commands = コマンド
clap-arguments = 引数
clap-options = オプション
clap-help = ヘルプを表示します
clap-version = バージョンを表示します
clap-unknown = ここには { $name } というコマンドやフラグはありません
clap-missing = 次の指定が必要です：{ $name }
clap-bad-value = 「{ $value }」は { $name } には指定できません
clap-misused = { $name } はこのようには使えません
clap-possible = 指定できるもの：{ $names }
clap-see-help = 詳しくは --help を参照してください
