# Machine-translated from i18n/en.

view-sheet = Kontaktbogen
view-table = Tabelle
view-picture = Einzelbild
command-activate = Bild öffnen oder Zelle bearbeiten
command-filter = Nach Text filtern
command-clear-filter = Alle Bilder zeigen
command-toggle-subfolders = Unterordner ein-/ausschließen
command-move = { $direction ->
    [Left] Nach links
    [Right] Nach rechts
    [Up] Nach oben
   *[Down] Nach unten
}
command-extend = { $direction ->
    [Left] Nach links auswählen
    [Right] Nach rechts auswählen
    [Up] Nach oben auswählen
    [Down] Nach unten auswählen
    [Home] Bis zum ersten auswählen
   *[End] Bis zum letzten auswählen
}
command-select-all = Alle auswählen
command-select-one = Nur das aktuelle Bild auswählen
command-label = Etikett { $colour }
command-tag = Markieren
sheet-size = Größe der Miniaturen
sheet-searching = Suche läuft…
sheet-nothing-found = Kein Bild passt zum Filter. Das × daneben zeigt wieder alle.
filter-hint = Nach Text filtern
filter-more = Filter
filter-any-stars = Alle
filter-at-least = { $stars ->
    [one] Ab 1 Stern
    [5] 5 Sterne
   *[other] Ab { $stars } Sternen
}
filter-rejected = Abgelehnt
filter-not-rejected = Nicht abgelehnt
filter-label = Etikett
filter-no-label = Kein Etikett
filter-tagged = Markiert
filter-conflicts = Mit Konflikten
filter-drafts = Mit Entwürfen
filter-field-is-empty = Feld ist leer
filter-empty = { $field }: leer
sort-name = Sortieren nach
sort-by = Nach: { $key }
sort-captured = Aufnahmezeit
sort-reverse = Reihenfolge umkehren
table-columns = Spalten
table-width-of = Breite von { $field }
folders-with-subfolders = Mit Unterordnern
folders-fold = { $name } zuklappen
folders-unfold = { $name } aufklappen
status-selected = { $count } ausgewählt
status-hidden = { $count } ausgefiltert
status-reading = { $number } von { $count } wird gelesen…
status-batch = { $title }: { $number } von { $count }
undone-many = Markierungen von { $count } Bildern rückgängig gemacht
redone-many = Markierungen von { $count } Bildern wiederholt

pad-title = { $count } Bilder
pad-note = Nur die Felder, die Sie ändern, werden geschrieben
pad-counting = Gemeinsame Werte werden gelesen…
pad-review = Vorschau und speichern…
pad-discard = Verwerfen
pad-expands = Variablen je Bild einsetzen
pad-conflicts = { $count ->
    [one] Ein Bild hat widersprüchliche Werte.
   *[other] { $count } Bilder haben widersprüchliche Werte.
}
mode-of = Was mit „{ $field }“ geschieht
mode-leave = Belassen
mode-replace = Ersetzen
mode-fill = Falls leer
mode-clear = Leeren
mode-prefix = Voranstellen
mode-append = Anhängen
mode-add = Ergänzen
mode-add-first = Vorn ergänzen
mode-merge = Vereinen
mixed = (verschieden)
mixed-cleared = (wird geleert)
mixed-rarer = { $count ->
    [one] 1 seltenerer Eintrag wird nicht gezeigt und bleibt unverändert
   *[other] { $count } seltenere Einträge werden nicht gezeigt und bleiben unverändert
}
mixed-removes = Entfernt { $items }
mixed-add-to-all = { $name } bei allen ergänzen
command-copy = Metadaten kopieren
command-paste = Metadaten einfügen
command-paste-chosen = Bestimmte Felder einfügen…
command-fill-down = Nach unten ausfüllen…
command-replace = Suchen und ersetzen…
command-history = Verlauf…
copied = { $count ->
    [one] 1 Feld kopiert
   *[other] { $count } Felder kopiert
}

batch-selection-title = Ausgewählte Bilder ändern
batch-selected = { $count ->
    [one] Dieses Bild
   *[other] Die { $count } ausgewählten
}
batch-all-shown = Alle { $count } im Kontaktbogen
batch-appends = Nur leere Felder füllen und Listen ergänzen
batch-sequence = Laufende Nummer ab
batch-old = Jetzt
batch-new = Nach dem Speichern
batch-no-change = Kein Bild würde sich ändern
batch-changes = Änderungen bei { $changed } von { $count }
batch-refused = { $count } nicht speicherbar
batch-drafts-first = { $count ->
    [one] 1 Entwurf wird zuerst gespeichert
   *[other] { $count } Entwürfe werden zuerst gespeichert
}
batch-allow-signed = { $count ->
    [one] 1 Signatur ungültig machen
   *[other] { $count } Signaturen ungültig machen
}
batch-start = { $count ->
    [0] Speichern
    [one] 1 Bild speichern
   *[other] { $count } Bilder speichern
}
batch-changed-since = Das Bild hat sich seit der Vorschau geändert
batch-retry = Diese erneut versuchen…
batch-continue = Mit dem Rest fortfahren…
replace-title = Suchen und ersetzen
replace-find = Suchen
replace-with = Ersetzen durch
replace-regex = Regulärer Ausdruck
replace-regex-hint = Im neuen Text ist $1 die erste Gruppe
replace-in = In: { $fields }
replace-all-fields = Alle Felder
replace-fields = { $count } Felder
replace-begin = Geben Sie den Suchtext ein. Jede Änderung erscheint hier, bevor etwas gespeichert wird.
history-title = Verlauf
history-only-batches = Einzeln gespeicherte Bilder ausblenden
history-start = { $count ->
    [0] Rückgängig
    [one] Rückgängig in 1 Bild
   *[other] Rückgängig in { $count } Bildern
}
paste-begin = Haken Sie die Felder an, die eingefügt werden sollen
spelling-found = Gefunden: { $names }
history-undo = Rückgängig…
history-note = „Rückgängig“ zeigt seine Änderungen vorab und lässt jedes seitdem geänderte Feld unberührt

command-templates = Vorlagen…
command-new-template = Neue Vorlage
command-template-from-picture = Neue Vorlage aus diesem Bild
command-template-key = Vorlagentaste { $number }
templates-title = Vorlagen
templates-apply = Anwenden…
templates-edit = Bearbeiten
templates-key = Taste
templates-no-key = Keine Taste
templates-remove = Entfernen
templates-add = Datei hinzufügen…
templates-add-title = Stationery von Photo Mechanic oder Vorlage von Bridge oder Cutline hinzufügen
templates-folder = Geteilten Ordner nutzen…
templates-own-folder = Eigenen nutzen
templates-folder-title = Vorlagenordner wählen
template-title = Vorlage
template-name = Name der Vorlage
template-note = Tippen Sie { "{" } für eine Variable. Das Menü neben einem Feld bestimmt, was damit geschieht.
template-replaces = Speichern ersetzt die Vorlage { $name }
template-save = Vorlage speichern
template-saved = Die Vorlage { $name } ist gespeichert
template-removed = Die Vorlage liegt jetzt unter { $path }
template-applied = { $name } wurde als Entwurf angewendet
template-example = { $name }: { $value }
template-is-gone = Die Vorlage { $name } gibt es nicht mehr
template-key-is-free = Diese Taste hat keine Vorlage. Weisen Sie ihr unter Extras › Vorlagen eine zu.
template-close-first = Speichern oder verwerfen Sie zuerst die geöffnete Vorlage

menu-field = Feld
command-same-as-previous = Wie im vorigen Bild
command-recent-values = Letzte Werte
command-expand-variables = Variablen einsetzen
command-spelling = Korrekturvorschläge
command-next-mode = Nächster Modus: ersetzen, anhängen, voranstellen…
command-codes = Kürzel…
previous-is-empty = Im vorigen Bild ist „{ $field }“ leer
recent-none = In „{ $field }“ wurde bisher nichts anderes gespeichert
variables-none = Dieses Feld enthält keine Variable und kein Kürzel zum Einsetzen
preferences-codes = Kürzel
codes-note = In einer Kürzeldatei steht in jeder Zeile ein Kürzel mit seinen Texten, getrennt durch Tabulatoren, Kommas oder Semikolons. { $delimiter }h9{ $delimiter } in einem Feld ergibt den ersten Text von h9, { $delimiter }h9#2{ $delimiter } den zweiten. Steht ein Kürzel in mehreren Dateien, gilt die untere. Nach jeder Änderung wird eine Datei neu gelesen.
codes-add = Kürzeldatei hinzufügen…
codes-add-title = Kürzeldateien (Code Replacements) hinzufügen
codes-delimiter = Begrenzer
codes-count = { $count ->
    [0] Noch keine Kürzel
    [one] 1 Kürzel
   *[other] { $count } Kürzel
}
preferences-spelling = Rechtschreibung
spelling-check = Falsch geschriebene Wörter unterstreichen
spelling-language = Sprache des Standardtexts
spelling-missing = Es gibt kein Wörterbuch für „{ $language }“
spelling-get-one = Kein Wörterbuch für „{ $language }“. So erhalten Sie eines…
spelling-dictionaries = Wörterbücher
spelling-how = Cutline nutzt Hunspell-Wörterbücher und findet die des Systems und von LibreOffice. Installieren Sie unter Linux ein Paket wie hunspell-de-de. Auf anderen Systemen holen Sie die .dic- und die .aff-Datei einer Sprache aus den Wörterbüchern von LibreOffice, legen beide in einen Ordner und fügen hier die .dic-Datei hinzu.
spelling-add = Wörterbuch hinzufügen…
spelling-add-title = Die .dic-Datei eines Wörterbuchs hinzufügen
spelling-words = Meine Wörter
spelling-words-note = Per Rechtsklick nehmen Sie ein unterstrichenes Wort auf. Auch die Namen in Kürzeldateien gelten als richtig.
spelling-learn = „{ $word }“ in meine Wörter aufnehmen
spelling-none = In diesem Feld ist kein Wort falsch geschrieben
spelling-not-here = In diesem Feld wird die Rechtschreibung nicht geprüft

shortcuts-search = Befehl oder Taste suchen
shortcuts-none = Keine
shortcuts-press = Tasten drücken, oder Esc
shortcuts-change = Tasten für „{ $command }“ ändern
shortcuts-remove = Tasten für „{ $command }“ entfernen
shortcuts-reset = Zurück zu den Standardtasten
shortcuts-taken-from = { $keys } führt „{ $command }“ nicht mehr aus
shortcuts-not-free = Alt, Tab, die Leertaste und die Tasten der Zwischenablage lassen sich nicht belegen
command-take-offer = Vorschlag unter dem Feld übernehmen
