offer-set-capture-time = Cambiar la hora de la cámara a { $value }
warning-times-differ = La fecha de creación es { $created }, pero la hora de la cámara es { $captured }
warning-unreadable-sidecar = No se puede leer el archivo sidecar { $name }, así que no se usa y no cambia al guardar
warning-partly-undone = Los valores anteriores han vuelto, pero no se pudieron restaurar las diferencias entre sus copias en el archivo
conflict-sidecar = La imagen y su archivo sidecar difieren, y se muestra el valor de la imagen
cause-no-capture-time = La hora de la cámara necesita un día, una hora y un archivo con datos Exif de la cámara
copy-position-doubtful = Se omite la posición, pero estos campos aún podrían indicarla: { $fields }
