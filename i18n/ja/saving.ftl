cause-arriving = ファイルはまだアップロード中またはコピー中です
