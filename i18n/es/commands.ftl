# Machine-translated from i18n/en.

help-about = Una estación de trabajo para metadatos fotográficos IPTC
help-after = Sin ningún comando, se abre la ventana. CUTLINE_HOME reúne las preferencias y los borradores en una sola carpeta.
help-window-paths = Una carpeta, o una imagen para abrir su carpeta en ella
help-paths = Imágenes, o carpetas de imágenes
help-recursive = Incluir también las subcarpetas
help-dry-run = Mostrar los valores anteriores y los nuevos, sin escribir nada
help-allow-signed = Guardar archivos con firma C2PA, lo que invalida la firma
help-replace-damaged-xmp = Reemplazar el XMP ilegible, con pérdida de su contenido
help-show = Mostrar los metadatos de las imágenes
help-json = Mostrar JSON con los nombres del estándar
help-set = Cambiar los metadatos de las imágenes
help-set-set = Dar valor a una propiedad; repítalo para poner varios elementos en una lista
help-set-add = Añadir un elemento a una lista, si aún no está
help-set-remove = Quitar un elemento de una lista
help-set-clear = Vaciar una propiedad
help-set-patch = Aplicar un JSON como el «metadata» de show --json, donde null vacía; - lee la entrada estándar
help-set-prefer = Resolver todos los conflictos a favor de este lado
help-iim-charset = El juego de caracteres del texto IIM que no declara el suyo; set reescribe ese texto en UTF-8
cli-unknown-charset = Indique un juego de caracteres como windows-1252, mac-roman, windows-1251 o shift-jis
cli-same-values = Los valores mostrados no cambian; se reescribirían sus otras copias en el archivo
help-set-after =
    P es un nombre de los que muestra show --json, uno de sus idiomas o una ruta dentro de una estructura:
      cutline set muelle.jpg --set "headline=La niebla retrasa los ferris" --add keywords=niebla
      cutline set muelle.jpg --set "description@fr=Le quai" --set "locationsShown[0].city=Bergen"
help-demo = Crear imágenes de muestra y abrirlas
help-demo-folder = Dónde ponerlas; si se omite, en la carpeta de datos de Cutline

cli-no-display = No hay pantalla para la ventana. Pruebe cutline show FILE, cutline set, cutline demo o cutline --help.
cli-no-window = No se pudo abrir la ventana ({ $reason }). Los comandos sí funcionan: consulte cutline --help.
cli-no-such-path = No existe ningún archivo, carpeta ni comando { $path }
cli-no-such-command = No existe el comando { $name }. ¿Quiso decir { $suggestion }?
cli-no-pictures = No hay imágenes en { $path }
cli-nothing-to-set = Indique qué cambiar con --set, --add, --remove, --clear, --patch, --prefer o --iim-charset
cli-needs-equals = «{ $text }» necesita un nombre, = y un texto, como en headline=Niebla
cli-bad-patch = { $cause } — en el parche { $path }
cli-patch-too-large = Un parche puede tener { $megabytes } MB como máximo
cli-output-failed = No se pudo escribir la salida: { $reason }
cli-hint-signed = Para guardar de todos modos, añada --allow-signed
cli-hint-damaged-xmp = Para guardar de todos modos, añada --replace-damaged-xmp
cli-signature-broken = La firma C2PA deja de ser válida tras este cambio
cli-warning = Advertencia: { $warning } — { $path }
cli-file-warning = Advertencia: { $warning }
cli-conflict = Conflicto en { $property }: { $reason }
cli-no-metadata = Sin metadatos IPTC
cli-empty = (vacío)
cli-no-change = No cambia ningún valor
cli-would-save = { $count ->
    [one] Se guardaría { $count } imagen
   *[other] Se guardarían { $count } imágenes
}
cli-unchanged = { $count } ya al día
cli-failed = { $count } con error

help-regions = Trabajar con las regiones de las imágenes
help-regions-import = Convertir regiones MWG, de Microsoft y de ACDSee en regiones IPTC, conservando las originales

help-vocab = Trabajar con vocabularios controlados y listas de palabras clave
help-vocab-import = Importar vocabularios, catálogos o listas de palabras clave
help-vocab-files = Elementos de conocimiento, de concepto o de catálogo de NewsML-G2, JSON de IPTC, TopicSets de NewsML 1 o palabras clave sangradas con tabulaciones
help-vocab-dry-run = Indicar qué se importaría, sin guardar nada
help-vocab-update = Descargar vocabularios
help-vocab-update-schemes = Nombres de esquemas de IPTC, o direcciones; si se omiten, los ya descargados o, en su defecto, los Media Topics
help-vocab-list = Listar los vocabularios
help-vocab-json = Mostrar JSON
help-vocab-search = Buscar conceptos, con los mejores primero
help-vocab-scheme = Un URI, alias o nombre de vocab list
help-vocab-text = Un nombre en cualquier idioma, un sinónimo o un código
help-vocab-lang = El idioma de los nombres que se muestran
help-vocab-retired = Buscar también conceptos retirados
help-vocab-limit = El máximo de conceptos que se muestran
help-vocab-export = Escribir un vocabulario como lista de palabras clave
help-vocab-export-file = Un archivo nuevo; si se omite, la salida estándar
help-vocab-remove = Quitar un vocabulario importado o descargado

clap-usage = Uso:
clap-commands = Comandos
clap-arguments = Argumentos
clap-options = Opciones
clap-help = Mostrar la ayuda
clap-version = Mostrar la versión
clap-unknown = Aquí no existe el comando ni la opción { $name }
clap-missing = Falta lo siguiente: { $name }
clap-bad-value = «{ $value }» no es válido para { $name }
clap-misused = { $name } no se puede usar así
clap-possible = Valores posibles: { $names }
clap-see-help = Más información con --help
