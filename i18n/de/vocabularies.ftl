# Machine-translated from i18n/en.

scheme-name = { $scheme ->
    [mediatopic] Media Topics
    [subjectcode] Themencodes
    [scene] Szenen
    [genre] Genres
    [contentprodpartyrole] Rollen von Mitwirkenden
    [worldregion] Weltregionen
    [country] Länder
    [digitalsourcetype] Arten digitaler Quellen
    [imageregiontype] Bereichstypen
    [imageregionrole] Bereichsrollen
    [age] PLUS-Altersangaben für Models
    [model-release] PLUS-Model-Releases
    [property-release] PLUS-Property-Releases
    [data-mining] PLUS-Data-Mining
   *[telephone] PLUS-Telefonarten
}
origin-built-in = mitgeliefert
origin-imported = importiert
origin-downloaded = heruntergeladen
vocab-version = Version { $version }
vocab-size = { $count ->
    [one] { $count } Begriff
   *[other] { $count } Begriffe
}
term-retired = { $name } (veraltet)

vocab-stocked = { $name }: { $count ->
    [one] { $count } Begriff
   *[other] { $count } Begriffe
}
vocab-merged = { $name }: { $brought } hinzugefügt oder geändert, insgesamt { $count }
vocab-stocked-catalog = Katalog: { $count ->
    [one] { $count } Alias
   *[other] { $count } Aliasse
}
vocab-unchanged = Bereits aktuell: { $source }
vocab-removed = Entfernt: { $name }
vocab-unknown-alias = Kein Katalog kennt den Alias „{ $alias }“, daher dienen seine QCodes als IDs. Importieren Sie den Katalog des Anbieters und danach erneut diese Datei, um URIs zu erhalten.
vocab-error = { $reason } – nichts wurde geändert: { $source }
vocab-too-large = Die Datei ist größer als { $megabytes } MB
vocab-too-deep = Die Datei ist mehr als { $limit } Ebenen tief verschachtelt
vocab-entities = Die Datei deklariert Entitäten, die Markup oder andere Entitäten enthalten oder beim Auflösen zu groß werden
vocab-malformed = Die Datei ist in Zeile { $line } fehlerhaft: { $detail }
vocab-no-concept-id = Der Begriff in Zeile { $line } hat keine ID
vocab-stray-synonym = Über dem Synonym in Zeile { $line } steht kein Stichwort
vocab-alias-collision = Der Alias „{ $alias }“ steht für zwei Schemas, { $one } und { $other }
vocab-web-page = Das ist eine Webseite, kein Vokabular
vocab-unknown-form = Das ist kein Knowledge Item, Concept Item oder Katalog in NewsML-G2, kein IPTC-JSON, kein TopicSet in NewsML 1 und keine Stichwortliste
vocab-empty = Die Datei enthält keine Begriffe
vocab-other-scheme = Die Antwort enthält ein anderes Schema als das angeforderte
vocab-no-such-scheme = Dieses Vokabular gibt es nicht; cutline vocab list nennt die vorhandenen
vocab-no-address = Dieses Vokabular hat keinen Server zum Aktualisieren; geben Sie eine Adresse an
vocab-is-built-in = Ein mitgeliefertes Vokabular lässt sich nicht entfernen
vocab-status = Der Server hat mit Status { $status } geantwortet
vocab-wait = Der Server bittet um eine Pause: Versuchen Sie es { $minutes ->
    [0] gleich
    [one] in einer Minute
   *[other] in { $minutes } Minuten
} noch einmal
vocab-timed-out = Der Server hat nicht rechtzeitig geantwortet
vocab-network = Der Download ist fehlgeschlagen ({ $detail })
vocab-cancelled = Der Download wurde abgebrochen

menu-tools = Extras
command-vocabularies = Vokabulare…
command-pick = Begriff für dieses Feld wählen…
command-convert-subject-codes = Media Topics zu den Themencodes ergänzen
vocabularies-title = Vokabulare
vocabularies-loading = Wird geladen…
vocabularies-import = Importieren…
vocabularies-import-title = Vokabulare oder Stichwortlisten importieren
vocabularies-export = Exportieren…
vocabularies-export-title = Als Stichwortliste exportieren
vocabularies-exported = Geschrieben: { $path }
vocabularies-update = Aktualisieren
vocabularies-remove = Entfernen…
vocabularies-remove-sure = Ja, entfernen
vocabularies-action-on = { $action }: { $name }
vocabularies-address = Adresse einer Agentur oder Name eines IPTC-Schemas
vocabularies-download = Herunterladen
vocabularies-downloading = Download läuft… { $size }
vocabularies-working = In Arbeit…
vocabularies-language = Namen auf
vocabularies-system-language = Systemsprache
vocabularies-fields = Felder
vocabularies-feeds = Gilt für { $fields }
vocabularies-feeds-nothing = Gilt noch für kein Feld: Wählen Sie eines unter „Felder“

picker-hint = Name, Synonym oder Code eingeben
picker-open = { $field } wählen
picker-nothing = Kein Begriff passt
picker-no-vocabulary = Für dieses Feld gibt es noch kein Vokabular. Importieren Sie eines unter Extras › Vokabulare.
picker-favourites = Favoriten
picker-recent = Zuletzt
picker-favourite = Favorit ({ $keys })
picker-also = Auch { $names }
picker-keys = Eingabe wählt  ·  Umschalt+Eingabe wählt mehrere  ·  → klappt auf
picker-picked = Gewählt: { $names }
picker-choose = Wählen
picker-category = Eine Kategorie gliedert nur die Liste
picker-top-level-only = Bisher sind nur die 17 Hauptthemen vorhanden
picker-download-topics = Alle Media Topics herunterladen
picker-topics-as-keywords = Auch als Stichwort
picker-parents = Mit Oberbegriffen
picker-synonyms = Mit Synonymen
completion-used-before = schon verwendet
field-retired-term = „{ $name }“ ist veraltet
offer-media-topics = Als Media Topics hinzufügen: { $names }
picker-leftover = Auch die ID von { $name } entfernen
vocab-older = { $name } vom { $date } hat eine neuere Fassung vom { $newer } ersetzt
picker-no-keyword-list = Es gibt noch keine Stichwortliste. Importieren Sie eine unter Extras › Vokabulare.
