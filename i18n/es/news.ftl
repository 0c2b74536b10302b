# Machine-translated from i18n/en.

news-too-large = Ocupa más de { $limit } MB
news-vocabulary = Es un vocabulario o un catálogo en NewsML, y no describe ninguna imagen ni evento; se lee con `cutline vocab import`
news-anpa = Es un despacho de agencia ANPA 1312, que Cutline no lee
news-fragment = Es solo la parte { $name } de un elemento NewsML-G2, sin el elemento que la contiene
news-empty-plan = Es un elemento de planificación NewsML-G2 sin imagen, titular, tema ni lugar con que crear una plantilla
news-no-items = No contiene ningún elemento con un pie de foto o un encargo
news-no-such-item = No existe ese elemento; están numerados del 1 al { $count }
news-which-item = El archivo tiene { $count } elementos; elija uno con --item (`cutline show` los numera)
news-no-picture = No contiene ninguna imagen completa que extraer
news-no-iim-format = Un archivo IIM solo puede contener un JPEG o un TIFF
news-changed = Cambió mientras se preparaba la exportación; vuelva a exportar
news-cannot-say = { $format } no permite indicar que un elemento tiene el estado «{ $status }»
news-no-packages = Solo NewsML-G2 tiene paquetes
news-only-newsml = { $format } se escribe en un archivo por imagen; solo NewsML reúne varias en un mensaje
news-iim-utf8 = Los archivos IIM solo se escriben en UTF-8
news-bad-embargo = El embargo debe ser una fecha con hora, como 2026-03-07 18:00 +01:00
news-bad-service = El servicio debe tener como máximo 10 letras, dígitos o signos, sin tildes, eñes ni espacios
news-bad-source-code = El código de origen debe tener de una a tres letras, sin tildes ni eñes
news-unknown-charset = pruebe UTF-8, ASCII, ISO-8859-1, Windows-1251 o Shift_JIS

news-repaired = Su XML tiene un & suelto o un carácter de control, pero se pudo leer
news-not-understood = No se entendió: { $names }{ $more ->
        [0] {""}
       *[other] {" "}y { $more } más
    }
news-refused = No se incorporó: { $problem }
news-status = El remitente ha retenido o anulado este elemento (estado «{ $status }»): no lo publique
news-open-embargo = Figura como embargado, sin hora; sus instrucciones pueden dar más detalles
news-header-words = No se incorporaron las palabras opcionales del encabezado, «{ $words }»
news-cut-short = Está incompleto, o el tamaño que declara es incorrecto
news-missing-member = El paquete menciona { $name }, que no está en él ni junto a él
news-left-out = Se omitió: { $names }
news-altered = Se acortó o cambió para ajustarse al formato: { $names }
news-missing = El campo { $name } está vacío
news-default = { $name } falta o no se ajusta al formato, así que se usa «{ $value }»
news-no-provider = No se ha definido el proveedor, así que se usa «{ $value }»
news-no-service = No se ha definido el servicio, así que se usa «{ $value }»
news-no-source-code = No se ha definido el código de origen, así que se usa «{ $value }»
news-unmatched = No se encontró ninguna imagen para { $name }
news-ambiguous = { $name } podría referirse a imágenes de varias carpetas, así que no se cambió ninguna
news-superseded = Otro elemento describe la misma imagen, así que se omitió este: { $name }

news-kind-picture = imagen
news-kind-story = noticia
news-kind-package = paquete
news-kind-assignment = encargo
news-item = Elemento { $number } de { $count }: { $kind } en { $format }
news-item-id = Identificador
news-item-version = Versión
news-item-files = Archivos

news-files = { $path }{ $others ->
        [0] {""}
       *[other] {" "}y { $others } más
    }
news-wrote = { $count ->
        [one] Se escribió 1 archivo
       *[other] Se escribieron { $count } archivos
    }
news-would-write = { $count ->
        [one] Se escribiría 1 archivo
       *[other] Se escribirían { $count } archivos
    }
news-history = Importar { $name }
help-news-heading = Formatos de noticias
help-news-package = Escribir además un paquete NewsML-G2 de las imágenes, con este título
help-news-message = Reunir todos los elementos en un solo archivo NewsML
help-news-with-pictures = Copiar también las imágenes a la carpeta
help-news-embargo = Las imágenes no se pueden usar antes de esta fecha y hora
help-news-status = usable (publicable), withheld (retenida) o canceled (anulada)
help-news-charset = El juego de caracteres de NewsML o IPTC 7901, si no es UTF-8
help-news-provider = Quién envía, por ejemplo northlight.example
help-news-service = El servicio que transmite los elementos, en 10 caracteres como máximo
help-news-source-code = Las letras, de 1 a 3, con que empieza un encabezado IPTC 7901
help-news-remember = Recordar el proveedor, el servicio y el código de origen para otras exportaciones
help-news-number = Numerar los mensajes a partir de este número
help-news-item = Tomar solo este elemento; con una imagen tras --to, aplicarlo a esa imagen
help-news-extract = Escribir en la carpeta la imagen que contiene un archivo IIM
help-news-iim-charset = El juego de caracteres de un archivo IIM o IPTC 7901 que no declara el suyo
news-picture-not-copied = No se escribió, porque no se pudo copiar su imagen al lado
