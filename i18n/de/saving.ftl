cause-arriving = Die Datei wird noch hochgeladen oder kopiert
