cause-arriving = The file is not complete, and may still be being uploaded or copied
help-keep-modified-time = Keep each file's modification time
journal-undo-unfinished = The undo is not complete. Run “cutline undo” again to finish it, or give an ID to undo another batch.
files-stranded = The drive failed while the file was being replaced ({ $cause }). The file is kept in its folder as { $name }. Open the folder again to restore it
files-not-repaired = A save that was interrupted could not be repaired ({ $cause }). Its files are named in { $path }
files-unknown-record = The record of an interrupted save is damaged, or comes from a newer Cutline
