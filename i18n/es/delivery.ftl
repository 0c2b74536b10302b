# Machine-translated from i18n/en.

help-check = Comprobar si las imágenes cumplen las reglas de una agencia
help-check-profile = iptc, wire, google-images, adobe-stock, shutterstock, getty, alamy, un perfil propio o un archivo de perfil
help-check-json = Mostrar los problemas de cada archivo en JSON
help-export = Escribir una hoja de cálculo, elementos de noticias o copias de las imágenes
help-export-format = Qué escribir
help-export-out = El archivo, si es una hoja de cálculo; si no, la carpeta
help-export-overwrite = Reemplazar los archivos que ya existan
help-export-dry-run = Mostrar qué se escribiría, sin escribir nada
help-export-profile = Advertir de lo que incumple este perfil; la hoja de cálculo de una agencia usa el de esa agencia
help-export-fields = csv: solo estas propiedades, en este orden
help-export-separator = csv: el separador de celdas; Excel espera punto y coma donde los números llevan coma decimal
help-export-category = Agencias: la categoría de las imágenes que no tienen una propia; Editorial, Illustration y Mature Content se aplican a todas
help-export-long-edge = pictures: crear JPEG sRGB ya girados cuyo lado largo mida esto como máximo
help-export-quality = pictures: la calidad de esos JPEG
help-export-rename = pictures: nombrar las copias con variables, como {"{datesort}_{seqn}"}
help-export-omit = pictures: omitir gps, location (coordenadas y nombres de lugares) o cualquier propiedad
help-import = Pasar los valores de una hoja de cálculo o de un archivo de noticias a sus imágenes
help-import-file = Un archivo CSV, TSV o xlsx, o un archivo de noticias
help-import-to = La carpeta de las imágenes, o una sola imagen
help-import-map = Indicar qué contiene una columna: una propiedad, "file" para los nombres de las imágenes, o nada para omitirla
help-import-dates = Cómo leer fechas como 03/07/2026
help-import-sheet = La hoja del libro que se debe leer
help-import-clear-empty = Hacer que una celda vacía vacíe su campo
export-exists = Ya existe un archivo con ese nombre
export-hint-overwrite = Para reemplazar lo que ya existe, añada --overwrite
export-misplaced-flag = { $flag } no se aplica a este formato

check-error = Error: { $problem }
check-warning = Advertencia: { $problem }
check-summary = { $profile }: { $passed } sin problemas, { $warned } con advertencias, { $failed } con errores
profile-file-name = Nombre de archivo
profile-missing = Es obligatorio, pero está vacío
profile-too-few = Tiene { $found }; el mínimo es { $limit }
profile-too-many = Tiene { $found }; el máximo es { $limit }
profile-characters = { $count ->
    [one] 1 carácter
   *[other] { $count } caracteres
}
profile-words = { $count ->
    [one] 1 palabra
   *[other] { $count } palabras
}
profile-items = { $count ->
    [one] 1 elemento
   *[other] { $count } elementos
}
profile-listed = { $count ->
    [0] 0 valores de la lista del perfil
    [one] 1 valor de la lista del perfil
   *[other] { $count } valores de la lista del perfil
}
profile-wrong-form = No tiene la forma exigida
profile-forbidden = No debe contener «{ $text }»
profile-not-allowed = «{ $text }» no está entre los valores permitidos: { $allowed }
profile-repeated = «{ $text }» aparece dos veces
profile-noted = { $violation }. { $note }
profile-unknown = No hay ningún perfil ni archivo llamado «{ $name }». Los perfiles son: { $known }
profile-in-rule = Regla { $number }: { $cause }
profile-idle-rule = Una regla necesita un campo y algo que comprobar
profile-two-lists = Una regla admite oneOf o vocabulary, pero no ambos
profile-no-vocabulary = No hay ningún vocabulario llamado «{ $name }»; impórtelo primero
profile-empty = El perfil no tiene reglas

table-bad-destination = Una hoja de cálculo necesita un nombre de archivo como pies.csv, no { $path }
table-written = { $count ->
    [one] Se escribió 1 fila
   *[other] Se escribieron { $count } filas
} en { $path }
table-would-write = { $count ->
    [one] Se escribiría 1 fila
   *[other] Se escribirían { $count } filas
} en { $path }
table-disarmed = { $header } empieza como una fórmula, así que se le antepuso un apóstrofo, que la agencia verá
table-long-cell = { $header } supera los { $limit } caracteres que Excel conserva en una celda
table-same-name = Una fila anterior tiene el mismo nombre de archivo
table-adobe-limits = Advertencia: Adobe Stock admite como máximo { $rows } filas y 1 MB, en un archivo sin espacios en el nombre
table-unknown-category = «{ $name }» no es una de las categorías de esta agencia: { $known }
table-journal = Importar { $name }
table-not-imported = { $cause } — no se importó nada de { $path }
table-too-large = La tabla supera los { $megabytes } MB, los { $cells } millones de celdas o las { $columns } columnas
table-not-a-table = No es un archivo CSV, TSV ni xlsx; guarde las demás hojas de cálculo en uno de estos formatos, sin contraseña
table-damaged = El libro está dañado ({ $reason })
table-no-rows = La tabla no tiene filas bajo el encabezado
table-no-such-sheet = No hay ninguna hoja «{ $name }» con filas. Las hojas son: { $known }
table-other-sheets = Se leyó la hoja «{ $read }», pero no: { $others }
table-no-such-column = No existe la columna «{ $name }». Las columnas son: { $known }
table-no-file-column = Ninguna columna contiene los nombres de archivo de las imágenes
table-nothing-mapped = Ninguna columna lleva el nombre de una propiedad. Las columnas son: { $known }
table-hint-map = Indique con --map qué contiene una columna, como en --map "Foto=file" --map "Texto=description"
table-ambiguous-date = En la fecha «{ $text }» de la fila { $row }, ¿va primero el día o el mes?
table-hint-dates = Responda con --dates day-first (el día) o --dates month-first (el mes)
table-mapped = Columna «{ $column }» → { $field }
table-target-ignored = No se importa
table-unused-columns = Estas columnas no se importan: { $columns }
table-row-skipped = La fila { $row }, «{ $name }», no se importa: { $reason }
table-row-unnamed = La fila { $row } no se importa: no tiene nombre de archivo
table-no-picture = Ninguna imagen tiene este nombre
table-several-pictures = El nombre corresponde a varias imágenes, así que añada la carpeta: { $paths }
table-contradicted = La fila { $row } dice otra cosa de la misma imagen
table-too-many-cells = Tiene más celdas que el encabezado; un texto que contenga el separador debe ir entre comillas
table-error-cell = La hoja de cálculo dejó aquí el error { $text }
table-two-values = Otra columna da a este campo un valor distinto
table-yes-or-no = «{ $text }» no es «Sí» ni «No»

copy-made = { $count ->
    [one] Se hizo 1 copia
   *[other] Se hicieron { $count } copias
}
copy-would-make = { $count ->
    [one] Se haría 1 copia
   *[other] Se harían { $count } copias
}
copy-failed = { $cause } — no se pudo copiar { $path }
copy-numbered = Otra copia tiene el mismo nombre, así que esta se llama { $name }
copy-over-original = Una copia reemplazaría este original; elija otra carpeta u otro nombre
copy-too-large = Solo se pueden omitir campos en archivos de hasta { $megabytes } MB; redimensione la imagen
copy-unwritten = No se puede omitir nada en este tipo de archivo, que nunca se reescribe; redimensione la imagen para obtener un JPEG
copy-position-remains = Una capa, un video, una vista previa o una firma del archivo podría revelar su posición; redimensione la imagen para obtener un JPEG sin ella
copy-from-preview = La copia se hace a partir de la vista previa del archivo, cuyo lado largo solo tiene { $pixels } píxeles
copy-signature-lost = La copia no tiene una firma C2PA válida
copy-trailer-lost = La copia no incluye el video ni las imágenes adicionales del original, como un mapa de ganancia HDR
copy-trace-in-field = Se omite { $left_out }, pero su texto también está en { $holder }
copy-trace-in-file = Se omite { $left_out }, pero su texto también está en otra parte del archivo, como una capa o el perfil de color

command-import = Importar…
command-export = Exportar…
command-check = Comprobar
command-next-problem = Problema siguiente
check-profile = Perfil
check-no-profile = Sin perfil
check-file = De un archivo…
check-file-title = Elegir un archivo de perfil
check-close = Cerrar la lista de problemas
check-begin = Elija con qué reglas comprobar
check-met = Cumple las reglas de { $profile }
check-count = { $count ->
    [0] { $all } de { $all } sin problemas
    [one] 1 de { $all } tiene problemas
   *[other] { $count } de { $all } tienen problemas
}
export-title = Exportar
export-choose = Elegir la carpeta de destino
export-folder = Carpeta
export-browse = Elegir…
export-usual-folder = Exportadas
export-pictures = Copias de las imágenes
export-csv = Hoja de cálculo (CSV)
export-agency = Hoja de cálculo para { $agency }
export-resize = Redimensionar a JPEG sRGB
export-long-edge = Lado largo
export-quality = Calidad
export-rename = Nombre
export-gps = Posición GPS
export-location = Posición GPS y nombres de lugares
export-omit = { $count ->
    [0] Omitir: nada
    [one] Omitir: { $first }
   *[other] Omitir: { $count } campos
}
export-commas = Coma
export-semicolons = Punto y coma
export-tabs = Tabulación
export-separator-hint = Excel espera punto y coma donde los números llevan coma decimal
export-categories = { $count ->
    [0] Categorías…
   *[other] Categorías: { $names }
}
export-categories-note = Las Categorías adicionales de cada imagen tienen prioridad
export-embargo = Embargo hasta
export-status-name = Estado de publicación
export-status = { $status ->
    [withheld] Retenida
    [canceled] Anulada
   *[usable] Publicable
}
export-charset = Juego de caracteres
export-with-pictures = Con las imágenes
export-message = Todo en un mensaje
export-package = Paquete
export-package-hint = Su título, si desea uno
export-sender = Datos del remitente…
export-is-there = { $name } ya existe
export-overwrite = { $count ->
    [one] Reemplazar el archivo existente
   *[other] Reemplazar los { $count } archivos existentes
}
export-drafts = { $count ->
    [one] 1 imagen tiene un borrador, que no se exporta hasta que se guarde
   *[other] { $count } imágenes tienen borradores, que no se exportan hasta que se guarden
}
export-save-drafts = Guardar ahora
export-failing = { $count ->
    [one] 1 incumple el perfil
   *[other] { $count } incumplen el perfil
}
export-refused = { $count ->
    [one] 1 no se puede exportar
   *[other] { $count } no se pueden exportar
}
export-start = { $count ->
    [0] Exportar
    [one] Crear 1 archivo
   *[other] Crear { $count } archivos
}
import-choose = Elegir la hoja de cálculo o el archivo de noticias que importar
import-no-picture = Nada en este archivo corresponde a una imagen de la carpeta abierta
import-remarks = { $count } observaciones
import-pair-differs = El archivo dice otra cosa del RAW, y eso no se importa
import-sheet = Hoja
import-day-first = Primero el día: { $date }
import-month-first = Primero el mes: { $date }
import-column = Qué contiene la columna { $name }
import-target-hint = Un campo, o algo como description@fr
import-news = { $count ->
    [one] { $format }, con 1 elemento
   *[other] { $format }, con { $count } elementos
}
import-by-name = Cada elemento en la imagen que nombra
import-on-selection = { $count ->
    [one] Un elemento en esta imagen
   *[other] Un elemento en las { $count } seleccionadas
}
import-item = Elemento
import-extract = Extraer la imagen a esta carpeta
import-templates = { $count ->
    [one] Crear una plantilla
   *[other] Crear { $count } plantillas
}
preferences-sender = Remitente
sender-note = Las exportaciones a NewsML, IIM e IPTC 7901 indican quién las envía
sender-provider = Proveedor
sender-provider-hint = Preferiblemente, su dominio
sender-service = Servicio
sender-service-hint = Hasta 10 caracteres
sender-source-code = Código de origen
sender-source-code-hint = De 1 a 3 letras
sender-number = N.º del próximo mensaje
import-answer-first = Responda a la pregunta de arriba para ver los cambios
profile-finding = { $field }: { $violation }
