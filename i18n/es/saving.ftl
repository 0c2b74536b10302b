cause-arriving = El archivo aún se está subiendo o copiando
