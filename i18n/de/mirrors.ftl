offer-set-capture-time = Zeit der Kamera auf { $value } ändern
warning-times-differ = Das Aufnahmedatum ist { $created }, die Zeit der Kamera aber { $captured }
warning-unreadable-sidecar = Die Sidecar-Datei { $name } ist nicht lesbar. Sie wird nicht verwendet und beim Speichern nicht verändert.
warning-partly-undone = Die früheren Werte sind zurück, aber die Unterschiede zwischen ihren Kopien in der Datei ließen sich nicht wiederherstellen
conflict-sidecar = Das Bild und seine Sidecar-Datei weichen voneinander ab; angezeigt wird der Wert des Bildes
cause-no-capture-time = Die Zeit der Kamera braucht einen Tag, eine Uhrzeit und eine Datei mit Exif-Kameradaten
copy-position-doubtful = Die Position wird weggelassen, diese Felder könnten sie aber noch verraten: { $fields }
