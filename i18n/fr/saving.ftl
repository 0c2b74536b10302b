cause-arriving = Le fichier est incomplet et semble encore en cours de transfert ou de copie
help-keep-modified-time = Conserver la date de modification de chaque fichier
journal-undo-unfinished = L’annulation n’est pas terminée. Relancez « cutline undo » pour la finir, ou indiquez un ID pour annuler un autre lot.
files-stranded = Le disque a échoué pendant le remplacement du fichier ({ $cause }). Le fichier est conservé dans son dossier sous le nom { $name }. Rouvrez le dossier pour le rétablir
files-not-repaired = Un enregistrement interrompu n’a pas pu être réparé ({ $cause }). Ses fichiers sont indiqués dans { $path }
files-unknown-record = La trace d’un enregistrement interrompu est endommagée ou provient d’une version plus récente de Cutline
