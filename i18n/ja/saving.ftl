cause-arriving = ファイルが不完全です。まだアップロード中またはコピー中のようです
help-keep-modified-time = 各ファイルの更新日時を変更しません
journal-undo-unfinished = 元に戻す処理は完了していません。もう一度「cutline undo」を実行して完了させるか、IDを指定して別の一括処理を元に戻してください。
files-stranded = ファイルの置き換え中にドライブでエラーが発生しました（{ $cause }）。ファイルは同じフォルダーに { $name } として残っています。フォルダーを開き直すと復元されます
files-not-repaired = 中断された保存を修復できませんでした（{ $cause }）。対象のファイルは { $path } に記録されています
files-unknown-record = 中断された保存の記録が壊れているか、新しいCutlineで作られたものです
