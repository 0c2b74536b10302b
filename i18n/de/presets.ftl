offer-right-code = Code { $wrong } zu { $right } korrigieren
template-wrong-code = Die Vorlage enthält den falschen Code { $wrong }; stattdessen wird { $right } verwendet
template-unconfirmed = Diese Felder werden ausgelassen, weil Cutline nicht erkennen kann, ob sie in der Photo-Mechanic-Vorlage angehakt sind: { $fields }. Um sie zu verwenden, fügen Sie die Datei im Fenster zur Liste der Vorlagen hinzu und haken Sie sie dort an.
template-unknown-fields = Cutline wendet diese Felder der Vorgabe nicht an: { $fields }
preset-syntax = Die Lightroom-Vorgabe ist in Zeile { $line } abgeschnitten oder fehlerhaft
preset-too-complex = Die Lightroom-Vorgabe hat mehr als { $depth } Ebenen oder { $values } Werte
preset-not-metadata = Diese Lightroom-Datei ist keine Metadatenvorgabe
file-camera-position = Position
