cause-arriving = El archivo está incompleto y parece que aún se está subiendo o copiando
help-keep-modified-time = Conservar la fecha de modificación de cada archivo
journal-undo-unfinished = No se ha deshecho todo. Ejecute «cutline undo» de nuevo para terminar, o indique un ID para deshacer otro lote.
files-stranded = La unidad falló mientras se reemplazaba el archivo ({ $cause }). El archivo se conserva en su carpeta como { $name }. Vuelva a abrir la carpeta para restaurarlo
files-not-repaired = No se pudo reparar un guardado interrumpido ({ $cause }). Sus archivos figuran en { $path }
files-unknown-record = El registro de un guardado interrumpido está dañado o procede de un Cutline más reciente
