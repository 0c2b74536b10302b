# Machine-translated from i18n/en.

app-name = Cutline
window-title = { $name } – Cutline
close = Schließen
cancel = Abbrechen
save = Speichern
save-count = Speichern ({ $count })
nothing-to-save = Es gibt nichts zu speichern
percent = { $number } %
value-empty = (leer)

menu-file = Datei
menu-edit = Bearbeiten
menu-view = Ansicht
menu-picture = Bild
menu-help = Hilfe
command-open-folder = Ordner öffnen…
command-open-samples = Beispielbilder öffnen
command-reload = Ordner neu laden
command-close-folder = Ordner schließen
command-save-all = Alle Entwürfe speichern
command-save-and-next = Speichern und weiter
command-preferences = Einstellungen…
command-quit = Beenden
command-undo = Rückgängig
command-redo = Wiederholen
command-discard-draft = Entwurf dieses Bildes verwerfen
command-edit-caption = Bildtext bearbeiten
command-find-field = Feld suchen
command-choose-language = Sprache dieses Textes…
command-palette = Befehl suchen…
command-show-tab = Reiter { $tab }
command-toggle-folders = Ordner ein-/ausblenden
command-actual-size = Einpassen oder 100 %
command-zoom-in = Vergrößern
command-zoom-out = Verkleinern
command-next = Nächstes Bild
command-previous = Voriges Bild
command-first = Erstes Bild
command-last = Letztes Bild
command-rate = { $stars ->
    [0] Keine Sterne
    [one] { $stars } Stern
   *[other] { $stars } Sterne
}
command-shortcuts = Tastenbelegung
command-about = Über Cutline
palette-hint = Befehl oder Feld eingeben
palette-field = Zum Feld
palette-nothing = Nichts hat diesen Namen

start-tagline = Bildtexte, Stichwörter und Rechte für Ihre Bilder
start-no-pictures = Dieser Ordner enthält keine Bilder
start-drop = Sie können auch einen Ordner oder ein Bild auf dieses Fenster ziehen
start-drafts = Ungespeicherte Entwürfe
start-drafts-in = { $count ->
    [one] { $count } Bild in { $folder }
   *[other] { $count } Bilder in { $folder }
}
drop-to-open = Zum Öffnen loslassen
folders-recent = Letzte Ordner
folders-inside = Unterordner
folders-up = Nach oben zu { $name }
open-folder-title = Ordner mit Bildern öffnen
path-no-dialog = Dieser Desktop hat keinen Dateidialog. Tippen oder fügen Sie den Pfad ein.
path-hint = Pfad
path-ok = OK

viewer-fit = Einpassen
viewer-loading = Wird geladen…
viewer-cannot-show =
    Dieses Bild lässt sich nicht anzeigen
    { $reason }
stars-name = Sterne
stars-hint = Klicken Sie auf einen Stern, oder drücken Sie außerhalb eines Feldes 0–5
stars-reject = Ablehnen
badge-draft = Hat einen ungespeicherten Entwurf
badge-conflicts = { $count ->
    [one] Die Datei enthält zwei Werte für ein Feld
   *[other] Die Datei enthält je zwei Werte für { $count } Felder
}
last-picture = Das war das letzte Bild

status-position = { $number } von { $count }
status-unsaved = { $count } ungespeichert
status-opening = Wird geöffnet…
status-saving = Wird gespeichert…
status-tips = { $caption } Bildtext bearbeiten  ·  { $next } speichern und weiter  ·  { $palette } alle Befehle
undone = Rückgängig gemacht: { $fields } in { $name }
redone = Wiederholt: { $fields } in { $name }
drafts-restored = { $count ->
    [one] { $count } Entwurf wiederhergestellt
   *[other] { $count } Entwürfe wiederhergestellt
}

tab-caption = Bildtext
tab-file = Datei
find-a-field = Feld suchen
find-in-file = Im Dateiinhalt suchen
find-clear = Suche leeren
form-no-fields = Wählen Sie die Felder dieses Reiters unter Datei › Einstellungen
form-no-match = Kein Feld passt zu „{ $text }“
field-required = { $label } *
field-in-language = { $label } ({ $language })
caution-read-only = Die Datei ist schreibgeschützt. Entwürfe bleiben erhalten und lassen sich speichern, sobald der Schutz aufgehoben ist.
caution-signed = Die Datei ist signiert (C2PA). Vor dem Speichern wird nachgefragt, da es die Signatur ungültig macht.
note-pair = RAW+JPEG: Speichern beschriftet auch { $raw }, über die Sidecar-Datei.
note-sidecar = Änderungen kommen in eine Sidecar-Datei. Diese Datei selbst wird nie geändert.
caution-only-in-raw = Bisher nur in der Raw-Datei: { $fields }. Das nächste Speichern überträgt das ins JPEG.
charset-others = Wenn der Text falsch aussieht, wählen Sie eine andere Lesart
charset-save = Datei mit dieser Lesart speichern
preferences-raws = Raw-Dateien
preferences-pair-raws = Raw-Datei und JPEG als ein Bild zeigen und beide beschriften
preferences-sidecar-name = Name neuer Sidecar-Dateien
preferences-sidecar-stem = NAME.xmp
preferences-sidecar-full = NAME.EXT.xmp
conflict-use = { $source } nehmen
conflict-use-for = { $source } für „{ $field }“ nehmen
conflict-go-to = Zu „{ $field }“
conflicts-of-picture = { $count ->
    [one] Ein Feld hat widersprüchliche Werte.
   *[other] { $count } Felder haben widersprüchliche Werte.
}
conflicts-keep-shown = Wie angezeigt
conflicts-use = { $source } vorziehen
folder-unreachable = { $error }. Entwürfe bleiben erhalten, und der Ordner erscheint wieder, sobald er erreichbar ist.
field-change = Ändern…
field-confirm = Andere verlassen sich auf diese ID, um das Bild zu finden. Einmal gesetzt, sollte sie sich nie ändern.
field-confirm-change = Ändern
field-confirm-remove = Entfernen
field-confirm-keep = Behalten
placeholder-date = Jahr-Monat-Tag  Stunde:Minute  Zone
placeholder-uri = https://
choice-none = Nicht gesetzt
chips-hint = Weitere mit Eingabetaste
chips-hint-comma = Weitere mit Komma oder Eingabetaste
list-pick = Wählen…
list-add = Hinzufügen
list-add-to = Zu „{ $field }“ hinzufügen
list-add-other = Selbst eingeben
list-add-property = Eigenschaft hinzufügen…
list-count-of = { $count } von { $most }
list-new-item = Neu
item-remove = { $name } entfernen
item-move-up = { $name } nach oben
item-move-down = { $name } nach unten
language-default = Standard
language-of = Sprache von „{ $field }“
language-type = Sprachcode eingeben, etwa pt-BR
language-add = Hinzufügen
language-remove = Text in { $language } entfernen

file-name = Name
file-folder = Ordner
file-format = Format
file-size = Größe
file-pixels = Gespeicherte Pixel
file-modified = Geändert
file-signature = Signatur
file-signed = C2PA; Speichern macht sie ungültig
file-camera = Kamera
file-camera-tag = { $tag ->
    [Make] Hersteller
    [Model] Modell
    [LensModel] Objektiv
    [BodySerialNumber] Seriennummer
    [DateTimeOriginal] Aufgenommen
    [ExposureTime] Verschlusszeit
    [FNumber] Blende
    [PhotographicSensitivity] ISO
    [FocalLength] Brennweite
   *[Flash] Blitz
}
file-iim = IIM
file-exif = Exif
file-xmp = XMP
file-more-lines = { $count } weitere { $count ->
    [one] Zeile
   *[other] Zeilen
}; über die Suche zu finden
file-no-match = Kein Treffer in der Datei

problem-not-saved = { $name } wurde nicht gespeichert. Ihr Entwurf bleibt erhalten.
problem-dismiss = Ausblenden
problem-retry = Erneut versuchen
problem-show = Bild zeigen
problem-go-to-field = Zum Feld
problem-save-signed = Speichern, Signatur wird ungültig
problem-replace-xmp = XMP ersetzen und speichern
problem-discard = Entwurf verwerfen
problem-clash = Jemand anderes hat „{ $field }“ geändert, während Sie es bearbeitet haben
problem-theirs = Andere Fassung – { $value }
problem-mine = Ihre Fassung – { $value }
problem-keep-mine = Meine behalten
problem-keep-both = Beide behalten
problem-use-theirs = Andere behalten

preferences-title = Einstellungen
preferences-general = Allgemein
preferences-caption-tab = Reiter Bildtext
preferences-appearance = Darstellung
preferences-theme = Design
preferences-dark = Dunkel
preferences-light = Hell
preferences-system = Wie System
preferences-scale = Skalierung
preferences-working = Arbeitsweise
preferences-save-on-moving-on = Bild beim Wechsel zu einem anderen speichern
preferences-reopen = Im letzten Ordner starten
preferences-add-field = Feld hinzufügen…
preferences-usual-fields = Zurück zu den Standardfeldern
shortcuts-note = Klicken Sie auf die Tasten eines Befehls, um sie zu ändern. Buchstaben, Ziffern und Pfeiltasten sind nur außerhalb eines Feldes Befehle; Esc verlässt das Feld.
about-version = Version { $version }, für IPTC Photo Metadata 2025.1. Lizenziert unter MIT oder Apache-2.0.
about-credits = Die NewsCodes stammen vom IPTC, unter CC BY 4.0. Die Schrift ist Inter, unter der SIL Open Font License.
quit-title = { $count ->
    [one] { $count } Bild ist nicht gespeichert
   *[other] { $count } Bilder sind nicht gespeichert
}
quit-words = Entwürfe, die Sie behalten, sind beim nächsten Start von Cutline wieder da
quit-failed = { $count ->
    [one] { $count } Speichervorgang ist fehlgeschlagen. „Abbrechen“ zeigt den Grund.
   *[other] { $count } Speichervorgänge sind fehlgeschlagen. „Abbrechen“ zeigt die Gründe.
}
quit-save = Speichern und beenden
quit-keep = Behalten und beenden
quit-discard = Verwerfen und beenden
preferences-mwg = Benannte Gesichter auch als MWG-Bereiche schreiben, für Lightroom und digiKam

menu-region = Bereich
tab-regions = Bereiche
tool-select = Auswählen und verschieben
tool-rectangle = Rechtecke zeichnen
tool-circle = Kreise zeichnen
tool-polygon = Polygone zeichnen
tool-line = Linien zeichnen
tool-point = Punkte setzen
toolbar-crop = Zuschnitt
command-add-region = Bereich in der Mitte hinzufügen
command-add-crop = Zuschnitt { $ratio } hinzufügen
command-next-region = Nächster Bereich
command-previous-region = Voriger Bereich
command-rename-region = Bereich benennen…
command-duplicate-region = Bereich duplizieren
command-delete-region = Bereich löschen
command-names-to-caption = Namen von links einfügen
command-names-to-person-shown = Namen in „Abgebildete Person“ eintragen
command-import-regions = Bereiche anderer Programme importieren
command-toggle-regions = Bereiche ein-/ausblenden
hint-hidden = Bereiche sind ausgeblendet. H zeigt sie.
hint-naming = Namen tippen, Eingabe drücken und den nächsten zeichnen
hint-polygon-open = Eingabe oder die erste Ecke schließt es. Rücktaste nimmt eine zurück. Esc bricht ab.
hint-dragging = Umschalt hält das Seitenverhältnis. Esc bricht ab.
hint-vertices = Ziehen an einer Kantenmitte fügt eine Ecke hinzu. Rechtsklick löscht eine Ecke.
hint-selected = Pfeile verschieben, Alt+Pfeile skalieren, Eingabe benennt, Entf löscht
hint-select = Ein Klick wählt aus, ein weiterer den Bereich darunter
hint-polygon = Jede Ecke anklicken
hint-point = Ein Klick setzt einen Punkt
hint-draw = Ziehen zeichnet, Klicken wählt aus. Zum Schwenken Leertaste halten.
naming-name = Name des Bereichs
naming-hint = Name
naming-person = Das ist eine Person
regions-add = Neu
regions-to-caption = Namen in Bildtext
regions-to-person-shown = Namen in „Abgeb. Person“
regions-name-first = Benennen Sie zuerst die Personen im Bild
regions-names-added = Die Namen stehen in „Abgebildete Person“
regions-empty = Ziehen Sie mit dem Rechteckwerkzeug (R) einen Rahmen um ein Gesicht, tippen Sie den Namen und drücken Sie die Eingabetaste. Ohne Maus drücken Sie N.
regions-turned = Diese Zahlen gelten für die gespeicherten Pixel, bevor das Bild aufrecht gedreht wird
regions-import = Importieren
regions-foreign = { $count ->
    [one] { $count } Bereich aus einem anderen Programm ({ $schemas })
   *[other] { $count } Bereiche aus einem anderen Programm ({ $schemas })
}
region-unnamed = Bereich { $number }
shape-is-rectangle = Rechteck
shape-is-circle = Kreis
shape-is-polygon = { $vertices ->
    [1] Punkt
    [2] Linie
   *[other] Polygon
}
crop-size = { $width } × { $height } Pixel

preferences-language = Sprache
preferences-machine-made = Die Übersetzungen sind maschinell erstellt
preferences-keys = Tasten
command-manual = Handbuch
manual-search = Im Handbuch suchen
manual-nothing = Keine Seite enthält diese Wörter
manual-in-english = Das Handbuch ist auf Englisch
reads-as = Liest sich als
key-names = { $key ->
    [Ctrl] Strg
    [Shift] Umschalt
    [Enter] Eingabe
    [PageUp] Bild auf
    [PageDown] Bild ab
    [Home] Pos1
    [End] Ende
    [Delete] Entf
    [Backspace] Rücktaste
    [Left] Links
    [Right] Rechts
    [Up] Oben
   *[Down] Unten
}
