cause-arriving = Le fichier est encore en cours de transfert ou de copie
