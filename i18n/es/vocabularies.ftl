# Machine-translated from i18n/en.

scheme-name = { $scheme ->
    [mediatopic] Media Topics
    [subjectcode] Códigos de materia
    [scene] Escenas
    [genre] Géneros
    [contentprodpartyrole] Funciones de colaborador
    [worldregion] Regiones del mundo
    [country] Países
    [digitalsourcetype] Tipos de origen digital
    [imageregiontype] Tipos de región
    [imageregionrole] Funciones de región
    [age] Edades de modelos PLUS
    [model-release] Autorizaciones de modelo PLUS
    [property-release] Autorizaciones de propiedad PLUS
    [data-mining] Minería de datos PLUS
   *[telephone] Tipos de teléfono PLUS
}
origin-built-in = integrado
origin-imported = importado
origin-downloaded = descargado
vocab-version = versión { $version }
vocab-size = { $count ->
    [one] { $count } término
   *[other] { $count } términos
}
term-retired = { $name } (retirado)

vocab-stocked = { $name }: { $count ->
    [one] { $count } término
   *[other] { $count } términos
}
vocab-merged = { $name }: { $brought ->
    [one] 1 añadido o cambiado
   *[other] { $brought } añadidos o cambiados
}, { $count } en total
vocab-stocked-catalog = Catálogo: { $count } alias
vocab-unchanged = Ya está al día: { $source }
vocab-removed = Se quitó: { $name }
vocab-unknown-alias = Ningún catálogo conoce el alias «{ $alias }», así que sus QCodes sirven de ID. Para obtener los URI, importe el catálogo del proveedor y después otra vez este archivo.
vocab-error = { $reason } — no se cambió nada: { $source }
vocab-too-large = Ocupa más de { $megabytes } MB
vocab-too-deep = Tiene más de { $limit } niveles de anidación
vocab-entities = Declara entidades que contienen marcado u otras entidades, o que se expanden demasiado
vocab-malformed = Tiene un error de formato en la línea { $line }: { $detail }
vocab-no-concept-id = El concepto de la línea { $line } no tiene ID
vocab-stray-synonym = El sinónimo de la línea { $line } no tiene ninguna palabra clave encima
vocab-alias-collision = El alias «{ $alias }» designa dos esquemas, { $one } y { $other }
vocab-web-page = Es una página web, no un vocabulario
vocab-unknown-form = No es un elemento de conocimiento, un elemento de concepto ni un catálogo de NewsML-G2, ni JSON de IPTC, un TopicSet de NewsML 1 o una lista de palabras clave
vocab-empty = No contiene conceptos
vocab-other-scheme = La respuesta contiene un esquema distinto del solicitado
vocab-no-such-scheme = No existe ese vocabulario; cutline vocab list los enumera
vocab-no-address = Este vocabulario no tiene un servidor desde el que actualizarse; indique una dirección
vocab-is-built-in = Un vocabulario integrado no se puede quitar
vocab-status = El servidor respondió con el estado { $status }
vocab-wait = El servidor pide una pausa: vuelva a intentarlo en { $minutes ->
    [0] un momento
    [one] un minuto
   *[other] { $minutes } minutos
}
vocab-timed-out = El servidor tardó demasiado en responder
vocab-network = La descarga falló ({ $detail })
vocab-cancelled = Se canceló la descarga

menu-tools = Herramientas
command-vocabularies = Vocabularios…
command-pick = Elegir un término para este campo…
command-convert-subject-codes = Añadir Media Topics según los códigos de materia
vocabularies-title = Vocabularios
vocabularies-loading = Cargando…
vocabularies-import = Importar…
vocabularies-import-title = Importar vocabularios o listas de palabras clave
vocabularies-export = Exportar…
vocabularies-export-title = Exportar como lista de palabras clave
vocabularies-exported = Se escribió: { $path }
vocabularies-update = Actualizar
vocabularies-remove = Quitar…
vocabularies-remove-sure = Sí, quitar
vocabularies-action-on = { $action } { $name }
vocabularies-address = Dirección de una agencia o nombre de un esquema IPTC
vocabularies-download = Descargar
vocabularies-downloading = Descargando… { $size }
vocabularies-working = Procesando…
vocabularies-language = Nombres en
vocabularies-system-language = El idioma del sistema
vocabularies-fields = Campos
vocabularies-feeds = Se usa en { $fields }
vocabularies-feeds-nothing = Aún no se usa en ningún campo: elija uno en Campos

picker-hint = Escriba un nombre, sinónimo o código
picker-open = Elegir { $field }
picker-nothing = No coincide ningún término
picker-no-vocabulary = Este campo aún no tiene vocabulario. Importe uno en Herramientas › Vocabularios.
picker-favourites = Favoritos
picker-recent = Recientes
picker-favourite = Favorito ({ $keys })
picker-also = También { $names }
picker-keys = Intro elige  ·  Mayús+Intro elige varios  ·  → abre una rama
picker-picked = Selección: { $names }
picker-choose = Elegir
picker-category = Una categoría solo organiza la lista
picker-top-level-only = Por ahora solo están los 17 temas principales
picker-download-topics = Descargar todos los Media Topics
picker-topics-as-keywords = También como palabra clave
picker-parents = Con sus superiores
picker-synonyms = Con sus sinónimos
completion-used-before = ya usado
field-retired-term = El término «{ $name }» está retirado
offer-media-topics = Añadir como Media Topics: { $names }
picker-leftover = Quitar también el ID de { $name }
vocab-older = { $name }, del { $date }, ha reemplazado una copia más reciente, del { $newer }
picker-no-keyword-list = Aún no hay una lista de palabras clave. Importe una en Herramientas › Vocabularios.
