offer-right-code = Corregir el código { $wrong } a { $right }
template-wrong-code = La plantilla tiene el código erróneo { $wrong }; se usa { $right } en su lugar
template-unconfirmed = Estos campos se omiten porque Cutline no puede saber si están marcados en la plantilla de Photo Mechanic: { $fields }. Para usarlos, añada el archivo a la lista de plantillas de la ventana y márquelos allí.
template-unknown-fields = Cutline no aplica estos campos del ajuste preestablecido: { $fields }
preset-syntax = El ajuste preestablecido de Lightroom está cortado o mal formado en la línea { $line }
preset-too-complex = El ajuste preestablecido de Lightroom tiene más de { $depth } niveles o { $values } valores
preset-not-metadata = Este archivo de Lightroom no es un ajuste preestablecido de metadatos
file-camera-position = Posición
