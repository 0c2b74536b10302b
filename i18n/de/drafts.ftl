# Machine-translated from i18n/en.

preview-waits = Die Vorschau wird erstellt, sobald diese Bilder gespeichert sind
batch-unfinished = { $count } noch nicht erledigt
status-arriving = Warten auf das Ende von Uploads: { $count }
stray-text = Sie haben dies außerhalb eines Feldes getippt; es hat nichts geändert
stray-text-use = Zur Bildunterschrift von { $name } hinzufügen
displaced-by-photograph = Ein anderes Foto heißt jetzt { $name }. Dies haben Sie für das frühere getippt:
displaced-by-draft = Zwei Fenster haben einen Entwurf für { $name } hinterlassen. Dies ist der frühere:
displaced-use = Für { $name } verwenden
stationery-unconfirmed = Diese Vorlage sagt nicht, ob diese Felder angehakt sind; sie werden daher nicht angewendet. Haken Sie die gewünschten an.
stationery-confirm = Vorlage mit den angehakten Feldern speichern
preferences-keep-modified-time = Änderungszeit einer Datei beim Speichern beibehalten
codes-roster = Dies ist eine Aufstellung: Ihre Namen kommen auch in „Abgebildete Person“
form-unexpanded = Nicht ersetzt: { $words }
