# Machine-translated from i18n/en.

app-name = Cutline
window-title = { $name } — Cutline
close = Cerrar
cancel = Cancelar
save = Guardar
save-count = Guardar ({ $count })
nothing-to-save = No hay nada que guardar
percent = { $number } %
value-empty = (vacío)

menu-file = Archivo
menu-edit = Edición
menu-view = Ver
menu-picture = Imagen
menu-help = Ayuda
command-open-folder = Abrir carpeta…
command-open-samples = Abrir imágenes de muestra
command-reload = Recargar carpeta
command-close-folder = Cerrar carpeta
command-save-all = Guardar todos los borradores
command-save-and-next = Guardar e ir a la siguiente
command-preferences = Preferencias…
command-quit = Salir
command-undo = Deshacer
command-redo = Rehacer
command-discard-draft = Descartar el borrador de esta imagen
command-edit-caption = Editar el pie de foto
command-find-field = Buscar un campo
command-choose-language = Idioma de este texto…
command-palette = Buscar un comando…
command-show-tab = Pestaña { $tab }
command-toggle-folders = Mostrar u ocultar carpetas
command-actual-size = Ajustar o 100 %
command-zoom-in = Acercar
command-zoom-out = Alejar
command-next = Imagen siguiente
command-previous = Imagen anterior
command-first = Primera imagen
command-last = Última imagen
command-rate = { $stars ->
    [0] Sin estrellas
    [one] { $stars } estrella
   *[other] { $stars } estrellas
}
command-shortcuts = Atajos de teclado
command-about = Acerca de Cutline
palette-hint = Escriba un comando o un campo
palette-field = Ir al campo
palette-nothing = No hay nada con ese nombre

start-tagline = Pies de foto, palabras clave y derechos para sus imágenes
start-no-pictures = No hay imágenes en esta carpeta
start-drop = También puede arrastrar una carpeta o una imagen a esta ventana
start-drafts = Borradores sin guardar
start-drafts-in = { $count ->
    [one] { $count } imagen en { $folder }
   *[other] { $count } imágenes en { $folder }
}
drop-to-open = Suelte para abrir
folders-recent = Carpetas recientes
folders-inside = Subcarpetas
folders-up = Subir a { $name }
open-folder-title = Abrir una carpeta de imágenes
path-no-dialog = Este escritorio no tiene selector de archivos. Escriba o pegue la ruta.
path-hint = Ruta
path-ok = Aceptar

viewer-fit = Ajustar
viewer-loading = Cargando…
viewer-cannot-show =
    No se puede mostrar esta imagen
    { $reason }
stars-name = Estrellas
stars-hint = Haga clic en una estrella o pulse 0–5 fuera de un campo
stars-reject = Rechazar
badge-draft = Tiene un borrador sin guardar
badge-conflicts = { $count ->
    [one] El archivo contiene dos valores para un campo
   *[other] El archivo contiene dos valores para { $count } campos
}
last-picture = Esa era la última imagen

status-position = { $number } de { $count }
status-unsaved = { $count } sin guardar
status-opening = Abriendo…
status-saving = Guardando…
status-tips = { $caption } editar el pie  ·  { $next } guardar y seguir  ·  { $palette } comandos
undone = Se deshizo el cambio de { $fields } en { $name }
redone = Se rehízo el cambio de { $fields } en { $name }
drafts-restored = { $count ->
    [one] { $count } borrador recuperado
   *[other] { $count } borradores recuperados
}

tab-caption = Pie de foto
tab-file = Archivo
find-a-field = Buscar un campo
find-in-file = Buscar en los datos del archivo
find-clear = Borrar la búsqueda
form-no-fields = Elija los campos de esta pestaña en Archivo › Preferencias
form-no-match = Ningún campo coincide con «{ $text }»
field-required = { $label } *
field-in-language = { $label } ({ $language })
caution-read-only = El archivo es de solo lectura. Los borradores se conservan y se podrán guardar cuando admita escritura.
caution-signed = El archivo está firmado (C2PA). Antes de guardar se pide confirmación, porque la firma se invalida.
note-pair = RAW+JPEG: los cambios se guardan también para { $raw }, en su archivo auxiliar.
note-sidecar = Los cambios van a un archivo auxiliar (sidecar). Este archivo nunca se modifica.
caution-only-in-raw = Por ahora solo el RAW contiene { $fields }. Al guardar, esos datos se copiarán al JPEG.
charset-others = Si el texto se ve mal, elija otra lectura
charset-save = Guardar el archivo con esta lectura
preferences-raws = Archivos RAW
preferences-pair-raws = Mostrar un RAW y su JPEG como una sola imagen, y editar ambos
preferences-sidecar-name = Nombre de un archivo auxiliar nuevo
preferences-sidecar-stem = NOMBRE.xmp
preferences-sidecar-full = NOMBRE.EXT.xmp
conflict-use = Usar { $source }
conflict-use-for = Usar { $source } para { $field }
conflict-go-to = Ir a { $field }
conflicts-of-picture = { $count ->
    [one] Un campo tiene valores que no coinciden.
   *[other] { $count } campos tienen valores que no coinciden.
}
conflicts-keep-shown = Dejar lo mostrado
conflicts-use = Preferir { $source }
folder-unreachable = { $error }. Los borradores se conservan, y la carpeta volverá a mostrarse cuando esté disponible.
field-change = Cambiar…
field-confirm = Otros dependen de este ID para encontrar la imagen. Una vez asignado, no debería cambiar nunca.
field-confirm-change = Cambiarlo
field-confirm-remove = Quitarlo
field-confirm-keep = Conservarlo
placeholder-date = año-mes-día  hora:minuto  zona
placeholder-uri = https://
choice-none = Sin definir
chips-hint = Intro añade más
chips-hint-comma = Una coma o Intro añade más
list-pick = Elegir…
list-add = Añadir
list-add-to = Añadir a { $field }
list-add-other = Escribir uno
list-add-property = Añadir propiedad…
list-count-of = { $count } de { $most }
list-new-item = Nuevo
item-remove = Quitar { $name }
item-move-up = Subir { $name }
item-move-down = Bajar { $name }
language-default = Predeterminado
language-of = Idioma de { $field }
language-type = Escriba un código de idioma, como pt-BR
language-add = Añadir
language-remove = Quitar el texto en { $language }

file-name = Nombre
file-folder = Carpeta
file-format = Formato
file-size = Tamaño
file-pixels = Píxeles guardados
file-modified = Modificado
file-signature = Firma
file-signed = C2PA; se invalida al guardar
file-camera = Cámara
file-camera-tag = { $tag ->
    [Make] Marca
    [Model] Modelo
    [LensModel] Objetivo
    [BodySerialNumber] Número de serie
    [DateTimeOriginal] Toma
    [ExposureTime] Obturación
    [FNumber] Diafragma
    [PhotographicSensitivity] ISO
    [FocalLength] Distancia focal
   *[Flash] Flash
}
file-iim = IIM
file-exif = Exif
file-xmp = XMP
file-more-lines = { $count ->
    [one] 1 línea más; use la búsqueda para verla
   *[other] { $count } líneas más; use la búsqueda para verlas
}
file-no-match = No hay coincidencias en el archivo

problem-not-saved = No se guardó { $name }. Su borrador se conserva.
problem-dismiss = Cerrar
problem-retry = Reintentar
problem-show = Mostrar la imagen
problem-go-to-field = Ir al campo
problem-save-signed = Guardar e invalidar la firma
problem-replace-xmp = Reemplazar el XMP y guardar
problem-discard = Descartar este borrador
problem-clash = Otra persona cambió «{ $field }» mientras usted lo editaba
problem-theirs = Valor ajeno — { $value }
problem-mine = Mi valor — { $value }
problem-keep-mine = Dejar el mío
problem-keep-both = Dejar ambos
problem-use-theirs = Dejar el ajeno

preferences-title = Preferencias
preferences-general = General
preferences-caption-tab = Pie de foto
preferences-appearance = Apariencia
preferences-theme = Tema
preferences-dark = Oscuro
preferences-light = Claro
preferences-system = Del sistema
preferences-scale = Escala
preferences-working = Trabajo
preferences-save-on-moving-on = Guardar la imagen al pasar a otra
preferences-reopen = Empezar en la última carpeta
preferences-add-field = Añadir campo…
preferences-usual-fields = Restablecer los campos
shortcuts-note = Haga clic en las teclas de un comando para cambiarlas. Las letras, los dígitos y las flechas solo son comandos fuera de un campo, del que se sale con Esc.
about-version = Versión { $version }, para IPTC Photo Metadata 2025.1. Con licencia MIT o Apache-2.0.
about-credits = Los NewsCodes son de IPTC, con licencia CC BY 4.0. La tipografía es Inter, con licencia SIL Open Font License.
quit-title = { $count ->
    [one] Hay { $count } imagen sin guardar
   *[other] Hay { $count } imágenes sin guardar
}
quit-words = Los borradores que conserve seguirán ahí la próxima vez que abra Cutline
quit-failed = { $count ->
    [one] No se pudo guardar { $count } imagen. Cancele para ver el motivo.
   *[other] No se pudieron guardar { $count } imágenes. Cancele para ver el motivo.
}
quit-save = Guardar y salir
quit-keep = Conservar y salir
quit-discard = Descartar y salir
preferences-mwg = Escribir también las caras con nombre como regiones MWG, para Lightroom y digiKam

menu-region = Región
tab-regions = Regiones
tool-select = Seleccionar y mover
tool-rectangle = Dibujar rectángulos
tool-circle = Dibujar círculos
tool-polygon = Dibujar polígonos
tool-line = Dibujar líneas
tool-point = Dibujar puntos
toolbar-crop = Recorte
command-add-region = Añadir una región en el centro
command-add-crop = Añadir un recorte { $ratio }
command-next-region = Región siguiente
command-previous-region = Región anterior
command-rename-region = Nombrar la región…
command-duplicate-region = Duplicar la región
command-delete-region = Eliminar la región
command-names-to-caption = Insertar los nombres de izq. a der.
command-names-to-person-shown = Añadir los nombres a Persona mostrada
command-import-regions = Importar regiones de otros programas
command-toggle-regions = Mostrar u ocultar regiones
hint-hidden = Las regiones están ocultas. H las muestra.
hint-naming = Escriba un nombre, pulse Intro y dibuje la siguiente
hint-polygon-open = Intro o el primer vértice lo cierra. Retroceso quita uno. Esc cancela.
hint-dragging = Mayús mantiene las proporciones. Esc cancela.
hint-vertices = Arrastre el centro de un lado para añadir un vértice. Un clic derecho lo elimina.
hint-selected = Las flechas mueven, Alt+flechas redimensiona, Intro nombra, Supr elimina
hint-select = Haga clic para seleccionar, y otra vez para la de debajo
hint-polygon = Haga clic en cada vértice
hint-point = Haga clic para marcar un punto
hint-draw = Arrastre para dibujar, clic para seleccionar. Mantenga Espacio para desplazar.
naming-name = Nombre de la región
naming-hint = Nombre
naming-person = Es una persona
regions-add = Añadir
regions-to-caption = Nombres al pie
regions-to-person-shown = Nombres a Persona mostrada
regions-name-first = Primero ponga nombre a las personas de la imagen
regions-names-added = Los nombres están en Persona mostrada
regions-empty = Con la herramienta de rectángulo (R), trace un recuadro alrededor de una cara, escriba el nombre y pulse Intro. Para usar solo el teclado, pulse N.
regions-turned = Estos números se refieren a los píxeles guardados, antes de girar la imagen a su posición correcta
regions-import = Importar
regions-foreign = { $count ->
    [one] { $count } región de otro programa ({ $schemas })
   *[other] { $count } regiones de otro programa ({ $schemas })
}
region-unnamed = Región { $number }
shape-is-rectangle = Rectángulo
shape-is-circle = Círculo
shape-is-polygon = { $vertices ->
    [1] Punto
    [2] Línea
   *[other] Polígono
}
crop-size = { $width } × { $height } píxeles

preferences-language = Idioma
preferences-machine-made = Las traducciones son automáticas
preferences-keys = Teclas
command-manual = Manual
manual-search = Buscar en el manual
manual-nothing = Ninguna página contiene esas palabras
manual-in-english = El manual está en inglés
reads-as = Se lee así
key-names = { $key ->
    [Ctrl] Ctrl
    [Shift] Mayús
    [Enter] Intro
    [PageUp] RePág
    [PageDown] AvPág
    [Home] Inicio
    [End] Fin
    [Delete] Supr
    [Backspace] Retroceso
    [Left] Izquierda
    [Right] Derecha
    [Up] Arriba
   *[Down] Abajo
}
