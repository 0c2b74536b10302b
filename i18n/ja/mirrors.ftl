offer-set-capture-time = カメラの日時を{ $value }に変更
warning-times-differ = 作成日時は{ $created }ですが、カメラの日時は{ $captured }です
warning-unreadable-sidecar = サイドカー{ $name }は読み込めないため、使用せず、保存時にも変更しません
warning-partly-undone = 以前の値に戻しましたが、ファイル内のコピー間の違いは復元できませんでした
conflict-sidecar = 画像とサイドカーで値が異なるため、画像の値を表示しています
cause-no-capture-time = カメラの日時を設定するには、日付と時刻、およびExifの撮影情報を持つファイルが必要です
copy-position-doubtful = 位置情報は省きますが、次のフィールドから位置がわかる可能性があります：{ $fields }
