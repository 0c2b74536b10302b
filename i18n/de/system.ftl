# Machine-translated from i18n/en.

crash-logged = In Cutline ist ein interner Fehler aufgetreten. Einzelheiten stehen in { $path }
crash-not-logged = In Cutline ist ein interner Fehler aufgetreten, und das Protokoll ließ sich nicht schreiben: { $reason }
crash-last-time = Bei der letzten Ausführung ist in Cutline ein interner Fehler aufgetreten. Wenn Sie ihn melden, senden Sie bitte dieses Protokoll mit: { $path }

help-completions = Ein Skript ausgeben, das Befehle und Optionen in einer Shell vervollständigt
help-completions-shell = Die Shell, die es laden soll
help-man-pages = Für jeden Befehl eine Manpage schreiben
help-man-pages-folder = Wohin sie kommen
scroll-bar = Bildlaufleiste
