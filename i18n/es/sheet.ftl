# Machine-translated from i18n/en.

view-sheet = Hoja de contactos
view-table = Tabla
view-picture = Una imagen
command-activate = Abrir la imagen o editar la celda
command-filter = Filtrar por texto
command-clear-filter = Mostrar todas las imágenes
command-toggle-subfolders = Incluir u omitir subcarpetas
command-move = { $direction ->
    [Left] Ir a la izquierda
    [Right] Ir a la derecha
    [Up] Ir arriba
   *[Down] Ir abajo
}
command-extend = { $direction ->
    [Left] Seleccionar a la izquierda
    [Right] Seleccionar a la derecha
    [Up] Seleccionar hacia arriba
    [Down] Seleccionar hacia abajo
    [Home] Seleccionar hasta la primera
   *[End] Seleccionar hasta la última
}
command-select-all = Seleccionar todo
command-select-one = Seleccionar solo la imagen actual
command-label = Etiqueta: { $colour }
command-tag = Marcar
sheet-size = Tamaño de las miniaturas
sheet-searching = Buscando…
sheet-nothing-found = Ninguna imagen pasa el filtro. La × que hay a su lado vuelve a mostrarlas todas.
filter-hint = Filtrar por texto
filter-more = Filtro
filter-any-stars = Todas
filter-at-least = { $stars ->
    [one] 1 estrella o más
    [5] 5 estrellas
   *[other] { $stars } estrellas o más
}
filter-rejected = Rechazadas
filter-not-rejected = No rechazadas
filter-label = Etiqueta
filter-no-label = Sin etiqueta
filter-tagged = Marcadas
filter-conflicts = Con conflictos
filter-drafts = Con borrador
filter-field-is-empty = Campo vacío
filter-empty = Sin { $field }
sort-name = Ordenar por
sort-by = Orden: { $key }
sort-captured = Hora de la toma
sort-reverse = Invertir el orden
table-columns = Columnas
table-width-of = Ancho de { $field }
folders-with-subfolders = Incluir subcarpetas
folders-fold = Contraer { $name }
folders-unfold = Expandir { $name }
status-selected = { $count ->
    [one] 1 seleccionada
   *[other] { $count } seleccionadas
}
status-hidden = { $count } fuera del filtro
status-reading = Leyendo { $number } de { $count }…
status-batch = { $title }: { $number } de { $count }
undone-many = Se deshicieron las marcas de { $count } imágenes
redone-many = Se rehicieron las marcas de { $count } imágenes

pad-title = { $count } imágenes
pad-note = Solo se escriben los campos que cambie
pad-counting = Leyendo lo que tienen en común…
pad-review = Revisar y guardar…
pad-discard = Descartar
pad-expands = Expandir variables en cada imagen
pad-conflicts = { $count ->
    [one] Una imagen tiene valores que no coinciden.
   *[other] { $count } imágenes tienen valores que no coinciden.
}
mode-of = Qué hacer con { $field }
mode-leave = Dejar
mode-replace = Reemplazar
mode-fill = Si falta
mode-clear = Vaciar
mode-prefix = Anteponer
mode-append = Anexar
mode-add = Añadir
mode-add-first = Al inicio
mode-merge = Combinar
mixed = (varios)
mixed-cleared = (se vaciará)
mixed-rarer = { $count ->
    [one] 1 valor menos frecuente no se muestra y queda como está
   *[other] { $count } valores menos frecuentes no se muestran y quedan como están
}
mixed-removes = Quita { $items }
mixed-add-to-all = Añadir { $name } a todas
command-copy = Copiar metadatos
command-paste = Pegar metadatos
command-paste-chosen = Pegar algunos campos…
command-fill-down = Rellenar hacia abajo…
command-replace = Buscar y reemplazar…
command-history = Historial…
copied = { $count ->
    [one] 1 campo copiado
   *[other] { $count } campos copiados
}

batch-selection-title = Cambiar las imágenes seleccionadas
batch-selected = { $count ->
    [one] Esta imagen
   *[other] Las { $count } seleccionadas
}
batch-all-shown = Las { $count } de la hoja
batch-appends = Solo rellenar campos vacíos y añadir a las listas
batch-sequence = Inicio de la secuencia
batch-old = Ahora
batch-new = Tras guardar
batch-no-change = No cambiaría ninguna imagen
batch-changes = { $changed ->
    [one] Cambiará 1 de { $count }
   *[other] Cambiarán { $changed } de { $count }
}
batch-refused = { $count ->
    [one] 1 no se puede guardar
   *[other] { $count } no se pueden guardar
}
batch-drafts-first = { $count ->
    [one] Antes se guarda 1 borrador
   *[other] Antes se guardan { $count } borradores
}
batch-allow-signed = { $count ->
    [one] Invalidar 1 firma
   *[other] Invalidar { $count } firmas
}
batch-start = { $count ->
    [0] Guardar
    [one] Guardar 1 imagen
   *[other] Guardar { $count } imágenes
}
batch-changed-since = La imagen ha cambiado desde la vista previa
batch-retry = Reintentar estas…
batch-continue = Seguir con el resto…
replace-title = Buscar y reemplazar
replace-find = Buscar
replace-with = Reemplazar por
replace-regex = Expresión regular
replace-regex-hint = En el texto nuevo, $1 es el primer grupo
replace-in = En: { $fields }
replace-all-fields = Todos los campos
replace-fields = { $count ->
    [one] 1 campo
   *[other] { $count } campos
}
replace-begin = Escriba lo que busca. Todos los cambios aparecen aquí antes de guardar nada.
history-title = Historial
history-only-batches = Ocultar los guardados de una sola imagen
history-start = { $count ->
    [0] Deshacer
    [one] Deshacer en 1 imagen
   *[other] Deshacer en { $count } imágenes
}
paste-begin = Marque los campos que desea pegar
spelling-found = Encontrados: { $names }
history-undo = Deshacer…
history-note = Deshacer muestra antes sus cambios y respeta los campos modificados después

command-templates = Plantillas…
command-new-template = Nueva plantilla
command-template-from-picture = Nueva plantilla con esta imagen
command-template-key = Tecla de plantilla { $number }
templates-title = Plantillas
templates-apply = Aplicar…
templates-edit = Editar
templates-key = Tecla
templates-no-key = Sin tecla
templates-remove = Quitar
templates-add = Añadir archivo…
templates-add-title = Añadir una plantilla de Photo Mechanic, Bridge o Cutline
templates-folder = Usar carpeta compartida…
templates-own-folder = Usar la mía
templates-folder-title = Elegir la carpeta de plantillas
template-title = Plantilla
template-name = Nombre de la plantilla
template-note = Escriba { "{" } para insertar una variable. El menú junto a cada campo indica qué se hace con él.
template-replaces = Al guardar se reemplaza la plantilla { $name }
template-save = Guardar plantilla
template-saved = Se guardó la plantilla { $name }
template-removed = La plantilla está ahora en { $path }
template-applied = Se aplicó { $name }, como borrador
template-example = { $name }: { $value }
template-is-gone = La plantilla { $name } ya no existe
template-key-is-free = Esa tecla no tiene plantilla. Asígnele una en Herramientas › Plantillas.
template-close-first = Guarde o descarte primero la plantilla abierta

menu-field = Campo
command-same-as-previous = Igual que en la imagen anterior
command-recent-values = Valores recientes
command-expand-variables = Expandir variables
command-spelling = Sugerencias ortográficas
command-next-mode = Otro modo: reemplazar, anexar, anteponer…
command-codes = Códigos de reemplazo…
previous-is-empty = La imagen anterior no tiene nada en { $field }
recent-none = Aún no se ha guardado nada más en { $field }
variables-none = Este campo no tiene variables ni códigos que expandir
preferences-codes = Códigos
codes-note = Un archivo de códigos tiene en cada línea un código y sus textos, separados por tabulaciones, comas o puntos y comas. Al escribir { $delimiter }h9{ $delimiter } en un campo se obtiene el primer texto de h9, y con { $delimiter }h9#2{ $delimiter }, el segundo. Si varios archivos comparten un código, prevalece el de más abajo. Cada archivo se vuelve a leer cuando cambia.
codes-add = Añadir archivo de códigos…
codes-add-title = Añadir archivos de códigos de reemplazo
codes-delimiter = Delimitador
codes-count = { $count ->
    [0] Aún no hay códigos
    [one] 1 código
   *[other] { $count } códigos
}
preferences-spelling = Ortografía
spelling-check = Subrayar las palabras mal escritas
spelling-language = Idioma del texto predeterminado
spelling-missing = No hay diccionario para «{ $language }»
spelling-get-one = No hay diccionario ortográfico para «{ $language }». Cómo obtenerlo…
spelling-dictionaries = Diccionarios
spelling-how = Cutline usa diccionarios Hunspell y encuentra los del sistema y los de LibreOffice. En Linux, instale un paquete como hunspell-es. En otros sistemas, obtenga los archivos .dic y .aff del idioma en los diccionarios de LibreOffice, guárdelos en una misma carpeta y añada aquí el .dic.
spelling-add = Añadir diccionario…
spelling-add-title = Añadir el archivo .dic de un diccionario
spelling-words = Mis palabras
spelling-words-note = Haga clic derecho en una palabra subrayada para añadirla. Los nombres que figuran en los archivos de códigos también se dan por correctos.
spelling-learn = Añadir «{ $word }» a mis palabras
spelling-none = No hay palabras mal escritas en este campo
spelling-not-here = En este campo no se revisa la ortografía

shortcuts-search = Buscar un comando o una tecla
shortcuts-none = Ninguno
shortcuts-press = Pulse las teclas, o Esc
shortcuts-change = Cambiar las teclas de { $command }
shortcuts-remove = Quitar las teclas de { $command }
shortcuts-reset = Restablecer las teclas
shortcuts-taken-from = { $keys } ya no ejecuta «{ $command }»
shortcuts-not-free = Alt, Tab, Espacio y las teclas del portapapeles no pueden ser atajos
command-take-offer = Aceptar la propuesta bajo el campo
