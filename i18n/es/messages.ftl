# Machine-translated from i18n/en.

schema-core = IPTC Core
schema-extension = IPTC Extension
schema-marks = Marcas
schema-wire = Agencia
topic-content = Contenido
topic-people = Personas
topic-location = Lugares
topic-things = Eventos y objetos
topic-rights = Derechos
topic-licensing = Licencias
topic-administration = Administración
topic-regions = Regiones
topic-routing = Distribución
topic-timing = Plazos
topic-updates = Transmisiones anteriores
topic-production = Producción

saved-count = { $count ->
    [one] { $count } imagen guardada
   *[other] { $count } imágenes guardadas
}
byte-count = { $count ->
    [one] { $count } byte
   *[other] { $count } bytes
}

date-year = El año { $year }
date-month = { $month } de { $year }
date-day = { $weekday }, { $day } de { $month } de { $year }
date-time = { $day }, { $time }, sin zona horaria
date-time-zone = { $day }, { $time }, UTC{ $offset }
date-month-name = { $month ->
    [1] enero
    [2] febrero
    [3] marzo
    [4] abril
    [5] mayo
    [6] junio
    [7] julio
    [8] agosto
    [9] septiembre
    [10] octubre
    [11] noviembre
   *[12] diciembre
}
date-weekday-name = { $weekday ->
    [1] lunes
    [2] martes
    [3] miércoles
    [4] jueves
    [5] viernes
    [6] sábado
   *[7] domingo
}

issue-number = «{ $text }» no es un número
issue-integer = «{ $text }» no es un número entero escrito solo con dígitos
issue-rating = «{ $text }» no es una valoración: use de 0 a 5, o -1 para rechazar
issue-latitude = «{ $text }» no es una latitud entre 90 sur y 90 norte, como -33.5 o 33° 30′ S
issue-longitude = «{ $text }» no es una longitud entre 180 oeste y 180 este, como -70.5 o 70° 30′ W
issue-date-unreadable = «{ $text }» no es una fecha como 2026, 2026-03-07 o 2026-03-07 14:05 +01:00
issue-date-impossible = «{ $text }» es un día o una hora que no existe
issue-date-ambiguous = En «{ $text }» podría ir primero el día o el mes: escriba año-mes-día
issue-language = «{ $text }» no es un código de idioma como fr o pt-BR
issue-control = El texto contiene el carácter de control { $code }, que no se puede guardar
issue-too-many = El estándar permite { $max } como máximo
issue-missing = Falta este dato, que el estándar exige
issue-not-positive = Debe ser mayor que 0
issue-repeated-id = Otra región tiene el ID «{ $text }»
issue-choice = «{ $text }» no es ninguno de estos valores: { $choices }
issue-unknown-term = «{ $text }» no está en la lista del estándar: { $choices }
issue-retired-term = IPTC ha retirado este término
issue-uri = «{ $text }» no es una dirección como https://example.org/pagina
issue-digits = «{ $text }» no es un código de { $count } dígitos
issue-country-code = «{ $text }» no es un código de dos o tres letras
issue-iim-limit = { $bytes } bytes: se guarda completo, pero los programas antiguos que solo leen IIM ven los primeros { $limit }
issue-advised-length = El estándar recomienda { $limit } caracteres como máximo
issue-needs = También hay que rellenar «{ $other }»

input-unknown = No existe la propiedad «{ $name }»
input-unknown-suggest = No existe la propiedad «{ $name }». ¿Quiso decir { $suggestion }?
input-path = «{ $text }» no es una ruta como locationsShown[0].city
input-no-such-item = No existe { $path }, y un elemento nuevo debe ir justo después del último
input-no-languages = { $path } no admite idiomas
input-not-a-list = { $path } no es una lista
input-needs-member = { $path } es una estructura: indique un objeto JSON o uno de sus miembros, como en { $path }.{ $member }
input-needs-text = { $path } admite un solo texto o número
input-no-object = Un parche debe ser un objeto JSON, como el «metadata» que muestra show --json
input-not-json = No es un JSON válido: { $reason }

offer-capture-time = Usar la hora de la cámara: { $value }
offer-subject-code = Añadir el código de materia de { $category }: { $code }
offer-from-image-creator = Copiar de Autor de la imagen: { $value }
offer-from-creator = Copiar de Autor: { $value }
offer-from-legacy = Copiar de ciudad y país: { $value }
offer-from-location = Copiar de Lugar mostrado: { $value }

conflict-xmp-preferred = Se muestra el XMP, ya que nada indica que el IIM sea más reciente
conflict-iim-later = Se muestra el IIM, ya que un programa lo cambió después de escribirse el XMP
conflict-pair = El JPEG y su RAW difieren, y se muestra el JPEG
conflict-first-block = El archivo contiene este dato más de una vez, y se muestra el primero
conflict-exif-last = El Exif solo se muestra cuando no hay nada en XMP ni en IIM
warning-damaged-exif = El bloque Exif está dañado y no se leyó
warning-damaged-iim = El bloque IIM está dañado y solo se leyó en parte
warning-damaged-photoshop = El bloque de Photoshop está dañado y solo se leyó en parte
warning-damaged-extension = La parte extendida del XMP falta o está dañada y no se leyó
warning-damaged-file = El archivo está incompleto o dañado
warning-unreadable-xmp = No se puede leer el XMP: { $reason }
warning-repaired-xmp = El XMP contiene caracteres prohibidos en XML, y se leyó sin ellos
warning-guessed-charset = El juego de caracteres del texto falta o es incorrecto, así que se leyó como { $charset }
xmp-too-deep = sus elementos se anidan en más de { $limit } niveles
xmp-doctype = tiene un DOCTYPE, que XMP no permite
xmp-too-many-elements = tiene más de { $limit } elementos
xmp-too-many-attributes = uno de sus elementos tiene más de { $limit } atributos
xmp-too-many-namespaces = tiene más de { $limit } espacios de nombres
xmp-too-many-languages = tiene más de { $limit } idiomas
xmp-no-rdf = no contiene RDF
xmp-too-large = tiene más descripciones de las que caben en un segmento
preview-undecodable = Sus datos están dañados o incompletos, o son de un tipo que Cutline no puede decodificar
preview-no-picture = Este archivo contiene metadatos, pero ninguna imagen
preview-no-preview = Este RAW no tiene una vista previa que Cutline pueda mostrar
preview-needs-libheif = Para mostrar HEIC y AVIF se necesita la biblioteca libheif, que no está instalada
preview-libheif-failed = La biblioteca libheif no pudo decodificarla: { $reason }
preview-too-many-pixels = Tiene más de { $megapixels } megapíxeles

error-opening = { $cause } — no se pudo abrir { $path }
error-saving = { $cause } — no se pudo guardar { $path }
cause-wrong-charset = El texto IIM no es { $charset } válido, y se perderían letras
cause-not-found = No existe ese archivo o carpeta
cause-permission = No tiene permiso sobre el archivo o su carpeta
cause-full = No queda espacio en el disco
cause-read-only-drive = La unidad es de solo lectura
cause-empty = El archivo está vacío
cause-unknown-format = El archivo no es una imagen de un tipo que Cutline lea
cause-damaged = El archivo está incompleto o dañado
cause-too-much = El archivo tiene más de { $megabytes } MB de metadatos
cause-too-many-parts = El archivo tiene más de { $limit } segmentos, fragmentos, cajas o directorios
cause-too-many-blocks = El archivo tiene más de { $limit } bloques de metadatos
cause-too-long = El archivo superaría el tamaño que admite su formato
cause-in-sidecar = { $cause } (el archivo auxiliar { $name })
cause-drive-gone = La unidad no responde y puede haberse desconectado
cause-not-a-file = No es un archivo normal
cause-read-only = El archivo es de solo lectura
cause-busy = Otro programa está escribiendo en el archivo
cause-signed = El archivo está firmado (C2PA), y guardar invalidaría su firma
cause-unreadable-xmp = No se puede leer el XMP del archivo, y al guardar se reemplazaría: { $reason }
cause-clash = Otra persona cambió { $property } a «{ $theirs }», donde usted tiene «{ $ours }»
cause-read-back = Al releer el archivo nuevo, { $property } no tenía el valor previsto, así que se conservó el anterior
store-newer = está en el formato { $version }, de un Cutline más reciente
store-set-aside = Uno de los archivos propios de Cutline no se puede leer ({ $reason }) y se apartó como { $path }

region-unreadable = El contorno está incompleto y no se puede dibujar
region-partly-outside = En parte fuera de la imagen
region-outside = Fuera de la imagen
regions-misplaced = La imagen tenía otras proporciones cuando se definieron estas regiones; revise dónde quedan
regions-no-size = Se desconoce el tamaño de la imagen, así que no se pueden situar sus regiones
name-separator = { ", " }
from-left = { $place ->
    [start] De
   *[within] de
} izquierda a derecha: { $others } y { $last }
