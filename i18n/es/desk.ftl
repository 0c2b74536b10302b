# Machine-translated from i18n/en.

desk-too-large = El archivo supera el límite de { $megabytes } MB
desk-no-codes = Ninguna línea tiene un código y su texto separados por tabulación, coma o punto y coma
desk-empty-template = La plantilla no contiene ningún campo que Cutline edite
desk-no-such-template = No hay ninguna plantilla ni archivo «{ $name }». Las plantillas son: { $known }
desk-unknown-variable = No existe la variable «{ $name }». Duplique sus llaves para conservarla como texto
desk-unknown-variable-suggest = No existe la variable «{ $name }». ¿Quiso decir «{ $suggestion }»?
desk-bad-sequence = Una secuencia termina en dígitos, como GB-0001, y «{ $text }» no
desk-bad-name = Una plantilla necesita un nombre válido para un archivo: sin / \ : * ? " < > | y sin punto inicial
desk-empty-variables = La imagen no tiene ningún valor para { $names }
desk-unknown-codes = Ningún archivo de códigos contiene { $codes }
desk-no-such-group = El texto nuevo pide el grupo { $name }, que la expresión no tiene. Escriba $$ para obtener el signo de dólar
desk-nothing-to-find = El texto de búsqueda está vacío
desk-bad-pattern = No se puede usar la expresión regular: { $reason }

cause-journal = No se puede escribir el historial para deshacer en { $folder }: { $cause }
journal-window = Guardar
journal-set = Cambiar propiedades
journal-regions = Importar regiones
journal-apply = Aplicar la plantilla { $name }
journal-replace = Reemplazar «{ $find }» por «{ $new }»
journal-edit = Editar { $fields }
journal-fill-down = Rellenar { $field } hacia abajo
journal-settle = Resolver conflictos
journal-undo = Deshacer { $id }: { $what }
journal-undone = (deshecho)
journal-pictures = { $count ->
    [one] 1 imagen
   *[other] { $count } imágenes
}
journal-empty = Aún no se ha guardado nada
journal-nothing-to-undo = No queda nada que deshacer
journal-no-such-id = El historial no tiene el lote { $id }; «cutline history» los enumera
journal-spared = El campo { $property } se modificó después y se deja como está

help-apply = Aplicar una plantilla a las imágenes
help-apply-template = El nombre de una plantilla, o un archivo de Cutline, Photo Mechanic o Bridge
help-apply-codes = Un archivo de códigos de reemplazo; repítalo para usar varios
help-apply-delimiter = El carácter que rodea un código
help-apply-append = Rellenar los campos vacíos y añadir a las listas, en vez de reemplazar
help-apply-sequence = El primer valor de la variable de secuencia
help-replace = Buscar y reemplazar texto en las imágenes
help-replace-find = El texto que se busca
help-replace-new = El texto que lo reemplaza; con --regex, $1 es el primer grupo
help-replace-in = Solo en esta propiedad; repítalo para indicar varias
help-replace-regex = FIND es una expresión regular
help-replace-ignore-case = Ignorar mayúsculas
help-replace-whole-words = Solo palabras completas
help-history = Listar los guardados que se pueden deshacer, del más reciente al más antiguo
help-history-json = Mostrar JSON
help-undo = Deshacer un guardado o un lote
help-undo-id = Su número en el historial; si se omite, el último
journal-overruled = El campo { $property } tenía otro valor en { $block }, que Deshacer no restaura: { $text }
