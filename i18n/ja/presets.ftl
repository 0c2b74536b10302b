offer-right-code = コード { $wrong } を { $right } に修正
template-wrong-code = テンプレートのコード { $wrong } は誤りのため、代わりに { $right } を使用します
template-unconfirmed = 次のフィールドは、ステーショナリーでチェックされているか判別できないため適用しません: { $fields }。使用するには、ウィンドウのテンプレート一覧にファイルを追加し、そこでチェックしてください。
template-unknown-fields = プリセットの次のフィールドは適用されません: { $fields }
preset-syntax = Lightroom プリセットの { $line } 行目が途切れているか、形式が正しくありません
preset-too-complex = Lightroom プリセットの階層が { $depth } を超えているか、値が { $values } 個を超えています
preset-not-metadata = この Lightroom ファイルはメタデータプリセットではありません
file-camera-position = 位置
