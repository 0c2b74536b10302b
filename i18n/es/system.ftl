# Machine-translated from i18n/en.

crash-logged = Cutline sufrió un error interno. Los detalles están en { $path }
crash-not-logged = Cutline sufrió un error interno y no pudo escribir su registro: { $reason }
crash-last-time = Cutline sufrió un error interno la última vez que se ejecutó. Si informa del error, adjunte el registro { $path }

help-completions = Mostrar un script que completa comandos y opciones en un shell
help-completions-shell = El shell que lo cargará
help-man-pages = Escribir una página man para cada comando
help-man-pages-folder = Dónde ponerlas
scroll-bar = Barra de desplazamiento
