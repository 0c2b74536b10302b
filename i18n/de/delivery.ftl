# Machine-translated from i18n/en.

help-check = Bilder nach den Regeln einer Agentur prüfen
help-check-profile = iptc, wire, google-images, adobe-stock, shutterstock, getty, alamy, ein eigenes Profil oder eine Profildatei
help-check-json = Die Probleme jeder Datei als JSON ausgeben
help-export = Eine Tabelle, Nachrichtenbeiträge oder Kopien von Bildern schreiben
help-export-format = Was geschrieben wird
help-export-out = Bei einer Tabelle die Datei, sonst der Ordner
help-export-overwrite = Vorhandene Dateien ersetzen
help-export-dry-run = Zeigen, was geschrieben würde, und nichts schreiben
help-export-profile = Vor Verstößen gegen dieses Profil warnen; für die Tabelle einer Agentur gilt deren Profil
help-export-fields = csv: nur diese Eigenschaften, in dieser Reihenfolge
help-export-separator = csv: was zwischen den Zellen steht; wo Zahlen ein Dezimalkomma haben, erwartet Excel Semikolons
help-export-category = Agenturen: die Kategorie für Bilder ohne eigene; Editorial, Illustration und Mature Content gelten für alle
help-export-long-edge = pictures: aufrechte sRGB-JPEGs erzeugen, deren lange Kante höchstens so lang ist
help-export-quality = pictures: die Qualität dieser JPEGs
help-export-rename = pictures: die Kopien mit Variablen benennen, etwa {"{datesort}_{seqn}"}
help-export-omit = pictures: gps, location (Koordinaten und Ortsnamen) oder eine beliebige Eigenschaft weglassen
help-import = Die Werte einer Tabelle oder Nachrichtendatei in die zugehörigen Bilder übernehmen
help-import-file = Eine CSV-, TSV- oder xlsx-Datei oder eine Nachrichtendatei
help-import-to = Der Ordner der Bilder oder ein einzelnes Bild
help-import-map = Angeben, was eine Spalte enthält: eine Eigenschaft, „file“ für die Dateinamen oder nichts, um sie zu übergehen
help-import-dates = Wie Datumsangaben wie 03/07/2026 zu lesen sind
help-import-sheet = Das Blatt der Arbeitsmappe, das gelesen wird
help-import-clear-empty = Eine leere Zelle leert ihr Feld
export-exists = Eine Datei dieses Namens ist schon vorhanden
export-hint-overwrite = Um Vorhandenes zu ersetzen, ergänzen Sie --overwrite
export-misplaced-flag = { $flag } passt nicht zu diesem Format

check-error = Fehler: { $problem }
check-warning = Warnung: { $problem }
check-summary = { $profile }: { $passed } bestanden, { $warned } mit Warnungen, { $failed } mit Fehlern
profile-file-name = Dateiname
profile-missing = Erforderlich, aber leer
profile-too-few = Enthält { $found }; mindestens { $limit } nötig
profile-too-many = Enthält { $found }; höchstens { $limit } erlaubt
profile-characters = { $count ->
    [one] 1 Zeichen
   *[other] { $count } Zeichen
}
profile-words = { $count ->
    [one] 1 Wort
   *[other] { $count } Wörter
}
profile-items = { $count ->
    [one] 1 Eintrag
   *[other] { $count } Einträge
}
profile-listed = { $count ->
    [0] nichts aus der Liste des Profils
   *[other] { $count } aus der Liste des Profils
}
profile-wrong-form = Hat nicht die verlangte Form
profile-forbidden = Darf „{ $text }“ nicht enthalten
profile-not-allowed = „{ $text }“ gehört nicht zu den erlaubten Werten: { $allowed }
profile-repeated = „{ $text }“ kommt doppelt vor
profile-noted = { $violation }. { $note }
profile-unknown = Es gibt kein Profil und keine Datei namens „{ $name }“. Vorhandene Profile: { $known }
profile-in-rule = Regel { $number }: { $cause }
profile-idle-rule = Eine Regel braucht ein Feld und etwas zu prüfen
profile-two-lists = Eine Regel hat entweder oneOf oder vocabulary, nicht beides
profile-no-vocabulary = Es gibt kein Vokabular namens „{ $name }“; importieren Sie es zuerst
profile-empty = Das Profil hat keine Regeln

table-bad-destination = Eine Tabelle braucht einen Dateinamen wie bildtexte.csv, nicht { $path }
table-written = { $count ->
    [one] 1 Zeile
   *[other] { $count } Zeilen
} geschrieben in { $path }
table-would-write = { $count ->
    [one] 1 Zeile würde
   *[other] { $count } Zeilen würden
} geschrieben in { $path }
table-disarmed = „{ $header }“ beginnt wie eine Formel und hat deshalb einen Apostroph erhalten, den die Agentur sehen wird
table-long-cell = „{ $header }“ hat mehr als die { $limit } Zeichen, die Excel in einer Zelle behält
table-same-name = Eine frühere Zeile hat denselben Dateinamen
table-adobe-limits = Warnung: Adobe Stock nimmt höchstens { $rows } Zeilen und 1 MB an, in einer Datei ohne Leerzeichen im Namen
table-unknown-category = „{ $name }“ ist keine Kategorie dieser Agentur: { $known }
table-journal = { $name } importieren
table-not-imported = { $cause } – nichts importiert aus { $path }
table-too-large = Die Tabelle hat mehr als { $megabytes } MB, { $cells } Millionen Zellen oder { $columns } Spalten
table-not-a-table = Das ist keine CSV-, TSV- oder xlsx-Datei; speichern Sie andere Tabellen ohne Passwort in einem dieser Formate
table-damaged = Die Arbeitsmappe ist beschädigt ({ $reason })
table-no-rows = Die Tabelle hat keine Zeilen unter der Kopfzeile
table-no-such-sheet = Es gibt kein Blatt „{ $name }“ mit Zeilen. Vorhandene Blätter: { $known }
table-other-sheets = Gelesen wurde das Blatt „{ $read }“, nicht aber: { $others }
table-no-such-column = Es gibt keine Spalte „{ $name }“. Vorhandene Spalten: { $known }
table-no-file-column = Keine Spalte enthält die Dateinamen der Bilder
table-nothing-mapped = Keine Spalte ist nach einer Eigenschaft benannt. Vorhandene Spalten: { $known }
table-hint-map = Geben Sie mit --map an, was eine Spalte enthält, etwa --map "Bild=file" --map "Text=description"
table-ambiguous-date = Steht im Datum „{ $text }“ in Zeile { $row } der Tag oder der Monat zuerst?
table-hint-dates = Antworten Sie mit --dates day-first oder --dates month-first
table-mapped = Spalte „{ $column }“ → { $field }
table-target-ignored = Nicht importiert
table-unused-columns = Diese Spalten werden nicht importiert: { $columns }
table-row-skipped = Zeile { $row }, „{ $name }“, wird nicht importiert: { $reason }
table-row-unnamed = Zeile { $row } wird nicht importiert: Sie hat keinen Dateinamen
table-no-picture = Kein Bild hat diesen Namen
table-several-pictures = Der Name passt auf mehrere Bilder; ergänzen Sie den Ordner: { $paths }
table-contradicted = Zeile { $row } macht andere Angaben zum selben Bild
table-too-many-cells = Sie hat mehr Zellen als die Kopfzeile; Text mit einem Trennzeichen gehört in Anführungszeichen
table-error-cell = Die Tabellenkalkulation hat hier den Fehler { $text } hinterlassen
table-two-values = Eine andere Spalte gibt diesem Feld einen anderen Wert
table-yes-or-no = „{ $text }“ ist weder „Ja“ noch „Nein“

copy-made = { $count ->
    [one] 1 Kopie erstellt
   *[other] { $count } Kopien erstellt
}
copy-would-make = { $count ->
    [one] 1 Kopie würde erstellt
   *[other] { $count } Kopien würden erstellt
}
copy-failed = { $cause } – Kopieren fehlgeschlagen: { $path }
copy-numbered = Eine andere Kopie hat denselben Namen, deshalb heißt diese { $name }
copy-over-original = Eine Kopie würde dieses Original ersetzen; wählen Sie einen anderen Ordner oder Namen
copy-too-large = Felder lassen sich nur bei Dateien bis { $megabytes } MB weglassen; verkleinern Sie das Bild stattdessen
copy-unwritten = Dateien dieser Art werden nie neu geschrieben, daher lässt sich nichts weglassen; verkleinern Sie das Bild zu einem JPEG
copy-position-remains = Eine Ebene, ein Video, eine Vorschau oder eine Signatur in der Datei kann die Position verraten; verkleinern Sie das Bild, um ein JPEG ohne sie zu erhalten
copy-from-preview = Die Kopie entsteht aus der Vorschau der Datei, deren lange Kante nur { $pixels } Pixel hat
copy-signature-lost = Die Kopie hat keine gültige C2PA-Signatur
copy-trailer-lost = Der Kopie fehlen die weiteren Bilder oder das Video des Originals, etwa eine HDR-Gain-Map
copy-trace-in-field = „{ $left_out }“ wird weggelassen, der Text steht aber auch in „{ $holder }“
copy-trace-in-file = „{ $left_out }“ wird weggelassen, der Text steht aber auch in einem anderen Teil der Datei, etwa in einer Ebene oder im Farbprofil

command-import = Importieren…
command-export = Exportieren…
command-check = Prüfen
command-next-problem = Nächstes Problem
check-profile = Profil
check-no-profile = Kein Profil
check-file = Aus Datei…
check-file-title = Profildatei wählen
check-close = Problemliste schließen
check-begin = Wählen Sie, nach wessen Regeln geprüft wird
check-met = Erfüllt die Regeln von { $profile }
check-count = { $count ->
    [0] { $all } von { $all } ohne Probleme
    [one] 1 von { $all } hat Probleme
   *[other] { $count } von { $all } haben Probleme
}
export-title = Export
export-choose = Zielordner für den Export wählen
export-folder = Zielordner
export-browse = Wählen…
export-usual-folder = Export
export-pictures = Kopien der Bilder
export-csv = Tabelle (CSV)
export-agency = Tabelle für { $agency }
export-resize = Zu sRGB-JPEG verkleinern
export-long-edge = Lange Kante
export-quality = Qualität
export-rename = Name
export-gps = GPS-Position
export-location = GPS-Position und Ortsnamen
export-omit = { $count ->
    [0] Weglassen: nichts
    [one] Weglassen: { $first }
   *[other] Weglassen: { $count } Felder
}
export-commas = Kommas
export-semicolons = Semikolons
export-tabs = Tabs
export-separator-hint = Wo Zahlen ein Dezimalkomma haben, erwartet Excel Semikolons
export-categories = { $count ->
    [0] Kategorien…
   *[other] Kategorien: { $names }
}
export-categories-note = Die eigenen Zusatzkategorien eines Bildes haben Vorrang
export-embargo = Sperrfrist bis
export-status-name = Veröffentlichungsstatus
export-status = { $status ->
    [withheld] Zurückgehalten
    [canceled] Zurückgezogen
   *[usable] Verwendbar
}
export-charset = Zeichensatz
export-with-pictures = Mit den Bildern
export-message = Alle in einer Meldung
export-package = Paket
export-package-hint = Sein Titel, falls eines gewünscht ist
export-sender = Absenderangaben…
export-is-there = { $name } ist schon vorhanden
export-overwrite = { $count ->
    [one] Die vorhandene Datei ersetzen
   *[other] Die { $count } vorhandenen Dateien ersetzen
}
export-drafts = { $count ->
    [one] 1 Bild hat einen Entwurf, der erst nach dem Speichern exportiert wird
   *[other] { $count } Bilder haben Entwürfe, die erst nach dem Speichern exportiert werden
}
export-save-drafts = Jetzt speichern
export-failing = { $count ->
    [one] 1 verstößt gegen das Profil
   *[other] { $count } verstoßen gegen das Profil
}
export-refused = { $count } nicht exportierbar
export-start = { $count ->
    [0] Exportieren
    [one] 1 Datei schreiben
   *[other] { $count } Dateien schreiben
}
import-choose = Tabelle oder Nachrichtendatei für den Import wählen
import-no-picture = Nichts in dieser Datei passt zu einem Bild im geöffneten Ordner
import-remarks = { $count } Hinweise
import-pair-differs = Die Datei macht zur Raw-Datei andere Angaben, die nicht importiert werden
import-sheet = Blatt
import-day-first = Tag zuerst: { $date }
import-month-first = Monat zuerst: { $date }
import-column = Inhalt der Spalte { $name }
import-target-hint = Ein Feld, auch etwa description@fr
import-news = { $count ->
    [one] { $format } mit 1 Beitrag
   *[other] { $format } mit { $count } Beiträgen
}
import-by-name = Jeden Beitrag in das Bild, das er nennt
import-on-selection = { $count ->
    [one] Einen Beitrag in dieses Bild
   *[other] Einen Beitrag in die { $count } ausgewählten
}
import-item = Beitrag
import-extract = Das Bild in diesen Ordner extrahieren
import-templates = { $count ->
    [one] Als Vorlage anlegen
   *[other] { $count } Vorlagen anlegen
}
preferences-sender = Absender
sender-note = Exporte als NewsML, IIM und IPTC 7901 nennen ihren Absender
sender-provider = Anbieter
sender-provider-hint = Am besten Ihr Domainname
sender-service = Dienst
sender-service-hint = Bis zu 10 Zeichen
sender-source-code = Quellenkennung
sender-source-code-hint = 1 bis 3 Buchstaben
sender-number = Nächste Meldungsnummer
import-answer-first = Beantworten Sie die Frage oben, um die Änderungen zu sehen
profile-finding = { $field }: { $violation }
