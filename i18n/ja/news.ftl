# Machine-translated from i18n/en.

news-too-large = { $limit } MBを超えています
news-vocabulary = NewsMLの語彙またはカタログで、写真やイベントの記述はありません。`cutline vocab import` で取り込めます
news-anpa = ANPA 1312の配信メッセージです。Cutlineでは読み込めません
news-fragment = NewsML-G2アイテムの { $name } 部分だけで、それを囲むアイテムがありません
news-empty-plan = NewsML-G2のプランニングアイテムですが、テンプレートにできる写真、見出し、主題、場所がありません
news-no-items = キャプションや取材予定のあるアイテムがありません
news-no-such-item = そのアイテムはありません。番号は1から{ $count }までです
news-which-item = ファイルには{ $count }件のアイテムがあります。--item で1つ選んでください（番号は `cutline show` で確認できます）
news-no-picture = 抽出できる完全な写真がありません
news-no-iim-format = IIMファイルに格納できるのはJPEGかTIFFだけです
news-changed = 書き出しの準備中に変更されました。もう一度書き出してください
news-cannot-say = { $format }では、アイテムの公開状況「{ $status }」を表せません
news-no-packages = パッケージがあるのはNewsML-G2だけです
news-only-newsml = { $format }は写真ごとに1ファイルで書き出します。複数を1つのメッセージにまとめられるのはNewsMLだけです
news-iim-utf8 = IIMファイルはUTF-8でのみ書き出します
news-bad-embargo = 解禁日時は、2026-03-07 18:00 +09:00のような日付と時刻で指定してください
news-bad-service = サービスは、スペースを含まない10文字以内の半角英数字または記号で指定してください
news-bad-source-code = 発信元コードは、半角英字1～3文字で指定してください
news-unknown-charset = UTF-8、ASCII、ISO-8859-1、Windows-1251、Shift_JISなどを指定してください

news-repaired = XMLにエスケープされていない & または制御文字がありますが、読み込みました
news-not-understood = 解釈できなかったもの：{ $names }{ $more ->
        [0] {""}
       *[other] 、ほか{ $more }件
    }
news-refused = 取り込まなかったもの：{ $problem }
news-status = 送信者がこのアイテムの公開状況を「{ $status }」にしています。公開しないでください
news-open-embargo = エンバーゴの指定がありますが、解禁日時がありません。「指示」に詳細があるかもしれません
news-header-words = 取り込まなかったもの：ヘッダーの任意の語句「{ $words }」
news-cut-short = 途中で切れているか、記載されたサイズが正しくありません
news-missing-member = パッケージに { $name } の記載がありますが、パッケージ内にも同じ場所にも見つかりません
news-left-out = 省いたもの：{ $names }
news-altered = 形式に合わせて短縮または変更したもの：{ $names }
news-missing = 「{ $name }」が空です
news-default = 「{ $name }」がないか形式に合わないため、代わりに「{ $value }」を使います
news-no-provider = プロバイダーが未設定のため、代わりに「{ $value }」を使います
news-no-service = サービスが未設定のため、代わりに「{ $value }」を使います
news-no-source-code = 発信元コードが未設定のため、代わりに「{ $value }」を使います
news-unmatched = { $name } に該当する写真が見つかりません
news-ambiguous = { $name } に該当しうる写真が複数のフォルダーにあるため、どれも変更していません
news-superseded = 同じ写真を記述するアイテムがほかにあるため、このアイテムは読み飛ばしました：{ $name }

news-kind-picture = 写真
news-kind-story = 記事
news-kind-package = パッケージ
news-kind-assignment = 取材予定
news-item = アイテム{ $number }/{ $count }：{ $format }の{ $kind }
news-item-id = 識別子
news-item-version = バージョン
news-item-files = ファイル

news-files = { $path }{ $others ->
        [0] {""}
       *[other] {" "}ほか{ $others }件
    }
news-wrote = { $count }件のファイルを書き出しました
news-would-write = { $count }件のファイルが書き出されます
news-history = { $name }の取り込み
help-news-heading = ニュース形式
help-news-package = 写真のNewsML-G2パッケージも、このタイトルで書き出します
help-news-message = すべてのアイテムを1つのNewsMLファイルにまとめます
help-news-with-pictures = 写真もフォルダーにコピーします
help-news-embargo = 解禁日時。これより前に写真を使うことはできません
help-news-status = usable（使用可）、withheld（保留）、canceled（取り消し）のいずれか
help-news-charset = NewsMLまたはIPTC 7901の文字セット（UTF-8以外の場合）
help-news-provider = 送信者。northlight.example など
help-news-service = アイテムを配信するサービス（半角10文字以内）
help-news-source-code = IPTC 7901ヘッダーの先頭に付く英字1～3文字
help-news-remember = プロバイダー、サービス、発信元コードを、今後の書き出しのために記憶します
help-news-number = メッセージにこの番号から順に番号を付けます
help-news-item = このアイテムだけを取り込みます。--to に写真を指定すると、その写真に適用します
help-news-extract = IIMファイル内の写真をフォルダーに抽出します
help-news-iim-charset = 文字セットの指定がないIIMまたはIPTC 7901ファイルの文字セット
news-picture-not-copied = 写真を同じ場所にコピーできなかったため、書き出しませんでした
