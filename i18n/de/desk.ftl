# Machine-translated from i18n/en.

desk-too-large = Die Datei überschreitet die Grenze von { $megabytes } MB
desk-no-codes = Keine Zeile enthält ein Kürzel und seinen Text, getrennt durch Tabulator, Komma oder Semikolon
desk-empty-template = Die Vorlage enthält kein Feld, das Cutline bearbeitet
desk-no-such-template = Es gibt keine Vorlage oder Datei „{ $name }“. Vorhandene Vorlagen: { $known }
desk-unknown-variable = Es gibt keine Variable „{ $name }“. Verdoppeln Sie die geschweiften Klammern, wenn der Text so stehen bleiben soll
desk-unknown-variable-suggest = Es gibt keine Variable „{ $name }“. Meinten Sie „{ $suggestion }“?
desk-bad-sequence = Eine laufende Nummer endet auf Ziffern, wie GB-0001; „{ $text }“ tut das nicht
desk-bad-name = Eine Vorlage braucht einen gültigen Dateinamen: ohne / \ : * ? " < > | und ohne Punkt am Anfang
desk-empty-variables = Das Bild hat keinen Wert für { $names }
desk-unknown-codes = Keine Kürzeldatei enthält { $codes }
desk-no-such-group = Der neue Text verlangt die Gruppe { $name }, die der Ausdruck nicht hat. Schreiben Sie $$ für ein Dollarzeichen
desk-nothing-to-find = Der Suchtext ist leer
desk-bad-pattern = Der reguläre Ausdruck ist nicht verwendbar: { $reason }

cause-journal = Der Verlauf zum Rückgängigmachen in { $folder } lässt sich nicht schreiben: { $cause }
journal-window = Speichern
journal-set = Eigenschaften setzen
journal-regions = Bereiche importieren
journal-apply = Vorlage { $name } anwenden
journal-replace = „{ $find }“ durch „{ $new }“ ersetzen
journal-edit = { $fields } bearbeiten
journal-fill-down = { $field } nach unten ausfüllen
journal-settle = Konflikte lösen
journal-undo = { $id } rückgängig machen: { $what }
journal-undone = (rückgängig gemacht)
journal-pictures = { $count ->
    [one] 1 Bild
   *[other] { $count } Bilder
}
journal-empty = Bisher wurde nichts gespeichert
journal-nothing-to-undo = Es gibt nichts mehr rückgängig zu machen
journal-no-such-id = Der Verlauf enthält keinen Stapel { $id }; „cutline history“ listet alle auf
journal-spared = „{ $property }“ wurde seitdem geändert und bleibt, wie es ist

help-apply = Eine Vorlage auf Bilder anwenden
help-apply-template = Der Name einer Vorlage oder eine Datei von Cutline, Photo Mechanic oder Bridge
help-apply-codes = Eine Kürzeldatei; für mehrere mehrfach angeben
help-apply-delimiter = Das Zeichen vor und nach einem Kürzel
help-apply-append = Leere Felder füllen und Listen ergänzen, statt zu ersetzen
help-apply-sequence = Der erste Wert der Variablen sequence
help-replace = Text in Bildern suchen und ersetzen
help-replace-find = Der Suchtext
help-replace-new = Was an seine Stelle tritt; mit --regex ist $1 die erste Gruppe
help-replace-in = Nur in dieser Eigenschaft; für mehrere mehrfach angeben
help-replace-regex = FIND ist ein regulärer Ausdruck
help-replace-ignore-case = Groß- und Kleinschreibung ignorieren
help-replace-whole-words = Nur ganze Wörter
help-history = Speichervorgänge auflisten, die sich rückgängig machen lassen, die neuesten zuerst
help-history-json = JSON ausgeben
help-undo = Einen Speichervorgang oder Stapel rückgängig machen
help-undo-id = Seine Nummer im Verlauf; ohne Angabe der letzte
journal-overruled = „{ $property }“ hatte in { $block } einen anderen Wert, der nicht wiederhergestellt wird: { $text }
