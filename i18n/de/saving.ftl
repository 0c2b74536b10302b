cause-arriving = Die Datei ist unvollständig und wird offenbar noch hochgeladen oder kopiert
help-keep-modified-time = Das Änderungsdatum jeder Datei beibehalten
journal-undo-unfinished = Es wurde nicht alles rückgängig gemacht. Führen Sie „cutline undo“ erneut aus, um es abzuschließen, oder geben Sie die ID eines anderen Stapels an.
files-stranded = Das Laufwerk ist beim Ersetzen der Datei ausgefallen ({ $cause }). Die Datei liegt in ihrem Ordner als { $name }. Öffnen Sie den Ordner erneut, um sie wiederherzustellen
files-not-repaired = Ein unterbrochenes Speichern ließ sich nicht reparieren ({ $cause }). Die betroffenen Dateien stehen in { $path }
files-unknown-record = Das Protokoll eines unterbrochenen Speicherns ist beschädigt oder stammt von einer neueren Cutline-Version
