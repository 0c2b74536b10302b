# Machine-translated from i18n/en.

help-about = Ein Arbeitsplatz für IPTC-Fotometadaten
help-after = Ohne Befehl öffnet sich das Fenster. CUTLINE_HOME verlegt Einstellungen und Entwürfe in einen gemeinsamen Ordner.
help-window-paths = Ein Ordner, oder ein Bild, bei dem sein Ordner geöffnet wird
help-paths = Bilder oder Ordner mit Bildern
help-recursive = Auch Unterordner einbeziehen
help-dry-run = Alte und neue Werte ausgeben und nichts schreiben
help-allow-signed = C2PA-signierte Dateien speichern, was ihre Signatur ungültig macht
help-replace-damaged-xmp = Unlesbares XMP ersetzen; sein Inhalt geht verloren
help-show = Die Metadaten von Bildern ausgeben
help-json = JSON mit den Namen des Standards ausgeben
help-set = Die Metadaten von Bildern ändern
help-set-set = Eine Eigenschaft setzen; für mehrere Einträge einer Liste mehrfach angeben
help-set-add = Einer Liste einen Eintrag hinzufügen, falls er noch fehlt
help-set-remove = Einen Eintrag aus einer Liste entfernen
help-set-clear = Eine Eigenschaft leeren
help-set-patch = JSON wie „metadata“ aus show --json anwenden, wobei null leert; - liest die Standardeingabe
help-set-prefer = Jeden Konflikt zugunsten dieser Seite lösen
help-iim-charset = Der Zeichensatz von IIM-Text, der selbst keinen angibt; set schreibt diesen Text als UTF-8 neu
cli-unknown-charset = Nennen Sie einen Zeichensatz wie windows-1252, mac-roman, windows-1251 oder shift-jis
cli-same-values = Die angezeigten Werte bleiben; ihre anderen Kopien in der Datei würden neu geschrieben
help-set-after =
    P ist ein Name, den show --json ausgibt, eine Sprache dazu oder ein Pfad in eine Struktur:
      cutline set pier.jpg --set "headline=Nebel hält Fähren auf" --add keywords=Nebel
      cutline set pier.jpg --set "description@fr=Le quai" --set "locationsShown[0].city=Bergen"
help-demo = Beispielbilder erzeugen und öffnen
help-demo-folder = Wohin sie kommen; ohne Angabe in den Datenordner von Cutline

cli-no-display = Für das Fenster gibt es keine Anzeige. Versuchen Sie cutline show FILE, cutline set, cutline demo oder cutline --help.
cli-no-window = Das Fenster ließ sich nicht öffnen ({ $reason }). Die Befehle funktionieren trotzdem: siehe cutline --help.
cli-no-such-path = Es gibt keine Datei, keinen Ordner und keinen Befehl { $path }
cli-no-such-command = Es gibt keinen Befehl { $name }. Meinten Sie { $suggestion }?
cli-no-pictures = Es gibt keine Bilder in { $path }
cli-nothing-to-set = Geben Sie mit --set, --add, --remove, --clear, --patch, --prefer oder --iim-charset an, was sich ändern soll
cli-needs-equals = „{ $text }“ braucht einen Namen, = und einen Text, wie in headline=Nebel
cli-bad-patch = { $cause } – im Patch { $path }
cli-patch-too-large = Ein Patch darf höchstens { $megabytes } MB groß sein
cli-output-failed = Die Ausgabe ließ sich nicht schreiben: { $reason }
cli-hint-signed = Um trotzdem zu speichern, ergänzen Sie --allow-signed
cli-hint-damaged-xmp = Um trotzdem zu speichern, ergänzen Sie --replace-damaged-xmp
cli-signature-broken = Die C2PA-Signatur ist nach dieser Änderung ungültig
cli-warning = Warnung: { $warning } – { $path }
cli-file-warning = Warnung: { $warning }
cli-conflict = Konflikt in „{ $property }“: { $reason }
cli-no-metadata = Keine IPTC-Metadaten
cli-empty = (leer)
cli-no-change = Kein Wert ändert sich
cli-would-save = { $count ->
    [one] { $count } Bild würde gespeichert
   *[other] { $count } Bilder würden gespeichert
}
cli-unchanged = { $count } bereits aktuell
cli-failed = { $count } fehlgeschlagen

help-regions = Mit Bildbereichen arbeiten
help-regions-import = Bereiche von MWG, Microsoft und ACDSee in IPTC-Bereiche umwandeln; die Originale bleiben erhalten

help-vocab = Mit kontrollierten Vokabularen und Stichwortlisten arbeiten
help-vocab-import = Vokabulare, Kataloge oder Stichwortlisten importieren
help-vocab-files = Knowledge, Concept oder Catalog Items in NewsML-G2, IPTC-JSON, TopicSets in NewsML 1 oder mit Tabulatoren eingerückte Stichwörter
help-vocab-dry-run = Angeben, was importiert würde, und nichts behalten
help-vocab-update = Vokabulare herunterladen
help-vocab-update-schemes = Namen von IPTC-Schemas oder Adressen; ohne Angabe die zuvor heruntergeladenen, sonst die Media Topics
help-vocab-list = Die Vokabulare auflisten
help-vocab-json = JSON ausgeben
help-vocab-search = Begriffe suchen, die besten Treffer zuerst
help-vocab-scheme = Ein URI, Alias oder Name aus vocab list
help-vocab-text = Ein Name in beliebiger Sprache, ein Synonym oder ein Code
help-vocab-lang = Die Sprache der ausgegebenen Namen
help-vocab-retired = Auch veraltete Begriffe finden
help-vocab-limit = Die Höchstzahl ausgegebener Begriffe
help-vocab-export = Ein Vokabular als Stichwortliste schreiben
help-vocab-export-file = Eine neue Datei; ohne Angabe die Standardausgabe
help-vocab-remove = Ein importiertes oder heruntergeladenes Vokabular entfernen

clap-usage = Aufruf:
clap-commands = Befehle
clap-arguments = Argumente
clap-options = Optionen
clap-help = Die Hilfe ausgeben
clap-version = Die Version ausgeben
clap-unknown = Hier gibt es keinen Befehl und keine Option { $name }
clap-missing = Es fehlt: { $name }
clap-bad-value = „{ $value }“ ist kein gültiger Wert für { $name }
clap-misused = { $name } lässt sich so nicht verwenden
clap-possible = Möglich: { $names }
clap-see-help = Mehr dazu mit --help
