# Machine-translated from i18n/en.

news-too-large = Die Datei ist größer als { $limit } MB
news-vocabulary = Die Datei ist ein Vokabular oder Katalog in NewsML und beschreibt weder ein Bild noch ein Ereignis; `cutline vocab import` liest sie
news-anpa = Die Datei ist eine Agenturmeldung nach ANPA 1312, die Cutline nicht liest
news-fragment = Die Datei enthält nur den Teil { $name } eines NewsML-G2-Beitrags, ohne den Beitrag selbst
news-empty-plan = Die Datei ist ein Planning Item in NewsML-G2 ohne Bild, Überschrift, Thema oder Ort, woraus sich eine Vorlage machen ließe
news-no-items = Die Datei enthält keinen Beitrag mit Bildtext oder Auftrag
news-no-such-item = Diesen Beitrag gibt es nicht; die Nummern reichen von 1 bis { $count }
news-which-item = Die Datei hat { $count } Beiträge; wählen Sie einen mit --item (`cutline show` nummeriert sie)
news-no-picture = Die Datei enthält kein vollständiges Bild zum Extrahieren
news-no-iim-format = Eine IIM-Datei kann nur ein JPEG oder TIFF enthalten
news-changed = Die Datei hat sich während der Vorbereitung des Exports geändert; exportieren Sie sie erneut
news-cannot-say = { $format } kann den Status „{ $status }“ eines Beitrags nicht ausdrücken
news-no-packages = Pakete gibt es nur in NewsML-G2
news-only-newsml = { $format } wird als eine Datei je Bild geschrieben; nur NewsML fasst mehrere in einer Meldung zusammen
news-iim-utf8 = IIM-Dateien werden nur in UTF-8 geschrieben
news-bad-embargo = Die Sperrfrist muss ein Datum mit Uhrzeit sein, etwa 2026-03-07 18:00 +01:00
news-bad-service = Der Dienst darf aus höchstens 10 Buchstaben, Ziffern oder Zeichen bestehen, ohne Umlaute, Akzente und Leerzeichen
news-bad-source-code = Die Quellenkennung muss aus einem bis drei Buchstaben von A bis Z bestehen
news-unknown-charset = Versuchen Sie UTF-8, ASCII, ISO-8859-1, Windows-1251 oder Shift_JIS

news-repaired = Das XML enthält ein unmaskiertes & oder ein Steuerzeichen und wurde trotzdem gelesen
news-not-understood = Nicht verstanden: { $names }{ $more ->
        [0] {""}
       *[other] {" "}und { $more } weitere
    }
news-refused = Nicht übernommen: { $problem }
news-status = Der Absender hat diesen Beitrag auf „{ $status }“ gesetzt: Veröffentlichen Sie ihn nicht
news-open-embargo = Der Beitrag hat eine Sperrfrist ohne Zeitangabe; vielleicht steht in seinen Anweisungen mehr
news-header-words = Nicht übernommen: die optionalen Wörter des Meldungskopfs, „{ $words }“
news-cut-short = Die Datei ist unvollständig, oder ihre Größenangabe ist falsch
news-missing-member = Das Paket nennt { $name }, was weder darin noch daneben zu finden ist
news-left-out = Weggelassen: { $names }
news-altered = Für das Format gekürzt oder geändert: { $names }
news-missing = „{ $name }“ ist leer
news-default = „{ $name }“ fehlt oder passt nicht; ersatzweise gilt „{ $value }“
news-no-provider = Kein Anbieter ist eingestellt; ersatzweise gilt „{ $value }“
news-no-service = Kein Dienst ist eingestellt; ersatzweise gilt „{ $value }“
news-no-source-code = Keine Quellenkennung ist eingestellt; ersatzweise gilt „{ $value }“
news-unmatched = Kein Bild gefunden für { $name }
news-ambiguous = Mit { $name } können Bilder in mehreren Ordnern gemeint sein, daher wurde keines geändert
news-superseded = Ein anderer Beitrag beschreibt dasselbe Bild, daher wurde dieser übergangen: { $name }

news-kind-picture = Bild
news-kind-story = Artikel
news-kind-package = Paket
news-kind-assignment = Auftrag
news-item = Beitrag { $number } von { $count }: { $kind } in { $format }
news-item-id = Kennung
news-item-version = Version
news-item-files = Dateien

news-files = { $path }{ $others ->
        [0] {""}
       *[other] {" "}und { $others } weitere
    }
news-wrote = { $count ->
        [one] 1 Datei geschrieben
       *[other] { $count } Dateien geschrieben
    }
news-would-write = { $count ->
        [one] 1 Datei würde geschrieben
       *[other] { $count } Dateien würden geschrieben
    }
news-history = { $name } importieren
help-news-heading = Nachrichtenformate
help-news-package = Zusätzlich ein NewsML-G2-Paket der Bilder mit diesem Titel schreiben
help-news-message = Alle Beiträge in eine NewsML-Datei schreiben
help-news-with-pictures = Auch die Bilder in den Ordner kopieren
help-news-embargo = Vor diesem Zeitpunkt (Datum und Uhrzeit) dürfen die Bilder nicht genutzt werden
help-news-status = usable (verwendbar), withheld (zurückgehalten) oder canceled (zurückgezogen)
help-news-charset = Der Zeichensatz für NewsML oder IPTC 7901, falls nicht UTF-8
help-news-provider = Wer sendet, etwa northlight.example
help-news-service = Der Dienst, über den die Beiträge laufen, in bis zu 10 Zeichen
help-news-source-code = Die 1 bis 3 Buchstaben, mit denen ein Meldungskopf nach IPTC 7901 beginnt
help-news-remember = Anbieter, Dienst und Quellenkennung für spätere Exporte behalten
help-news-number = Die Meldungen ab dieser Zahl nummerieren
help-news-item = Nur diesen Beitrag übernehmen; steht nach --to ein Bild, dann in dieses Bild
help-news-extract = Das Bild aus einer IIM-Datei in den Ordner schreiben
help-news-iim-charset = Der Zeichensatz einer Datei in IIM oder IPTC 7901, die selbst keinen angibt
news-picture-not-copied = Die Datei wurde nicht geschrieben, da ihr Bild nicht daneben kopiert werden konnte
