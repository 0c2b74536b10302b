# Machine-translated from i18n/en.

preview-waits = これらの写真の保存が終わると、プレビューが作成されます
batch-unfinished = 未処理 { $count } 件
status-arriving = アップロードの完了待ち: { $count } 件
stray-text = フィールドの外で入力されたため、何も変更されていません
stray-text-use = { $name } のキャプションに追加
displaced-by-photograph = 別の写真が { $name } という名前になりました。以前の写真には次の内容が入力されていました:
displaced-by-draft = 2 つのウィンドウが { $name } の下書きを残しました。こちらが古いほうです:
displaced-use = { $name } に使う
stationery-unconfirmed = このステーショナリーでは、これらのフィールドのチェック状態が不明なため適用されません。使うものにチェックを付けてください。
stationery-confirm = チェックしたフィールドでテンプレートを保存
preferences-keep-modified-time = 保存時にファイルの更新日時を変えない
codes-roster = 名簿として使う: 名前を「写っている人物」にも追加します
form-unexpanded = 展開されていません: { $words }
