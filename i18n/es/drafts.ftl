# Machine-translated from i18n/en.

preview-waits = La vista previa se creará en cuanto se guarden estas imágenes
batch-unfinished = { $count } sin hacer todavía
status-arriving = Esperando a que terminen las subidas: { $count }
stray-text = Ha escrito esto fuera de un campo, así que no ha cambiado nada
stray-text-use = Añadirlo al pie de foto de { $name }
displaced-by-photograph = Otra fotografía se llama ahora { $name }. Usted escribió esto para la anterior:
displaced-by-draft = Dos ventanas dejaron un borrador de { $name }. Este es el anterior:
displaced-use = Usarlo en { $name }
stationery-unconfirmed = Esta plantilla no indica si estos campos están marcados, así que no se aplican. Marque los que quiera.
stationery-confirm = Guardar una plantilla con los campos marcados
preferences-keep-modified-time = Conservar la fecha de modificación del archivo al guardarlo
codes-roster = Es una lista de jugadores: sus nombres van también a «Persona mostrada»
form-unexpanded = Sin sustituir: { $words }
