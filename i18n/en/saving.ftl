cause-arriving = The file is still being uploaded or copied
