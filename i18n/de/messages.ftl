# Machine-translated from i18n/en.

schema-core = IPTC Core
schema-extension = IPTC Extension
schema-marks = Markierungen
schema-wire = Bildfunk
topic-content = Inhalt
topic-people = Personen
topic-location = Orte
topic-things = Ereignisse und Objekte
topic-rights = Rechte
topic-licensing = Lizenzierung
topic-administration = Verwaltung
topic-regions = Bereiche
topic-routing = Verteilung
topic-timing = Fristen
topic-updates = Frühere Sendungen
topic-production = Produktion

saved-count = { $count ->
    [one] { $count } Bild gespeichert
   *[other] { $count } Bilder gespeichert
}
byte-count = { $count ->
    [one] { $count } Byte
   *[other] { $count } Bytes
}

date-year = Das Jahr { $year }
date-month = { $month } { $year }
date-day = { $weekday }, { $day }. { $month } { $year }
date-time = { $day }, { $time } Uhr, ohne Zeitzone
date-time-zone = { $day }, { $time } Uhr, UTC{ $offset }
date-month-name = { $month ->
    [1] Januar
    [2] Februar
    [3] März
    [4] April
    [5] Mai
    [6] Juni
    [7] Juli
    [8] August
    [9] September
    [10] Oktober
    [11] November
   *[12] Dezember
}
date-weekday-name = { $weekday ->
    [1] Montag
    [2] Dienstag
    [3] Mittwoch
    [4] Donnerstag
    [5] Freitag
    [6] Samstag
   *[7] Sonntag
}

issue-number = „{ $text }“ ist keine Zahl
issue-integer = „{ $text }“ ist keine ganze Zahl in einfachen Ziffern
issue-rating = „{ $text }“ ist keine Bewertung: Verwenden Sie 0 bis 5, oder -1 für abgelehnt
issue-latitude = „{ $text }“ ist kein Breitengrad von 90 Süd bis 90 Nord wie -33,5 oder 33° 30′ S
issue-longitude = „{ $text }“ ist kein Längengrad von 180 West (W) bis 180 Ost (E) wie -70,5 oder 70° 30′ W
issue-date-unreadable = „{ $text }“ ist kein Datum wie 2026, 2026-03-07 oder 2026-03-07 14:05 +01:00
issue-date-impossible = „{ $text }“: Diesen Tag oder diese Uhrzeit gibt es nicht
issue-date-ambiguous = In „{ $text }“ kann der Tag oder der Monat zuerst stehen: Schreiben Sie Jahr-Monat-Tag
issue-language = „{ $text }“ ist kein Sprachcode wie fr oder pt-BR
issue-control = Der Text enthält das Steuerzeichen { $code }, das sich nicht speichern lässt
issue-too-many = Der Standard erlaubt höchstens { $max }
issue-missing = Diese Angabe fehlt, der Standard verlangt sie aber
issue-not-positive = Der Wert muss größer als 0 sein
issue-repeated-id = Ein anderer Bereich hat die ID „{ $text }“
issue-choice = „{ $text }“ ist keiner dieser Werte: { $choices }
issue-unknown-term = „{ $text }“ steht nicht in der Liste des Standards: { $choices }
issue-retired-term = Das IPTC führt diesen Begriff als veraltet
issue-uri = „{ $text }“ ist keine Adresse wie https://example.org/seite
issue-digits = „{ $text }“ ist kein Code aus { $count } Ziffern
issue-country-code = „{ $text }“ ist kein Code aus zwei oder drei Buchstaben
issue-iim-limit = { $bytes } Bytes: wird ganz gespeichert, aber ältere Programme, die nur IIM lesen, sehen nur die ersten { $limit }
issue-advised-length = Der Standard empfiehlt höchstens { $limit } Zeichen
issue-needs = Dazu muss auch „{ $other }“ ausgefüllt sein

input-unknown = Es gibt keine Eigenschaft „{ $name }“
input-unknown-suggest = Es gibt keine Eigenschaft „{ $name }“. Meinten Sie { $suggestion }?
input-path = „{ $text }“ ist kein Pfad wie locationsShown[0].city
input-no-such-item = { $path } gibt es nicht, und ein neuer Eintrag muss direkt auf den letzten folgen
input-no-languages = { $path } hat keine Sprachen
input-not-a-list = { $path } ist keine Liste
input-needs-member = { $path } ist eine Struktur: Geben Sie ein JSON-Objekt an oder nennen Sie ein Element, wie in { $path }.{ $member }
input-needs-text = { $path } nimmt genau einen Text oder eine Zahl auf
input-no-object = Ein Patch muss ein JSON-Objekt sein, wie „metadata“ in der Ausgabe von show --json
input-not-json = Das ist kein gültiges JSON: { $reason }

offer-capture-time = Zeit der Kamera übernehmen: { $value }
offer-subject-code = Themencode für { $category } hinzufügen: { $code }
offer-from-image-creator = Aus „Bildurheber“ übernehmen: { $value }
offer-from-creator = Aus „Urheber“ übernehmen: { $value }
offer-from-legacy = Aus Stadt und Land übernehmen: { $value }
offer-from-location = Aus „Abgebildeter Ort“ übernehmen: { $value }

conflict-xmp-preferred = XMP wird angezeigt, da nichts darauf hinweist, dass IIM neuer ist
conflict-iim-later = IIM wird angezeigt, da ein Programm es nach dem Schreiben des XMP geändert hat
conflict-pair = Das JPEG und seine Raw-Datei weichen voneinander ab; angezeigt wird das JPEG
conflict-first-block = Die Datei enthält diese Angabe mehrfach; angezeigt wird die erste
conflict-exif-last = Exif wird nur angezeigt, wo XMP und IIM nichts enthalten
warning-damaged-exif = Der Exif-Block ist beschädigt und wurde nicht gelesen
warning-damaged-iim = Der IIM-Block ist beschädigt und wurde nur teilweise gelesen
warning-damaged-photoshop = Der Photoshop-Block ist beschädigt und wurde nur teilweise gelesen
warning-damaged-extension = Der erweiterte Teil des XMP fehlt oder ist beschädigt und wurde nicht gelesen
warning-damaged-file = Die Datei ist unvollständig oder beschädigt
warning-unreadable-xmp = Das XMP lässt sich nicht lesen: { $reason }
warning-repaired-xmp = Das XMP enthält Zeichen, die XML verbietet; sie wurden beim Lesen übergangen
warning-guessed-charset = Die Angabe des Zeichensatzes fehlt oder ist falsch, daher wurde der Text als { $charset } gelesen
xmp-too-deep = Seine Elemente sind mehr als { $limit } Ebenen tief verschachtelt
xmp-doctype = Es hat einen DOCTYPE, was XMP nicht erlaubt
xmp-too-many-elements = Es hat mehr als { $limit } Elemente
xmp-too-many-attributes = Eines seiner Elemente hat mehr als { $limit } Attribute
xmp-too-many-namespaces = Es hat mehr als { $limit } Namensräume
xmp-too-many-languages = Es hat mehr als { $limit } Sprachen
xmp-no-rdf = Es enthält kein RDF
xmp-too-large = Es hat mehr Beschreibungen, als in ein Segment passen
preview-undecodable = Seine Daten sind beschädigt, unvollständig oder von einer Art, die Cutline nicht dekodieren kann
preview-no-picture = Diese Datei enthält Metadaten, aber kein Bild
preview-no-preview = Diese Raw-Datei hat keine Vorschau, die Cutline anzeigen kann
preview-needs-libheif = Zum Anzeigen von HEIC und AVIF ist die Bibliothek libheif nötig, die nicht installiert ist
preview-libheif-failed = Die Bibliothek libheif konnte es nicht dekodieren: { $reason }
preview-too-many-pixels = Es hat mehr als { $megapixels } Megapixel

error-opening = { $cause } – Öffnen fehlgeschlagen: { $path }
error-saving = { $cause } – Speichern fehlgeschlagen: { $path }
cause-wrong-charset = Der IIM-Text ist kein gültiges { $charset }, und Buchstaben gingen verloren
cause-not-found = Die Datei oder der Ordner existiert nicht
cause-permission = Ihnen fehlt die Berechtigung für die Datei oder ihren Ordner
cause-full = Auf dem Datenträger ist kein Platz mehr
cause-read-only-drive = Das Laufwerk ist schreibgeschützt
cause-empty = Die Datei ist leer
cause-unknown-format = Die Datei ist kein Bild in einem Format, das Cutline liest
cause-damaged = Die Datei ist unvollständig oder beschädigt
cause-too-much = Die Datei hat mehr als { $megabytes } MB Metadaten
cause-too-many-parts = Die Datei hat mehr als { $limit } Segmente, Chunks, Boxen oder Verzeichnisse
cause-too-many-blocks = Die Datei hat mehr als { $limit } Metadatenblöcke
cause-too-long = Die Datei würde größer, als ihr Format adressieren kann
cause-in-sidecar = { $cause } (Sidecar-Datei { $name })
cause-drive-gone = Das Laufwerk antwortet nicht und wurde vielleicht getrennt
cause-not-a-file = Das ist keine gewöhnliche Datei
cause-read-only = Die Datei ist schreibgeschützt
cause-busy = Ein anderes Programm schreibt gerade in die Datei
cause-signed = Die Datei ist signiert (C2PA), und Speichern würde die Signatur ungültig machen
cause-unreadable-xmp = Das XMP der Datei lässt sich nicht lesen, und Speichern würde es ersetzen: { $reason }
cause-clash = Jemand anderes hat „{ $property }“ in „{ $theirs }“ geändert; bei Ihnen steht „{ $ours }“
cause-read-back = Beim Kontrolllesen der neuen Datei wich „{ $property }“ ab, daher bleibt die alte erhalten
store-newer = sie hat das Format { $version } einer neueren Cutline-Version
store-set-aside = Eine von Cutlines eigenen Dateien lässt sich nicht lesen ({ $reason }) und wurde beiseitegelegt als { $path }

region-unreadable = Der Umriss ist unvollständig und lässt sich nicht zeichnen
region-partly-outside = Teilweise außerhalb des Bildes
region-outside = Außerhalb des Bildes
regions-misplaced = Das Bild hatte ein anderes Seitenverhältnis, als diese Bereiche angelegt wurden; prüfen Sie ihre Lage
regions-no-size = Die Größe des Bildes ist unbekannt, daher lassen sich seine Bereiche nicht platzieren
name-separator = { ", " }
from-left = { $place ->
    [start] Von
   *[within] von
} links: { $others } und { $last }
