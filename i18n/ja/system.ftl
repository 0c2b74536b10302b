# Machine-translated from i18n/en.

crash-logged = Cutlineで内部エラーが発生しました。詳細は { $path } にあります
crash-not-logged = Cutlineで内部エラーが発生し、ログも書き込めませんでした：{ $reason }
crash-last-time = 前回の実行中にCutlineで内部エラーが発生しました。報告する際は、ログ { $path } を添えてください

help-completions = シェルでコマンドとフラグを補完するスクリプトを出力します
help-completions-shell = スクリプトを読み込むシェル
help-man-pages = 各コマンドのmanページを書き出します
help-man-pages-folder = 書き出し先
scroll-bar = スクロールバー
